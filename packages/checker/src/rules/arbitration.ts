/** Who gets the uplink, and that everyone is told. Only the anchor's own messages say in which order it decided. */
import { type Line, TALKER_PRIORITIES } from "../fields";
import { attached, type Model } from "../model";
import type { Leg, CallInstance } from "../model/call-instance";
import type { Signal } from "../model/calls";

const owedKey = (what: string, { instance, leg, turn }: Signal) => `${what} ${instance.number} ${leg.lower} ${turn}`;

function answered({ judge, calls, owed, paths }: Model): void {
  const lastAnswer = attached<Leg, { line?: Line }>(() => ({}));
  calls.onSignal((signal) => {
    const { kind, line, leg, instance } = signal;
    // A line without a turn was added to the trace, so it has crossed nothing.
    const isAdded = signal.turn === undefined;
    if (kind === "request" && (leg.over === undefined || isAdded)) {
      const above = instance.legs.get(leg.upper);
      // The call's end does not stop a built-in MSC from answering its BSS, unless it has asked the anchor.
      const mayLapse = leg.kind === "relay" || judge.isForeign(leg.upper);
      owed.owe(owedKey("uplink", signal), {
        rule: "uplink-answered",
        cause: line,
        atOnce: isAdded,
        deed: `never answered an uplink request from ${leg.lower}`,
        // A relay that waits for the anchor is not at fault.
        excused: () =>
          (!isAdded && (mayLapse || above?.over !== undefined) && owed.mayCross(line.t, leg.over)) ||
          above?.request(signal.turn) !== undefined,
      });
    }
    if (kind !== "ack" && kind !== "reject") return;
    const request = leg.request(signal.turn);
    judge.judged("uplink-answered-once");
    const last = lastAnswer(leg);
    const isLast = !leg.asked.some((other) => other !== request && other.turn === request?.turn);
    if (request && isLast) owed.received(owedKey("uplink", { ...signal, turn: request.turn }));
    // A request from before the leg was opened anew is refused on the new one.
    if (!request && (kind === "ack" || !leg.reopened)) {
      judge.report("uplink-answered-once", leg.upper, `answered an uplink request that ${leg.lower} has not open`, [
        last.line,
        line,
      ]);
    }
    last.line = line;
    const forwarded = kind === "reject" && request && instance.legs.get(leg.upper)?.request(request.turn);
    if (!forwarded || forwarded.line.fields.handover || line.fields.cause === "noSuchCall") return;
    if (judge.isForeign(leg.upper) || !paths.shows(instance.call.anchor, leg.upper)) return;
    judge.judged("uplink-answered");
    const deed = `never answered a request that ${leg.upper} took as refused`;
    judge.report("uplink-answered", instance.call.anchor, deed, [forwarded.line, line]);
  });
  judge.on(["UPLINK_REQUEST_ACKNOWLEDGE", "FORWARD_GROUP_CALL_SIGNALLING"], (line) => {
    if (line.message !== "UPLINK_REQUEST_ACKNOWLEDGE" && !line.fields.uplinkRequestAck) return;
    const instance = calls.instanceOf(line);
    if (instance ? instance.legs.get(line.to)?.upper === line.from : judge.midway) return;
    judge.judged("uplink-answered-once");
    judge.report(
      "uplink-answered-once",
      line.from,
      `gave the uplink to ${line.to}, which it has not brought into the call`,
      [line],
    );
  });
}

