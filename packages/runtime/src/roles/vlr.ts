import type { VlrProvisioning } from "@vgcs/protocol";
import { Vlr } from "@vgcs/registers";
import { roleMain } from "../role-main";

export const main = roleMain<VlrProvisioning>({ create: (host, provisioning) => new Vlr(host, provisioning) });
