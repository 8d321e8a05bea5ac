/** An element that is running already has one provisioning, and its peers keep their addresses. */
import { InputError, planNetwork, readTopology, type Scenario } from "@vgcs/inputs";
import { differences } from "@vgcs/lab";
import { describeConfig, installed, labAddresses, type NodeConfig, nodeConfig } from "@vgcs/runtime";
import { type Address, isLoopback, isV4, resolveHost } from "@vgcs/transport";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { join, resolve } from "node:path";
import { type Cast, castsOf, type Placement, withoutUnclaimed, withPlacements, withTwoFleets } from "./casting";
import type { Request, Running } from "./request";

const FIRST_PORT = 7400;

/** The network in which the element is first started, and whose provisioning one that is running already has. */
export function homeCast(request: Request): { scenario: Scenario; place: string } {
  const file = installed("e2e/topologies/three-msc.yaml");
  const name = "The element greets its peers, and the mobiles register";
  const whole = withoutUnclaimed({ name, file, topology: readTopology(file), covers: [], steps: [] }, request);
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

function configIn({ topology }: Scenario, place: string): NodeConfig {
  const plan = planNetwork(topology);
  return nodeConfig(plan, place, labAddresses(plan), resolve(join("vgcs-out", "state")));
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
  return { ...config, listen: address, peers };
}

/** How the element would have to be provisioned otherwise to take this place. */
export function misfit(fixed: NodeConfig, scenario: Scenario, place: string): string | undefined {
  const { name } = fixed.provisioning;
  const wanted = configIn(scenario, place);
  const peersOf = ({ peers }: NodeConfig) =>
    peers
      .map((peer) => `${peer.name} ${peer.dial}`)
      .sort()
      .join();
  const causes = differences(name, describeConfig(fixed), describeConfig(wanted)).map(({ cause }) => cause);
  if (peersOf(fixed) !== peersOf(wanted)) causes.push("peers");
  if (place === name && causes.length === 0) return undefined;
  const what = place === name ? `other ${causes.join(", ")}` : "another place in the network";
  return `its scenarios need ${what} than the fixed provisioning has: let vgcs start the element`;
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
