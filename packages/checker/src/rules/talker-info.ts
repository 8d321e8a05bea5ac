/** 4.2.2.1 and 11.3.7.1: a network need not give the talker's information, but what it gives is right and reaches all. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, numberIn, textIn } from "../fields";
import type { Model } from "../model";
import { signalIn } from "../model/signals";
import { needsCause } from "./causes";

const rule = "talker-info";
const infoIn = (line: Line) => textIn(line, "talkerInfo") ?? textIn(line, "additionalInfo");

export function talkerInfo(model: Model): void {
  const { judge, calls, owed, paths, mobiles, connections } = model;
  /** By element or cell, and turn: the latest message that told it. */
  const told = new RecentMap<string, Line>();
  /** By MSC and turn: whether the talker is, or has been, in its area. */
  const served = new RecentMap<string, true>();
  judge.on(["UPLINK_REQUEST", "SETUP", "IMMEDIATE_SETUP"], ({ to, fields }) =>
    served.set(`${to} ${fields.turn ?? fields.connection}`, true),
  );

  /** `element` has sent or been sent `line`, and so owes the information to all below it. */
  const spread = (line: Line, element: string) => {
    const [instance, turn] = [calls.instanceOf(line), numberIn(line, "turn")];
    if (!instance || instance.ended) return;
    const above = instance.legs.get(element);
    const word = above?.word;
    if (word ? word.state !== "busy" || word.turn !== turn : instance.holder?.turn !== turn) return;
    const owe = (receiver: string, onward: string, lapsed: () => (number | undefined)[]) =>
      told.get(`${receiver} ${turn}`) ??
      owed.owe(`info ${receiver} ${turn}`, {
        rule,
        cause: line,
        from: line.from === element ? line.to : line.from,
        to: element,
        onward,
        onAir: receiver !== onward,
        deed: `did not give ${receiver} the talker's information`,
        excused: () =>
          (instance.talker()?.turn !== turn && paths.disturbedSince(line.t)) ||
          connections.mayHaveLapsed(line) ||
          [instance.ended?.t, above?.over, instance.released.get(turn)?.t, word?.until, ...lapsed()].some((t) =>
            owed.mayCross(line.t, t),
          ),
      });
    for (const leg of instance.legsOf(element))
      if (!served.get(`${leg.lower} ${turn}`) && paths.tracesArea(instance.call, leg.lower))
        owe(leg.lower, leg.lower, () => [leg.over]);
    if (above?.kind === "relay" && line.from === element && served.get(`${element} ${turn}`))
      owe(above.upper, above.upper, () => []);
    if (above?.kind !== "bss" || judge.air.lossy || instance.call.channels === "onDemand") return;
    for (const [name, cell] of instance.cells) {
      const { up } = cell;
      if (up && judge.bssOf(name) === element)
        owe(name, mobiles.anyFleet(), () => [cell.up === up ? undefined : cell.gone?.t]);
    }
  };

  judge.on(
    ["VGCS_ADDITIONAL_INFO", "ADDITIONAL_INFO", "PROCESS_GROUP_CALL_SIGNALLING", "FORWARD_GROUP_CALL_SIGNALLING"],
    (line) => {
      const [info, turn] = [infoIn(line), numberIn(line, "turn")];
      if (info === undefined || turn === undefined) return;
      const { from, to } = line;
      const given = told.get(`${from} ${turn}`);
      const name = mobiles.on(turn);
      const isServing = judge.roleOf(from) === "msc" && served.get(`${from} ${turn}`);
      if (!isServing) {
        const instance = calls.instanceOf(line);
        const anchor = instance?.call.anchor;
        const source = judge.mscOf(from) ?? (anchor === from ? instance?.holder?.leg?.lower : anchor);
        if (judge.roleOf(from) === "bss" || paths.showsAll(from, "bss"))
          needsCause(model, line, given, source, "that talker's information");
      }
      const right = isServing ? mobiles.get(name) && (mobiles.get(name)?.info ?? "") : given && infoIn(given);
      // Until it is confirmed, a turn may be another mobile's than the first that answered its grant.
      if (right !== undefined && (!isServing || connections.get(turn)?.opened)) {
        const deed = info !== right && `gave other information than that of the talker${name ? `, ${name}` : ""}`;
        judge.check(rule, from, deed, [given, line], name);
      }
      const isNew = !told.get(`${to} ${turn}`) || line.message === "VGCS_ADDITIONAL_INFO";
      told.set(`${to} ${turn}`, line);
      owed.received(`info ${to} ${turn}`);
      if (line.channel || !isNew || signalIn(line)) return;
      if (isServing) spread(line, from);
      spread(line, to);
    },
  );
}
