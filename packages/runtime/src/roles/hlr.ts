import type { HlrProvisioning } from "@vgcs/protocol";
import { Hlr } from "@vgcs/registers";
import { runner } from "../run-role";

export const run = runner<HlrProvisioning>({ create: (host, provisioning) => new Hlr(host, provisioning) });
