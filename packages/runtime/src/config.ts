/** What an element's process is told: the content of the file that VGCS_CONFIG names. */
import type { NetworkPlan, Provisioning, Role } from "@vgcs/protocol";
import type { Address } from "@vgcs/transport";
import { digestsOf, LABS_OWN } from "./control/digests";

/** An element to which this one has a link. */
export interface PeerConfig {
  /** The peer's name, which it gives in HELLO. */
  name: string;
  /** The peer's role, which it gives in HELLO. */
  role: Role;
  /** What carries the link: SCTP in UDP, WebSocket, or plain TCP for an outside protocol. */
  transport: "sctp" | "ws" | "tcp";
  /**
   * Present if the link carries an outside protocol, and so has no HELLO: the standard A interface on M3UA, or RSL on
   * IPA. `provisioning.standard` has the point codes, routing context, cells and unit IDs.
   */
  gateway?: "m3ua" | "abis";
  /** Whether this end opens the link. If not, it waits for the peer to do so. */
  dial: boolean;
  /** Where the peer listens. The host is a name or an IP address. */
  address: Address;
  /** The peer is not a built-in element, so it neither records a trace nor applies link faults. */
  foreign: boolean;
}

/** The file is one JSON object. */
export interface NodeConfig<P extends Provisioning = Provisioning> {
  /** The element's share of the topology. Its `role` says which keys it has. */
  provisioning: P;
  /** Where the element is to listen. SCTP uses this UDP port, and WebSocket, HTTP and M3UA over TCP use this TCP port. */
  listen: Address;
  /** The UDP port for speech. If absent, the element takes any free port, and names it in HELLO. Gateways take the ports above it. */
  rtpPort?: number;
  /** Every element to which it has a link. */
  peers: PeerConfig[];
  /** The path of a folder for what must outlive a restart. */
  stateFolder: string;
  /**
   * A built-in element begins only when a runner says so, so that its first message is traced and meets the link
   * faults. A foreign element ignores this key.
   */
  waitForRunner?: boolean;
  /**
   * For each foreign element of the network, a digest of each part of its provisioning. A built-in element shows them to
   * a runner that attaches. A foreign element does not get this key.
   */
  foreignDigests?: Record<string, Record<string, string>>;
}

export type Addresses = ReadonlyMap<string, Address>;

export function isForeign(plan: NetworkPlan, name: string): boolean {
  const element = plan.elements[name];
  return element?.command !== undefined || element?.external === true;
}

/** Where `dialer` reaches `listener` over Abis, if it is a fleet and the other a real BSC. */
export function abisOf(plan: NetworkPlan, dialer: string, listener: string): Address | undefined {
  const provisioning = plan.elements[dialer]?.provisioning;
  const abis = provisioning?.role === "fleet" ? provisioning.standard?.links[listener]?.abis : undefined;
  return abis && { host: abis.host, port: abis.port };
}

const FIRST_LAB_PORT = 7400;

/**
 * The addresses of a lab whose elements are started one by one. Nobody could tell them each other's free ports, so an
 * element without an address gets a loopback port that follows from its place in the topology.
 */
export function labAddresses(plan: NetworkPlan): Addresses {
  const taken = new Set(Object.values(plan.elements).map(({ address }) => address?.port));
  let port = FIRST_LAB_PORT - 1;
  const next = (): Address => {
    do port++;
    while (taken.has(port));
    return { host: "127.0.0.1", port };
  };
  return new Map(Object.entries(plan.elements).map(([name, { address }]) => [name, address ?? next()]));
}

const foreignDigests = new WeakMap<NetworkPlan, NodeConfig["foreignDigests"]>();

function foreignDigestsOf(plan: NetworkPlan): NodeConfig["foreignDigests"] {
  const foreign = Object.entries(plan.elements).filter(([name]) => isForeign(plan, name));
  if (foreign.length > 0 && !foreignDigests.has(plan)) {
    foreignDigests.set(
      plan,
      Object.fromEntries(foreign.map(([name, { provisioning }]) => [name, digestsOf(provisioning, LABS_OWN)])),
    );
  }
  return foreignDigests.get(plan);
}

export function nodeConfig(plan: NetworkPlan, name: string, addresses: Addresses, stateFolder: string): NodeConfig {
  const find = (element: string) => {
    const [provisioning, address] = [plan.elements[element]?.provisioning, addresses.get(element)];
    if (!provisioning || !address) throw new Error(`The network has no element called ${element}.`);
    return { provisioning, address };
  };
  const { provisioning, address } = find(name);
  const peers = plan.links
    .filter(({ dialer, listener }) => dialer === name || listener === name)
    .map(({ dialer, listener, transport, gateway }): PeerConfig => {
      const peer = dialer === name ? listener : dialer;
      const other = find(peer);

      return {
        name: peer,
        role: other.provisioning.role,
        transport,
        ...(gateway && { gateway }),
        dial: dialer === name,
        address: abisOf(plan, name, peer) ?? other.address,
        foreign: isForeign(plan, peer),
      };
    });
  const digests = isForeign(plan, name) ? undefined : foreignDigestsOf(plan);
  return { provisioning, listen: address, peers, stateFolder, ...(digests && { foreignDigests: digests }) };
}
