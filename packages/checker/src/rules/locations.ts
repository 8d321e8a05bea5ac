/** Location updating (TS 24.008 4.4): each hop accepts only what the next has, and the former VLR is told. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, listOf, numberIn, recordOf, textIn, within } from "../fields";
import type { Model } from "../model";
import { needsCause } from "./causes";

const rule = "location-updated";

function updating(model: Model): void {
  const { judge, owed, paths, mobiles } = model;
  /** By element, IMSI and sequence number: the request that it has received, and the answer. */
  const requests = new RecentMap<string, Line>();
  const answers = new RecentMap<string, Line>();
  const byConnection = new RecentMap<string, Line>();
  const passed = new RecentMap<string, Line>();
  const sequenceAt = (element: string, { fields }: Line) => (judge.isStandard(element) ? "" : fields.sequence);
  const keyOf = (element: string, line: Line) => `${element} ${line.fields.imsi} ${sequenceAt(element, line)}`;
  const nameIn = (line: Line | undefined) => line && mobiles.withImsi(textIn(line, "imsi"));
  const wasOut = ({ cell, t }: Line) => paths.wasOut(cell, t);
  /** By element and subscriber, whether it has ever been given that subscriber's data. */
  const informed = new Set<string>();
  const needsData = (line: Line, name: string | undefined, register: "vlr" | "hlr") => {
    if (name === undefined) return;
    needsCause(
      model,
      line,
      informed.has(`${line.from} ${name}`) || judge.hasPast(line.from),
      judge.peersOf(line.from, register)[0],
      `the data of ${name}`,
      name,
    );
  };

  judge.on(["LOCATION_UPDATING_REQUEST", "UPDATE_LOCATION_AREA", "UPDATE_LOCATION"], (line) => {
    const { from, to, fields } = line;
    if (fields.imsi === undefined) return;
    requests.set(keyOf(to, line), line);
    if (line.channel) {
      return owed.owe(`update ${keyOf(to, line)}`, {
        rule,
        cause: line,
        from: mobiles.fleetOf(from),
        onward: judge.mscOf(to),
        deed: `did not pass the location update of ${from} on`,
        excused: () => wasOut(line) || paths.failedSince(line.t - judge.slack),
      });
    }
    const role = judge.roleOf(from);
    const request = requests.get(keyOf(from, line));
    owed.received(`update ${keyOf(from, line)}`);
    if (role === "bss") byConnection.set(`${from} ${fields.connection}`, request ?? line);
    const source = role === "bss" ? mobiles.fleetOf(nameIn(line)) : judge.mscOf(from);
    // An MSC has several BSSs, and the trace may lack the link to any of them.
    if (role !== "msc") needsCause(model, line, request, source, "that location update");
  });
  judge.on(["UPDATE_LOCATION_ACK", "UPDATE_LOCATION_AREA_ACK"], (line) => {
    answers.set(keyOf(line.to, line), line);
    if (!line.fields.subscriber) return;
    informed.add(`${line.to} ${nameIn(line)}`);
    if (line.message === "UPDATE_LOCATION_AREA_ACK" && paths.shows(line.to, line.from))
      needsData(line, nameIn(line), "hlr");
  });
  judge.on("VLR_RESTORE", ({ to, fields }) => {
    for (const data of listOf(fields.subscribers))
      informed.add(`${to} ${mobiles.withImsi(String(recordOf(data)?.imsi))}`);
  });
  judge.on(["LOCATION_UPDATING_ACCEPT", "LOCATION_UPDATING_REJECT"], (line) => {
    const { from, to, message, fields } = line;
    const bss = line.channel ? from : to;
    const key = `update ${bss} ${message} ${sequenceAt(bss, line)} ${line.channel ? to : nameIn(byConnection.get(`${to} ${fields.connection}`))}`;
    if (line.channel) {
      const given = passed.get(key);
      owed.received(key);
      needsCause(model, line, given, judge.mscOf(from), "one to pass on");
      if (given)
        judge.check(
          "passed-on",
          from,
          given.fields.tmsi !== fields.tmsi && "changed the TMSI that it passed on",
          [given, line],
          to,
        );
      return;
    }
    const request = byConnection.get(`${to} ${fields.connection}`);
    const name = nameIn(request);
    if (!request || name === undefined) return;
    passed.set(key, line);
    owed.owe(key, {
      rule,
      cause: line,
      onward: mobiles.fleetOf(name),
      onAir: true,
      deed: `did not pass the answer to a location update on to ${name}`,
      excused: () => wasOut(request) || paths.failedSince(request.t),
    });
    const answer = answers.get(`${from} ${request.fields.imsi} ${fields.sequence}`);
    if (message !== "LOCATION_UPDATING_ACCEPT") return;
    needsData(line, name, "vlr");
    if (!answer) return;
    const deed = within(answer, "subscriber", "tmsi") !== fields.tmsi && `accepted ${name} otherwise than its VLR had`;
    if (!paths.disturbedSince(request.t)) judge.check(rule, from, deed, [answer, line], name);
  });
}

function cancelling(model: Model): void {
  const { judge, owed, paths, mobiles } = model;
  /** By subscriber, the HLR's acknowledgement with the latest sequence number. */
  const homes = new Map<string | undefined, { line: Line; position: number }>();
  const cancelled = new RecentMap<string, Line>();
  const keyOf = (element: string, { fields }: Line) => `cancel ${element} ${fields.imsi}`;
  judge.on("UPDATE_LOCATION_ACK", (line) => {
    const name = mobiles.withImsi(textIn(line, "imsi"));
    const former = homes.get(name);
    if (name === undefined || line.fields.cause) return;
    if (former && (numberIn(former.line, "sequence") ?? 0) > (numberIn(line, "sequence") ?? 0)) return;
    homes.set(name, { line, position: judge.position });
    if (!former || former.line.to === line.to) return;
    const vlr = former.line.to;
    owed.owe(keyOf(vlr, line), {
      rule,
      cause: line,
      from: line.to,
      to: line.from,
      onward: vlr,
      deed: `never told ${vlr} that ${name} has left its area`,
      proof: [former.line],
      excused: () => paths.failedSince(former.line.t) || (cancelled.get(keyOf(vlr, line))?.t ?? -1) >= former.line.t,
    });
  });
  judge.on("CANCEL_LOCATION", (line) => {
    const { from, to } = line;
    cancelled.set(keyOf(to, line), line);
    owed.received(keyOf(to, line));
    const msc = judge.mscOf(to);
    if (msc === undefined) {
      const [hlr] = judge.peersOf(from, "hlr");
      return needsCause(model, line, cancelled.get(keyOf(from, line)), hlr, "one to pass on");
    }
    const home = homes.get(mobiles.withImsi(textIn(line, "imsi")));
    owed.owe(keyOf(msc, line), {
      rule,
      cause: line,
      onward: msc,
      deed: "did not pass a CANCEL_LOCATION on to its MSC",
      // It is ignored by a VLR that knows of a later update.
      excused: () => homes.get(mobiles.withImsi(textIn(line, "imsi"))) !== home || paths.disturbedSince(line.t),
    });
  });
}

export function locations(model: Model): void {
  updating(model);
  cancelling(model);
}
