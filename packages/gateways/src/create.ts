import type { Gateway, GatewayHost } from "@vgcs/element";
import type { Provisioning } from "@vgcs/protocol";
import { AGateway } from "./a/gateway";
import { AbisGateway } from "./abis/abis-gateway";

/** The gateway through which the element of `provisioning` reaches `peer`. */
export function createGateway(host: GatewayHost, provisioning: Provisioning, peer: string): Gateway {
  if (provisioning.role === "fleet") return new AbisGateway(host, provisioning, peer);
  if (provisioning.role === "msc" || provisioning.role === "bss") {
    const { standard, role, name } = provisioning;
    const link = standard?.links[role === "bss" ? name : peer];
    if (standard && link) return new AGateway(host, provisioning, standard, link, peer);
  }
  throw new Error(`${provisioning.name} has no gateway to ${peer}.`);
}
