import type { GcrProvisioning } from "@vgcs/protocol";
import { Gcr } from "@vgcs/registers";
import { runner } from "../run-role";

export const run = runner<GcrProvisioning>({ create: (host, provisioning) => new Gcr(host, provisioning) });
