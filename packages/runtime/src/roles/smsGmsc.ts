import type { SmsGmscProvisioning } from "@vgcs/protocol";
import { SmsGateway } from "@vgcs/sms";
import { runner } from "../run-role";

export const run = runner<SmsGmscProvisioning>({ create: (host, provisioning) => new SmsGateway(host, provisioning) });
