/** 11.3.1.3 c: a subscriber is paged in every cell and in the calls of its groups. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, listOf, recordOf, textIn } from "../fields";
import type { Model } from "../model";
import { needsCause } from "./causes";

const rule = "paged";

export function paging(model: Model): void {
  const { judge, calls, owed, paths, mobiles } = model;
  const cellsOf = new Map<string, string[]>();
  for (const [name, { bss }] of Object.entries(judge.header.cells))
    cellsOf.set(bss, [...(cellsOf.get(bss) ?? []), name]);
  const pages = new RecentMap<string, Line>();
  const wanted = new RecentMap<string, true>();
  judge.on("MT_FORWARD_SM", ({ to, fields }) => wanted.set(`${to} ${fields.imsi}`, true));

  judge.on("PAGING", (line) => {
    const { from, to, fields } = line;
    const imsi = textIn(line, "imsi");
    const name = mobiles.withImsi(imsi);
    if (imsi === undefined) return;
    pages.set(`${to} ${imsi} ${fields.reason}`, line);
    if (fields.reason === "sms" && paths.showsAll(from, "smsGmsc") && !judge.midway) {
      const deed = !wanted.get(`${from} ${imsi}`) && `paged ${name ?? imsi}, for whom it has no short message`;
      judge.check(rule, from, deed, [line], name);
    }
    if (judge.air.lossy) return;
    const owe = (place: string, cell: string, where: string, hasLapsed: () => boolean) =>
      owed.owe(`page ${imsi} ${place}`, {
        rule,
        cause: line,
        onward: mobiles.fleetOf(name),
        onAir: true,
        deed: `did not page ${name ?? imsi} ${where}`,
        excused: () => paths.wasOut(cell, line.t) || hasLapsed(),
      });
    for (const cell of cellsOf.get(to) ?? []) owe(cell, cell, `in ${cell}`, () => false);
    for (const instance of calls.all()) {
      const { ended, call, reference } = instance;
      if (ended || call.channels === "onDemand" || !listOf(fields.groupIds).includes(call.groupId)) continue;
      for (const name of cellsOf.get(to) ?? []) {
        const cell = instance.cells.get(name);
        const up = cell?.up;
        if (up && cell.ordered)
          owe(
            `${name} ${reference}`,
            name,
            `on the channel of ${call.name} in ${name}`,
            () => cell.up !== up && owed.mayCross(line.t, cell.gone?.t),
          );
      }
    }
  });
  judge.on(["PAGING_REQUEST", "NOTIFICATION_FACCH"], (line) => {
    const page = line.message === "PAGING_REQUEST" ? line.fields : recordOf(line.fields.paging);
    if (!page) return;
    owed.received(`page ${page.imsi} ${line.to}${line.group ? ` ${line.group}` : ""}`);
    needsCause(
      model,
      line,
      pages.get(`${line.from} ${page.imsi} ${page.reason}`),
      judge.mscOf(line.from),
      "such a PAGING",
    );
  });
}