function oneTalker({ judge, calls, paths }: Model): void {
  const accepted = attached<CallInstance, Map<number | undefined, Line>>(() => new Map());
  calls.onSignal((signal) => {
    const { kind, line, instance, leg, turn, level, atAnchor, isBehind } = signal;
    if ((kind !== "ack" && kind !== "seized") || (!atAnchor && !paths.traces(instance.call.anchor, leg.upper))) return;
    const { holder } = instance;
    const talker = instance.talker();
    if (kind === "ack" || (atAnchor && holder?.turn !== turn)) judge.judged("one-talker");
    if (atAnchor && !isBehind && talker && holder && holder.turn !== turn && level <= holder.level) {
      const deed = `accepted a second talker, of ${TALKER_PRIORITIES[level]} priority, while one held the uplink`;
      judge.report("one-talker", leg.upper, deed, [holder.line, leg.request(signal.turn)?.line, line]);
    }
    if (kind !== "ack") return;
    const turns = accepted(instance);
    if (atAnchor) {
      turns.set(turn, line);
      if (turns.size > 1000) turns.delete(turns.keys().next().value);
    } else if (!turns.has(turn) && !leg.request(signal.turn)?.line.fields.handover) {
      const deed = "accepted a talker whom the anchor has not accepted";
      judge.report("one-talker", leg.upper, deed, [holder?.line, leg.request(signal.turn)?.line, line]);
    }
  });
  judge.on("UPLINK_REQUEST_CONFIRM", (line) => {
    const request = calls.instanceOf(line)?.legs.get(line.from)?.request(Number(line.fields.turn));
    if (request && !request.line.fields.handover) {
      judge.report("uplink-answered", line.to, `never answered a request that ${line.from} took as accepted`, [
        request.line,
        line,
      ]);
    }
  });
}

/** A change of the uplink of which a leg has not been told. */
interface Untold {
  holder: CallInstance["holder"];
  report(): void;
}

const knows = (leg: Leg, holder: Untold["holder"]) =>
  holder ? leg.word.state === "busy" && leg.word.turn === holder.turn : leg.belief().state === "free";

/** The anchor tells every leg of one change before it makes the next. A foreign one need keep that order only on each link. */
function announced({ judge, calls, paths }: Model): void {
  const untold = attached<Leg, Untold[]>(() => []);
  calls.onSignal(({ kind, leg, turn, atAnchor }) => {
    if (!atAnchor || (kind !== "free" && kind !== "ack" && kind !== "seized")) return;
    const changes = untold(leg);
    while (changes[0] && knows(leg, changes[0].holder)) changes.shift();
    const told = kind === "free" ? undefined : turn;
    const isRepeated = told === (leg.word.state === "busy" ? leg.word.turn : undefined);
    if (changes[0]?.holder?.turn === told) changes.shift();
    else if (!isRepeated) changes.splice(0)[0]?.report();
  });
  calls.onSignal(({ kind, line, instance, leg, turn, atAnchor, isBehind }) => {
    const { holder } = instance;
    const isChange = kind === "free" ? holder : (kind === "ack" || kind === "seized") && holder?.turn !== turn;
    if (!atAnchor || isBehind || !isChange || instance.ended) return;
    judge.judged("uplink-announced");
    for (const other of instance.legsOf(leg.upper)) {
      const word = holder ? other.word : other.belief();
      if (knows(other, holder) || !word.line || !paths.intact(other.upper, other.lower, other.position)) continue;
      const deed = `did not tell ${other.lower} that the uplink was ${holder ? "seized" : "free"}`;
      const report = () => judge.report("uplink-announced", leg.upper, deed, [word.line, holder?.line, line]);
      if (other !== leg && judge.isForeign(leg.upper)) untold(other).push({ holder, report });
      else report();
    }
  });
}

/** A relay passes on its talker's release, unless the turn has ended or moved meanwhile. */
function releasePassed({ calls, owed }: Model): void {
  calls.onSignal(({ kind, line, instance, leg, turn, atAnchor }) => {
    if (kind !== "release") return;
    if (atAnchor) return owed.received(`release ${leg.lower} ${turn}`);
    const above = instance.legs.get(leg.upper);
    if (!leg.holds(turn) || !above?.holds(turn)) return;
    const words = [above.word, leg.word];
    owed.owe(`release ${leg.upper} ${turn}`, {
      rule: "release-passed",
      cause: line,
      onward: above.upper,
      deed: "did not pass its talker's release on to the anchor",
      proof: [above.word.line],
      excused: () =>
        above.released.get(turn) !== undefined ||
        [above.over, leg.over, ...words.map(({ until }) => until)].some((t) => owed.mayCross(line.t, t)),
    });
  });
}

export function arbitration(model: Model): void {
  answered(model);
  oneTalker(model);
  announced(model);
  releasePassed(model);
}
