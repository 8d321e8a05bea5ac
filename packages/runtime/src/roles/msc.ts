import type { MscProvisioning } from "@vgcs/protocol";
import { Msc } from "@vgcs/msc";
import { runner } from "../main";

export const run = runner<MscProvisioning>({ create: (host, provisioning) => new Msc(host, provisioning) });
