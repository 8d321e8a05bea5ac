import type { SmsGmscProvisioning } from "@vgcs/protocol";
import { SmsGateway } from "@vgcs/sms";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";

export const role: RoleModule<SmsGmscProvisioning> = {
  create: (host, provisioning) => new SmsGateway(host, provisioning),
};

export const main = roleMain(role);
