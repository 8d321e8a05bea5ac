import type { DispatcherProvisioning } from "@vgcs/protocol";
import { FixedDispatcher } from "@vgcs/terminals";
import { runner } from "../main";

export const run = runner<DispatcherProvisioning>({
  create: (host, provisioning) => new FixedDispatcher(host, provisioning),
});
