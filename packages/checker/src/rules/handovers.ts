/** A connection changes cell only when its mobile asks, each request is answered, and the MSC learns where it is. */
import { RecentMap } from "@vgcs/protocol";
import type { Line } from "../fields";
import type { Model } from "../model";
import { connectionIn } from "../model/connections";
import { needsCause } from "./causes";

const rule = "handover-reported";

interface Handover {
  access: Line;
  /** The BSS's word to its MSC, and the MSC's consent if it was asked. */
  report?: Line;
  consent?: Line;
}

export function handovers(model: Model): void {
  const { judge, owed, paths, mobiles, connections } = model;
  /** By BSS and connection, the latest two: a mobile may move on before the first is through. */
  const known = new RecentMap<string, Handover[]>(5000);
  const keyOf = (line: Line, bss: string) => `handover ${bss} ${connectionIn(line)}`;
  /** The channel that a handover leaves is cleared too, so only an end that names the new BSS counts. */
  const endings = new RecentMap<string, Line>(5000);
  judge.on(["DISCONNECT", "UPLINK_RELEASE", "CLEAR_COMMAND", "CLEAR_REQUEST", "UPLINK_RELEASE_INDICATION"], (line) => {
    const key = keyOf(line, judge.roleOf(line.to) === "bss" ? line.to : line.from);
    if (known.get(key)) endings.set(key, line);
  });
  const hasEnded = (key: string, since: Line) =>
    (endings.get(key)?.t ?? -1) >= since.t || paths.disturbedSince(since.t);

  const prepared = new RecentMap<string, Line>(5000);
  judge.on("PREPARE_HANDOVER", (line) => prepared.set(keyOf(line, line.to), line));
  judge.on("HANDOVER_ACCESS", (line) => {
    const key = keyOf(line, line.to);
    known.set(key, [...(known.get(key) ?? []).slice(-1), { access: line }]);
    const { leg } = connections.of(line);
    owed.owe(key, {
      rule,
      cause: line,
      from: mobiles.fleetOf(line.from),
      onAir: true,
      deed: `never answered the HANDOVER_ACCESS of ${line.from}`,
      excused: () =>
        hasEnded(key, line) ||
        paths.failedCells.has(line.cell ?? "") ||
        leg?.over !== undefined ||
        connections.of(line).ended !== undefined,
    });
  });
  judge.on(["HANDOVER_PERFORMED", "HANDOVER_REQUEST", "UPLINK_REQUEST"], (line) => {
    if (judge.roleOf(line.from) !== "bss" || (line.message === "UPLINK_REQUEST" && !line.fields.handover)) return;
    const key = keyOf(line, line.from);
    const handover = known.get(key)?.findLast(({ access, report }) => !report && access.cell === line.fields.cell);
    needsCause(
      model,
      line,
      handover,
      mobiles.fleetOf(mobiles.on(connectionIn(line))),
      "a HANDOVER_ACCESS in that cell",
    );
    if (handover) handover.report = line;
    else known.set(key, known.get(key) ?? []);
    owed.received(`${key} report`);
    if (line.message !== "HANDOVER_REQUEST") return;
    owed.owe(`${key} consent`, {
      rule,
      cause: line,
      deed: "never answered a HANDOVER_REQUEST",
      excused: () => hasEnded(key, line),
    });
  });
  judge.on(["HANDOVER_ACKNOWLEDGE", "UPLINK_REQUEST_ACKNOWLEDGE"], (line) => {
    const key = keyOf(line, line.to);
    for (const handover of known.get(key) ?? []) if (handover.report) handover.consent = line;
    owed.received(`${key} consent`);
  });
  judge.on(["PHYSICAL_INFORMATION", "HANDOVER_FAILURE"], (line) => {
    const key = keyOf(line, line.from);
    const handover = known.get(key)?.findLast(({ access }) => access.cell === line.cell);
    owed.received(key);
    needsCause(model, line, handover, line.to, "a HANDOVER_ACCESS");
    if (!handover || line.message === "HANDOVER_FAILURE") return;
    const { access, report, consent } = handover;
    const msc = judge.mscOf(line.from);
    // On the standard A interface, the MSC consents to all but a talker's handover by preparing it.
    const isPrepared = access.call === undefined && judge.isStandard(line.from) && prepared.get(key) !== undefined;
    if (judge.bssOf(String(access.fields.fromCell)) !== line.from)
      return needsCause(model, line, consent ?? isPrepared, msc, "consent to the handover");
    if (report) return judge.judged(rule);
    owed.owe(`${key} report`, {
      rule,
      cause: line,
      from: mobiles.fleetOf(line.to),
      to: line.from,
      onward: msc,
      deed: `did not tell its MSC that ${line.to} has changed cell`,
    });
  });
}
