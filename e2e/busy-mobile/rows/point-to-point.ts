/** Telephone calls and short messages: the user's own, and the paging for those of others. */
import { each, merged, plus } from "../compose";
import { afterConnect, afterwards, busy, nothing } from "../results";
import { LISTENERS, MOVING, STEPPED_OUT, TALKERS, TEXTING } from "../states";
import type { Checks, Result, Row, Step, Views } from "../types";
import { IDLE, INCOMING, LISTENING, OUTGOING, TELEPHONING } from "../world";

const TEXT = "Signal 12 is dark";
const HANG_UP_AND_RETURN: Step[] = [{ hangUp: "me" }, { expect: LISTENING }];

const telephones: Result = {
  word: "telephones",
  means:
    "The mobile gives up any press, turn or set-up, and leaves its call until the telephone call is over. A message " +
    "that was under way goes over the telephone call's channel.",
  clause: "4.2.6, 42.068 7.9",
  first: { me: { call: "none" } },
  ends: TELEPHONING,
  later: HANG_UP_AND_RETURN,
};

const returns: Result = {
  word: "returns",
  means: "The telephone call ends, and the mobile listens to its group call again.",
  clause: "4.2.6",
  ends: LISTENING,
  flow: ["me -> home RELEASE"],
};

const transfers: Result = {
  word: "transfers",
  means: "The mobile takes a dedicated channel for the message without asking its user, and is then idle again.",
  clause: "11.3.1.3",
};

const stepsOut: Result = {
  word: "steps out",
  means:
    "The mobile leaves the group channel, sends, and returns as a listener. A talker gives up the uplink for it, " +
    "and a requester does so once it is granted.",
  clause: "11.3.9.2 b, e",
  meanwhile: [{ expect: { me: { state: "dedicated", call: "none" } } }],
  ends: LISTENING,
};

const sameChannel: Result = {
  word: "same channel",
  means: "The message goes over the dedicated channel that the mobile has, after any that is under way.",
  clause: "11.3.9.2 a, 11.3.1.3",
  goesOn: true,
  never: ["me -> home CM_SERVICE_REQUEST", "me -> home PAGING_RESPONSE"],
};

const paged: Result = {
  word: "paged",
  means: "The mobile goes on and shows `paged`. It is for the user to `answer`.",
  clause: "11.3.1.3 c, 11.3.9.2 c, e",
  goesOn: true,
  never: ["me -> home PAGING_RESPONSE"],
};

const engaged: Result = {
  word: "engaged",
  means: "A subscriber has no call waiting. The mobile shows nothing, and the caller is told `busy`.",
  clause: "42.068 7.9",
  goesOn: true,
  ends: { ganger: { state: "idle", cause: "busy" } },
};

const ANSWERED: Step[] = [{ expect: { friend: { paged: "call" } } }, { answer: "friend" }];
const sent = (...inbox: string[]): Views => ({ me: { report: "accepted" }, controller: { inbox } });
const received = (...inbox: string[]): Views => ({ me: { inbox } });

const RINGING: Views = { me: { paged: "call" } };
const RINGS: Checks = {
  ends: merged(RINGING, { ganger: { state: "dedicated" } }),
  later: [{ answer: "me" }, { expect: { me: "dedicated", ganger: "dedicated", guard: { uplink: "free" } } }],
};
const WAITING: Views = { me: { paged: "sms" } };
const WAITS: Checks = { ends: WAITING, later: [{ answer: "me" }, { expect: merged(LISTENING, received(TEXT)) }] };

export const OWN_TRAFFIC: Row[] = [
  {
    title: "`dial`",
    means: "The user rings another subscriber, who answers.",
    steps: [{ dial: { by: "me", to: "friend" } }],
    squares: {
      idle: plus(telephones, { meanwhile: ANSWERED, later: [{ hangUp: "me" }, { expect: IDLE, for: "1s" }] }),
      ...each(
        [...LISTENERS, "requesting", ...TALKERS, "settingUp", ...STEPPED_OUT],
        plus(telephones, { meanwhile: ANSWERED }),
      ),
      telephone: plus(busy, { staging: { steps: [{ dial: { by: "me", to: "ganger" } }] } }),
    },
  },
  {
    title: "`answer`",
    means:
      "The user answers a telephone call. A mobile that is setting up, telephoning or busy with a message is not " +
      "ringing, so there the user answers nothing.",
    given: [{ dial: { by: "friend", to: "me" } }, { expect: RINGING }],
    steps: [{ answer: "me" }],
    squares: {
      idle: plus(telephones, { later: [{ hangUp: "me" }, { expect: IDLE, for: "1s" }] }),
      ...each([...LISTENERS, "requesting", ...TALKERS, ...MOVING], telephones),
      ...each(["settingUp", "telephone", ...TEXTING], plus(nothing, { staging: { given: [] } })),
    },
  },
  {
    title: "`hangUp`",
    means: "The user hangs up.",
    steps: [{ hangUp: "me" }],
    squares: {
      ...each(["idle", ...LISTENERS, "requesting", ...TALKERS, "settingUp", ...STEPPED_OUT], nothing),
      telephone: returns,
    },
  },
  {
    title: "`sms`",
    means: "The user sends a text to a dispatcher.",
    steps: [{ sms: { by: "me", to: "controller", text: TEXT } }],
    squares: {
      idle: plus(transfers, { first: { me: { state: "dedicated" } }, ends: sent(TEXT) }),
      ...each([...LISTENERS, "requesting", "talking"], plus(stepsOut, { ends: sent(TEXT) })),
      ...each(["talkingDedicated", "telephone", "fetching"], plus(sameChannel, { ends: sent(TEXT) })),
      settingUp: plus(afterConnect, { ends: sent(TEXT) }),
      sending: plus(sameChannel, { ends: sent(OUTGOING, TEXT) }),
      ...each(MOVING, plus(afterwards, { ends: sent(TEXT) })),
    },
  },
];

export const PAGING: Row[] = [
  {
    title: "Paging, call",
    means: "Another subscriber rings the mobile.",
    steps: [{ dial: { by: "ganger", to: "me" } }],
    sent: "away -> msc CC_SETUP",
    squares: {
      ...each(["idle", ...LISTENERS, "requesting", ...TALKERS], plus(paged, { ...RINGS, first: RINGING })),
      settingUp: plus(afterConnect, RINGS),
      telephone: engaged,
      ...each(STEPPED_OUT, plus(afterwards, RINGS)),
    },
  },
  {
    title: "Paging, message",
    means: "A text for the subscriber reaches its MSC.",
    steps: [{ sms: { by: "controller", to: "me", text: TEXT } }],
    sent: "controller -> smsc MO_FORWARD_SM",
    squares: {
      idle: plus(transfers, { ends: received(TEXT), flow: ["me -> home PAGING_RESPONSE"] }),
      ...each([...LISTENERS, "requesting", "talking"], plus(paged, { ...WAITS, first: WAITING })),
      ...each(["talkingDedicated", "settingUp", "telephone", "sending"], plus(sameChannel, { ends: received(TEXT) })),
      fetching: plus(sameChannel, { ends: received(INCOMING, TEXT) }),
      ...each(MOVING, plus(afterwards, WAITS)),
    },
  },
];
