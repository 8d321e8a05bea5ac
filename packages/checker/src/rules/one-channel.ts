/** 4.2.6: a mobile leaves the group channel for any transaction, so it cannot ask for the uplink in the midst of one. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, numberIn } from "../fields";
import type { Model } from "../model";

interface Transaction {
  began: Line;
  /** An access burst that the mobile has sent since. It is lawful if the mobile has abandoned the transaction for it. */
  burst?: Line;
}

export function oneChannel({ judge, mobiles }: Model): void {
  const transactions = new RecentMap<string, Transaction>(5000);
  judge.onAir((line) => {
    const { from, message, fields } = line;
    const fleet = mobiles.get(from)?.fleet;
    if (fleet === undefined) return;
    if (message === "PAGING_RESPONSE" || (message === "CM_SERVICE_REQUEST" && fields.service !== "groupCall")) {
      return void transactions.set(from, { began: line });
    }
    const transaction = transactions.get(from);
    if (!transaction) return;
    const { began, burst } = transaction;
    if (message === "UPLINK_ACCESS") transaction.burst ??= line;
    if (line.channel !== "dedicated" || numberIn(line, "connection") !== numberIn(began, "connection")) return;
    if (message === "DISCONNECT") return void transactions.delete(from);
    judge.judged("one-channel");
    // With frame timing a slow channel's frame may leave after a burst that the mobile sent later.
    if (!burst || line.t - burst.t < judge.air.delay) return;
    transactions.delete(from);
    const deed = `lets ${from} send on the group channel in the midst of a transaction on a dedicated one`;
    judge.report("one-channel", fleet, deed, [began, burst, line]);
  });
}
