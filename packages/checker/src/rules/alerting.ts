/** TS 42.068 4 f: the caller is told that it may speak only once the called dispatchers have been alerted. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import { entry, type Line, numberIn } from "../fields";
import { attached, type Model } from "../model";
import type { CallInstance } from "../model/call-instance";

/** The clause sets no limit to the wait, and a network must. One that waits for less than this share of Txx has not waited. */
const LEAST_WAIT = 0.2;

interface Alerting {
  /** By circuit, the anchor's IAMs to which nothing has come back. */
  open: Map<number | undefined, Line>;
  /** The fixed dispatchers with whom the anchor has had a circuit. */
  reached: Set<string>;
  connected?: Line;
  /** Whether the caller has lost the uplink or given it up, which ends its set-up at once. */
  isCutShort?: boolean;
}

export function alerting({ judge, calls, owed, paths, mobiles }: Model): void {
  const stateOf = attached<CallInstance, Alerting>(() => ({ open: new Map(), reached: new Set() }));
  const leastWait: Millis = LEAST_WAIT * judge.header.network.timers.txx;
  const isEarly = (instance: CallInstance, line: Line) =>
    line.t - instance.began.t < leastWait && !instance.released.get(instance.callerTurn);

  calls.onSignal(({ kind, instance }) => {
    if (kind === "request") stateOf(instance).isCutShort = true;
  });
  judge.on("IAM", (line) => {
    const instance = line.fields.use === "telephoneCall" ? calls.latest(line.call) : undefined;
    if (!instance || instance.ended || line.from !== instance.call.anchor) return;
    const { open, reached, connected } = stateOf(instance);
    if (!instance.call.dispatchers.called.includes(String(line.fields.called))) return;
    judge.judged("dispatchers-alerted");
    open.set(numberIn(line, "circuit"), line);
    const isFirst = entry(judge.header.lines, line.to) !== undefined && !reached.has(line.to);
    reached.add(line.to);
    if (!connected || !isFirst || paths.disturbedSince(instance.began.t)) return;
    judge.report("dispatchers-alerted", line.from, `connected the caller before it called ${line.to}`, [
      connected,
      line,
    ]);
  });
  judge.on(["ACM", "ANM", "REL"], (line) => {
    const instance = calls.latest(line.call);
    if (instance) stateOf(instance).open.delete(numberIn(line, "circuit"));
  });
  /** By number, the latest sign that it has dialled. A dispatcher that dials the call needs no alerting. */
  const dialled = new RecentMap<unknown, Millis>(5000);
  judge.on(["IAM", "VGCS_ATR_REQ", "CC_SETUP"], ({ t, from, fields }) => {
    const caller = fields.use === "telephoneCall" ? fields.calling : mobiles.get(from)?.msisdn;
    dialled.set(fields.dispatcher ?? caller, t);
  });
  const mayHaveDialled = ({ t, fields }: Line) => {
    const since = dialled.get(fields.called);
    return since !== undefined && owed.mayCross(since, t);
  };
  judge.on(["CONNECT", "ANM"], (line) => {
    const instance = calls.instanceOf(line);
    if (!instance || line.from !== instance.call.anchor || instance.callerTurn === undefined) return;
    if (numberIn(line, line.message === "ANM" ? "circuit" : "connection") !== instance.callerTurn) return;
    const state = stateOf(instance);
    if (state.isCutShort || !isEarly(instance, line)) return;
    state.connected = line;
    const unanswered = [...state.open.values()].find((iam) => paths.shows(iam.to, iam.from) && !mayHaveDialled(iam));
    if (!unanswered || paths.failedSince(instance.began.t) || !paths.works(line.from, unanswered.to)) return;
    const deed = `connected the caller of ${instance.call.name} before ${unanswered.fields.called} was alerted`;
    judge.report("dispatchers-alerted", line.from, deed, [unanswered, line]);
  });
}
