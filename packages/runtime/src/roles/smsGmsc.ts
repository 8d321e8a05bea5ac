import type { SmsGmscProvisioning } from "@vgcs/protocol";
import { SmsGateway } from "@vgcs/sms";
import { roleMain } from "../role-main";

export const main = roleMain<SmsGmscProvisioning>({
  create: (host, provisioning) => new SmsGateway(host, provisioning),
});
