import { ON_DISPLAY, type PartTable } from "./table";

export const DISPATCHER_PARTS: PartTable = {
  "DIS-1": {
    msc: [
      "anchor: sends VGCS_SETUP, then gets ACM, then sends CONNECT",
      "gets IAM use=telephoneCall peer=msc, then sends CC_SETUP",
    ],
    gcr: ["anchor: sends VGCS_ATR_RES attributes.called"],
    fleet: ["gets CC_SETUP, then sends ALERTING|CC_CONNECT"],
    dispatcher: ["gets IAM, then sends ANM"],
  },
  "DIS-2": {
    msc: [
      "gets IAM peer=dispatcher, then sends ANM peer=dispatcher",
      "sends REL|RELEASE cause=requestedOptionNotAuthorized",
    ],
    gcr: [
      "gets VGCS_ATR_REQ dispatcher, then sends VGCS_ATR_RES attributes",
      "sends VGCS_ATR_RES cause=requestedOptionNotAuthorized",
    ],
    fleet: ["sends CC_SETUP, then gets CC_CONNECT"],
    dispatcher: ["sends IAM, then gets ANM"],
  },
  "DIS-3": {
    msc: ["anchor: gets IAM|ANM peer=dispatcher, then sends SEND_GROUP_CALL_END_SIGNAL_ACK cause=normalClearing"],
    gcr: ["anchor: sends VGCS_ATR_RES attributes.mayTerminate"],
    fleet: ["sends START_DTMF"],
    dispatcher: ["unseen: its digits are tones in the speech, which is not traced"],
  },
  "DIS-4": {
    bss: ["gets SET_PARAMETER, then sends SET_PARAMETER on=group"],
    msc: [
      "anchor: sends SET_PARAMETER downlinkAttached",
      "anchor: sends FORWARD_GROUP_CALL_SIGNALLING stateAttributes",
      "relay: gets FORWARD_GROUP_CALL_SIGNALLING stateAttributes, then sends SET_PARAMETER",
    ],
    fleet: [ON_DISPLAY],
  },
  "DIS-5": {
    msc: [
      "anchor: gets IAM use=telephoneCall, then sends SET_PARAMETER|FORWARD_GROUP_CALL_SIGNALLING",
      "anchor: sends IAM peer=dispatcher, then gets ANM peer=dispatcher",
    ],
  },
  "DIS-6": {
    msc: [
      "gets START_DTMF",
      "anchor: gets IAM|ANM peer=dispatcher, then sends SET_PARAMETER|FORWARD_GROUP_CALL_SIGNALLING",
    ],
    fleet: ["sends START_DTMF, then sends STOP_DTMF"],
    dispatcher: ["unseen: its digits are tones in the speech, which is not traced"],
  },
  "DIS-7": { msc: ["anchor: sends SET_PARAMETER downlinkAttached"] },
  "DIS-8": {
    bss: ["sends VGCS_ASSIGNMENT_RESULT rate, then sends UPLINK_REQUEST_CONFIRM|CONNECT"],
    msc: ["anchor: sends ANM|IAM peer=dispatcher", "relay: gets UPLINK_REQUEST_CONFIRM"],
    fleet: [ON_DISPLAY],
    dispatcher: [ON_DISPLAY],
  },
  "DIS-9": {
    msc: ["anchor: sends IAM info peer=dispatcher"],
    fleet: ["sends SETUP|IMMEDIATE_SETUP info"],
    dispatcher: [ON_DISPLAY],
  },
  "DIS-10": {
    msc: ["sends CPG|ANM|IAM emergency peer=dispatcher", "sends NOTIFY|CC_SETUP|CC_CONNECT emergency"],
    fleet: [ON_DISPLAY],
    dispatcher: [ON_DISPLAY],
  },
};
