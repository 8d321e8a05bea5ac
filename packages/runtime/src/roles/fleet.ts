import type { FleetProvisioning } from "@vgcs/protocol";
import { Fleet } from "@vgcs/terminals";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<FleetProvisioning> = { create: (host, provisioning) => new Fleet(host, provisioning) };

export const main = roleMain(role);
