/** Picks the host for a network. */
import { planNetwork, type Topology } from "@vgcs/inputs";
import { AttachLauncher, containerLauncher, ProcessLauncher, RemoteTestbed } from "@vgcs/lab";
import { Simulation, type Wrap } from "@vgcs/simulator";
import { type On, type Testbed, TestbedError } from "@vgcs/testbed";

export interface OpenOptions {
  on: On;
  /** Only in virtual time. 1 by default. */
  seed?: number;
  /** Only in virtual time. */
  wrap?: Wrap;
}

/** The testbed has not been started: observe it first. Its `stop` leaves an attached lab clean for the next user. */
export async function openTestbed(topology: Topology, options: OpenOptions): Promise<Testbed> {
  switch (options.on) {
    case "processes":
      return new RemoteTestbed(planNetwork(topology), new ProcessLauncher());
    case "virtual":
      return new Simulation(planNetwork(topology), { seed: options.seed ?? 1, wrap: options.wrap });
    case "containers":
      return new RemoteTestbed(planNetwork(topology), await containerLauncher());
    case "attach":
      return new RemoteTestbed(planNetwork(topology), new AttachLauncher());
    default:
      throw new TestbedError(`There is no host called ${options.on}: choose processes, virtual, containers or attach.`);
  }
}
