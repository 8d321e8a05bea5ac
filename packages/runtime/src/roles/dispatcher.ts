import type { DispatcherProvisioning } from "@vgcs/protocol";
import { FixedDispatcher } from "@vgcs/terminals";
import { roleMain } from "../role-main";

export const main = roleMain<DispatcherProvisioning>({
  create: (host, provisioning) => new FixedDispatcher(host, provisioning),
});
