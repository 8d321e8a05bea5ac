/** Telephone calls at an MSC: dispatchers' links to group calls, and calls between subscribers. */
import { type CircuitProgress, progressOf } from "@vgcs/element";
import { isDtmfDigit } from "@vgcs/media";
import {
  type CcSetup,
  dialledReference,
  groupCallAddress,
  type Iam,
  type MessageOf,
  priorityCode,
  type Reference,
  type StartDtmf,
  type StopDtmf,
} from "@vgcs/protocol";
import { AnchorCall } from "../calls/anchor-call";
import type { GroupCall } from "../calls/group-call";
import type { MobileConnection } from "../connections/mobile-connection";
import type { CallEvent, MscContext, MscPart } from "../context";
import type { GroupCallSpeech } from "../speech/group-call-speech";
import { CallDispatchers } from "./call-dispatchers";
import { type CallRequest, type CallHalf, PendingCallHalf } from "./call-half";
import { CallRouter } from "./call-router";
import { LineTable } from "./line-table";

/** The eMLPP level of a call that a user dials. */
const ORDINARY = priorityCode("4");

export type MobileProgress = MessageOf<"ALERTING" | "CC_CONNECT" | "NOTIFY" | "HOLD" | "RETRIEVE" | "RELEASE">;

export class Telephony implements MscPart {
  readonly lines: LineTable;
  readonly router: CallRouter;
  private readonly dispatchers = new Map<GroupCall, CallDispatchers>();

  constructor(
    private readonly msc: MscContext,
    private readonly speech: GroupCallSpeech,
  ) {
    this.lines = new LineTable(msc);
    this.router = new CallRouter(msc, this.lines);
  }

  /** A fixed line's identity is its link's, whatever its IAM says. Another MSC is believed. */
  onIam(peer: string, iam: Iam): boolean {
    const { fixedLines } = this.msc.provisioning;
    const { called, imsi, priority = ORDINARY, info, emergency } = iam;
    const fromMsc = this.msc.isMsc(peer);
    const calling = fromMsc ? iam.calling : Object.keys(fixedLines).find((number) => fixedLines[number] === peer);
    if (calling === undefined) return false;
    const call = this.referenceOf(called) ?? this.referenceOf(calling);
    const caller = this.lines.openCircuit(peer, iam.circuit, call);
    if (!caller) return false;
    if (fromMsc && imsi) this.router.toMobile(caller, { called, calling, call, priority, info, emergency }, imsi);
    else this.route(caller, { called, calling, call, priority: ORDINARY });
    return true;
  }

  /** A message for an unknown circuit has crossed that circuit's release, and is ignored. */
  onCircuitProgress(peer: string, message: CircuitProgress): void {
    this.lines.circuit(peer, message.circuit)?.fromParty(progressOf(message));
  }

  onCcSetup(connection: MobileConnection, { transaction, called = "" }: CcSetup): void {
    const { subscriber, dedicated, talksIn } = connection;
    const call = this.referenceOf(called);
    const caller = subscriber && dedicated && !talksIn && this.lines.lineOn(connection).add(transaction, call);
    if (caller) this.route(caller, { called, calling: subscriber.msisdn, call, priority: ORDINARY });
    else connection.send({ type: "RELEASE", transaction, call, cause: "congestion" });
  }

  onMobileProgress(connection: MobileConnection, message: MobileProgress): void {
    this.lines.mobileCall(connection, message.transaction)?.fromParty(progressOf(message));
  }

  onStartDtmf(connection: MobileConnection, { transaction, digit }: StartDtmf): void {
    if (isDtmfDigit(digit)) this.lines.mobileCall(connection, transaction)?.pressKey(digit);
  }

  onStopDtmf(connection: MobileConnection, { transaction }: StopDtmf): void {
    this.lines.mobileCall(connection, transaction)?.releaseKey();
  }

  callEvent(call: GroupCall, event: CallEvent): void {
    if (event === "begun" && call instanceof AnchorCall) this.callListed(call);
    const dispatchers = this.dispatchers.get(call);
    if (event === "established") dispatchers?.established();
    if (event === "emergency") dispatchers?.showEmergency();
    if (event !== "released") return;
    this.dispatchers.delete(call);
    dispatchers?.releaseAll();
  }

  linkDown(peer: string): void {
    this.lines.linkDown(peer);
    this.router.linkDown(peer);
  }

  reset(): void {
    for (const end of this.lines.all()) end.release("normalClearing");
  }

  holdings() {
    return this.lines.all().flatMap(({ name: { call } }) => (call ? [{ call, what: "dispatcher's link" }] : []));
  }

  private route(caller: CallHalf, request: CallRequest): void {
    const { anchors, name } = this.msc.provisioning;
    const reference = this.referenceOf(request.called);
    if (!reference) this.router.toNumber(caller, request);
    else if (anchors[reference] === name) this.dialIn(caller, request, reference);
    else this.router.toPeer(caller, request, anchors[reference] ?? "");
  }

  /** 11.4. A dispatcher that hangs up meanwhile has still set the call up. */
  private dialIn(caller: CallHalf, request: CallRequest, reference: Reference): void {
    const pending = new PendingCallHalf(caller, request);
    this.msc.calls.dialIn(reference, request.calling, (result) => {
      if (!pending.open) return;
      if (typeof result === "string") caller.release(result);
      else if (this.msc.calls.anchored(reference) !== result) caller.release("congestion");
      else this.dispatchersOf(result).admit(request.calling, caller);
    });
  }

  /**
   * DIS-1, TS 43.068 11.3.1.5: the listed dispatchers are called from the call's own number. The call waits until they
   * are alerted, and not for their answers.
   *
   * DIS-9, TS 42.068 4 n: each is given the information from the call's originator.
   */
  private callListed(call: AnchorCall): void {
    const { origin, attributes, id, emergency } = call;
    const calling = groupCallAddress(this.msc.provisioning.network, id.call);
    for (const called of call.calledDispatchers) {
      const request = { called, calling, call: id.call, priority: attributes.priority, info: origin.info, emergency };
      this.router.toNumber(this.dispatchersOf(call).invite(called), request);
    }
  }

  private dispatchersOf(call: AnchorCall): CallDispatchers {
    const dispatchers = this.dispatchers.get(call) ?? new CallDispatchers(call, this.speech.bridgeOf(call));
    this.dispatchers.set(call, dispatchers);
    return dispatchers;
  }

  private referenceOf(number: string): Reference | undefined {
    const { network, anchors } = this.msc.provisioning;
    return dialledReference(network, number, (reference) => Object.hasOwn(anchors, reference));
  }
}
