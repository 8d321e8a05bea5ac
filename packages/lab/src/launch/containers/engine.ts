/** Finding the user's Docker or Podman. */
import type { Millis } from "@vgcs/protocol";
import { TestbedError } from "@vgcs/testbed";
import { errorCode } from "@vgcs/transport";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { type ContainerRuntimeClient, getContainerRuntimeClient } from "testcontainers";

export type Engine = ContainerRuntimeClient;

/** On all that a run makes, with the run's name as its value. */
export const RUN_LABEL = "vgcs-testbed.run";
export const ELEMENT_LABEL = "vgcs-testbed.element";

const ANSWER_TIME: Millis = 30_000;
const DOCKER_SOCKET = "/var/run/docker.sock";
const FIX =
  "Start Docker, or Podman's socket (systemctl --user start podman.socket), or set DOCKER_HOST. " +
  "--on processes needs no engine.";

/** Rejects if `work` takes longer than `limit`. An engine that hangs must not hang the run. */
export function within<T>(limit: Millis, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer from the engine in ${limit / 1000} s`)), limit);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** The engine's own words for an error. */
export function engineSays(error: unknown): string {
  const { json, message } = error as { json?: { message?: string }; message?: string };
  return (json?.message ?? message ?? String(error)).trim();
}

/** testcontainers would pass over a DOCKER_HOST that does not answer, and take whatever other engine it finds. */
async function knock(given: string): Promise<void> {
  const { protocol, hostname, port, pathname } = new URL(given);
  if (protocol !== "unix:" && !port) return;
  const socket = protocol === "unix:" ? connect(pathname) : connect(Number(port), hostname.replace(/^\[|\]$/g, ""));
  await within(ANSWER_TIME, once(socket, "connect")).finally(() => socket.destroy());
}

/** testcontainers looks only for Docker's sockets. */
function podmanSocket(): string | undefined {
  const folders = [process.env.XDG_RUNTIME_DIR ?? [], "/run"].flat();
  if ([DOCKER_SOCKET, ...folders.map((folder) => join(folder, "docker.sock"))].some(existsSync)) return undefined;
  return folders.map((folder) => join(folder, "podman/podman.sock")).find(existsSync);
}

export async function findEngine(): Promise<Engine> {
  const podman = process.env.DOCKER_HOST ? undefined : podmanSocket();
  if (podman) process.env.DOCKER_HOST = `unix://${podman}`;
  const given = process.env.DOCKER_HOST;
  try {
    if (given) await knock(given);
    return await within(ANSWER_TIME, getContainerRuntimeClient());
  } catch (error) {
    const where = given ? `${given} (${errorCode(error)})` : `${DOCKER_SOCKET} or any other usual place`;
    throw new TestbedError(`No container engine answers at ${where}. ${FIX}`);
  }
}

/** Removes a run's containers and its network. */
export async function sweep({ container: { dockerode } }: Engine, run: string): Promise<void> {
  const filters = { label: [`${RUN_LABEL}=${run}`] };
  const containers = await dockerode.listContainers({ all: true, filters });
  await Promise.allSettled(
    containers.map(async ({ Id, State }) => {
      const container = dockerode.getContainer(Id);
      // Podman's forced removal would first wait for a clean stop.
      if (State === "running") await container.kill().catch(() => undefined);
      await container.remove({ force: true, v: true });
    }),
  );
  for (const { Id } of await dockerode.listNetworks({ filters })) await dockerode.getNetwork(Id).remove();
}
