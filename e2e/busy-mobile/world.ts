/** The network in which every square is played, and the places in which its mobile, `me`, can end up. */
import type { TopologyInput } from "vgcs-testbed";
import type { Step, Views } from "./types";

/** The one-way delay of a slow link between the mobile and its BSS, in milliseconds. */
export const LAG = 200;

export const GROUP = { own: 200, lower: 300, same: 400, higher: 500, alarm: 600 };
type Call = keyof typeof GROUP;

const AREA = ["here", "next", "yonder"];

const groupCall = (call: Call, priority: 0 | 1 | 2 | 3, cells = AREA) => ({
  groupId: GROUP[call],
  areaId: 1,
  anchor: "msc",
  cells,
  priority,
  dispatchers: { mayOriginate: ["controller"], mayTerminate: ["controller"] },
});

/**
 * Whatever arrives finds `me` in the cell `here`. The other subscribers have a BSS of their own, so a slow link to `me`
 * does not slow them.
 */
export const topology = (receivers: 1 | 2) =>
  ({
    network: { dtmf: { terminate: "#" }, sms: { pointToPoint: false } },
    mscs: {
      msc: {
        bss: {
          home: { cells: ["here", "next", "outside"] },
          away: { cells: ["yonder"] },
        },
      },
    },
    groupCalls: {
      own: groupCall("own", 2),
      lower: groupCall("lower", 3),
      same: groupCall("same", 2),
      higher: groupCall("higher", 1),
      alarm: groupCall("alarm", 0),
    },
    subscribers: {
      me: {
        cell: "here",
        receivers,
        groups: { 200: ["privileged", "emergencyReset"], 300: [], 400: [], 500: [], 600: [] },
      },
      guard: { cell: "yonder", groups: { 200: ["privileged", "emergency"] } },
      ganger: { cell: "yonder", groups: { 300: ["emergency"] } },
      friend: { cell: "yonder" },
    },
    dispatchers: { controller: { number: "+49 30 1000" } },
  }) satisfies TopologyInput;

/** The changes that give the call `own` a cell under a third BSS, which can hold its set-up back. */
export const WITH_REMOTE_BSS = {
  mscs: { msc: { bss: { remote: { cells: ["faraway"] } } } },
  groupCalls: { own: { cells: [...AREA, "faraway"] } },
};

/** The changes that start `me` under another MSC, and so in another location area. */
export const FROM_ANOTHER_MSC = {
  mscs: { neighbour: { bss: { abroad: { cells: ["border"] } } } },
  groupCalls: { own: { cells: [...AREA, "border"] } },
  subscribers: { me: { cell: "border" } },
};

export const start = (call: Call): Step => ({ dial: { by: "controller", to: call } });

/** What holds at the end of every square that says nothing else. */
export const UNTOUCHED: Views = {
  me: { cell: "here", registered: true, cause: "none", emergency: false, paged: "none", inbox: [], report: "none" },
  own: { status: "ongoing" },
};

// The guard's view of the uplink shows that the network agrees with the mobile.
const place = (me: Views[string], uplink: "free" | "busy", friend: "idle" | "dedicated" = "idle"): Views => ({
  me,
  guard: { uplink },
  friend: { state: friend },
});

export const IDLE = place({ state: "idle", call: "none", channel: "none" }, "free");
export const TELEPHONING = place({ state: "dedicated", call: "none", channel: "dedicated" }, "free", "dedicated");
export const listeningTo = (call: Call) => place({ state: "listening", call, channel: "group" }, "free");
export const LISTENING = listeningTo("own");
export const talkingOn = (channel: "group" | "dedicated", call: Call = "own") =>
  place({ state: "talking", call, channel }, call === "own" ? "busy" : "free");
export const TALKING = talkingOn("group");
export const CALL_OVER: Views = { own: { status: "none" }, guard: { uplink: "none" } };

/** The texts that the states `sending` and `fetching` have under way. */
export const OUTGOING = "Running late";
export const INCOMING = "Call the depot";
export const SENT: Views = { me: { report: "accepted" }, controller: { inbox: [OUTGOING] } };
export const UNSENT: Views = { me: { report: "none" }, controller: { inbox: [] } };
export const FETCHED: Views = { me: { inbox: [INCOMING], paged: "none" } };
export const UNFETCHED: Views = { me: { inbox: [], paged: "sms" } };
