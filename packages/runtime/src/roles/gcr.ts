import type { GcrProvisioning } from "@vgcs/protocol";
import { Gcr } from "@vgcs/registers";
import { roleMain } from "../role-main";

export const main = roleMain<GcrProvisioning>({ create: (host, provisioning) => new Gcr(host, provisioning) });
