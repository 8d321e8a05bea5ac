import { ON_DISPLAY, type PartTable } from "./table";

export const CALL_PARTS: PartTable = {
  "CALL-1": {
    bss: ["anchor: sends SETUP, then sends CONNECT", "gets VGCS_ASSIGNMENT_REQUEST, then sends VGCS_ASSIGNMENT_RESULT"],
    msc: ["anchor: gets SETUP, then sends VGCS_ASSIGNMENT_REQUEST, then sends CONNECT"],
    gcr: ["anchor: gets VGCS_ATR_REQ cell, then sends VGCS_ATR_RES attributes"],
    vlr: ["gets SEND_INFO_OUT, then sends COMPLETE_CALL"],
    fleet: ["sends SETUP, then gets CONNECT"],
  },
  "CALL-2": {
    bss: ["relay: sends SETUP, then sends CONNECT"],
    msc: [
      "relay: gets SETUP, then sends IAM use=callerLink, then sends CONNECT",
      "anchor: gets IAM use=callerLink, then sends ANM peer=msc",
    ],
    gcr: ["relay: gets VGCS_ATR_REQ cell, then sends VGCS_ATR_RES attributes"],
  },
  "CALL-3": {
    msc: [
      "anchor: sends PREPARE_GROUP_CALL, then sends IAM use=relayLeg",
      "relay: gets PREPARE_GROUP_CALL, then sends RELEASE_GROUP_CALL_NUMBER, then sends SEND_GROUP_CALL_END_SIGNAL",
    ],
    gcr: ["relay: gets VGCS_ATR_REQ cell=none, then sends VGCS_ATR_RES attributes"],
    vlr: ["gets ALLOCATE_GROUP_CALL_NUMBER, then sends ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber"],
  },
  "CALL-4": {
    msc: ["gets SETUP, then sends TERMINATION cause=userBusy"],
    gcr: ["sends VGCS_ATR_RES cause=userBusy"],
    fleet: [ON_DISPLAY],
  },
  "CALL-5": {
    msc: ["sends TERMINATION cause=notSubscribed", "sends TERMINATION cause=noSuchCall"],
    gcr: ["sends VGCS_ATR_RES cause=noSuchCall"],
    vlr: ["sends SEND_INFO_OUT_REFUSE cause=notSubscribed"],
    hlr: ["sends UPDATE_LOCATION_ACK subscriber.groups"],
  },
  "CALL-6": {
    msc: [
      "anchor: gets PREPARE_GROUP_CALL_ACK cause, then sends CONNECT",
      "relay: sends PREPARE_GROUP_CALL_ACK cause=noSuchCall",
      "relay: sends PREPARE_GROUP_CALL_ACK cause=noGroupCallNumber",
    ],
    gcr: ["relay: gets VGCS_ATR_REQ cell=none, then sends VGCS_ATR_RES cause=noSuchCall"],
    vlr: ["sends ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber=none"],
  },
  "CALL-7": {
    msc: [
      "anchor: sends VGCS_ASSIGNMENT_REQUEST, then sends CONNECT",
      "anchor: sends VGCS_ASSIGNMENT_REQUEST, then sends TERMINATION cause=congestion|noRadioResourceAvailable",
      "relay: sends VGCS_ASSIGNMENT_REQUEST, then sends SEND_GROUP_CALL_END_SIGNAL",
    ],
  },
  "CALL-8": {
    bss: [
      "gets UPLINK_RELEASE on=dedicated, then sends UPLINK_RELEASE_INDICATION, then sends CHANNEL_RELEASE on=dedicated",
    ],
    msc: [
      "gets UPLINK_RELEASE_INDICATION, then sends CLEAR_COMMAND connection",
      "anchor: gets PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication, then sends REL peer=msc",
    ],
    fleet: ["sends UPLINK_RELEASE on=dedicated"],
  },
  "CALL-9": {
    msc: [
      "gets TERMINATION_REQUEST, then sends TERMINATION_REJECT",
      "gets TERMINATION_REQUEST, then sends TERMINATION",
    ],
    fleet: ["sends TERMINATION_REQUEST"],
  },
  "CALL-10": {
    bss: ["gets CLEAR_COMMAND connection=none, then sends CHANNEL_RELEASE on=group"],
    msc: [
      "anchor: sends SEND_GROUP_CALL_END_SIGNAL_ACK",
      "relay: gets SEND_GROUP_CALL_END_SIGNAL_ACK, then sends CLEAR_COMMAND",
      "sends VGCS_TERMIN",
    ],
    gcr: ["gets VGCS_TERMIN, then sends VGCS_ATR_RES attributes"],
    fleet: [ON_DISPLAY],
    dispatcher: [ON_DISPLAY],
  },
  "CALL-11": {
    msc: ["anchor: sends SEND_GROUP_CALL_END_SIGNAL_ACK cause=timerExpiry"],
    gcr: ["anchor: sends VGCS_ATR_RES attributes.noActivity"],
  },
  "CALL-12": {
    msc: [
      "anchor: gets ABORT",
      "anchor: gets PROCESS_GROUP_CALL_SIGNALLING uplinkRequest, then sends UPLINK_RELEASE_COMMAND",
      "relay: gets IAM use=relayLeg, then sends CLEAR_COMMAND connection=none",
    ],
  },
  "CALL-13": {
    msc: [
      "anchor: gets REL cause=normalClearing, then sends VGCS_TERMIN",
      "anchor: gets REL cause=radioInterfaceFailure|equipmentFailure, then sends no VGCS_TERMIN",
      "relay: sends IAM use=callerLink, then sends REL",
    ],
  },
  "CALL-14": {
    bss: ["sends VGCS_ASSIGNMENT_RESULT"],
    msc: ["sends VGCS_SETUP"],
    gcr: ["gets VGCS_ATR_REQ cell, then sends VGCS_ATR_RES attributes"],
  },
  "CALL-15": {
    bss: ["gets IMMEDIATE_SETUP, then sends IMMEDIATE_SETUP"],
    msc: ["gets IMMEDIATE_SETUP, then sends CONNECT"],
    fleet: ["sends IMMEDIATE_SETUP"],
  },
  "CALL-16": {
    bss: ["sends VGCS_ASSIGNMENT_FAILURE cause=noRadioResourceAvailable", "sends VGCS_ASSIGNMENT_RESULT rate"],
  },
};
