/** `vgcs deploy`. */
import { InputError, readTopology } from "@vgcs/inputs";
import { deploy as writeLab, type DeployOptions } from "@vgcs/lab";
import { Exit } from "../exit";
import { complain } from "../terminal";

type Options = Omit<DeployOptions, "target"> & { override?: string };

export async function deploy(given: string, file: string, options: Options): Promise<number> {
  const target = (["compose", "kubernetes"] as const).find((name) => name === given.toLowerCase());
  if (!target) throw new InputError(`There is no target called ${given}. Choose compose or kubernetes.`);
  if (options.deployments && target === "compose") throw new InputError("--deployments is only for kubernetes.");
  process.stdout.write(writeLab(readTopology(file, options), { ...options, target }));
  complain(`The image's files and the secrets are in ${options.dir}. The manifest's first lines say what to do next.`);
  return Exit.held;
}
