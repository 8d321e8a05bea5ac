import { ON_DISPLAY, type PartTable } from "./table";

export const PRIORITY_PARTS: PartTable = {
  "PRI-1": {
    bss: [
      "sends UPLINK_REQUEST talkerPriority, then gets UPLINK_REQUEST_ACKNOWLEDGE",
      "sends UPLINK_RELEASE cause=preemption",
    ],
    msc: [
      "anchor: sends UPLINK_SEIZED_COMMAND talkerPriority=privileged|emergency",
      "relay: sends PROCESS_GROUP_CALL_SIGNALLING uplinkRequest talkerPriority",
    ],
    fleet: [ON_DISPLAY],
  },
  "PRI-2": {
    bss: ["gets PRIORITY_UPLINK_REQUEST, then gets UPLINK_REQUEST_ACKNOWLEDGE, then sends VGCS_UPLINK_GRANT"],
    msc: ["gets UPLINK_REQUEST talkerPriority identity, then sends UPLINK_REQUEST_ACKNOWLEDGE"],
    fleet: ["sends PRIORITY_UPLINK_REQUEST talkerPriority"],
  },
  "PRI-3": {
    bss: [
      "sends NOTIFICATION_NCH priorityAccess=groupChannel, then gets UPLINK_ACCESS talkerPriority, then sends UPLINK_REQUEST talkerPriority",
    ],
    msc: ["gets UPLINK_REQUEST talkerPriority, then sends ASSIGNMENT_REQUEST dedicated"],
    fleet: ["gets UPLINK_BUSY, then sends UPLINK_ACCESS talkerPriority"],
  },
  "PRI-4": {
    bss: [
      "gets UPLINK_ACCESS talkerPriority, then gets TALKER_INDICATION, then sends UPLINK_REQUEST talkerPriority identity",
    ],
    msc: ["gets UPLINK_REQUEST talkerPriority identity, then sends UPLINK_REQUEST_ACKNOWLEDGE"],
    fleet: [ON_DISPLAY],
  },
  "PRI-5": {
    bss: ["gets UPLINK_REJECT_COMMAND cause=requestedOptionNotAuthorized"],
    msc: ["sends UPLINK_REJECT_COMMAND cause=requestedOptionNotAuthorized"],
    vlr: ["sends UPDATE_LOCATION_AREA_ACK subscriber.groups"],
    hlr: ["sends UPDATE_LOCATION_ACK subscriber.groups"],
    fleet: [ON_DISPLAY],
  },
  "PRI-6": {
    bss: ["sends UPLINK_BUSY talkerPriority=normal", "sends UPLINK_BUSY talkerPriority=privileged|emergency"],
    msc: ["sends UPLINK_SEIZED_COMMAND talkerPriority=privileged|emergency"],
    fleet: [ON_DISPLAY],
  },
  "PRI-7": {
    bss: ["sends UPLINK_BUSY talkerPriority=none"],
    fleet: [ON_DISPLAY],
  },
  "PRI-8": {
    bss: ["sends UPLINK_BUSY emergency", "sends NOTIFICATION_NCH emergency", "sends NOTIFICATION_FACCH emergency"],
    msc: ["anchor: sends UPLINK_SEIZED_COMMAND emergency", "relay: sends UPLINK_SEIZED_COMMAND emergency"],
    fleet: [ON_DISPLAY],
  },
  "PRI-9": {
    bss: [
      "gets PRIORITY_UPLINK_REQUEST emergencyReset, then sends EMERGENCY_RESET_INDICATION",
      "gets UPLINK_ACCESS emergencyReset, then sends EMERGENCY_RESET_INDICATION",
      "gets EMERGENCY_RESET_COMMAND, then sends NOTIFICATION_NCH emergency=false",
    ],
    msc: [
      "anchor: sends FORWARD_GROUP_CALL_SIGNALLING emergencyReset",
      "relay: gets EMERGENCY_RESET_INDICATION, then sends PROCESS_GROUP_CALL_SIGNALLING emergencyReset",
    ],
    fleet: ["sends PRIORITY_UPLINK_REQUEST|UPLINK_ACCESS emergencyReset"],
  },
  "PRI-10": {
    msc: ["gets EMERGENCY_RESET_INDICATION, then sends no EMERGENCY_RESET_COMMAND"],
  },
  "PRI-11": {
    bss: ["gets VGCS_ADDITIONAL_INFO, then sends ADDITIONAL_INFO on=group", "sends ADDITIONAL_INFO on=dedicated"],
    msc: ["anchor: sends VGCS_ADDITIONAL_INFO talkerInfo", "relay: sends VGCS_ADDITIONAL_INFO talkerInfo"],
    vlr: ["sends UPDATE_LOCATION_AREA_ACK subscriber.info"],
    hlr: ["sends UPDATE_LOCATION_ACK subscriber.info"],
    fleet: [ON_DISPLAY],
  },
};
