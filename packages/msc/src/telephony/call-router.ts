/** Takes a telephone call to a fixed line, to another MSC or to a mobile in this area. */
import { nextTransaction, randomId, Requests } from "@vgcs/element";
import { fullNumbers, type Imsi, type MessageOf, type Millis, seconds } from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { MscContext } from "../context";
import { type CallRequest, type CallHalf, PendingCallHalf } from "./call-half";
import type { LineTable } from "./line-table";
import type { MobileLine } from "./mobile-line";

/** A paged subscriber's user has to answer, so this is the time for which a mobile rings. */
const PAGING_LIMIT = seconds(60);

export class CallRouter {
  private readonly enquiries: Requests<MessageOf<"SEND_ROUTING_INFO_RES">>;
  /** The transaction of the latest call that was offered on each connection. */
  private readonly lastOffered = new WeakMap<MobileConnection, number>();

  constructor(
    private readonly msc: MscContext,
    private readonly lines: LineTable,
  ) {
    this.enquiries = new Requests(msc.host);
  }

  toNumber(caller: CallHalf, request: CallRequest): void {
    const { network, fixedLines } = this.msc.provisioning;
    const fixed = fullNumbers(network, request.called).find((number) => Object.hasOwn(fixedLines, number));
    if (fixed) this.toPeer(caller, request, fixedLines[fixed] ?? "");
    else this.askHlr(caller, request, (imsi) => this.toMobile(caller, request, imsi));
  }

  toPeer(caller: CallHalf, request: CallRequest, peer: string): void {
    const { host } = this.msc;
    const circuit = host.isUp(peer) && this.lines.openCircuit(peer, randomId(host), request.call);
    if (!circuit) return caller.release("congestion");
    caller.join(circuit);
    host.send(peer, { type: "IAM", use: "telephoneCall", ...request, ...circuit.name });
  }

  /** A mobile in a telephone call is offered the new one there: it waits at a dispatcher, and a subscriber is busy. */
  toMobile(caller: CallHalf, request: CallRequest, imsi: Imsi): void {
    const deadline = this.msc.host.now() + PAGING_LIMIT;
    const line = this.lines.lineOf(imsi);
    const page = () => this.page(caller, request, imsi, deadline);
    if (line) this.offer(caller, request, line, page);
    else page();
  }

  onRoutingInfo(answer: MessageOf<"SEND_ROUTING_INFO_RES">): void {
    this.enquiries.settle(answer.request, answer);
  }

  linkDown(peer: string): void {
    if (peer === this.msc.provisioning.hlr) this.enquiries.failAll();
  }

  /** `here` takes the call if the HLR names this MSC. */
  private askHlr(caller: CallHalf, request: CallRequest, here: (imsi: Imsi) => void): void {
    const { host, provisioning } = this.msc;
    if (!host.isUp(provisioning.hlr)) return caller.release("congestion");
    const pending = new PendingCallHalf(caller, request);
    const enquiry = this.enquiries.add((answer) => {
      if (!pending.open) return;
      if (!answer?.imsi || !answer.msc) caller.release(answer?.cause ?? "networkFailure");
      else if (answer.msc === provisioning.name) here(answer.imsi);
      else this.toPeer(caller, { ...request, imsi: answer.imsi }, answer.msc);
    });
    host.send(provisioning.hlr, { type: "SEND_ROUTING_INFO", request: enquiry, msisdn: request.called });
  }

  private page(caller: CallHalf, request: CallRequest, imsi: Imsi, deadline: Millis): void {
    const { host, pager, subscribers } = this.msc;
    const pending = new PendingCallHalf(caller, request);
    const absent = () => caller.release("absentSubscriber");
    const again = () => this.page(caller, request, imsi, deadline);
    if (host.now() >= deadline) return absent();
    const paging = pager.page(imsi, "call", request.priority, deadline - host.now(), (connection) => {
      if (connection) this.offer(caller, request, this.lines.lineOn(connection), again);
      else if (subscribers.find({ imsi })) absent();
      // It has moved to another area since the HLR was asked.
      else this.askHlr(caller, request, absent);
    });
    pending.cancel = () => paging.cancel();
  }

  /** The connection may be for other business, or the mobile may be leaving it: then `retry` pages it. */
  private offer(caller: CallHalf, request: CallRequest, line: MobileLine, retry: () => void): void {
    const { calling, call, priority, info, emergency } = request;
    const { host, provisioning } = this.msc;
    const { connection, calls } = line;
    const transaction = provisioning.standard
      ? nextTransaction(true, this.lastOffered.get(connection), calls)
      : randomId(host);
    if (transaction === undefined) return caller.release("userBusy");
    this.lastOffered.set(connection, transaction);
    const offered = line.add(transaction, call);
    if (!offered) return caller.release("userBusy");
    offered.retry = retry;
    caller.join(offered);
    connection.send({ type: "CC_SETUP", ...offered.name, calling, priority, info, emergency });
  }
}
