/** Figures 2, 4 and 5 between a talker, its BSS and the MSC: the talker is named, and put on its channel. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, numberIn } from "../fields";
import type { Model } from "../model";
import { connectionIn } from "../model/connections";
import { needsCause } from "./causes";

interface Turn {
  request?: Line;
  ack?: Line;
  /** The first TALKER_INDICATION after the grant, or the HANDOVER_ACCESS. */
  named?: Line;
  confirm?: Line;
}

function confirming(model: Model): void {
  const { judge, owed, mobiles, connections } = model;
  const rule = "talker-confirmed";
  const turns = new RecentMap<string, Turn>();
  const identified = new RecentMap<number | undefined, Line>(5000);
  const keyOf = (line: Line, bss: string) => `confirm ${bss} ${connectionIn(line)}`;
  const turnOf = (line: Line, bss: string) => turns.get(keyOf(line, bss)) ?? turns.set(keyOf(line, bss), {});
  const oweConfirm = (line: Line) => {
    const { request, ack, named, confirm } = turnOf(line, line.to);
    // 4.2.2.1: a BSS may leave it out if the request has named the mobile.
    if (!request || request.fields.identity || !ack || !named || confirm) return;
    owed.owe(keyOf(line, line.to), {
      rule,
      cause: line,
      from: mobiles.fleetOf(named.from),
      onward: ack.from,
      deed: `never confirmed the turn of ${named.from} to its MSC`,
      proof: [ack, named],
      excused: () => connections.mayHaveLapsed(line),
    });
  };

  judge.on("UPLINK_REQUEST", (line) => Object.assign(turnOf(line, line.from), { request: line, ack: undefined }));
  judge.on("UPLINK_REQUEST_ACKNOWLEDGE", (line) => {
    Object.assign(turnOf(line, line.to), { ack: line, confirm: undefined });
    oweConfirm(line);
  });
  judge.on(["TALKER_INDICATION", "HANDOVER_ACCESS"], (line) => {
    const turn = turnOf(line, line.to);
    if (turn.named) return;
    turn.named = line;
    oweConfirm(line);
  });
  judge.on("UPLINK_REQUEST_CONFIRM", (line) => {
    if (numberIn(line, "turn") === undefined) return;
    const turn = turnOf(line, line.from);
    const { named, confirm, request } = turn;
    const name = mobiles.named(line);
    turn.confirm = line;
    owed.received(keyOf(line, line.from));
    needsCause(model, line, named, mobiles.fleetOf(name), "a TALKER_INDICATION");
    const isAgain = confirm && !request?.fields.handover;
    judge.check(rule, line.from, isAgain && "confirmed a turn twice", [confirm, line]);
    if (
      !named ||
      request?.fields.identity ||
      judge.air.delay > 0 ||
      mobiles.fleets.length > 1 ||
      judge.isForeign(named.from)
    )
      return;
    const deed =
      name !== named.from && `confirmed another mobile than ${named.from}, which had answered the grant first`;
    judge.check(rule, line.from, deed, [named, line], name);
  });
  judge.on("AUTHENTICATION_REQUEST", (line) => {
    const { request, ack, confirm } = turns.get(keyOf(line, line.to)) ?? {};
    // Without the mobile's identity an MSC can ask for it, or address the turn, but cannot challenge it.
    if (!request || !ack || request.fields.identity) return;
    const isIdentified = confirm ?? identified.get(connectionIn(line));
    needsCause(model, line, isIdentified, line.to, "an UPLINK_REQUEST_CONFIRM");
  });
  judge.on("IDENTITY_RESPONSE", (line) => identified.set(connectionIn(line), line));
}

/** A BSS asks only for what a mobile in that cell has asked for. */
function requesting({ judge, calls, paths }: Model): void {
  const asked = new RecentMap<string, Set<unknown>>();
  const ask = (key: string, value: unknown) => asked.set(key, (asked.get(key) ?? new Set()).add(value));
  judge.on(["UPLINK_ACCESS", "PRIORITY_UPLINK_REQUEST", "HANDOVER_ACCESS"], ({ call, cell, fields }) => {
    if (!fields.reply) ask(`${call} ${cell}`, fields.emergencyReset ? "reset" : (fields.talkerPriority ?? "normal"));
  });
  calls.onSignal(({ kind, line, leg }) => {
    const { cell, talkerPriority } = line.fields;
    if (leg.kind !== "bss" || (kind !== "request" && kind !== "askReset") || cell === undefined) return;
    if (judge.midway || !paths.showsAll(line.from, "fleet")) return;
    const wishes = asked.get(`${line.call} ${cell}`);
    const wish = kind === "askReset" ? "reset" : talkerPriority;
    const isAsked = wishes && (wish === undefined || wish === "normal" || wishes.has(wish));
    judge.check("passed-on", line.from, !isAsked && `sent an ${line.message} that no mobile in ${cell} has asked for`, [
      line,
    ]);
  });
}

/** An MSC can speak only on a connection that the BSS has named to it. */
function opening(model: Model): void {
  const { judge } = model;
  const named = new RecentMap<string, true>();
  judge.on(
    [
      "LOCATION_UPDATING_REQUEST",
      "CM_SERVICE_REQUEST",
      "IMMEDIATE_SETUP",
      "PAGING_RESPONSE",
      "HANDOVER_REQUEST",
      "UPLINK_REQUEST",
    ],
    (line) => line.channel ?? named.set(`${line.from} ${connectionIn(line)}`, true),
  );
  judge.on(["CM_SERVICE_ACCEPT", "IDENTITY_REQUEST", "AUTHENTICATION_REQUEST", "CIPHER_MODE_COMMAND"], (line) => {
    const isNamed = named.get(`${line.to} ${connectionIn(line)}`);
    if (judge.roleOf(line.to) === "bss") needsCause(model, line, isNamed, line.to, "word of that connection");
  });
}

function assigning(model: Model): void {
  const { judge, owed, mobiles, connections } = model;
  const orders = new RecentMap<string, Line[]>();
  judge.on("ASSIGNMENT_REQUEST", (line) => {
    const key = `assign ${line.to} ${connectionIn(line)}`;
    if (connectionIn(line) === undefined) return;
    orders.set(key, [...(orders.get(key) ?? []).slice(-8), line]);
    owed.owe(key, {
      rule: "request-answered",
      cause: line,
      onward: mobiles.fleetOf(mobiles.on(connectionIn(line))),
      onAir: true,
      deed: "gave a talker no ASSIGNMENT_COMMAND",
      excused: () => connections.mayHaveLapsed(line),
    });
  });
  judge.on(["ASSIGNMENT_COMMAND", "PHYSICAL_INFORMATION"], (line) => {
    const key = `assign ${line.from} ${connectionIn(line)}`;
    owed.received(key);
    if (line.message !== "ASSIGNMENT_COMMAND") return;
    const queue = orders.get(key) ?? [];
    const index = queue.findIndex(({ fields }) => fields.dedicated === line.fields.dedicated);
    const [order] = queue.splice(0, index + 1);
    needsCause(model, line, order, judge.mscOf(line.from), "such an ASSIGNMENT_REQUEST");
  });
}

export function confirmation(model: Model): void {
  confirming(model);
  requesting(model);
  opening(model);
  assigning(model);
}
