/** A call is up in the cells of its area, and a cell notifies exactly the calls that are up in it (11.3.1.3). */
import type { Millis } from "@vgcs/protocol";
import { entry, type Line, textIn } from "../fields";
import { attached, type Model } from "../model";
import type { Cell, CallInstance } from "../model/call-instance";
import { losesCell } from "../model/calls";

/** The NCH has room for only so many notifications, so one may wait this many periods. */
const PERIODS = 5;
const SLOW_AIR: Millis = 500;

/** `givenUp` is the BSS's word that it has lost or refused the cell, if it has not offered the cell since. */
function judgeCoverage({ judge, calls, paths }: Model, instance: CallInstance, name: string, givenUp?: Line): void {
  const bss = judge.bssOf(name);
  const msc = judge.mscOf(bss);
  const cell = instance.cells.get(name);
  if (!bss || !msc || !paths.traces(msc, bss)) return;
  judge.judged("area-covered");
  if (cell?.up || cell?.unanswered || paths.failedCells.has(name) || !paths.works(msc, bss)) return;
  if (entry(judge.header.cells, name)?.capacity !== undefined || entry(judge.header.elements, bss)?.foreign) return;
  const { anchor } = instance.call;
  // Cut off from all, an anchor can end a call without a word.
  if (instance.legsOf(anchor).length === 0 && !paths.works(anchor, `${anchor}-gcr`)) return;
  const relay = instance.legs.get(msc);
  if (msc !== instance.call.anchor && !calls.reaches(instance, relay)) {
    if (!relay && paths.traces(anchor, msc) && !paths.disturbedSince(instance.began.t)) {
      judge.report("area-covered", instance.call.anchor, `never prepared relay ${msc} for ${instance.call.name}`, [
        instance.began,
      ]);
    }
    return;
  }
  const deed = `leaves ${name} without ${instance.call.name}, which is on-going`;
  judge.report("area-covered", givenUp ? bss : msc, deed, [
    givenUp,
    instance.legs.get(bss)?.opened ?? instance.began,
    cell?.gone?.line,
    cell?.cleared,
  ]);
}

export function cells(model: Model): void {
  const { judge, calls, owed, paths, mobiles } = model;
  const notified = attached<Cell, { line?: Line; isReleased?: boolean }>(() => ({}));
  /** How long a cell that is gone may still notify. A foreign BSS can be slower on the air than towards its MSC. */
  const afterglow = (cell: Cell, bss: string) => {
    if (!judge.isForeign(bss) || notified(cell).isReleased) return Math.min(judge.air.delay, judge.slack);
    return judge.air.delay + (cell.gone?.line ? SLOW_AIR : judge.header.network.timers.linkLoss);
  };
  judge.on("CHANNEL_RELEASE", (line) => {
    const cell = line.fields.groupChannel ? undefined : calls.latest(line.call)?.cells.get(line.to);
    if (cell) notified(cell).isReleased = true;
  });

  judge.on("VGCS_ASSIGNMENT_REQUEST", (line) => {
    const [call, name] = [entry(judge.header.calls, line.call), textIn(line, "cell")];
    judge.judged("area-covered");
    if (call && name !== undefined && !call.cells.includes(name)) {
      judge.report("area-covered", line.from, `brought ${call.name} into ${name}, outside its area`, [line]);
    }
  });

  /** By cell, and then by call. */
  const givenUp = new Map<unknown, Map<string | undefined, Line>>();
  judge.on(["VGCS_ASSIGNMENT_FAILURE", "CLEAR_REQUEST", "UPLINK_RELEASE_INDICATION"], (line) => {
    const { message, call, fields } = line;
    if (fields.connection === undefined && (message !== "UPLINK_RELEASE_INDICATION" || losesCell(line)))
      givenUp.set(fields.cell, (givenUp.get(fields.cell) ?? new Map<string | undefined, Line>()).set(call, line));
  });
  judge.on("VGCS_ASSIGNMENT_REQUEST", ({ call, fields }) => givenUp.get(fields.cell)?.delete(call));
  judge.on("CELL_AVAILABLE", ({ fields }) => givenUp.delete(fields.cell));

  judge.on("VGCS_ASSIGNMENT_RESULT", (line) => owed.received(`result ${line.call} ${line.fields.cell}`));
  judge.on("NOTIFICATION_NCH", (line) => {
    const instance = calls.instanceOf(line);
    const cell = instance?.cells.get(line.to);
    if (!paths.traces(line.from, judge.mscOf(line.from) ?? "")) return;
    // The result is due with the notification, even if the call ends at once. With frame timing, this may be an old one.
    if (cell?.ordered && !cell.up && cell.unanswered > 0 && !(cell.gone && judge.air.delay > 0)) {
      owed.owe(`result ${line.call} ${line.to}`, {
        rule: "request-answered",
        cause: cell.ordered,
        deed: `never answered the VGCS_ASSIGNMENT_REQUEST for ${line.to}, where it notified the call`,
        proof: [line],
        excused: () => paths.failedSince(instance?.began.t ?? 0),
      });
    }
    judge.judged("cell-notifies");
    if (cell && (cell.up || cell.unanswered > 0)) Object.assign(notified(cell), { line, isReleased: false });
    else if (cell?.gone && line.t - cell.gone.t < afterglow(cell, line.from)) return;
    else if (instance || !judge.midway) {
      judge.report("cell-notifies", line.from, `notifies in ${line.to} a call that is not up there`, [
        cell?.gone?.line,
        line,
      ]);
    }
  });

  judge.on("CLEAR_COMPLETE", (line) => {
    const instance = judge.air.delay === 0 && !judge.isForeign(line.from) ? calls.instanceOf(line) : undefined;
    const name = textIn(line, "cell") ?? "";
    const cell = instance?.cells.get(name);
    if (!instance || !cell?.up || !paths.hears(line.from)) return;
    if (!paths.intact(line.from, mobiles.anyFleet(), cell.upAt)) return;
    const deed = !notified(cell).line && `never notified ${instance.call.name} in ${name}`;
    judge.check("cell-notifies", line.from, deed, [cell.up, line]);
  });

  judge.atRest(() => {
    const { notification } = judge.header.network.timers;
    for (const instance of calls.still().filter(({ ended }) => !ended)) {
      for (const name of instance.call.cells) {
        const loss = instance.cells.get(name)?.failed ? givenUp.get(name)?.get(instance.reference) : undefined;
        judgeCoverage(model, instance, name, loss);
        const [cell, bss = ""] = [instance.cells.get(name), judge.bssOf(name)];
        if (
          judge.air.lossy ||
          !cell?.up ||
          !paths.hears(bss) ||
          !calls.reaches(instance, instance.legs.get(bss)) ||
          !paths.intact(bss, mobiles.anyFleet(), cell.upAt)
        )
          continue;
        judge.judged("cell-notifies");
        const { line } = notified(cell);
        const silence = judge.now - Math.max(cell.up.t, line?.t ?? 0);
        if (
          line
            ? silence < PERIODS * notification + judge.slack
            : judge.header.network.radio === "gsm" && silence < notification
        )
          continue;
        judge.report("cell-notifies", bss, `does not notify ${instance.call.name} in ${name}, where it is up`, [
          cell.up,
          line,
        ]);
      }
    }
  });
}
