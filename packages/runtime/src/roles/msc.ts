import { Msc } from "@vgcs/msc";
import type { MscProvisioning } from "@vgcs/protocol";
import { runner } from "../run-role";

export const run = runner<MscProvisioning>({ create: (host, provisioning) => new Msc(host, provisioning) });
