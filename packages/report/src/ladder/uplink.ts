/** Who held each call's uplink. Where elements disagree for a moment the anchor has the last word (11.4). */
import type { TalkerLevel } from "@vgcs/element";
import type { Millis, TraceHeader, TraceLine, TraceMessage } from "@vgcs/protocol";
import { isTraceMessage, RecentMap, turnOf } from "@vgcs/protocol/browser";

/** `index` is that of the line that began it; `to` is absent while it lasts. */
export interface Span {
  call: string;
  index: number;
  from: Millis;
  to?: Millis;
}

export interface Turn extends Span {
  turn: number;
  priority: TalkerLevel;
  /** Known once the mobile has named itself, which may be after its turn began. */
  talker?: string;
}

/** Told of each span as it begins. The span is completed in place. */
export interface UplinkObserver {
  call?(span: Span): void;
  turn?(turn: Turn): void;
  emergency?(span: Span): void;
}

interface CallState {
  life: Span;
  turn?: Turn;
  emergency?: Span;
  /** A turn has ended, so a late CONNECT begins none. */
  callerIsOver: boolean;
}

export class UplinkTracker {
  /** Replaced at each change, so that a holder of the list keeps the state of its own moment. */
  current: readonly Turn[] = [];
  private readonly calls = new Map<string, CallState>();
  private readonly talkers = new RecentMap<number, string>();
  private readonly anchors: Map<string, string>;

  constructor(
    header: TraceHeader,
    private readonly observer: UplinkObserver = {},
  ) {
    this.anchors = new Map(Object.entries(header.calls).map(([reference, { anchor }]) => [reference, anchor]));
  }

  add(line: TraceLine, index: number): void {
    if (isTraceMessage(line)) {
      this.learnTalker(line);
      if (line.call !== undefined) this.follow(line, line.call, index);
    } else if (line.verb === "kill") {
      for (const call of this.calls.keys()) if (this.anchors.get(call) === line.element) this.endCall(call, line.t);
    }
  }

  private learnTalker({ message, from, channel, fields }: TraceMessage): void {
    if (channel === undefined) return;
    const [turn, talker] =
      message === "TALKER_INDICATION"
        ? [fields.turn, from]
        : message.endsWith("SETUP")
          ? [fields.connection, from]
          : [];
    if (typeof turn !== "number" || talker === undefined || this.talkers.get(turn) !== undefined) return;
    this.talkers.set(turn, talker);
    for (const held of this.current) if (held.turn === turn) held.talker = talker;
  }

  private follow(line: TraceMessage, call: string, index: number): void {
    const { t, message, fields, from, channel } = line;
    if (channel !== undefined) return;
    const byAnchor = from === this.anchors.get(call);
    const at = { call, index, from: t };
    const isCaller = message === "CONNECT" || (message === "ASSIGNMENT_REQUEST" && fields.caller === true);
    let state = this.calls.get(call);
    if (!state && byAnchor && (isCaller || message === "VGCS_SETUP" || message === "PREPARE_GROUP_CALL")) {
      this.calls.set(call, (state = { life: { ...at }, callerIsOver: false }));
      this.observer.call?.(state.life);
    }
    if (!state) return;
    const says = (name: string, flag: string) => message === name || fields[flag] === true;
    const turn = Number(turnOf(line) ?? fields.connection ?? 0);

    if (isCaller && !state.turn && !state.callerIsOver) this.give(state, { ...at, turn, priority: "normal" });
    if (message === "UPLINK_RELEASE_INDICATION" && state.turn?.turn === turn) this.free(state, t);
    if (!byAnchor) return;
    if (
      says("UPLINK_REQUEST_ACKNOWLEDGE", "uplinkRequestAck") ||
      says("UPLINK_SEIZED_COMMAND", "uplinkSeizedCommand")
    ) {
      const { talkerPriority } = fields;
      const priority = talkerPriority === "privileged" || talkerPriority === "emergency" ? talkerPriority : "normal";
      if (state.turn?.turn !== turn) this.give(state, { ...at, turn, priority });
    } else if (says("UPLINK_RELEASE_COMMAND", "uplinkReleaseCommand") || fields.uplinkReleaseIndication === true) {
      this.free(state, t);
    } else if (says("EMERGENCY_RESET_COMMAND", "emergencyReset")) {
      if (state.emergency) state.emergency.to = t;
      state.emergency = undefined;
      if (state.turn?.priority === "emergency") this.give(state, { ...at, turn: state.turn.turn, priority: "normal" });
    } else if (message === "VGCS_TERMIN") this.endCall(call, t);
  }

  private give(state: CallState, turn: Turn): void {
    this.free(state, turn.from);
    turn.talker = this.talkers.get(turn.turn);
    state.turn = turn;
    this.current = [...this.current, turn];
    this.observer.turn?.(turn);
    if (turn.priority !== "emergency" || state.emergency) return;
    state.emergency = { call: turn.call, index: turn.index, from: turn.from };
    this.observer.emergency?.(state.emergency);
  }

  private free(state: CallState, t: Millis): void {
    const { turn } = state;
    if (!turn) return;
    turn.to = t;
    state.turn = undefined;
    state.callerIsOver = true;
    this.current = this.current.filter((other) => other !== turn);
  }

  private endCall(call: string, t: Millis): void {
    const state = this.calls.get(call);
    if (!state) return;
    this.free(state, t);
    for (const span of [state.life, state.emergency]) if (span) span.to = t;
    this.calls.delete(call);
  }
}
