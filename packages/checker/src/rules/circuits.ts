/** Between MSCs (figures 2, 3 and 7): a relay's dialogue and its circuits are opened in order, and each closed once. */
import { RecentMap } from "@vgcs/protocol";
import { entry, type Line, numberIn, pair } from "../fields";
import { attached, type Model } from "../model";
import type { Leg } from "../model/call-instance";
import { needsCause } from "./causes";

interface Circuit {
  iam: Line;
  answer?: Line;
  /** Each end may release it once, since two RELs can cross. */
  releases: Line[];
}

const keyOf = (line: Line) => `${pair(line.from, line.to)} ${numberIn(line, "circuit")}`;

function eachCircuit(model: Model): void {
  const { judge, calls, owed, paths } = model;
  const all = new RecentMap<string, Circuit>();
  /** The circuits of callers in relay areas, which bear their connections' numbers. */
  const callerLinks = new RecentMap<number | undefined, Circuit>();
  /** By link and call, for a REL that names no circuit: how many are open, and the latest REL. */
  const open = new RecentMap<string, { count: number; rel?: Line }>();
  const onLink = (line: Line) => `${pair(line.from, line.to)} ${line.call}`;

  judge.on("IAM", (iam) => {
    const circuit = { iam, releases: [] };
    all.set(keyOf(iam), circuit);
    open.set(onLink(iam), { count: (open.get(onLink(iam))?.count ?? 0) + 1 });
    if (iam.fields.use === "callerLink") callerLinks.set(numberIn(iam, "circuit"), circuit);
  });
  judge.on("ANM", (line) => {
    const circuit = all.get(keyOf(line));
    needsCause(model, line, circuit, line.to, "an IAM");
    if (!circuit) return;
    judge.judged("answered-once");
    if (circuit.answer) judge.report("answered-once", line.from, "answered an IAM twice", [circuit.answer, line]);
    circuit.answer = line;
  });
  judge.on("CONNECT", (line) => {
    const anchor = entry(judge.header.calls, line.call)?.anchor;
    if (judge.roleOf(line.from) !== "msc" || judge.roleOf(line.to) !== "bss" || line.from === anchor) return;
    const link = callerLinks.get(numberIn(line, "connection"));
    if (link) needsCause(model, line, link.answer, anchor, "an ANM");
  });
  judge.on("REL", (line) => {
    const [circuit, link] = [all.get(keyOf(line)), open.get(onLink(line))];
    const earlier =
      line.fields.circuit === undefined
        ? link?.count === 0 && link.rel
        : circuit?.releases.find(({ from }) => from === line.from);
    judge.judged("cleared-once");
    if (earlier) judge.report("cleared-once", line.from, `released a circuit to ${line.to} twice`, [earlier, line]);
    else needsCause(model, line, circuit ?? link?.count, line.to, "an IAM to or");
    if (link && !circuit?.releases.length) open.set(onLink(line), { count: Math.max(0, link.count - 1), rel: line });
    if (!earlier) circuit?.releases.push(line);
  });
  calls.onEnding((instance, line) => {
    const link = instance.callerTurn === undefined ? undefined : callerLinks.get(instance.callerTurn);
    if (!link || link.releases.length > 0) return;
    owed.owe(`circuit ${instance.callerTurn}`, {
      rule: "nothing-left",
      cause: line,
      from: link.iam.from,
      to: link.iam.to,
      deed: `never released the caller's circuit from ${link.iam.from}`,
      proof: [link.iam],
      excused: () => link.releases.length > 0 || paths.failedSince(link.iam.t),
    });
  });
}

function relayLegs(model: Model): void {
  const { judge, calls, owed } = model;
  const seen = attached<Leg, Map<string, Line>>(() => new Map());
  /** The leg of a message between anchor and relay. An ANM or REL names it only by its circuit. */
  const legOf = (line: Line): Leg | undefined => {
    const leg = calls.relayLegOf(line);
    if (leg) seen(leg).set(`${line.from} ${line.message}`, line);
    return leg;
  };
  /** The sender of `line` sends `other` with it, in either order. */
  const together = (line: Line, leg: Leg, other: string, rule: "request-answered" | "nothing-left") => {
    const isOver = () => (line.from === leg.upper ? leg.left : judge.isForeign(line.from) ? leg.over : undefined);
    owed.owe(`${other} ${leg.position}`, {
      rule,
      cause: line,
      from: line.to,
      to: line.from,
      deed: `sent ${line.to} ${line.message}, but no ${other}`,
      excused: () =>
        seen(leg).has(`${line.from} ${other}`) || seen(leg).has(`${line.from} ABORT`) || isOver() !== undefined,
    });
  };

  judge.on(["PREPARE_GROUP_CALL_ACK", "ABORT"], legOf);
  judge.on("IAM", (line) => {
    const leg = line.fields.use === "relayLeg" ? calls.instanceOf(line)?.legs.get(line.to) : undefined;
    if (!leg || seen(leg).has(`${line.to} PREPARE_GROUP_CALL_ACK`) || !model.paths.shows(line.to, line.from)) return;
    const deed = `never answered a PREPARE_GROUP_CALL, though ${line.from} went on to its IAM`;
    judge.report("request-answered", line.to, deed, [leg.opened, line]);
  });
  judge.on("ANM", (line) => {
    const leg = legOf(line);
    if (leg) together(line, leg, "SEND_GROUP_CALL_END_SIGNAL", "request-answered");
  });
  judge.on("SEND_GROUP_CALL_END_SIGNAL", (line) => {
    const leg = legOf(line);
    if (leg?.joined) together(line, leg, "ANM", "request-answered");
    if (leg) needsCause(model, line, leg.joined, line.to, "an IAM");
  });
  judge.on("SEND_GROUP_CALL_END_SIGNAL_ACK", (line) => {
    const leg = legOf(line);
    if (leg?.joined) together(line, leg, "REL", "nothing-left");
  });
  judge.on("REL", (line) => {
    const leg = legOf(line);
    if (leg?.upper === line.from) together(line, leg, "SEND_GROUP_CALL_END_SIGNAL_ACK", "nothing-left");
  });
}

export function circuits(model: Model): void {
  eachCircuit(model);
  relayLegs(model);
}
