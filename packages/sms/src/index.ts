export { SmsGateway } from "./gateway";
export { ServiceCentre } from "./service-centre";
