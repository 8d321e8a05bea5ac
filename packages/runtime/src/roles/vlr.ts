import type { VlrProvisioning } from "@vgcs/protocol";
import { Vlr } from "@vgcs/registers";
import { runner } from "../run-role";

export const run = runner<VlrProvisioning>({ create: (host, provisioning) => new Vlr(host, provisioning) });
