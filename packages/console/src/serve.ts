/** A lab with its console, from the start to the interruption. */
import { planNetwork, type Topology } from "@vgcs/inputs";
import { once } from "node:events";
import { Lab } from "./lab/lab";
import { attachedHost, localHost } from "./lab/lab-host";
import { ConsoleServer, type Listening } from "./server/http";
import { Viewer } from "./server/viewer";

export interface ConsoleOptions extends Listening {
  on: "processes" | "attach";
  /** Ends it, also while it starts. */
  signal: AbortSignal;
  onReady(about: { url: string; needsToken: boolean; attachable: boolean }): void;
  /** Something went wrong that the lab survives. */
  onWarning(text: string): void;
}

/** Resolves when all that it started has ended. Throws `TestbedError` or `ElementDied` if the lab cannot start. */
export async function serveLab(topology: Topology, options: ConsoleOptions): Promise<void> {
  const { signal, on } = options;
  const interrupted = signal.aborted ? Promise.resolve() : once(signal, "abort");
  const plan = planNetwork(topology);
  // First, so that a port in use starts nothing.
  const server = await ConsoleServer.open(options);
  let labHost, lab;
  try {
    labHost = on === "attach" ? attachedHost(plan) : await localHost(plan);
    const opened = (lab = new Lab(topology, labHost, on === "attach", options.onWarning));
    await Promise.race([lab.start(), interrupted]);
    if (signal.aborted) return;
    server.onSocket = (socket) => new Viewer(socket, opened);
    options.onReady({ url: server.url, needsToken: server.access.token !== undefined, attachable: labHost.attachable });
    await Promise.race([lab.keepUp(), interrupted]);
  } finally {
    server.close();
    await lab?.close();
    await labHost?.close();
  }
}
