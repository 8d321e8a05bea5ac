/** All the group calls of an MSC: it starts them, and finds the call or circuit that a message names. */
import type {
  Anm,
  Cause,
  CellAvailable,
  Iam,
  Imsi,
  Message,
  MessageOf,
  Msisdn,
  PrepareGroupCall,
  Reference,
  Rel,
  Setup,
  TerminationRequest,
  UplinkRequest,
} from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { MscContext, MscPart } from "../context";
import type { MarkedCall } from "../gcr-client";
import { AnchorCall, type Origin } from "./anchor-call";
import { CallerLink } from "./caller-link";
import type { CallId, GroupCall } from "./group-call";
import { RelayCall } from "./relay-call";
import { RelayPreparation } from "./relay-preparation";
import { checkSetUp } from "./set-up-check";

export class CallTable implements MscPart {
  private readonly calls = new Map<Reference, AnchorCall | RelayCall>();
  private readonly preparations = new Map<Reference, RelayPreparation>();
  private readonly callerLinks = new Map<number, CallerLink>();
  /** Callers in relay areas whose IAM waits for the GCR, with their relay. */
  private readonly incoming = new Map<number, string>();

  constructor(private readonly msc: MscContext) {}

  get(call: Reference): AnchorCall | RelayCall | undefined {
    return this.calls.get(call);
  }

  /** The call that a message names, unless the message is about an earlier call of that reference. */
  find({ call = "", instance }: Partial<CallId>): AnchorCall | RelayCall | undefined {
    const found = this.calls.get(call);
    return found && (instance ?? found.id.instance) === found.id.instance ? found : undefined;
  }

  anchored(reference: Reference): AnchorCall | undefined {
    const call = this.calls.get(reference);
    return call instanceof AnchorCall ? call : undefined;
  }

  /**
   * DIS-2, TS 43.068 11.4: an entitled dispatcher sets the call up, or is connected to the on-going one.
   *
   * `done` runs after the call's `begun` event.
   */
  dialIn(reference: Reference, number: Msisdn, done: (result: AnchorCall | Cause) => void): void {
    if (this.msc.provisioning.anchors[reference] !== this.msc.provisioning.name) return done("noSuchCall");
    this.msc.gcr.interrogate({ call: reference, dispatcher: number }, (result) => {
      if (!("cause" in result)) done(this.startAsAnchor(result, { kind: "dispatcher", number }));
      else done((result.cause === "userBusy" && this.anchored(reference)) || result.cause);
    });
  }

  assign(imsi: Imsi, dedicated: boolean): void {
    const calls = [...this.calls.values()].filter(({ talker }) => talker?.connection.subscriber?.imsi === imsi);
    for (const { talker } of calls) talker?.assign(dedicated);
    if (calls.length > 0) return;
    this.msc.host.signal({ kind: "dropped", who: imsi, verb: "assign", why: "no MSC knows it as a talker" });
  }

  forget(call: GroupCall): void {
    this.calls.delete(call.id.call);
  }

  /** A SETUP that is repeated during the check is ignored. One from a caller or talker is refused as unexpected. */
  onSetup(connection: MobileConnection, setup: Setup): boolean {
    if (connection.checkingSetUp) return true;
    if (connection.talksIn || this.callerLinks.has(connection.id)) return false;
    const { info } = setup;
    checkSetUp(this.msc, connection, setup, (marked) => {
      if (marked.attributes.anchor === this.msc.provisioning.name) {
        return void this.startAsAnchor(marked, { kind: "subscriber", connection, info });
      }
      const link = new CallerLink(this.msc, connection, marked, () => this.callerLinks.delete(connection.id));
      this.callerLinks.set(connection.id, link);
      link.start(info);
    });
    return true;
  }

  /** CALL-9, TS 43.068 fig. 7: a mobile that does not hold the uplink may not end the call. */
  rejectTermination(connection: MobileConnection, { call }: TerminationRequest): void {
    connection.send({ type: "TERMINATION_REJECT", call, cause: "notOriginator" });
    connection.closeIfUnused();
  }

  /** The calls of the highest priority are the first to ask for the cell's room. */
  onCellAvailable(bss: string, { cell }: CellAvailable): void {
    const byPriority = [...this.calls.values()].sort((a, b) => b.attributes.priority - a.attributes.priority);
    for (const call of byPriority) call.cellAvailable(bss, cell);
  }

  /** Answers a request for the uplink of a call that the MSC does not have in that BSS. */
  rejectUplinkRequest(bss: string, request: UplinkRequest): void {
    this.msc.host.send(bss, { ...request, type: "UPLINK_REJECT_COMMAND", cause: "noSuchCall" });
  }

  onPrepare(anchor: string, order: PrepareGroupCall): void {
    const { call, instance } = order;
    const former = this.calls.get(call);
    if (former && !(former instanceof RelayCall && former.anchor === anchor)) {
      return this.msc.host.send(anchor, { type: "PREPARE_GROUP_CALL_ACK", call, instance, cause: "userBusy" });
    }
    former?.release("networkFailure");
    this.preparations.get(call)?.cancel();
    const preparation = new RelayPreparation(this.msc, anchor, order, () => this.preparations.delete(call));
    this.preparations.set(call, preparation);
    preparation.start();
  }

