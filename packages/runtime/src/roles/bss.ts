import { Bss } from "@vgcs/bss";
import type { BssProvisioning } from "@vgcs/protocol";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<BssProvisioning> = { create: (host, provisioning) => new Bss(host, provisioning) };

export const main = roleMain(role);
