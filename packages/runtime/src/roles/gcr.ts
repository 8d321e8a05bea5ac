import type { GcrProvisioning } from "@vgcs/protocol";
import { Gcr } from "@vgcs/registers";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<GcrProvisioning> = { create: (host, provisioning) => new Gcr(host, provisioning) };

export const main = roleMain(role);