  onRelayLegIam(anchor: string, iam: Iam): void {
    const { circuit, call: reference = "", turn } = iam;
    const preparation = this.preparations.get(reference);
    const attributes = preparation?.anchor === anchor && preparation.complete(iam);
    if (!attributes) return this.msc.host.send(anchor, { type: "REL", circuit, call: reference, cause: "noSuchCall" });
    const call = new RelayCall(this.msc, preparation.id, attributes, circuit);
    this.calls.set(reference, call);
    call.start(turn, this.callerLinks.get(turn ?? 0));
  }

  /**
   * CALL-2, TS 43.068 fig. 3: the anchor sets up the call that a caller in a relay area asks for.
   *
   * CALL-4, TS 43.068 11.4: if the call is on-going, the GCR's "user busy" goes back to the relay in a REL.
   */
  onCallerLinkIam(relay: string, { circuit, call = "", imsi, info }: Iam): void {
    const { host, provisioning, gcr } = this.msc;
    const refuse = (cause: Cause) => host.send(relay, { type: "REL", circuit, call, cause });
    if (provisioning.anchors[call] !== provisioning.name) return refuse("noSuchCall");
    this.incoming.set(circuit, relay);
    gcr.interrogate({ call }, (result) => {
      const wanted = this.incoming.delete(circuit);
      if ("cause" in result) {
        if (wanted) refuse(result.cause);
      } else if (wanted) this.startAsAnchor(result, { kind: "relay", relay, circuit, imsi, info });
      else gcr.release(call);
    });
  }

  onAnchorSignalling(anchor: string, signal: MessageOf<"FORWARD_GROUP_CALL_SIGNALLING">): void {
    const call = this.find(signal);
    if (call instanceof RelayCall && call.anchor === anchor) call.onAnchorSignalling(signal);
    else this.dropStale(anchor, signal);
  }

  /** CALL-10, TS 43.068 11.5: the anchor ends this relay's part in a call, which may still be in preparation. */
  onEndByAnchor(anchor: string, message: MessageOf<"SEND_GROUP_CALL_END_SIGNAL_ACK" | "ABORT">): void {
    const preparation = this.preparations.get(message.call);
    const call = this.find(message);
    if (preparation?.anchor === anchor && preparation.id.instance === message.instance) preparation.cancel();
    else if (call instanceof RelayCall && call.anchor === anchor) call.release(message.cause);
    else this.dropStale(anchor, message);
  }

  /** Returns whether the circuit is a caller's link to the anchor. */
  onCircuitAnswered(peer: string, { circuit }: Anm): boolean {
    const link = this.callerLinks.get(circuit);
    if (link?.anchor !== peer) return false;
    link.answered();
    return true;
  }

  /** Returns whether the circuit belongs to a group call: as a caller's link, or as a relay's leg. */
  onCircuitReleased(peer: string, rel: Rel): boolean {
    const link = this.callerLinks.get(rel.circuit);
    if (link?.anchor === peer) {
      link.released(rel.cause);
      return true;
    }
    if (this.incoming.get(rel.circuit) === peer) return this.incoming.delete(rel.circuit);
    for (const call of this.calls.values()) {
      if (call instanceof AnchorCall && call.circuitReleased(peer, rel)) return true;
      if (call instanceof RelayCall && call.anchor === peer && call.circuit === rel.circuit) {
        call.release(rel.cause);
        return true;
      }
    }
    return false;
  }

  /** Counts a message that has crossed its call's release, or that names a call that never was. */
  dropStale(peer: string, { type }: Message): void {
    this.msc.host.drop("noSuchCall", { peer, message: type });
  }

  linkUp(peer: string): void {
    if (this.msc.isBss(peer)) for (const call of this.calls.values()) call.bssUp(peer);
  }

  /**
   * CALL-12, TS 43.068 11.4, 11.5: a lost link drops that relay at an anchor, and clears that anchor's calls at a
   * relay.
   */
  linkDown(peer: string): void {
    const cause = "networkFailure";
    for (const [circuit, relay] of this.incoming) if (relay === peer) this.incoming.delete(circuit);
    for (const preparation of this.preparations.values()) if (preparation.anchor === peer) preparation.cancel();
    for (const call of this.calls.values()) {
      if (this.msc.isBss(peer)) call.bssDown(peer);
      else if (call instanceof AnchorCall) call.dropRelay(peer, cause);
      else if (call.anchor === peer) call.release(cause);
    }
    for (const link of this.callerLinks.values()) if (link.anchor === peer) link.released(cause);
  }

  reset(): void {
    for (const preparation of this.preparations.values()) preparation.abort("normalClearing");
    for (const call of this.calls.values()) {
      if (call instanceof RelayCall) call.abort("normalClearing");
      else call.release("normalClearing");
    }
  }

  holdings() {
    return [
      ...[...this.calls].map(([call, held]) => ({ call, what: held instanceof AnchorCall ? "anchor" : "relay" })),
      ...[...this.preparations.keys()].map((call) => ({ call, what: "prepared relay" })),
      ...[...this.callerLinks.values()].map(({ call }) => ({ call, what: "caller's link to the anchor" })),
    ];
  }

  /**
   * CALL-14, TS 42.068 4 i: each reference has a call of its own, whatever cells or group ID it shares with another.
   */
  private startAsAnchor({ call: reference, attributes }: MarkedCall, origin: Origin): AnchorCall {
    const call = new AnchorCall(this.msc, reference, attributes, origin);
    this.calls.set(reference, call);
    call.start();
    return call;
  }
}
