/** These tests take fixed ports and change packet filters, so they run only in the namespaces of .ci/engine. */
import { getContainerRuntimeClient } from "testcontainers";
import { startCommand } from "../../support/command";
import { describeUnless } from "../../support/tools";
import { succeeds } from "../support";

jest.setTimeout(300_000);

export const describeWithEngine = () =>
  describeUnless(process.env.VGCS_TEST_ENGINE ? undefined : "they were not started by .ci/engine");

export const engine = async () => (await getContainerRuntimeClient()).container.dockerode;

export const tool = (cwd: string, command: string, ...args: string[]) => succeeds(startCommand(cwd, command, args));

/** The names of the containers and networks that `--on containers` has made and not removed. */
export async function leftovers(): Promise<string[]> {
  const [docker, filters] = [await engine(), { label: ["vgcs-testbed.run"] }];
  const containers = await docker.listContainers({ all: true, filters });
  const networks = await docker.listNetworks({ filters });
  return [...containers.flatMap(({ Names }) => Names), ...networks.map(({ Name }) => Name)];
}

/** What the engine says of the container in which `--on containers` runs an element. */
export async function containerOf(element: string) {
  const docker = await engine();
  const [found] = await docker.listContainers({ filters: { label: [`vgcs-testbed.element=${element}`] } });
  return found && docker.getContainer(found.Id).inspect();
}
