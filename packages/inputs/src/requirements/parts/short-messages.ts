import { ON_DISPLAY, type PartTable } from "./table";

export const SMS_PARTS: PartTable = {
  "SMS-1": {
    smsc: ["gets MO_FORWARD_SM, then sends MESSAGE_TRANSFER call"],
    smsGmsc: ["gets MESSAGE_TRANSFER call, then sends MT_FORWARD_SM_FOR_VGCS_REQ"],
    fleet: ["sends RP_DATA"],
    dispatcher: ["sends MO_FORWARD_SM"],
  },
  "SMS-2": {
    msc: [
      "anchor: gets MT_FORWARD_SM_FOR_VGCS_REQ, then sends GCR_SMS_INTERROGATION, then sends MT_FORWARD_SM_FOR_VGCS_RES",
    ],
    gcr: ["sends GCR_SMS_INTERROGATION_RES ongoing", "sends GCR_SMS_INTERROGATION_RES ongoing=false"],
    smsc: ["sends MESSAGE_TRANSFER call"],
    smsGmsc: ["sends MT_FORWARD_SM_FOR_VGCS_REQ, then sends DELIVERY_REPORT"],
  },
  "SMS-3": {
    bss: [
      "gets VGCS_SMS, then sends VGCS_SMS_INFORMATION on=group",
      "gets VGCS_SMS, then sends VGCS_SMS_INFORMATION on=dedicated",
    ],
    msc: [
      "anchor: sends FORWARD_GROUP_CALL_SIGNALLING shortMessage",
      "anchor: sends VGCS_SMS",
      "relay: sends VGCS_SMS",
    ],
    fleet: [ON_DISPLAY],
  },
  "SMS-4": {
    msc: ["anchor: sends MT_FORWARD_SM_FOR_VGCS_RES dispatchers", "gets MT_FORWARD_SM, then sends RP_DATA"],
    gcr: ["sends GCR_SMS_INTERROGATION_RES dispatchers"],
    hlr: ["sends SEND_ROUTING_INFO_FOR_SM_RES msc"],
    smsc: ["gets DELIVERY_REPORT copies, then sends MESSAGE_TRANSFER recipient"],
    smsGmsc: ["sends DELIVERY_REPORT copies", "sends MT_FORWARD_SM"],
    fleet: ["gets RP_DATA, then sends RP_ACK"],
    dispatcher: ["gets MESSAGE_TRANSFER, then sends DELIVERY_REPORT"],
  },
  "SMS-5": {
    smsc: ["sends MESSAGE_TRANSFER shortMessage.about", "sends SUBMIT_REPORT cause"],
    smsGmsc: ["sends DELIVERY_REPORT"],
    fleet: [ON_DISPLAY],
    dispatcher: [ON_DISPLAY],
  },
  "SMS-6": {
    bss: ["sends NOTIFICATION_NCH smsConfidentiality smsPrivacy", "sends NOTIFICATION_NCH smsPrivacy=false"],
    msc: ["sends CONNECT smsConfidentiality smsPrivacy"],
  },
  "SMS-7": {
    bss: ["gets RP_DATA on=dedicated, then sends RP_DATA peer=msc", "sends RP_DATA on=dedicated"],
    msc: ["gets RP_DATA, then sends MO_FORWARD_SM", "gets MT_FORWARD_SM, then sends RP_DATA"],
    fleet: ["sends RP_DATA on=dedicated"],
  },
  "SMS-8": {
    bss: ["gets RP_DATA on=group, then sends RP_DATA peer=msc"],
    msc: ["gets UPLINK_REQUEST_CONFIRM, then gets RP_DATA, then sends MO_FORWARD_SM"],
    fleet: ["sends RP_DATA on=group", "sends RP_DATA on=dedicated"],
  },
  "SMS-9": {
    bss: ["sends RP_DATA on=group", "gets PAGING, then sends NOTIFICATION_FACCH paging"],
    msc: [
      "gets UPLINK_REQUEST_CONFIRM, then gets MT_FORWARD_SM, then sends RP_DATA",
      "gets MT_FORWARD_SM, then sends PAGING",
    ],
    fleet: ["gets RP_DATA on=group, then sends RP_ACK"],
  },
  "SMS-10": {
    bss: [
      "gets PAGING, then sends NOTIFICATION_FACCH paging",
      "gets RP_DATA on=dedicated, then sends RP_DATA peer=msc",
    ],
    msc: ["gets RP_DATA, then sends MO_FORWARD_SM", "gets MT_FORWARD_SM, then sends PAGING groupIds"],
    hlr: ["sends SEND_ROUTING_INFO_FOR_SM_RES msc"],
    smsc: ["gets MO_FORWARD_SM, then sends MESSAGE_TRANSFER recipient"],
    smsGmsc: ["gets MESSAGE_TRANSFER recipient, then sends MT_FORWARD_SM"],
    fleet: ["sends RP_DATA on=dedicated", "gets RP_DATA on=dedicated, then sends RP_ACK"],
  },
};
