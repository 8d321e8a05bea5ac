/** Figure 7 between mobile and MSC: a TERMINATION_REQUEST gets one answer, and a TERMINATION tells the truth. */
import { RecentMap } from "@vgcs/protocol";
import { levelIn, type Line, NORMAL, numberIn } from "../fields";
import { attached, type Model } from "../model";
import type { Leg, CallInstance, Word } from "../model/call-instance";
import { signalIn } from "../model/signals";

/** A connection between a BSS and its MSC. */
interface Connection {
  /** Set while it is a talker's. */
  turn?: { instance: CallInstance; leg: Leg; word: Word };
  /** Whether a set-up on it waits for its answer. */
  settingUp?: boolean;
  requests: number;
  termination?: Line;
  /** The first sign that it is ending, from either side. */
  ended?: Line;
  /** Whether anything but the talker's own wish has ended or moved it. */
  lost?: boolean;
  /** Whether the mobile had answered its challenge before that. Until then an MSC may hold a request back. */
  proven?: boolean;
}

const ENDING = ["UPLINK_RELEASE", "UPLINK_RELEASE_INDICATION", "DISCONNECT", "CLEAR_REQUEST", "HANDOVER_ACCESS"];

/** Whether the network took the uplink from a talker, as its next word on the leg shows. */
function wasDisplaced({ leg, word: { successor } }: NonNullable<Connection["turn"]>): boolean {
  if (!successor) return leg.over !== undefined;
  return signalIn(successor) === "free" || levelIn(successor) > NORMAL;
}

export function terminations({ judge, calls, owed, paths, mobiles }: Model): void {
  const known = new RecentMap<number | undefined, Connection>();
  const idOf = (line: Line) => numberIn(line, "connection") ?? numberIn(line, "turn");
  const connectionOf = (line: Line): Connection => {
    const connection = known.get(idOf(line)) ?? { requests: 0 };
    known.set(idOf(line), connection);
    return connection;
  };
  /** By MSC: its TERMINATION to a talker, after which it has no more to say about the uplink. */
  const farewells = attached<CallInstance, Map<string, Line>>(() => new Map());

  judge.on(["SETUP", "IMMEDIATE_SETUP", "CONNECT"], (line) => {
    if (judge.roleOf(line.message === "CONNECT" ? line.from : line.to) !== "msc") return;
    Object.assign(connectionOf(line), { settingUp: line.message !== "CONNECT", termination: undefined });
  });
  judge.on(ENDING, (line) => {
    const connection = connectionOf(line);
    const { message, fields } = line;
    if (judge.roleOf(line.from) === "bss") connection.ended ??= line;
    if (!message.startsWith("UPLINK_") || (fields.cause !== "callControl" && fields.cause !== "normalClearing"))
      connection.lost = true;
  });
  judge.on("CLEAR_COMMAND", (line) => {
    const connection = line.fields.connection === undefined ? undefined : known.get(idOf(line));
    if (connection && line.fields.cause !== "callControl") connection.lost = true;
  });
  judge.on("AUTHENTICATION_RESPONSE", (line) => {
    const connection = judge.roleOf(line.to) === "msc" ? connectionOf(line) : undefined;
    if (connection && !connection.ended) connection.proven = true;
  });

  judge.on("TERMINATION_REQUEST", (line) => {
    if (judge.roleOf(line.from) !== "bss") return;
    const [id, connection, instance] = [idOf(line), connectionOf(line), calls.latest(line.call)];
    const leg = instance?.legs.get(line.from);
    if (instance && leg?.holds(id)) connection.turn = { instance, leg, word: leg.word };
    connection.requests++;
    const { turn } = connection;
    const isCaller = mobiles.on(id) === instance?.caller;
    if (connection.termination) return;
    owed.owe(`termination ${id}`, {
      rule: "request-answered",
      cause: line,
      deed: `never answered the TERMINATION_REQUEST of ${mobiles.on(id) ?? "a mobile"}`,
      excused: () => {
        if (connection.lost || paths.disturbedSince(line.t)) return true;
        if (!connection.ended) return judge.midway && !instance;
        // A talker's release follows its request on the link, so an MSC that knows the talker refuses first.
        return !turn || isCaller || !connection.proven || wasDisplaced(turn);
      },
    });
  });

  judge.on(["TERMINATION", "TERMINATION_REJECT"], (line) => {
    const { message, from, to } = line;
    const [id, connection] = [idOf(line), connectionOf(line)];
    if (judge.roleOf(from) === "bss") return owed.received(`${message} ${id}`);
    if (judge.roleOf(to) !== "bss") return;
    const { requests, termination, settingUp, turn } = connection;
    owed.received(`termination ${id}`);
    owed.owe(`${message} ${id}`, {
      rule: "request-answered",
      cause: line,
      onward: mobiles.fleetOf(mobiles.on(id)),
      onAir: true,
      deed: `did not pass a ${message} on to ${mobiles.on(id) ?? "its mobile"}`,
      excused: () => connection.ended !== undefined || connection.lost === true || paths.disturbedSince(line.t),
    });
    if (message === "TERMINATION_REJECT") {
      judge.judged("answered-once");
      if (requests > 0) connection.requests--;
      else if (!judge.midway)
        judge.report("answered-once", from, "rejected a TERMINATION_REQUEST that is not open", [line]);
      return;
    }
    judge.judged("cleared-once");
    if (termination) judge.report("cleared-once", from, "sent a mobile TERMINATION twice", [termination, line]);
    Object.assign(connection, { termination: line, settingUp: false });
    if (settingUp || !turn) return;
    const { instance } = turn;
    if (!judge.isForeign(from)) farewells(instance).set(from, line);
    owed.owe(`farewell ${id}`, {
      rule: "entitled-end",
      cause: line,
      from: to,
      to: from,
      deed: `told a talker that ${instance.call.name} had ended, and did not end it`,
      excused: () => turn.leg.over !== undefined,
    });
  });

  calls.onSignal(({ kind, line, instance }) => {
    const farewell = kind !== "reject" && farewells(instance).get(line.from);
    if (!farewell) return;
    farewells(instance).delete(line.from);
    const deed = `told a talker that ${instance.call.name} had ended, and went on with it`;
    judge.report("entitled-end", line.from, deed, [farewell, line]);
  });
}
