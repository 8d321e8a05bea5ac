import { ON_DISPLAY, type PartTable } from "./table";

export const NOTIFICATION_PARTS: PartTable = {
  "NOT-1": {
    bss: ["gets VGCS_ASSIGNMENT_REQUEST, then sends NOTIFICATION_NCH"],
    fleet: [ON_DISPLAY],
  },
  "NOT-2": {
    bss: [
      "gets VGCS_ASSIGNMENT_REQUEST, then sends NOTIFICATION_NCH",
      "gets HANDOVER_ACCESS, then sends HANDOVER_FAILURE cause=leftArea",
    ],
    msc: [
      "gets CLEAR_REQUEST|UPLINK_RELEASE_INDICATION cause=leftArea|normalClearing|callControl, then sends no VGCS_TERMIN",
    ],
    vlr: ["sends CANCEL_LOCATION"],
    hlr: ["sends CANCEL_LOCATION"],
    fleet: [ON_DISPLAY],
  },
  "NOT-3": {
    bss: ["sends NOTIFICATION_FACCH on=group paging=none", "sends NOTIFICATION_FACCH on=dedicated paging=none"],
    fleet: [ON_DISPLAY],
  },
  "NOT-4": {
    bss: [
      "sends CLEAR_REQUEST|CHANNEL_RELEASE cause=preemption",
      "sends VGCS_ASSIGNMENT_FAILURE cause=noRadioResourceAvailable",
    ],
    msc: ["sends VGCS_SETUP priority"],
    gcr: ["sends VGCS_ATR_RES attributes.priority"],
    fleet: [ON_DISPLAY],
  },
  "NOT-5": {
    bss: [
      "gets PAGING, then sends NOTIFICATION_FACCH paging on=group",
      "gets PAGING, then sends NOTIFICATION_FACCH paging on=dedicated",
      "sends PAGING_REORGANISATION",
    ],
    msc: ["sends PAGING reason=call groupIds, then sends CC_SETUP"],
    hlr: ["sends SEND_ROUTING_INFO_RES msc"],
    fleet: ["gets NOTIFICATION_FACCH paging, then sends PAGING_RESPONSE"],
  },
  "NOT-6": { bss: ["sends NCH_STATUS"], fleet: [ON_DISPLAY] },
  "NOT-7": {
    bss: ["sends VGCS_ASSIGNMENT_RESULT rate=none, then gets NOTIFICATION_RESPONSE, then sends NOTIFICATION_NCH rate"],
    msc: ["sends VGCS_SETUP onDemand, then sends VGCS_ASSIGNMENT_REQUEST immediate=false"],
    gcr: ["sends VGCS_ATR_RES attributes.onDemand"],
    fleet: ["sends NOTIFICATION_RESPONSE"],
  },
  "NOT-8": {
    bss: [
      "sends UPLINK_FREE replyRequest, then sends CHANNEL_RELEASE cause=noListeners",
      "sends UPLINK_FREE replyRequest, then gets UPLINK_ACCESS reply",
    ],
    fleet: ["gets UPLINK_FREE replyRequest, then sends UPLINK_ACCESS reply"],
  },
  "NOT-9": { bss: ["sends VGCS_RECONFIGURE", "sends VGCS_ASSIGNMENT_RESULT rate=half"], fleet: [ON_DISPLAY] },
  "NOT-10": { fleet: [ON_DISPLAY] },
  "NOT-11": { fleet: [ON_DISPLAY] },
  "NOT-12": {
    msc: ["gets SEND_INFO_OUT_REFUSE, then sends TERMINATION"],
    vlr: ["sends SEND_INFO_OUT_REFUSE", "sends COMPLETE_CALL"],
    hlr: ["sends UPDATE_LOCATION_ACK subscriber.groups"],
  },
  "NOT-13": {
    bss: ["gets VGCS_SETUP acknowledge, then sends NOTIFICATION_NCH acknowledge"],
    msc: ["sends VGCS_SETUP acknowledge"],
    gcr: ["sends VGCS_ATR_RES attributes.acknowledge"],
    fleet: ["gets NOTIFICATION_NCH acknowledge, then sends RP_DATA"],
  },
  "NOT-14": {
    bss: [
      "gets HANDOVER_ACCESS, then sends HANDOVER_PERFORMED",
      "gets HANDOVER_ACCESS, then sends UPLINK_REQUEST handover, then sends PHYSICAL_INFORMATION",
    ],
    msc: [
      "gets UPLINK_REQUEST handover, then sends UPLINK_REQUEST_ACKNOWLEDGE",
      "anchor: gets PROCESS_GROUP_CALL_SIGNALLING handover",
    ],
    fleet: ["sends HANDOVER_ACCESS, then gets PHYSICAL_INFORMATION"],
  },
};
