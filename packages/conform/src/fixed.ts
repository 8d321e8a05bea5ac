/** An element that is running already has one provisioning, and its peers keep their addresses. */
import { InputError, readTopology, type Scenario, topologyFrom } from "@vgcs/inputs";
import { installed, type NodeConfig } from "@vgcs/runtime";
import { type Address, isLoopback, isV4, resolveHost } from "@vgcs/transport";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { type Cast, castsOf, type Placement, asRequested, withPlacements, withTwoFleets } from "./casting";
import { configIn, withSpareReferences } from "./fitting";
import type { Request, Running } from "./request";

const FIRST_PORT = 7400;
/** The scenarios with dispatchers have a second fixed line. */
const CLERK = { dispatchers: { clerk: { number: "+49 30 1001", line: "fixed" } } };

/** The network in which the element is first started, and whose provisioning one that is running already has. */
export function homeCast(request: Request): { scenario: Scenario; place: string } {
  const file = installed("e2e/topologies/three-msc.yaml");
  const name = "The element greets its peers, and the mobiles register";
  const topology = topologyFrom(readTopology(file).document, CLERK);
  const whole = asRequested({ name, file, topology, covers: [], steps: [] }, request);
  const [cast] = whole ? fixedCastsOf(whole, request) : [];
  if (!cast?.places[0]) throw new InputError(`--without leaves no ${request.role} to test.`);
  return { scenario: cast.scenario, place: cast.places[0] };
}

/** The mobiles of a fleet that is running already cannot be dealt anew for each scenario. */
export function fixedCastsOf(original: Scenario, request: Request): Cast[] {
  if (request.role !== "fleet") return castsOf(original, request);
  const scenario = withTwoFleets(original);
  return scenario ? [{ scenario, places: scenario.topology.fleets.slice(1) }] : [];
}

/** This machine's address on the way to `host`. Connecting a UDP socket sends nothing. */
async function addressTowards({ host, port }: Address): Promise<string> {
  const ip = await resolveHost(host).catch(() => {
    throw new InputError(`--address: the name ${host} does not resolve.`);
  });
  if (isLoopback(ip)) return isV4(ip) ? "127.0.0.1" : "::1";
  const socket = createSocket(isV4(ip) ? "udp4" : "udp6");
  try {
    socket.connect(port, ip);
    await once(socket, "connect");
    return socket.address().address;
  } catch {
    const own = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
    return own.find(({ internal, address }) => !internal && isV4(address) === isV4(ip))?.address ?? "127.0.0.1";
  } finally {
    socket.close();
  }
}

/** What to provision in an element that is running already. */
export async function fixedConfig(request: Request, { address, listen }: Running): Promise<NodeConfig> {
  const { scenario, place } = homeCast(request);
  const config = configIn(scenario, place);
  const host = listen.host ?? (await addressTowards(address));
  let port = listen.port ?? FIRST_PORT;
  const peers = config.peers.map((peer) => {
    if (port === address.port) port++;
    if (port > 65535) throw new InputError(`--listen: ${config.peers.length} ports are needed from there up.`);
    return { ...peer, address: { host, port: port++ } };
  });
  return { ...config, provisioning: withSpareReferences(config.provisioning), listen: address, peers };
}

/** The scenario with the running element and its peers at their addresses. */
export function withFixed(scenario: Scenario, { provisioning, listen, peers }: NodeConfig): Scenario {
  return withPlacements(
    scenario,
    new Map<string, Placement>([
      ...peers.map(({ name, address }) => [name, { address }] as const),
      [provisioning.name, { address: listen, external: true }],
    ]),
  );
}
