import type { Launcher } from "../../remote/launcher";

/** Loading testcontainers takes longer than a scenario in virtual time, so it waits until containers are wanted. */
export async function containerLauncher(): Promise<Launcher> {
  const { ContainerLauncher } = await import("./launcher");
  return new ContainerLauncher();
}
