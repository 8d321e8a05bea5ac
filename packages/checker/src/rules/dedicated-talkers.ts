/** A talker on a dedicated channel is on no other, and under 7.2 ii it stays there. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import { type Line, numberIn, textIn } from "../fields";
import type { Model } from "../model";

/** 7.2 ii: the group channel's uplink must stay free for priority requests. */
function handovers({ judge }: Model): void {
  const { priorityAccess, talkerPriorities } = judge.header.network;
  if (priorityAccess !== "groupChannel" || !talkerPriorities) return;
  const accesses = new RecentMap<number | undefined, Line>(5000);
  /** The talkers whom an MSC has ordered to the group channel, which their BSS cannot be blamed for. */
  const ordered = new RecentMap<number | undefined, true>(5000);
  judge.on("ASSIGNMENT_REQUEST", (line) => line.fields.dedicated || ordered.set(numberIn(line, "connection"), true));
  judge.on("HANDOVER_ACCESS", (line) => accesses.set(numberIn(line, "connection"), line));
  judge.on("PHYSICAL_INFORMATION", (line) => {
    const connection = numberIn(line, "connection");
    const access = accesses.get(connection);
    if (!access?.call || !access.fields.dedicated || ordered.get(connection)) return;
    const deed =
      !line.fields.dedicated && `handed ${line.to} over to the group channel, whose uplink is for priority requests`;
    judge.check("talker-stays-dedicated", line.from, deed, [access, line]);
  });
}

interface Seat {
  /** The message that put the talker on the channel. */
  since: Line;
  /** When the first message was sent that may take it off again. */
  until?: Millis;
  isOwed?: boolean;
}

/** 11.3.1.3 c, table 1. */
function paging({ judge, calls, owed, paths, mobiles }: Model): void {
  const seats = new RecentMap<string | undefined, Seat>(5000);
  const unseat = (name: string | undefined, t: Millis) => {
    const seat = seats.get(name);
    if (seat) seat.until = t;
    seats.delete(name);
  };
  judge.on(["CONNECT", "ASSIGNMENT_COMMAND", "PHYSICAL_INFORMATION"], (line) => {
    if (!mobiles.get(line.to)) return;
    unseat(line.to, line.t);
    if (line.message === "CONNECT" ? line.channel === "dedicated" : line.fields.dedicated) {
      seats.set(line.to, { since: line });
    }
  });
  judge.on(["UPLINK_RELEASE", "CHANNEL_RELEASE", "DISCONNECT", "TERMINATION", "HANDOVER_ACCESS"], (line) => {
    if (line.channel) unseat(mobiles.get(line.from) ? line.from : line.to, line.t);
  });
  judge.on(["UPLINK_RELEASE_INDICATION", "CLEAR_REQUEST", "CLEAR_COMMAND"], (line) =>
    unseat(mobiles.on(numberIn(line, "turn") ?? numberIn(line, "connection")), line.t),
  );

  judge.on("PAGING", (line) => {
    const name = line.fields.reason === "sms" ? undefined : mobiles.withImsi(textIn(line, "imsi"));
    const seat = seats.get(name);
    if (!seat || seat.isOwed || seat.since.from !== line.to) return;
    const turn = numberIn(seat.since, "connection");
    const leg = calls
      .all()
      .map(({ legs }) => legs.get(line.to))
      .find((each) => each?.over === undefined && each?.holds(turn));
    if (!leg) return;
    const { word } = leg;
    seat.isOwed = true;
    owed.owe(`paging ${name}`, {
      rule: "talker-paged",
      cause: line,
      onward: mobiles.get(name)?.fleet,
      onAir: true,
      deed: `did not page ${name} on the dedicated channel on which it talks`,
      proof: [seat.since],
      excused: () =>
        paths.failedSince(seat.since.t) || [seat.until, word.until, leg.over].some((t) => owed.mayCross(line.t, t)),
    });
  });
  judge.on("NOTIFICATION_FACCH", (line) => {
    if (line.channel !== "dedicated" || !line.fields.paging) return;
    owed.received(`paging ${line.to}`);
    const seat = seats.get(line.to);
    if (seat) seat.isOwed = false;
  });
}

export function dedicatedTalkers(model: Model): void {
  handovers(model);
  paging(model);
}
