/** One subscriber's bid for the uplink in a BSS, from its access to the end of its talking. */
import { StateMachine } from "@vgcs/element";
import type { Identity, Message, TalkerPriority } from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { Station } from "./context";
import type { RadioLink } from "./radio-link";

/**
 * - `waiting`: the MSC has not been asked yet
 * - `asked`: the MSC has not answered
 * - `lost`: outbid and told so, but the MSC may yet acknowledge it
 * - `over`: the MSC knows
 */
export type TurnState = "waiting" | "asked" | "talking" | "lost" | "over";

const REQUESTED = { asked: ["talking", "lost", "over"], talking: ["over"], lost: [], over: [] } as const;

/** A handover never waits, and a caller begins as the talker. */
export const TURNS: Record<Turn["kind"], StateMachine<TurnState>> = {
  early: new StateMachine("earlyTurn", { waiting: ["asked", "over"], ...REQUESTED }),
  priority: new StateMachine("priorityTurn", { waiting: ["asked", "over"], ...REQUESTED }),
  handover: new StateMachine("handoverTurn", { waiting: ["asked"], ...REQUESTED }),
  caller: new StateMachine<TurnState>("callerTurn", { waiting: [], asked: [], talking: ["over"], lost: [], over: [] }),
};

export interface Turn {
  readonly id: number;
  readonly call: BssCall;
  /** An early turn is granted before the network has answered; the others after it. */
  readonly kind: "early" | "priority" | "handover" | "caller";
  readonly access: number;
  priority: TalkerPriority;
  cell: Cell;
  station: Station;
  state: TurnState;
  /** The turn's radio link, from the grant on. */
  link?: RadioLink;
  /** Set once the mobile has named itself after its grant. */
  identity?: Identity;
  /** The identity that came with a request above normal priority, or with a handover. */
  claimedIdentity?: Identity;
  /** The talker is being handed over, and is to have a dedicated channel here. */
  needsDedicated?: boolean;
  /** The mobile's messages to the MSC. They are held back until UPLINK_REQUEST_CONFIRM has gone ahead of them. */
  held?: Message[];
}

export const isSameStation = (one: Station, other: Station): boolean => one.name === other.name;
