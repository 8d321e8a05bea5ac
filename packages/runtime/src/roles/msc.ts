import { Msc } from "@vgcs/msc";
import type { MscProvisioning } from "@vgcs/protocol";
import { roleMain } from "../role-main";

export const main = roleMain<MscProvisioning>({ create: (host, provisioning) => new Msc(host, provisioning) });
