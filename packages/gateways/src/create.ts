import type { Gateway, GatewayHost } from "@vgcs/element";
import type { Provisioning } from "@vgcs/protocol";

/** The gateway through which the element of `provisioning` reaches `peer`. */
export function createGateway(_host: GatewayHost, provisioning: Provisioning, peer: string): Gateway {
  throw new Error(`${provisioning.name} has no gateway to ${peer}.`);
}
