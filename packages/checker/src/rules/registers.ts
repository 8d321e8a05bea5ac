/** A GCR's on-going marks and a VLR's group call numbers. */
import { RecentMap } from "@vgcs/protocol";
import { entry, type Line, textIn } from "../fields";
import type { Model } from "../model";
import { OPENING } from "../model/calls";
import { FRESH } from "../model/owed-messages";

/** A GCR deals with its MSC's messages in their order, so each change is placed where the MSC sent its cause. */
interface Mark {
  msc: string;
  call: string;
  set?: { line: Line; position: number };
  /** The latest VGCS_TERMINs. */
  cleared: { line: Line; position: number }[];
  /** When the call was last named in a question or an answer, either of which may call for a VGCS_TERMIN. */
  named?: { t: number; position: number };
  /** Grants on which the MSC has not been seen to act. One of them may have crossed a VGCS_TERMIN. */
  unread: number;
}

function marks({ judge, calls, paths, owed }: Model): void {
  const isRelayOf = ({ from, call }: Line) => entry(judge.header.calls, call)?.anchor !== from;
  const all = new Map<string, Mark>();
  const questions = new RecentMap<string, { position: number; byCall: boolean }>(5000);
  const markOf = (gcr: string, msc: string, call: string | undefined): Mark | undefined => {
    if (call === undefined || !entry(judge.header.calls, call) || judge.mscOf(gcr) !== msc) return undefined;
    const mark = all.get(`${gcr} ${call}`) ?? { msc, call, cleared: [], unread: 0 };
    all.set(`${gcr} ${call}`, mark);
    return mark;
  };
  const isSet = ({ set, cleared }: Mark, at: number) =>
    set !== undefined && !cleared.some(({ position }) => position > set.position && position < at);

  judge.on("VGCS_ATR_REQ", (line) => {
    questions.set(`${line.to} ${line.fields.request}`, { position: judge.position, byCall: line.call !== undefined });
    const mark = markOf(line.to, line.from, line.call);
    if (mark) mark.named = { t: line.t, position: judge.position };
  });
  judge.on("VGCS_ATR_RES", (line) => {
    const mark = line.fields.attributes && markOf(line.from, line.to, line.call);
    if (!mark) return;
    const { position, byCall } = questions.get(`${line.from} ${line.fields.request}`) ?? { position: judge.position };
    const isRelay = entry(judge.header.calls, line.call)?.anchor !== line.to;
    judge.judged("one-call");
    const isKnown = mark.set && paths.intact(line.to, line.from, mark.set.position);
    if (isKnown && isSet(mark, position) && !(isRelay && byCall)) {
      judge.report("one-call", line.from, "granted a call for which it has had no VGCS_TERMIN since it last did", [
        mark.set?.line,
        line,
      ]);
    }
    mark.set = { line, position };
    mark.unread++;
    mark.named = { t: line.t, position: judge.position };
  });
  judge.on(["ALLOCATE_GROUP_CALL_NUMBER", "IAM"], ({ message, from, call, fields }) => {
    const mark = message !== "IAM" || fields.use === "callerLink" ? all.get(`${from}-gcr ${call}`) : undefined;
    if (mark && mark.unread > 0) mark.unread--;
  });
  judge.on("GCR_RESTORE", (line) => {
    const { ongoing } = line.fields;
    for (const call of Array.isArray(ongoing) ? ongoing : []) {
      const mark = markOf(line.to, line.from, String(call));
      if (mark) mark.set = { line, position: judge.position };
    }
  });
  judge.on("VGCS_TERMIN", (line) => {
    const mark = markOf(line.to, line.from, line.call);
    if (!mark) return;
    judge.judged("cleared-once");
    const last = mark.cleared.at(-1);
    const { named } = mark;
    const hasCrossed = named && last && isRelayOf(line) && mark.unread > 0 && owed.mayCross(named.t, last.line.t);
    const isDue = named && (!last || named.position > last.position || hasCrossed);
    if (!isDue && (last || !judge.midway) && paths.intact(line.from, line.to, last?.position ?? 0)) {
      judge.report("cleared-once", line.from, "told its GCR of the end of a call that is not marked", [
        last?.line,
        line,
      ]);
    }

    mark.cleared = [...mark.cleared.slice(-7), { line, position: judge.position }];
  });
  judge.onEvent("reset", () => {
    for (const mark of all.values()) mark.set = undefined;
  });

  judge.on(OPENING, (line) => {
    const last = calls.latest(line.call);
    if (!last || last.ended || calls.instanceOf(line) || line.from !== last.call.anchor) return;
    const deed = last.legsOf(line.from).length > 0 && "set up a call that is on-going";
    judge.check("one-call", line.from, deed, [last.began, line]);
  });

  judge.atRest(() => {
    for (const mark of all.values()) {
      const { set, msc } = mark;
      const instance = calls.latest(mark.call);
      const gcr = set && (set.line.from === msc ? set.line.to : set.line.from);
      if (!set || !gcr || !isSet(mark, Infinity) || !paths.intact(msc, gcr, set.position)) continue;
      if (
        judge.now - Math.max(set.line.t, instance?.lastChange ?? 0) < FRESH + paths.lag() ||
        (!instance && judge.midway)
      )
        continue;
      const call = entry(judge.header.calls, mark.call);
      if (!call || !paths.tracesArea(call)) continue;
      const leg = instance?.legs.get(msc);
      const isUp = instance && !instance.ended && (instance.call.anchor === msc || (leg && leg.over === undefined));
      judge.judged("nothing-left");
      if (!isUp)
        judge.report("nothing-left", msc, `never told ${gcr} that the call has ended`, [
          set.line,
          leg?.closed?.line ?? instance?.ended?.line,
        ]);
    }
  });
}

function numbers({ judge, owed, paths }: Model): void {
  const lent = new RecentMap<string, { line: Line; position: number }>();
  const keyOf = (line: Line, vlr: string) => `number ${vlr} ${textIn(line, "groupCallNumber")}`;
  judge.on("ALLOCATE_GROUP_CALL_NUMBER_ACK", (line) => {
    if (line.fields.groupCallNumber === undefined) return;
    const key = keyOf(line, line.from);
    const last = lent.get(key);
    if (last?.line.from === line.from && paths.intact(line.from, line.to, last.position)) {
      judge.report("nothing-left", line.to, "never released a group call number that has been given out again", [
        last.line,
        line,
      ]);
    }
    lent.set(key, { line, position: judge.position });
    owed.owe(key, { rule: "nothing-left", cause: line, deed: "never released a group call number" });
  });
  judge.on("RELEASE_GROUP_CALL_NUMBER", (line) => {
    const key = keyOf(line, line.to);
    const last = lent.get(key);
    judge.judged("cleared-once");
    if (last?.line.from === line.from && paths.intact(line.from, line.to, last.position)) {
      judge.report("cleared-once", line.from, "released a group call number twice", [last.line, line]);
    }
    lent.set(key, { line, position: judge.position });
    owed.received(key);
  });
  judge.onEvent("reset", () => {
    for (const [key] of lent.entries()) lent.delete(key);
  });
}

export function registers(model: Model): void {
  marks(model);
  numbers(model);
}
