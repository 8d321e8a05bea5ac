/** What the user does about the uplink. */
import { each, merged, plus } from "../compose";
import { afterConnect, busy, noCall, nothing } from "../results";
import { LISTENERS, MOVING, STEPPED_OUT, TALKERS, TEXTING } from "../states";
import type { Result, Row, Views } from "../types";
import { FETCHED, LISTENING, SENT, TALKING, UNFETCHED, UNSENT } from "../world";

const granted: Result = {
  word: "granted",
  means: "The mobile asks for the uplink and gets it. A press that it has withdrawn does not stand in the way.",
  clause: "11.3.7.1",
  first: { me: { state: "requesting" } },
  ends: TALKING,
};

const held: Result = {
  word: "held",
  means: "The mobile holds the request for up to 5 s, and makes it as soon as it can.",
  clause: "our choice",
  flow: ["me -> home UPLINK_ACCESS"],
};

const asksAnew: Result = {
  word: "asks anew",
  means: "The mobile gives up its request or its turn, and asks at the higher priority.",
  clause: "our choice",
  first: { me: { state: "requesting" } },
  flow: ["me -> home UPLINK_RELEASE", "any -> msc UPLINK_REQUEST talkerPriority=privileged"],
};

const breaksOff: Result = {
  word: "breaks off",
  means: "The mobile breaks the transfer off and makes the request. The message goes through once the mobile listens.",
  clause: "our choice",
  first: { me: { call: "own", channel: "group" } },
};

const releases: Result = {
  word: "releases",
  means: "The mobile gives up its turn or its request, and listens. The uplink is free.",
  clause: "4.2.2.1",
  first: { me: { state: "listening" } },
  ends: LISTENING,
  flow: ["me -> home UPLINK_RELEASE"],
};

const resets: Result = {
  word: "resets",
  means: "Emergency mode ends. A listener is still a listener, and a talker keeps the uplink.",
  clause: "4.2.2.1, 7.2",
  flow: ["home -> msc EMERGENCY_RESET_INDICATION"],
};

const heard: Result = {
  word: "heard",
  means: "The listeners hear the user, or in a telephone call the other party does.",
  clause: "4.2.2.1",
  goesOn: true,
  meanwhile: [{ expect: { guard: { hears: ["me"] } }, within: "300ms" }],
};

const unheard: Result = {
  word: "unheard",
  means: "Nobody hears the user, since the mobile does not have the uplink.",
  clause: "42.068 4 e",
  goesOn: true,
  meanwhile: [{ expect: { guard: { hears: [] } }, within: "0s", for: "800ms" }],
};

const PRIVILEGED: Views = merged(TALKING, {
  me: { talkerPriority: "privileged" },
  guard: { talkerPriority: "privileged" },
});
const RESET: Views = { guard: { emergency: false } };
const NOT_RESET: Views = { me: { emergency: true }, guard: { emergency: true } };

export const TALK_KEY: Row[] = [
  {
    title: "`press`",
    means: "The user presses the talk key.",
    steps: [{ press: "me" }],
    squares: {
      idle: noCall,
      ...each(LISTENERS, granted),
      ...each(["requesting", ...TALKERS, "settingUp"], plus(nothing, { never: ["me -> home UPLINK_RELEASE"] })),
      telephone: busy,
      ...each(TEXTING, plus(held, { goesOn: true, ends: TALKING })),
      ...each(MOVING, plus(held, { first: { me: { state: "requesting", channel: "none" } }, ends: TALKING })),
    },
  },
  {
    title: "`press`, higher",
    means: "The user presses with the talker priority `privileged`.",
    steps: [{ press: { by: "me", priority: "privileged" } }],
    squares: {
      idle: noCall,
      ...each(LISTENERS, plus(granted, { ends: PRIVILEGED })),
      ...each(["requesting", ...TALKERS], plus(asksAnew, { ends: PRIVILEGED })),
      settingUp: plus(afterConnect, { ends: PRIVILEGED }),
      telephone: busy,
      sending: plus(breaksOff, { ends: merged(PRIVILEGED, UNSENT), later: [{ release: "me" }, { expect: SENT }] }),
      fetching: plus(breaksOff, {
        ends: merged(PRIVILEGED, UNFETCHED),
        later: [{ release: "me" }, { expect: FETCHED }],
      }),
      ...each(MOVING, plus(held, { first: { me: { state: "requesting", channel: "none" } }, ends: PRIVILEGED })),
    },
  },
  {
    title: "`release`",
    means: "The user lets go of the talk key.",
    steps: [{ release: "me" }],
    squares: {
      ...each(["idle", ...LISTENERS, "telephone", ...STEPPED_OUT], nothing),
      ...each(["requesting", ...TALKERS], releases),
      settingUp: plus(afterConnect, { ends: LISTENING }),
    },
  },
  {
    title: "`resetEmergency`",
    means: "The user resets the emergency mode that another member has set in the call.",
    given: [
      { press: { by: "guard", priority: "emergency" } },
      { expect: { guard: "talking", me: { emergency: true } } },
      { release: "guard" },
      { expect: { guard: { uplink: "free" } } },
      { wait: "300ms" },
    ],
    steps: [{ resetEmergency: "me" }],
    squares: {
      ...each(["idle", "telephone"], plus(noCall, { ends: NOT_RESET })),
      ...each([...LISTENERS, ...TALKERS], plus(resets, { goesOn: true, ends: RESET })),
      ...each(["requesting", ...MOVING], plus(held, { goesOn: true, ends: RESET, flow: resets.flow })),
      settingUp: plus(noCall, { staging: { given: [] } }),
      ...each(TEXTING, plus(breaksOff, { first: { me: { call: "own" } }, ends: RESET, flow: resets.flow })),
    },
  },
  {
    title: "`speak`",
    means: "The user speaks for 300 ms.",
    steps: [{ speak: { by: "me", for: "300ms" } }],
    squares: {
      ...each(["idle", ...LISTENERS, "requesting", "settingUp", ...STEPPED_OUT], unheard),
      ...each(TALKERS, heard),
      telephone: plus(heard, {
        meanwhile: [{ expect: { friend: { hears: ["me"] }, guard: { hears: [] } }, within: "300ms" }],
      }),
    },
  },
];
