/** The results that rows of several files share. A result that only one file needs is in that file. */
import type { Result } from "./types";

const REQUESTS = ["me -> home PRIORITY_UPLINK_REQUEST", "me -> home TERMINATION_REQUEST"];

export const nothing: Result = {
  word: "–",
  means: "Nothing changes, and the user is shown no failure.",
  clause: "our choice",
  goesOn: true,
};

const refused = (cause: "noSuchCall" | "busy" | "notAuthorized") => ({
  goesOn: true,
  first: { me: { cause } },
  ends: { me: { cause } },
  never: REQUESTS,
});

export const noCall: Result = {
  word: "no call",
  means: "The mobile is not in the call, or has not been told of it. It sends nothing and shows `noSuchCall`.",
  clause: "our choice",
  ...refused("noSuchCall"),
};

export const busy: Result = {
  word: "busy",
  means: "The mobile keeps to the call that it is making, and shows `busy`.",
  clause: "our choice",
  ...refused("busy"),
};

export const notAllowed: Result = {
  word: "not allowed",
  means: "Even the caller needs the uplink to end the call. The mobile sends nothing and shows `notAuthorized`.",
  clause: "42.068 4 j",
  ...refused("notAuthorized"),
};

export const afterConnect: Result = {
  word: "after CONNECT",
  means: "The set-up runs on. At CONNECT the mobile does what a talker on a dedicated channel does.",
  clause: "our choice",
  goesOn: true,
  flow: ["home -> me CONNECT"],
};

export const afterwards: Result = {
  word: "afterwards",
  means: "The mobile first finishes what it is doing, and then does what a listener does.",
  clause: "4.2.6",
  goesOn: true,
};

export const joins: Result = {
  word: "joins",
  means: "The mobile goes to that call's channel as a listener. It first gives up any press, turn or set-up.",
  clause: "11.3.1.4",
};

export const hangsUp: Result = {
  word: "hangs up for it",
  means: "The mobile releases the telephone call, and turns to the group call.",
  clause: "42.068 7.10",
  flow: ["me -> home RELEASE"],
};

export const shown: Result = {
  word: "shown",
  means: "The mobile goes on, and its user sees the change in `notified`, `emergency` or `uplink`.",
  clause: "11.3.1.4, 4.2.2.1",
  goesOn: true,
};

export const denied: Result = {
  word: "denied",
  means: "The press fails, with a `cause` that says why. It is not granted later.",
  clause: "11.3.7.1, 42.068 4 e",
};

export const dropsOut: Result = {
  word: "drops out",
  means:
    "The call is over, or has no channel in the new cell, so the mobile is idle. A talker loses the uplink and is shown why.",
  clause: "42.068 4 c, j, j1",
};

export const preempted: Result = {
  word: "pre-empted",
  means: "The mobile loses its press or its turn, shows `preempted`, and listens to the higher call or talker.",
  clause: "11.3.1.4, 4.2.2.1",
  first: { me: { state: "listening", cause: "preempted" } },
  ends: { me: { cause: "preempted" } },
};

export const follows: Result = {
  word: "follows",
  means: "The mobile finds its call's new channel, and goes on there with what it was doing.",
  clause: "4.2.2.1",
};

export const setUpFails: Result = {
  word: "set-up fails",
  means: "A call is not established without the caller's cell. The network releases it, and the idle mobile shows why.",
  clause: "13.1.1",
  first: { me: { state: "idle" } },
  never: ["home -> me CONNECT"],
};
