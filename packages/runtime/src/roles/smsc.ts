import type { SmscProvisioning } from "@vgcs/protocol";
import { ServiceCentre } from "@vgcs/sms";
import { runner } from "../main";

export const run = runner<SmscProvisioning>({ create: (host, provisioning) => new ServiceCentre(host, provisioning) });
