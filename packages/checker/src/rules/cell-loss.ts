/** A BSS reports the loss of a cell in the way that figures 6f and 6g give, and a call does not outlive its cells. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, NORMAL, numberIn, textIn } from "../fields";
import { attached, type Model } from "../model";
import type { CallInstance } from "../model/call-instance";
import { losesCell } from "../model/calls";

function reporting({ judge, calls, paths }: Model): void {
  const rule = "cell-loss-reported";
  /** By BSS and turn, the latest word on where a talker on the group channel is. */
  const seats = new RecentMap<string, Line>(5000);
  judge.on("UPLINK_REQUEST_CONFIRM", (line) => {
    if (!line.fields.dedicated) seats.set(`${line.from} ${line.fields.turn}`, line);
  });
  judge.on("HANDOVER_PERFORMED", (line) => {
    const key = `${line.from} ${line.fields.connection}`;
    if (seats.get(key)) seats.set(key, line);
  });
  judge.on(["ASSIGNMENT_REQUEST", "CLEAR_COMMAND"], ({ to, fields }) => seats.delete(`${to} ${fields.connection}`));

  calls.onSignal(({ kind, line, leg, turn }) => {
    if (kind === "release" && leg.kind === "bss" && losesCell(line)) judge.judged(rule);
    const request = kind === "release" && leg.kind === "bss" && losesCell(line) && leg.request(turn);
    // A normal request has its early grant, and one for a handover comes from the talker.
    if (!request || request.level === NORMAL || request.line.fields.handover || line.fields.cell === undefined) return;
    const deed = `reported the loss of ${line.fields.cell} as the talker's, though a mobile there had only asked`;
    judge.report(rule, line.from, deed, [request.line, line]);
  });

  judge.on("CLEAR_REQUEST", (line) => {
    const [instance, name] = [calls.instanceOf(line), textIn(line, "cell")];
    const [cell, leg] = [instance?.cells.get(name ?? ""), instance?.legs.get(line.from)];
    if (!cell || !leg || line.fields.connection !== undefined) return;
    judge.judged(rule);
    const indication = cell.gone?.line;
    if (!cell.up && indication?.message === "UPLINK_RELEASE_INDICATION") {
      return judge.report(rule, line.from, `reported the loss of ${name} in both ways`, [indication, line]);
    }
    const word = leg.belief();
    const seat = word.state === "busy" && word.own ? seats.get(`${line.from} ${word.turn}`) : undefined;
    if (!seat || seat.fields.cell !== name || seat.t < (cell.up?.t ?? Infinity) || paths.failedSince(seat.t)) return;
    if (leg.request(numberIn(seat, "turn")) || seat.t < (word.line?.t ?? 0)) return;
    judge.report(rule, line.from, `reported the loss of ${name} as if the talker were elsewhere`, [seat, line]);
  });
}

/** 13.1.1. */
function releasing({ judge, calls, paths }: Model): void {
  const verdicts = attached<CallInstance, { reported?: true }>(() => ({}));
  const check = (instance: CallInstance | undefined, line?: Line) => {
    if (!instance || instance.ended || verdicts(instance).reported) return;
    const { call, began } = instance;
    const cells = [...instance.cells.values()];
    if (cells.some(({ up }) => up)) return;
    const last = cells
      .flatMap(({ gone }) => gone ?? [])
      .reduce((one, other) => (other.t > one.t ? other : one), {
        t: began.t,
      });
    if (cells.some(({ failed }) => failed) || judge.now - began.t > judge.header.network.timers.txx)
      judge.judged("call-has-cell");
    // A relay waits for its own cells before the anchor waits for the relay.
    const waits = [...instance.legs.values()].some(({ kind }) => kind === "relay") ? 2 : 1;
    if (judge.now - last.t <= waits * judge.header.network.timers.txx + judge.slack) return;
    const isSeen = (cell: string) => paths.shows(judge.bssOf(cell) ?? "", judge.mscOf(judge.bssOf(cell)) ?? "");
    if (paths.disturbedSince(last.t) || !call.cells.every(isSeen) || !paths.tracesArea(call)) return;
    verdicts(instance).reported = true;
    const deed = `kept ${call.name} up for longer than Txx without any cell`;
    judge.report("call-has-cell", call.anchor, deed, [began, last.line, line]);
  };
  judge.on("VGCS_ASSIGNMENT_RESULT", (line) => check(calls.instanceOf(line), line));
  calls.onEnding(check);
  judge.onEvent(["settled", "end"], () => calls.all().forEach((instance) => check(instance)));
}

export function cellLoss(model: Model): void {
  reporting(model);
  releasing(model);
}
