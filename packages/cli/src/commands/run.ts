import { TestbedError } from "@vgcs/protocol";

export async function run(_paths: string[], _options: unknown): Promise<number> {
  throw new TestbedError("`run` is not built yet");
}
