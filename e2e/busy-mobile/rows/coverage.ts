/** The mobile moves to another cell, or loses the one that it is in. */
import { each, merged, plus } from "../compose";
import { afterConnect, afterwards, denied, dropsOut, follows, setUpFails, shown } from "../results";
import { LISTENERS, MOVING, TALKERS, TEXTING } from "../states";
import type { Result, Row, Step, Views } from "../types";
import { CALL_OVER, FETCHED, IDLE, LISTENING, SENT, UNSENT } from "../world";

const asksAgain: Result = {
  word: "asks again",
  means: "The mobile withdraws its request in the old cell, and makes it in the new one.",
  clause: "our choice",
  goesOn: true,
  flow: ["me -> home UPLINK_RELEASE cell=here", "me -> home UPLINK_ACCESS cell=next"],
};

const handedOver: Result = {
  word: "handed over",
  means: "The turn, telephone call or transfer goes on in the new cell.",
  clause: "our choice",
  goesOn: true,
  flow: ["me -> home HANDOVER_ACCESS"],
};

const cutOff: Result = {
  word: "cut off",
  means:
    "The mobile is idle and unregistered, and shows `radioLost` if it was busy. The network frees the uplink or " +
    "clears the telephone call. With contact back, the mobile registers, returns to its call, and completes its message.",
  clause: "4.2.2.2",
  first: { me: { state: "idle", registered: false } },
  ends: merged(IDLE, { me: { registered: false, cause: "radioLost", notified: [] } }),
};

const NEXT: Views = { me: { cell: "next" } };
const OUTSIDE: Views = { me: { cell: "outside", notified: [] } };
const IDLE_OUTSIDE = merged(IDLE, OUTSIDE);
const TURN_OVER = merged(IDLE_OUTSIDE, { me: { cause: "released" } });

function cutOffUntil(repair: Step): Row["squares"] {
  const back = (...views: Views[]): Step[] => [
    repair,
    { expect: merged(...views, { me: { registered: true } }), within: "5s", for: "500ms" },
  ];
  return {
    idle: plus(cutOff, { ends: { me: { cause: "none" } }, later: back(IDLE, { me: { notified: ["own"] } }) }),
    ...each(
      [...LISTENERS, "requesting", ...TALKERS, "settingUp", "telephone", ...MOVING],
      plus(cutOff, { later: back(LISTENING) }),
    ),
    sending: plus(cutOff, { ends: UNSENT, later: back(LISTENING, SENT) }),
    fetching: plus(cutOff, { ends: { me: { inbox: [] } }, later: back(LISTENING, FETCHED) }),
  };
}

export const MOVES: Row[] = [
  {
    title: "`move`, within the area",
    means: "The user goes to another cell of the call's area.",
    steps: [{ move: { by: "me", to: "next" } }],
    squares: {
      idle: plus(shown, { ends: merged(NEXT, { me: { notified: ["own"] } }) }),
      ...each([...LISTENERS, ...MOVING], plus(follows, { first: NEXT, ends: NEXT })),
      requesting: plus(asksAgain, { ends: NEXT }),
      ...each([...TALKERS, "telephone", ...TEXTING], plus(handedOver, { ends: NEXT })),
      settingUp: plus(afterConnect, { ends: NEXT, flow: ["home -> me CONNECT", "me -> home HANDOVER_ACCESS"] }),
    },
  },
  {
    title: "`move`, out of the area",
    means: "The user goes to a cell in which the call has no channel.",
    steps: [{ move: { by: "me", to: "outside" } }],
    squares: {
      idle: plus(shown, { first: OUTSIDE, ends: OUTSIDE }),
      ...each([...LISTENERS, ...MOVING], plus(dropsOut, { first: IDLE_OUTSIDE, ends: IDLE_OUTSIDE })),
      requesting: plus(denied, {
        first: { me: { state: "idle" } },
        ends: merged(IDLE_OUTSIDE, { me: { cause: "noSuchCall" } }),
      }),
      ...each(TALKERS, plus(dropsOut, { first: { me: { state: "idle" } }, ends: TURN_OVER })),
      settingUp: plus(afterConnect, { ends: TURN_OVER }),
      telephone: plus(handedOver, { ends: OUTSIDE }),
      ...each(TEXTING, plus(afterwards, { ends: IDLE_OUTSIDE })),
    },
  },
  {
    title: "`loseRadio`",
    means: "The mobile loses radio contact.",
    steps: [{ loseRadio: "me" }],
    squares: cutOffUntil({ regainRadio: "me" }),
  },
];

export const CELL_FAILURE: Row = {
  title: "Its cell fails",
  means: "The equipment of the mobile's cell fails.",
  steps: [{ failCell: "here" }],
  squares: {
    ...cutOffUntil({ restoreCell: "here" }),
    settingUp: plus(setUpFails, {
      ends: merged(cutOff.ends, CALL_OVER),
      later: [{ restoreCell: "here" }, { expect: { me: { state: "idle", registered: true } } }],
    }),
  },
};
