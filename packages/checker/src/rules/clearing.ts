/** All that a call holds is cleared once, and nothing of it outlasts the call. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, numberIn, textIn } from "../fields";
import type { Model } from "../model";
import type { CallInstance } from "../model/call-instance";
import { OPENING } from "../model/calls";

/** A BSS announces a connection with one of these, and each may be met with a CLEAR_COMMAND. */
const ANNOUNCING = [
  "CM_SERVICE_REQUEST",
  "IMMEDIATE_SETUP",
  "PAGING_RESPONSE",
  "HANDOVER_REQUEST",
  "UPLINK_REQUEST_CONFIRM",
];

function connections({ judge }: Model): void {
  const known = new RecentMap<string, { open: number; cleared?: Line }>();
  judge.on(ANNOUNCING, (line) => {
    if (judge.roleOf(line.from) !== "bss") return;
    const key = `${line.from} ${numberIn(line, "connection") ?? numberIn(line, "turn")}`;
    known.set(key, { open: (known.get(key)?.open ?? 0) + 1 });
  });
  judge.on("CLEAR_COMMAND", (line) => {
    const connection = numberIn(line, "connection");
    if (connection === undefined || judge.roleOf(line.to) !== "bss") return;
    const { open = 1, cleared } = known.get(`${line.to} ${connection}`) ?? {};
    judge.judged("cleared-once");
    if (open === 0) judge.report("cleared-once", line.from, "cleared a connection twice", [cleared, line]);
    known.set(`${line.to} ${connection}`, { open: Math.max(0, open - 1), cleared: line });
  });
}

function clearedOnce({ judge, calls }: Model): void {
  judge.on("CLEAR_COMMAND", (line) => {
    const instance = line.fields.connection === undefined ? calls.instanceOf(line) : undefined;
    const name = textIn(line, "cell");
    if (!instance) return;
    judge.judged("cleared-once");
    const cell = name === undefined ? undefined : instance.cells.get(name);
    const leg = instance.legs.get(line.to);
    if (name !== undefined && !cell?.ordered) {
      const deed = cell?.cleared ? `cleared cell ${name} twice` : `cleared cell ${name}, which it had not assigned`;
      judge.report("cleared-once", line.from, deed, [cell?.cleared, line]);
    } else if (name === undefined && (!leg || leg.closed)) {
      judge.report("cleared-once", line.from, `cleared the call at ${line.to}, which has no part in it any more`, [
        leg?.closed?.line,
        line,
      ]);
    }
  });
  judge.on("SEND_GROUP_CALL_END_SIGNAL_ACK", (line) => {
    const closed = calls.instanceOf(line)?.legs.get(line.to)?.closed?.line;
    judge.judged("cleared-once");
    if (closed) judge.report("cleared-once", line.from, `released relay ${line.to} twice`, [closed, line]);
  });
}

/** `msc` is done with the call, so it must have cleared all below it. */
function judgeLeftovers(
  { judge, paths }: Model,
  instance: CallInstance,
  msc: string,
  ...proof: (Line | undefined)[]
): void {
  for (const leg of instance.legs.values()) {
    if (leg.upper !== msc || leg.left !== undefined || (leg.closed && !leg.closed.line)) continue;
    if (!paths.intact(msc, leg.lower, leg.position)) continue;
    judge.judged("nothing-left");
    const cell = [...instance.cells].find(
      ([name, { ordered, up }]) => ordered && up && judge.bssOf(name) === leg.lower,
    );
    if (leg.closed && !cell) continue;
    const deed = `never cleared ${cell ? `cell ${cell[0]}` : leg.lower} of ${instance.call.name}, which has ended`;
    judge.report("nothing-left", msc, deed, [cell?.[1].ordered ?? leg.opened, ...proof]);
  }
}

function nothingLeft(model: Model): void {
  const { judge, calls } = model;
  const judged = new WeakSet<CallInstance>();
  judge.on(OPENING, (line) => {
    const last = calls.latest(line.call);
    if (!last || calls.instanceOf(line) || line.from !== last.call.anchor) return;
    // A foreign anchor may still be clearing on one link when it begins anew on another.
    if (judge.isForeign(line.from)) return;
    judged.add(last);
    judgeLeftovers(model, last, line.from, last.ended?.line, line);
  });
  judge.atRest(() => {
    for (const instance of calls.still()) {
      if (instance.ended && !judged.has(instance))
        judgeLeftovers(model, instance, instance.call.anchor, instance.ended.line);
      for (const leg of instance.legs.values()) {
        if (leg.kind === "relay" && leg.over !== undefined)
          judgeLeftovers(model, instance, leg.lower, leg.closed?.line);
      }
    }
  });
}

/** A cell that its BSS gives up is cleared by the MSC (figures 6f and 6g). */
function failedCells({ judge, calls, owed }: Model): void {
  const keyOf = (line: Line, bss: string) => `clear ${bss} ${line.call} ${line.fields.cell}`;
  judge.on(["CLEAR_REQUEST", "UPLINK_RELEASE_INDICATION"], (line) => {
    const instance = line.fields.connection === undefined ? calls.instanceOf(line) : undefined;
    if (!instance?.cells.get(String(line.fields.cell))?.ordered) return;
    if (line.message !== "CLEAR_REQUEST" && line.fields.cause !== "equipmentFailure") return;
    owed.owe(keyOf(line, line.from), {
      rule: "request-answered",
      cause: line,
      deed: `never cleared cell ${line.fields.cell}, which has failed`,
    });
  });
  judge.on("CLEAR_COMMAND", (line) => owed.received(keyOf(line, line.to)));
}

export function clearing(model: Model): void {
  connections(model);
  clearedOnce(model);
  nothingLeft(model);
  failedCells(model);
}
