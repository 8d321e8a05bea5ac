/** Talker priorities, emergency mode, and the reasons for which a talker may lose the uplink (4.2.2.1). */
import { RecentMap } from "@vgcs/protocol";
import { EMERGENCY, type Line, NORMAL, TALKER_PRIORITIES } from "../fields";
import { attached, type Model } from "../model";
import type { CallInstance } from "../model/call-instance";

/** The MSC that serves a subscriber is the one that knows its rights. */
function authorised({ judge, calls, mobiles }: Model): void {
  const unentitled = attached<CallInstance, RecentMap<number | undefined, { name?: string; line: Line }>>(
    () => new RecentMap(256),
  );
  calls.onSignal((signal) => {
    const { kind, line, instance, leg, turn, level } = signal;
    if (kind === "request" && leg.kind === "bss" && level > NORMAL) {
      const name = mobiles.named(line);
      const right = level === EMERGENCY ? "emergency" : "privileged";
      if (!mobiles.may(name, instance.call, right)) unentitled(instance).set(turn, { name, line });
    }
    const isPassedOn = kind === "request" && leg.kind === "relay";
    if (level === NORMAL || (kind !== "ack" && !isPassedOn)) return;
    judge.judged("priority-authorised");
    const asked = unentitled(instance).get(turn);
    const request = kind === "ack" ? leg.request(signal.turn) : undefined;
    const priority = TALKER_PRIORITIES[level];
    if (asked?.line.to === line.from) {
      const deed = `let ${asked.name} use ${priority} priority without a subscription to it`;
      judge.report("priority-authorised", line.from, deed, [asked.line, line], asked.name);
    } else if (request && request.level < level && !request.line.fields.handover) {
      judge.report("priority-authorised", line.from, `granted ${priority} priority, which was not asked for`, [
        request.line,
        line,
      ]);
    }
  });
}

function highestWins({ judge, calls, paths }: Model): void {
  /** The highest level ever claimed at each relay. Which claims a relay had read, no trace shows. */
  const claims = attached<CallInstance, Map<string, number>>(() => new Map());
  calls.onSignal((signal) => {
    const { kind, line, instance, leg, level, atAnchor } = signal;
    if (leg.kind === "relay" && level > NORMAL) {
      claims(instance).set(leg.lower, Math.max(level, claims(instance).get(leg.lower) ?? NORMAL));
    }
    const request = kind === "reject" && line.fields.cause === "callControl" && leg.request(signal.turn);
    if (!request || request.line.fields.handover || instance.ended || leg.over !== undefined) return;
    if (!atAnchor && !paths.traces(instance.call.anchor, leg.upper)) return;
    judge.judged("highest-wins");
    const { holder } = instance;
    const rival = atAnchor
      ? (holder?.level ?? (leg.word.line ? -1 : NORMAL))
      : (claims(instance).get(leg.upper) ?? NORMAL);
    if (rival >= request.level || instance.legs.get(leg.upper)?.over !== undefined) return;
    const deed = `refused a request of ${TALKER_PRIORITIES[request.level]} priority, though no talker had as much`;
    judge.report("highest-wins", leg.upper, deed, [holder?.line ?? leg.word.line, request.line, line]);
  });
}

interface Resets {
  /** The latest indication with and without the right. */
  entitled?: Line;
  unentitled?: Line;
  /** Entitled indications that no reset has used. */
  unused: number;
  hasReachedAnchor?: true;
  emergencyAsked: boolean;
}

