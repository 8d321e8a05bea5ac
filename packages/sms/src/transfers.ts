/** Delivery attempts that wait for their reports. */
import { type Host, Requests } from "@vgcs/element";
import type { Cause, MessageOf, Millis, Msisdn } from "@vgcs/protocol";
import { shortMessageOf, type StoredMessage } from "./stored-message";

type Report = MessageOf<"DELIVERY_REPORT">;

export type Outcome = { cause: Cause } | { cause?: undefined; ongoing: boolean; copies: readonly Msisdn[] };

/** The transfers over one link. */
export class Transfers {
  private readonly open: Requests<Report>;
  /** For each open request, the numbers that its reports have listed so far. */
  private readonly copies = new Map<number, Msisdn[]>();

  constructor(
    private readonly host: Host,
    private readonly peer: string,
    limit: Millis,
  ) {
    this.open = new Requests(host, limit);
  }

  get count(): number {
    return this.copies.size;
  }

  /** Several messages are the parts of a text to a call. They go out for as long as the call is established. */
  attempt(messages: readonly StoredMessage[], more: boolean, done: (outcome: Outcome) => void): void {
    const [stored, ...rest] = messages;
    if (!stored) return;
    const copies: Msisdn[] = [];
    const request = this.open.add((report) => {
      this.copies.delete(request);
      if (!report) done({ cause: "networkFailure" });
      else if (report.cause) done({ cause: report.cause });
      else if (report.ongoing && rest.length > 0) this.attempt(rest, more, done);
      else done({ ongoing: report.ongoing === true, copies });
    });
    this.copies.set(request, copies);
    const address = stored.call === undefined ? { recipient: stored.to, more } : { call: stored.call };
    this.host.send(this.peer, { type: "MESSAGE_TRANSFER", request, shortMessage: shortMessageOf(stored), ...address });
  }

  onReport(report: Report): void {
    this.copies.get(report.request)?.push(...report.copies);
    if (!report.more) this.open.settle(report.request, report);
  }

  failAll(): void {
    this.open.failAll();
  }
}
