/** The columns: everything that a mobile can be doing. */
import { merged } from "./compose";
import type { State, StateName, Step } from "./types";
import {
  FETCHED,
  FROM_ANOTHER_MSC,
  GROUP,
  IDLE,
  INCOMING,
  LISTENING,
  OUTGOING,
  SENT,
  TALKING,
  talkingOn,
  TELEPHONING,
  WITH_REMOTE_BSS,
} from "./world";

const CALL: Step = { call: { by: "me", group: GROUP.own } };

/** The mobile is the call's caller, so that it has the right to end it. */
const IN_CALL: Step[] = [
  CALL,
  { expect: { me: "talking", guard: "listening" } },
  { release: "me" },
  { expect: { me: { state: "listening", uplink: "free" }, guard: { uplink: "free" } } },
];

const TALK: Step[] = [{ press: "me" }, { expect: { me: "talking", guard: { uplink: "busy" } } }, { wait: "50ms" }];

/** The mobile has its dedicated channel, and the message is two round trips away. */
const ON_ITS_CHANNEL: Step = { expectFlow: ["home -> me AUTHENTICATION_REQUEST"] };

export const STATES: Record<StateName, State> = {
  idle: {
    title: "Idle",
    means: "It is in no call. Its user has left the call, which goes on.",
    before: [...IN_CALL, { leave: "me" }],
    enter: [],
    shows: { state: "idle" },
    ends: IDLE,
  },
  listening: {
    title: "Listening",
    means: "It is on the group channel, and the uplink is free.",
    before: IN_CALL,
    enter: [],
    shows: { state: "listening", call: "own", channel: "group" },
    ends: LISTENING,
  },
  requesting: {
    title: "Requesting",
    means: "It has asked for the free uplink, and has no answer yet.",
    before: IN_CALL,
    slow: true,
    brief: true,
    enter: [{ press: "me" }],
    shows: { state: "requesting", call: "own" },
    ends: TALKING,
  },
  withdrawing: {
    title: "Withdrawing",
    means: "Its user has released a press whose answer is still under way.",
    before: IN_CALL,
    slow: true,
    brief: true,
    enter: [
      { press: "me" },
      { expect: { me: "requesting" }, within: "0s" },
      { wait: "10ms" },
      { release: "me" },
      { expectFlow: ["me -> home UPLINK_RELEASE"], within: "0s" },
    ],
    shows: { state: "listening", call: "own" },
    ends: LISTENING,
  },
  talking: {
    title: "Talking, group channel",
    means: "It holds the uplink of the group channel.",
    before: IN_CALL,
    enter: TALK,
    shows: { state: "talking", call: "own", channel: "group" },
    ends: TALKING,
  },
  talkingDedicated: {
    title: "Talking, dedicated",
    means: "It holds the uplink, and the network has moved it to a dedicated channel.",
    before: IN_CALL,
    enter: [
      ...TALK,
      { assign: { by: "me", channel: "dedicated" } },
      { expectFlow: ["home -> msc ASSIGNMENT_COMPLETE"] },
    ],
    shows: { state: "talking", call: "own", channel: "dedicated" },
    ends: talkingOn("dedicated"),
  },
  settingUp: {
    title: "Setting up",
    means: "It has sent SETUP, and waits for CONNECT while one BSS is slow to bring up its channel.",
    override: WITH_REMOTE_BSS,
    before: [],
    enter: [
      { delay: { between: ["msc", "remote"], by: "300ms" } },
      CALL,
      { expect: { guard: "listening" } },
      { wait: "50ms" },
    ],
    shows: { state: "dedicated", call: "none" },
    ends: talkingOn("dedicated"),
  },
  telephone: {
    title: "Telephone call",
    means:
      "It has left the call to ring another subscriber, who has answered. A telephone call has level 4, the lowest, " +
      "so in this column the calls of a lower and of the same level both have level 4.",
    override: { groupCalls: { lower: { priority: 4 }, same: { priority: 4 } } },
    before: IN_CALL,
    enter: [
      { dial: { by: "me", to: "friend" } },
      { expect: { friend: { paged: "call" } } },
      { answer: "friend" },
      { expect: { friend: "dedicated" } },
      { wait: "50ms" },
    ],
    shows: { state: "dedicated", call: "none" },
    ends: TELEPHONING,
  },
  sending: {
    title: "Sending a message",
    means: "It has stepped out of the call, and is on a dedicated channel to send a short message.",
    before: IN_CALL,
    slow: true,
    enter: [{ sms: { by: "me", to: "controller", text: OUTGOING } }, ON_ITS_CHANNEL],
    shows: { state: "dedicated", report: "none" },
    ends: merged(LISTENING, SENT),
  },
  fetching: {
    title: "Fetching a message",
    means: "It has stepped out of the call, and is on a dedicated channel to answer the paging for a short message.",
    before: IN_CALL,
    slow: true,
    enter: [
      { sms: { by: "controller", to: "me", text: INCOMING } },
      { expect: { me: { paged: "sms" } } },
      { answer: "me" },
      ON_ITS_CHANNEL,
    ],
    shows: { state: "dedicated", inbox: [] },
    ends: merged(LISTENING, FETCHED),
  },
  updating: {
    title: "Updating location",
    means: "It has entered another location area as a listener, and is off the group channel until it has registered.",
    override: FROM_ANOTHER_MSC,
    before: IN_CALL,
    slow: true,
    brief: true,
    enter: [{ move: { by: "me", to: "here" } }],
    shows: { registered: false, channel: "none" },
    ends: LISTENING,
  },
  changingCell: {
    title: "Changing cell",
    means:
      "Under `radio: gsm` it has entered another cell as a listener. It shows `idle` until it has read the cell's " +
      "system information and the notification of its call.",
    override: { network: { radio: "gsm" }, subscribers: { me: { cell: "next" } } },
    before: IN_CALL,
    brief: true,
    enter: [{ move: { by: "me", to: "here" } }],
    shows: { state: "idle", cell: "here" },
    ends: LISTENING,
  },
};

export const TALKERS = ["talking", "talkingDedicated"] as const;
export const LISTENERS = ["listening", "withdrawing"] as const;
export const TEXTING = ["sending", "fetching"] as const;
export const MOVING = ["updating", "changingCell"] as const;
/** The states from which a mobile returns to its call by itself. */
export const STEPPED_OUT = [...TEXTING, ...MOVING] as const;
