import { Bss } from "@vgcs/bss";
import type { BssProvisioning } from "@vgcs/protocol";
import { roleMain } from "../role-main";

export const main = roleMain<BssProvisioning>({ create: (host, provisioning) => new Bss(host, provisioning) });
