import { ON_DISPLAY, type PartTable } from "./table";

export const UPLINK_PARTS: PartTable = {
  "UP-1": {
    bss: [
      "anchor: gets UPLINK_ACCESS, then sends VGCS_UPLINK_GRANT, then sends UPLINK_REQUEST_CONFIRM",
      "gets UPLINK_RELEASE_COMMAND, then gets UPLINK_SEIZED_COMMAND, then sends UPLINK_BUSY",
    ],
    msc: [
      "anchor: gets UPLINK_REQUEST, then sends UPLINK_REQUEST_ACKNOWLEDGE",
      "relay: gets FORWARD_GROUP_CALL_SIGNALLING uplinkSeizedCommand, then sends UPLINK_SEIZED_COMMAND",
    ],
    fleet: ["sends UPLINK_ACCESS, then sends TALKER_INDICATION"],
  },
  "UP-2": {
    bss: ["relay: gets UPLINK_ACCESS, then sends VGCS_UPLINK_GRANT, then sends UPLINK_REQUEST_CONFIRM"],
    msc: [
      "relay: gets UPLINK_REQUEST, then sends PROCESS_GROUP_CALL_SIGNALLING uplinkRequest, then sends UPLINK_REQUEST_ACKNOWLEDGE",
      "anchor: gets PROCESS_GROUP_CALL_SIGNALLING uplinkRequest, then sends FORWARD_GROUP_CALL_SIGNALLING uplinkRequestAck",
    ],
  },
  "UP-3": {
    bss: ["gets UPLINK_ACCESS, then gets UPLINK_ACCESS, then sends UPLINK_REQUEST_CONFIRM"],
    fleet: [
      "unseen: two presses must meet within one message's time, and only a built-in fleet takes actions so exactly",
    ],
  },
  "UP-4": {
    bss: ["sends VGCS_UPLINK_GRANT, then gets UPLINK_REJECT_COMMAND"],
    msc: ["anchor: sends FORWARD_GROUP_CALL_SIGNALLING uplinkRejectCommand", "sends UPLINK_REJECT_COMMAND"],
  },
  "UP-5": {
    bss: ["gets UPLINK_REJECT_COMMAND, then sends UPLINK_FREE"],
    msc: ["sends UPLINK_REJECT_COMMAND, then sends UPLINK_RELEASE_COMMAND"],
    fleet: [ON_DISPLAY],
  },
  "UP-6": {
    bss: ["gets UPLINK_RELEASE, then sends UPLINK_RELEASE_INDICATION"],
    msc: [
      "anchor: gets UPLINK_RELEASE_INDICATION|PROCESS_GROUP_CALL_SIGNALLING cause",
      "relay: gets UPLINK_RELEASE_INDICATION",
    ],
  },
  "UP-7": {
    bss: ["gets UPLINK_REQUEST_ACKNOWLEDGE|CONNECT, then gets UPLINK_RELEASE_COMMAND, then sends UPLINK_RELEASE"],
    msc: [
      "anchor: sends FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand",
      "relay: gets FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand, then sends UPLINK_RELEASE_COMMAND",
    ],
    gcr: ["anchor: sends VGCS_ATR_RES attributes.maxTalk"],
    fleet: [ON_DISPLAY],
  },
  "UP-8": {
    bss: [
      "gets UPLINK_RELEASE on=dedicated, then sends UPLINK_RELEASE_INDICATION",
      "gets UPLINK_RELEASE on=group, then sends UPLINK_RELEASE_INDICATION",
      "gets UPLINK_RELEASE_COMMAND, then sends UPLINK_FREE",
    ],
    msc: [
      "anchor: gets UPLINK_RELEASE_INDICATION, then sends UPLINK_RELEASE_COMMAND",
      "relay: gets UPLINK_RELEASE_INDICATION, then sends PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication",
    ],
    fleet: ["sends UPLINK_RELEASE on=dedicated", "sends UPLINK_RELEASE on=group"],
  },
  "UP-9": {
    bss: ["sends UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure"],
    msc: ["gets UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure, then sends UPLINK_RELEASE_COMMAND"],
    fleet: [ON_DISPLAY],
  },
  "UP-10": {
    bss: ["sends UPLINK_RELEASE_INDICATION cause=equipmentFailure"],
    msc: ["gets UPLINK_RELEASE_INDICATION cause=equipmentFailure, then sends CLEAR_COMMAND cell"],
  },
  "UP-11": {
    bss: ["sends CLEAR_REQUEST cause=equipmentFailure"],
    msc: ["gets CLEAR_REQUEST cell, then sends CLEAR_COMMAND cell"],
  },
  "UP-12": {
    bss: [
      "gets ASSIGNMENT_REQUEST dedicated caller=false, then sends ASSIGNMENT_COMMAND dedicated",
      "gets ASSIGNMENT_REQUEST dedicated=false, then sends ASSIGNMENT_COMMAND dedicated=false",
    ],
    msc: ["sends ASSIGNMENT_REQUEST dedicated caller=false", "sends ASSIGNMENT_REQUEST dedicated=false"],
    fleet: ["gets ASSIGNMENT_COMMAND on=group, then sends ASSIGNMENT_COMPLETE"],
  },
  "UP-13": { msc: ["unseen: event records cross no link"] },
};
