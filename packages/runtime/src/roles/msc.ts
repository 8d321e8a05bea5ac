import { Msc } from "@vgcs/msc";
import type { MscProvisioning } from "@vgcs/protocol";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<MscProvisioning> = { create: (host, provisioning) => new Msc(host, provisioning) };

export const main = roleMain(role);
