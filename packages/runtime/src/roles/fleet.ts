import type { FleetProvisioning } from "@vgcs/protocol";
import { Fleet } from "@vgcs/terminals";
import { runner } from "../run-role";

export const run = runner<FleetProvisioning>({ create: (host, provisioning) => new Fleet(host, provisioning) });
