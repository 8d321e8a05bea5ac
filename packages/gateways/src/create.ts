import type { Gateway, GatewayHost } from "@vgcs/element";
import type { Provisioning } from "@vgcs/protocol";
import { AbisGateway } from "./abis/abis-gateway";

/** The gateway through which the element of `provisioning` reaches `peer`. */
export function createGateway(host: GatewayHost, provisioning: Provisioning, peer: string): Gateway {
  if (provisioning.role === "fleet") return new AbisGateway(host, provisioning, peer);
  throw new Error(`${provisioning.name} has no gateway to ${peer}.`);
}
