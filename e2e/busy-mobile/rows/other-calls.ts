/** Another group call begins, or enters emergency mode. */
import { each, merged, plus } from "../compose";
import { afterConnect, afterwards, hangsUp, joins, preempted, shown } from "../results";
import { LISTENERS, TALKERS, TEXTING } from "../states";
import type { Result, Row, Square, Step, Views } from "../types";
import { FETCHED, listeningTo, SENT, start, UNFETCHED, UNSENT } from "../world";

const untold: Result = {
  word: "not told",
  means: "The call is below `notifyFromPriority`, so only the NCH has it, and one receiver cannot read that meanwhile.",
  clause: "11.3.1.3 b",
  goesOn: true,
};

const keeps: Result = {
  word: "keeps its call",
  means: "The mobile returns to its own call. It knows of the other only if it read that on the NCH before its own.",
  clause: "11.3.1.3 b",
  goesOn: true,
};

const yields: Result = {
  word: "yields",
  means:
    "The mobile drops its message or update and joins at once. A text waits until the mobile is out of that call, or " +
    "its user writes or answers again. The update is repeated after 5 s.",
  clause: "11.3.1.4; our choice of level",
};

type NewCall = "lower" | "same" | "higher" | "alarm";

const staging = (call: NewCall) => ({ steps: [start(call)], sent: `home -> here NOTIFICATION_NCH call=${call}` });
const movesTo = (call: NewCall) => ({ first: { me: { call } }, ends: listeningTo(call) });

function noHigher(call: "lower" | "same"): Row["squares"] {
  // `others` are the calls that the mobile knew of already.
  const told = (...others: string[]): Square => {
    const views: Views = { me: { notified: [...others, call] } };
    const oneReceiver = plus(untold, { ends: { me: { notified: others } } });
    return plus(shown, { first: views, ends: views, oneReceiver });
  };
  const listed: Views = { me: { notified: [call] } };
  return {
    idle: plus(joins, movesTo(call)),
    ...each([...LISTENERS, "requesting", ...TALKERS, ...TEXTING, "updating"], told()),
    settingUp: { ...told(), first: { me: { notified: ["own", call] } } },
    telephone: told("own"),
    changingCell: plus(afterwards, { ends: listed, oneReceiver: keeps }),
  };
}

const movesAtConnect = (call: NewCall, notified: string[]) =>
  plus(afterConnect, { first: { me: { notified } }, ends: merged(listeningTo(call), preempted.ends) });

const higher = (call: "higher" | "alarm") => ({
  ...each(["idle", ...LISTENERS], plus(joins, movesTo(call))),
  ...each(["requesting", ...TALKERS], plus(preempted, movesTo(call))),
  settingUp: { ...movesAtConnect(call, ["own", call]), oneReceiver: movesAtConnect(call, [call]) },
  telephone: plus(hangsUp, { ...movesTo(call), ends: merged(listeningTo(call), preempted.ends) }),
  changingCell: plus(afterwards, { ends: listeningTo(call) }),
});

const IN_ALARM = listeningTo("alarm");
const EMERGENCY: Views = { me: { emergency: true } };
const ELSEWHERE: Views = { me: { emergency: true, notified: ["lower"] } };
const LOWER_IS_UP: Step[] = [start("lower"), { expect: { ganger: { uplink: "free" } } }];

export const OTHER_CALLS: Row[] = [
  {
    title: "Call, lower level",
    means: "A call of level 3 begins.",
    ...staging("lower"),
    squares: noHigher("lower"),
  },
  {
    title: "Call, same level",
    means: "Another call of level 2 begins.",
    ...staging("same"),
    squares: noHigher("same"),
  },
  {
    title: "Call, higher level",
    means: "A call of level 1 begins.",
    ...staging("higher"),
    squares: {
      ...higher("higher"),
      ...each(TEXTING, plus(afterwards, { first: { me: { notified: ["higher"] } }, ends: listeningTo("higher") })),
      updating: plus(afterwards, {
        first: { me: { notified: ["higher"] } },
        ends: listeningTo("higher"),
        oneReceiver: plus(afterwards, { first: { me: { notified: [] } }, ends: listeningTo("higher") }),
      }),
    },
  },
  {
    title: "Call, level 0",
    means: "A call of level 0 begins, as a railway emergency call does. Levels B and A have the same results.",
    ...staging("alarm"),
    squares: {
      ...higher("alarm"),
      sending: plus(yields, {
        first: { me: { state: "listening", call: "alarm" } },
        ends: merged(IN_ALARM, UNSENT),
        later: [{ leave: "me" }, { expect: merged(listeningTo("own"), SENT), within: "5s" }],
      }),
      fetching: plus(yields, {
        first: { me: { state: "listening", call: "alarm" } },
        ends: merged(IN_ALARM, UNFETCHED),
        later: [{ answer: "me" }, { expect: merged(IN_ALARM, FETCHED) }],
      }),
      updating: plus(yields, {
        first: { me: { call: "alarm", channel: "group", registered: false } },
        meanwhile: [{ expect: { me: { registered: true } }, within: "7s" }],
        ends: IN_ALARM,
        oneReceiver: plus(afterwards, { ends: IN_ALARM }),
      }),
    },
  },
  {
    title: "Emergency, another call",
    means: "Emergency mode is set in a call of level 3 that the mobile is not in.",
    given: LOWER_IS_UP,
    steps: [{ press: { by: "ganger", priority: "emergency" } }],
    sent: "home -> here UPLINK_BUSY call=lower emergency=true",
    squares: {
      idle: plus(shown, {
        staging: { given: [...LOWER_IS_UP, { expect: { me: { call: "lower" } } }, { leave: "me" }] },
        first: EMERGENCY,
        ends: { me: { emergency: true, notified: ["own", "lower"] } },
      }),
      ...each(
        [...LISTENERS, "requesting", ...TALKERS, "settingUp", ...TEXTING],
        plus(shown, { first: EMERGENCY, ends: ELSEWHERE }),
      ),
      telephone: plus(shown, { first: EMERGENCY, ends: EMERGENCY }),
      changingCell: plus(afterwards, { ends: ELSEWHERE }),
      updating: plus(shown, { first: ELSEWHERE, ends: ELSEWHERE, oneReceiver: plus(afterwards, { ends: ELSEWHERE }) }),
    },
  },
];
