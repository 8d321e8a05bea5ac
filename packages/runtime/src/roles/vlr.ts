import type { VlrProvisioning } from "@vgcs/protocol";
import { Vlr } from "@vgcs/registers";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<VlrProvisioning> = { create: (host, provisioning) => new Vlr(host, provisioning) };

export const main = roleMain(role);
