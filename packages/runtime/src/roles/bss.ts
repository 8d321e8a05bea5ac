import { Bss } from "@vgcs/bss";
import type { BssProvisioning } from "@vgcs/protocol";
import { runner } from "../run-role";

export const run = runner<BssProvisioning>({ create: (host, provisioning) => new Bss(host, provisioning) });