function emergencyMode({ judge, calls, paths, mobiles }: Model): void {
  const resets = attached<CallInstance, Resets>(() => ({ unused: 0, emergencyAsked: false }));
  calls.onSignal(({ kind, line, instance, leg, level, atAnchor, isBehind }) => {
    const state = resets(instance);
    const blame = (deed: string, ...proof: (Line | undefined)[]) =>
      judge.report(
        "emergency-authorised",
        line.from,
        deed,
        [...proof, line],
        state.unentitled && mobiles.named(state.unentitled),
      );
    const isEmergency = line.fields.emergency === true || level === EMERGENCY || instance.emergency.on;
    if (kind === "askReset" || isEmergency) {
      if (!paths.tracesArea(instance.call)) return;
      if (kind !== "request" && kind !== "release") judge.judged("emergency-authorised");
    }
    if (kind === "request" && level === EMERGENCY) state.emergencyAsked = true;
    if (kind === "askReset" && atAnchor) state.hasReachedAnchor = true;
    if (kind === "askReset" && leg.kind === "bss") {
      const name = mobiles.named(line);
      const isEntitled = mobiles.may(name, instance.call, "emergencyReset");
      state[isEntitled ? "entitled" : "unentitled"] = line;
      if (isEntitled) state.unused++;
    } else if (kind === "askReset" && !state.entitled) {
      blame("passed on an emergency reset that no entitled subscriber asked for", state.unentitled);
    }
    if (kind !== "ack" && kind !== "seized" && kind !== "free" && kind !== "reset") return;
    const on = kind !== "reset" && line.fields.emergency === true;
    if (on && !state.emergencyAsked) blame("shows an emergency mode that nobody asked for");
    if (!atAnchor || isBehind) return;
    if (kind === "ack" && level === EMERGENCY && !on)
      blame("accepted an emergency talker without setting emergency mode");
    if (on || !instance.emergency.on) return;
    if (state.unused === 0 || !state.hasReachedAnchor)
      blame("ended emergency mode, which no entitled subscriber asked for", instance.emergency.line, state.unentitled);
    else state.unused--;
  });
}

/** The anchor frees the uplink only for a release, a failure, `maxTalk`, or a cause that it names. */
function talkerStays({ judge, calls, owed, paths, clock }: Model): void {
  const latest = attached<CallInstance, { reset?: Line; turn?: number; since: number }>(() => ({ since: 0 }));
  calls.onSignal(({ kind, line, instance, leg, turn, atAnchor, isBehind }) => {
    if (!atAnchor) return;
    const state = latest(instance);
    if (kind === "reset") state.reset = line;
    if (kind === "reset") judge.judged("reset-keeps-talker");
    if (kind === "free" && leg.word.state === "busy") judge.judged("talker-keeps-uplink");
    if (kind === "ack" && state.turn !== turn) {
      Object.assign(state, {
        reset: undefined,
        turn,
        since:
          turn === instance.callerTurn
            ? instance.began.t - judge.slack
            : (leg.request(turn)?.line.t ?? line.t - judge.slack),
      });
    }
    const holder = kind === "free" && !instance.ended && !isBehind ? instance.talker() : undefined;
    if (holder?.leg && holder.leg !== leg) {
      // The talker's own leg may be told last, and only that message names the cause.
      owed.owe(`freed ${instance.number} ${holder.leg.lower}`, {
        rule: "talker-keeps-uplink",
        cause: line,
        from: holder.leg.lower,
        to: leg.upper,
        deed: `freed the uplink, though ${holder.leg.lower} had not released it and was not told`,
        proof: [holder.line],
        excused: () => paths.failedSince(holder.line.t),
      });
    }
    if (kind === "free") owed.received(`freed ${instance.number} ${leg.lower}`);
    const talker = leg.belief();
    if (
      kind !== "free" ||
      talker.state !== "busy" ||
      !talker.own ||
      instance.ended ||
      instance.released.get(talker.turn)
    )
      return;
    const since = state.turn === talker.turn ? state.since : instance.began.t - judge.slack;
    const hasExpired = !clock.isEarly(line.t - since, instance.call.maxTalk ?? Infinity);
    if (
      hasExpired ||
      (line.fields.cause ?? "callControl") !== "callControl" ||
      paths.failedSince(Math.max(since, instance.began.t))
    )
      return;
    const rule = state.reset ? "reset-keeps-talker" : "talker-keeps-uplink";
    judge.report(rule, leg.upper, "freed an uplink that its talker had not released", [talker.line, state.reset, line]);
  });
}

export function priorities(model: Model): void {
  authorised(model);
  highestWins(model);
  emergencyMode(model);
  talkerStays(model);
}
