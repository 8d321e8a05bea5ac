import type { DispatcherProvisioning } from "@vgcs/protocol";
import { FixedDispatcher } from "@vgcs/terminals";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<DispatcherProvisioning> = {
  create: (host, provisioning) => new FixedDispatcher(host, provisioning),
};

export const main = roleMain(role);
