/** The elements of a network and their links, as a host needs them. */
import type { NetworkSettings } from "./network-settings";
import type { Provisioning } from "./provisioning";

/** A link between two elements. Every pair has at most one. */
export interface LinkPlan {
  dialer: string;
  listener: string;
  transport: "sctp" | "ws" | "tcp";
  /** The outside protocol that the link carries through a gateway, in place of the testbed's own messages. */
  gateway?: "m3ua" | "abis";
}

export interface ElementPlan {
  provisioning: Provisioning;
  /** Where it listens; a free loopback port if absent. */
  address?: { host: string; port: number };
  /** An argument list to start in place of the built-in element. */
  command?: string[];
  external?: boolean;
}

/** A whole network, ready for a host to run. */
export interface NetworkPlan {
  network: NetworkSettings;
  elements: Record<string, ElementPlan>;
  links: LinkPlan[];
}
