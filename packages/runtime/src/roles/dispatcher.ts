import type { DispatcherProvisioning } from "@vgcs/protocol";
import { FixedDispatcher } from "@vgcs/terminals";
import { runner } from "../run-role";

export const run = runner<DispatcherProvisioning>({
  create: (host, provisioning) => new FixedDispatcher(host, provisioning),
});
