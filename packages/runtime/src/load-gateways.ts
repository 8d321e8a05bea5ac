import type { NodeConfig } from "./config";
import type { CreateGateway, GatewaySupport } from "./links/gateway-support";

/** Loads nothing for an element that has no link with a gateway. `create` replaces the standard gateways. */
export async function loadGatewaySupport(
  { peers }: NodeConfig,
  create?: CreateGateway,
): Promise<GatewaySupport | undefined> {
  if (!peers.some(({ gateway }) => gateway)) return undefined;
  return (await import("./gateways")).gatewaySupport(create);
}
