import type { HlrProvisioning } from "@vgcs/protocol";
import { Hlr } from "@vgcs/registers";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<HlrProvisioning> = { create: (host, provisioning) => new Hlr(host, provisioning) };

export const main = roleMain(role);
