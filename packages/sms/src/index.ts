export { SMS_MACHINES } from "./machines";
export { SmsGateway } from "./sms-gateway";
export { ServiceCentre } from "./service-centre";
