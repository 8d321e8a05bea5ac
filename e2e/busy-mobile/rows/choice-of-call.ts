/** What the user does to choose a group call, or to be rid of one. */
import { each, merged, plus } from "../compose";
import { afterConnect, afterwards, hangsUp, joins, noCall, notAllowed, nothing, preempted, shown } from "../results";
import { LISTENERS, STEPPED_OUT, TALKERS, TEXTING } from "../states";
import type { Result, Row, Views } from "../types";
import { CALL_OVER, GROUP, IDLE, listeningTo, start, talkingOn } from "../world";

const setsUp: Result = {
  word: "sets up",
  means:
    "The mobile leaves its call, gives up any press, turn or set-up, and makes the new call as soon as it is registered in " +
    "its cell. A message that was under way goes over the new call's channel.",
  clause: "4.2.6",
  first: { me: { state: "dedicated", call: "none" } },
  ends: talkingOn("dedicated", "lower"),
};

const endsIt: Result = {
  word: "ends it",
  means: "The caller holds the uplink, so the network releases the call.",
  clause: "42.068 4 j",
  ends: merged(IDLE, CALL_OVER),
  flow: ["me -> home TERMINATION_REQUEST"],
};

const leaves: Result = {
  word: "leaves",
  means: "The mobile gives up any press or turn, and stays out of the call, which goes on.",
  clause: "42.068 4 m; our choice for `leave`",
  first: { me: { state: "idle" } },
  ends: IDLE,
};

const LEFT: Views = merged(IDLE, { me: { notified: ["own"] } });
const UNAWARE: Views = { me: { notified: [] } };
const IN_LOWER = listeningTo("lower");
const IN_HIGHER = listeningTo("higher");
const PASSED_OVER: Views = { me: { notified: ["own", "higher"] } };

export const CHOICE_OF_CALL: Row[] = [
  {
    title: "`call`",
    means: "The user sets up another group call, of a lower level.",
    steps: [{ call: { by: "me", group: GROUP.lower } }],
    squares: {
      ...each(["idle", ...LISTENERS, "requesting", ...TALKERS, "settingUp", ...STEPPED_OUT], setsUp),
      telephone: plus(hangsUp, { ends: setsUp.ends }),
    },
  },
  {
    title: "`end`",
    means: "The user, who set the call up, asks to end it.",
    steps: [{ end: "me" }],
    squares: {
      ...each(["idle", "telephone"], noCall),
      ...each([...LISTENERS, "requesting", ...STEPPED_OUT], notAllowed),
      ...each(TALKERS, endsIt),
      settingUp: plus(afterConnect, { ends: endsIt.ends }),
    },
  },
  {
    title: "`leave`",
    means: "The user leaves the call.",
    steps: [{ leave: "me" }],
    squares: {
      ...each(["idle", "telephone"], nothing),
      ...each([...LISTENERS, "requesting", ...TALKERS], plus(leaves, { ends: LEFT })),
      settingUp: plus(afterConnect, { ends: LEFT }),
      ...each(STEPPED_OUT, plus(afterwards, { ends: LEFT })),
    },
  },
  {
    title: "`join`",
    means: "The user joins a call of a lower level. In this row the BSS notifies every level on the FACCH.",
    override: { network: { notifyFromPriority: 4 } },
    given: [start("lower"), { expect: { ganger: "listening" } }, { wait: "300ms" }],
    steps: [{ join: { by: "me", call: "lower" } }],
    squares: {
      idle: plus(joins, {
        staging: { given: [], steps: [{ join: { by: "me", call: "own" } }] },
        first: { me: { call: "own" } },
        ends: listeningTo("own"),
      }),
      ...each(
        [...LISTENERS, "requesting", ...TALKERS, "settingUp"],
        plus(joins, { first: { me: { call: "lower" } }, ends: IN_LOWER }),
      ),
      telephone: plus(hangsUp, { first: { me: { call: "lower" } }, ends: IN_LOWER }),
      ...each([...TEXTING, "updating"], plus(afterwards, { ends: IN_LOWER })),
      changingCell: noCall,
    },
  },
  {
    title: "`deactivate`",
    means: "The user switches off the group ID of the call.",
    steps: [{ deactivate: { by: "me", group: GROUP.own } }],
    squares: {
      idle: plus(shown, { first: UNAWARE, ends: UNAWARE }),
      ...each([...LISTENERS, "requesting", ...TALKERS], plus(leaves, { ends: UNAWARE })),
      settingUp: plus(afterConnect, { ends: merged(IDLE, UNAWARE) }),
      telephone: plus(shown, { first: UNAWARE, later: [{ hangUp: "me" }, { expect: IDLE, for: "1s" }] }),
      ...each(STEPPED_OUT, plus(afterwards, { ends: merged(IDLE, UNAWARE) })),
    },
  },
  {
    title: "`activate`",
    means:
      "The user switches on the group ID of a call of level 1 that is up. A call that was up when the user dialled " +
      "or called does not pre-empt what the user chose.",
    given: [
      { deactivate: { by: "me", group: GROUP.higher } },
      start("higher"),
      { expect: { controller: "connected" } },
      { wait: "300ms" },
    ],
    steps: [{ activate: { by: "me", group: GROUP.higher } }],
    squares: {
      ...each(["idle", ...LISTENERS], plus(joins, { first: { me: { call: "higher" } }, ends: IN_HIGHER })),
      ...each(["requesting", ...TALKERS], plus(preempted, { first: { me: { call: "higher" } }, ends: IN_HIGHER })),
      settingUp: plus(shown, { ends: { me: { notified: ["higher"] } } }),
      telephone: plus(shown, { first: PASSED_OVER }),
      ...each(STEPPED_OUT, plus(afterwards, { ends: IN_HIGHER })),
    },
  },
];
