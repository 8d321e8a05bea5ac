import type { HlrProvisioning } from "@vgcs/protocol";
import { Hlr } from "@vgcs/registers";
import { roleMain } from "../role-main";

export const main = roleMain<HlrProvisioning>({ create: (host, provisioning) => new Hlr(host, provisioning) });
