export { SmsGateway } from "./sms-gateway";
export { ServiceCentre } from "./service-centre";
