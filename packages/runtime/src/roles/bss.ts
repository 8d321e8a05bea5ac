import type { BssProvisioning } from "@vgcs/protocol";
import { Bss } from "@vgcs/bss";
import { runner } from "../main";

export const run = runner<BssProvisioning>({ create: (host, provisioning) => new Bss(host, provisioning) });
