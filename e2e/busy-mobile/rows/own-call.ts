/** What the network does in the mobile's own call. */
import { each, merged, plus } from "../compose";
import { afterConnect, afterwards, denied, dropsOut, follows, nothing, preempted, setUpFails, shown } from "../results";
import { LISTENERS, STEPPED_OUT, TALKERS, TEXTING } from "../states";
import type { Checks, Result, Row, Step, Views } from "../types";
import { CALL_OVER, IDLE, LISTENING, start } from "../world";

const losesTurn: Result = {
  word: "loses its turn",
  means: "The mobile shows `released`, and listens. The uplink is free.",
  clause: "42.068 4 e",
  first: { me: { state: "listening", cause: "released" } },
  ends: merged(LISTENING, { me: { cause: "released" } }),
};

const findsItLater: Result = {
  word: "finds it later",
  means: "The mobile is not on the group channel. It goes to the new channel when it next listens.",
  clause: "4.2.2.1",
  goesOn: true,
};

const atT1: Result = {
  word: "told at T1",
  means: "The mobile has missed the news on the group channel. The next UPLINK_BUSY shows it emergency mode.",
  clause: "4.2.2.1",
  goesOn: true,
  first: { me: { emergency: false } },
  meanwhile: [{ expect: { me: { emergency: true } }, within: "5s" }],
};

const guardTalks = (priority: "privileged" | "emergency"): Views => ({
  me: { emergency: priority === "emergency" },
  guard: { state: "talking", uplink: "busy", talkerPriority: priority },
});
const EMERGENCY: Views = { me: { emergency: true } };
const BUSY: Views = { me: { uplink: "busy" } };
const IN_EMERGENCY = guardTalks("emergency");
const HEARS_EMERGENCY = merged(LISTENING, IN_EMERGENCY, BUSY);
const TAKEN = guardTalks("privileged");
const HEARS_TAKEN = merged(LISTENING, TAKEN, BUSY);
const DENIED: Views = { me: { state: "listening", cause: "busy" } };

const OVER = merged(IDLE, CALL_OVER, { me: { notified: [] } });
const OVER_AT_HANG_UP: Checks = { ends: CALL_OVER, later: [{ hangUp: "me" }, { expect: OVER, for: "1s" }] };

const HALF: Views = { me: { rate: "half" } };
const listensAfter = (step: Step) => ({ later: [step, { expect: merged(LISTENING, HALF) }] });

export const OWN_CALL: Row[] = [
  {
    title: "Emergency, its call",
    means: "Another member takes the uplink with the talker priority `emergency`.",
    steps: [{ press: { by: "guard", priority: "emergency" } }],
    sent: "msc -> home UPLINK_SEIZED_COMMAND",
    squares: {
      ...each(["idle", "telephone"], plus(shown, { first: EMERGENCY, ends: IN_EMERGENCY })),
      ...each([...LISTENERS, ...TEXTING], plus(shown, { first: EMERGENCY, ends: HEARS_EMERGENCY })),
      requesting: plus(denied, { first: DENIED, ends: merged(HEARS_EMERGENCY, DENIED) }),
      ...each(TALKERS, plus(preempted, { ends: HEARS_EMERGENCY })),
      settingUp: plus(preempted, { ends: HEARS_EMERGENCY, flow: afterConnect.flow }),
      updating: plus(shown, {
        first: EMERGENCY,
        ends: HEARS_EMERGENCY,
        oneReceiver: plus(atT1, { ends: HEARS_EMERGENCY }),
      }),
      changingCell: plus(afterwards, { ends: HEARS_EMERGENCY }),
    },
  },
  {
    title: "The uplink is taken",
    means:
      "The network takes the uplink from a mobile that has talked for `maxTalk`. In the other states it gives the " +
      "uplink to a privileged member.",
    steps: [{ press: { by: "guard", priority: "privileged" } }],
    sent: "msc -> home UPLINK_SEIZED_COMMAND",
    squares: {
      ...each(["idle", "telephone"], plus(nothing, { ends: merged(TAKEN, { me: { uplink: "none" } }) })),
      ...each(LISTENERS, plus(shown, { first: BUSY, ends: HEARS_TAKEN })),
      requesting: plus(denied, { first: DENIED, ends: merged(HEARS_TAKEN, DENIED) }),
      ...each(
        TALKERS,
        plus(losesTurn, {
          staging: {
            override: { groupCalls: { own: { maxTalk: "1s" } } },
            steps: [],
            sent: "msc -> home UPLINK_RELEASE_COMMAND",
          },
        }),
      ),
      settingUp: plus(preempted, { ends: HEARS_TAKEN, flow: afterConnect.flow }),
      ...each(STEPPED_OUT, plus(afterwards, { ends: HEARS_TAKEN })),
    },
  },
  {
    title: "Its call is released",
    means:
      "A dispatcher ends the call. During set-up the network does, because the caller's cell has no channel for it.",
    given: [start("own"), { expect: { controller: "connected" } }],
    steps: [{ dtmf: { by: "controller", digits: "#" } }],
    sent: "msc -> home CLEAR_COMMAND",
    squares: {
      idle: plus(shown, { first: { me: { notified: [] } }, ends: OVER }),
      ...each(LISTENERS, plus(dropsOut, { first: { me: { state: "idle" } }, ends: OVER })),
      requesting: plus(denied, {
        first: { me: { state: "idle" } },
        ends: merged(OVER, { me: { cause: "noSuchCall" } }),
      }),
      ...each(
        TALKERS,
        plus(dropsOut, { first: { me: { state: "idle" } }, ends: merged(OVER, { me: { cause: "released" } }) }),
      ),
      settingUp: plus(setUpFails, {
        staging: {
          override: { mscs: { msc: { bss: { home: { cells: [{ name: "here", capacity: 0 }, "next"] } } } } },
          given: [{ delay: { between: ["msc", "home"], by: "100ms" } }],
          steps: [],
          sent: "home -> me TERMINATION",
        },
        ends: merged(OVER, { me: { cause: "congestion" } }),
      }),
      telephone: plus(shown, {
        first: { me: { notified: [] } },
        ...OVER_AT_HANG_UP,
        oneReceiver: plus(afterwards, OVER_AT_HANG_UP),
      }),
      ...each(STEPPED_OUT, plus(afterwards, { ends: OVER })),
    },
  },
  {
    title: "Reconfiguration",
    means: "The call's channel in the cell changes to one of half rate, 100 ms later.",
    steps: [{ reconfigure: { cell: "here", call: "own", rate: "half", after: "100ms" } }],
    squares: {
      idle: plus(findsItLater, listensAfter({ join: { by: "me", call: "own" } })),
      ...each([...LISTENERS, "requesting", "talking"], plus(follows, { goesOn: true, ends: HALF })),
      ...each(["talkingDedicated", "settingUp"], plus(findsItLater, listensAfter({ release: "me" }))),
      telephone: plus(findsItLater, listensAfter({ hangUp: "me" })),
      ...each(STEPPED_OUT, plus(findsItLater, { ends: HALF })),
    },
  },
];
