import type { FleetProvisioning } from "@vgcs/protocol";
import { Fleet } from "@vgcs/terminals";
import { roleMain } from "../role-main";

export const main = roleMain<FleetProvisioning>({ create: (host, provisioning) => new Fleet(host, provisioning) });
