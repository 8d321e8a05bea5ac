/** Where the lab runs. The host outlives each testbed that connects to it, so that the loss of one element ends nothing. */
import {
  ControlLink,
  dialControl,
  differences,
  type Launcher,
  type LaunchEvents,
  ProcessLauncher,
  Unauthorized,
} from "@vgcs/lab";
import type { NetworkPlan } from "@vgcs/protocol";
import { describeConfig, isForeign, labAddresses, LabClock, labToken, nodeConfig } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import type { Address } from "@vgcs/transport";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer, type Server } from "node:net";

export interface LabHost {
  readonly plan: NetworkPlan;
  /** Whether `--on attach` with the same topology finds the elements. */
  readonly attachable: boolean;
  /** For each testbed in turn. Its `stop` leaves the elements running. */
  readonly launcher: Launcher;
  close(): Promise<void>;
}

/** Whoever listens here has the usual lab ports, so that two labs that start at once do not both take them. */
const LOCK: Address = { host: "127.0.0.1", port: 7399 };

function listenOn({ host, port }: Address): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy()).unref();
  return once(server.listen(port, host), "listening").then(
    () => server,
    () => undefined,
  );
}

async function isFree(address: Address): Promise<boolean> {
  const udp = createSocket("udp4");
  const bound = once(udp.bind(address.port, address.host), "listening").catch(() => undefined);
  const [tcp, hasUdp] = await Promise.all([listenOn(address), bound]);
  tcp?.close();
  udp.close();
  return tcp !== undefined && hasUdp !== undefined;
}

/** Processes on this machine: at the addresses where `--on attach` looks if those are free, or else at any. */
export async function localHost(given: NetworkPlan): Promise<LabHost> {
  const unplaced = [...labAddresses(given)].filter(([name]) => !given.elements[name]?.address);
  const lock = unplaced.length > 0 ? await listenOn(LOCK) : undefined;
  const areFree = lock && (await Promise.all(unplaced.map(([, address]) => isFree(address)))).every(Boolean);
  if (!areFree) lock?.close();
  const placed = Object.entries(given.elements).map(([name, element]) => {
    const address = unplaced.find(([other]) => other === name)?.[1];
    return [name, areFree && address ? { ...element, address } : element] as const;
  });
  const plan = { ...given, elements: Object.fromEntries(placed) };
  const processes = new ProcessLauncher();
  let visitor: LaunchEvents | undefined;
  return {
    plan,
    attachable: areFree || unplaced.length === 0,
    launcher: {
      token: processes.token,
      outlivesExceptions: true,
      async launch(_plan, events) {
        const isFirst = visitor === undefined;
        visitor = events;
        if (isFirst) {
          return processes.launch(plan, {
            log: (element, line) => visitor?.log(element, line),
            exited: (element, code) => visitor?.exited(element, code),
          });
        }
        await Promise.all(placed.filter(([, { external }]) => !external).map(([name]) => processes.start(name)));
      },
      address: (element) => processes.address(element),
      kill: (element) => processes.kill(element),
      start: (element) => processes.start(element),
      stop: () => Promise.resolve(),
    },
    close: () => processes.stop().finally(() => lock?.close()),
  };
}

/** A lab that is up already. Unlike a run, the console neither claims nor clears it, so it can watch others' runs. */
export function attachedHost(plan: NetworkPlan): LabHost {
  const [addresses, token] = [labAddresses(plan), labToken()];
  const address = (element: string): Address => {
    const found = addresses.get(element);
    if (!found) throw new TestbedError(`There is no element called ${element}.`);
    return found;
  };
  /** An element that cannot be reached, or is another, is for the testbed to wait for and explain. */
  const compare = async (name: string) => {
    const socket = await dialControl(address(name), token).catch((error: unknown) => {
      if (!(error instanceof Unauthorized)) return undefined;
      throw new TestbedError(`${name} refuses the console. Set VGCS_TOKEN or VGCS_TOKEN_FILE to the lab's token.`);
    });
    if (!socket) return [];
    const link = new ControlLink(socket, new LabClock(), { report: () => undefined, closed: () => undefined });
    const actual = await link.request("describe", {}).finally(() => link.close());
    return actual ? differences(name, actual, describeConfig(nodeConfig(plan, name, addresses, ""))) : [];
  };
  const launch = async (): Promise<void> => {
    const builtIn = Object.keys(plan.elements).filter((name) => !isForeign(plan, name));
    const [first] = (await Promise.all(builtIn.map(compare))).flat();
    if (!first) return;
    throw new TestbedError(
      `The lab has another topology.\n${first.text}\nGive vgcs up the lab's topology and override.`,
    );
  };
  const leave = () => Promise.resolve();
  return {
    plan,
    attachable: true,
    launcher: { token, remoteLogs: true, outlivesExceptions: true, launch, address, stop: leave },
    close: leave,
  };
}
