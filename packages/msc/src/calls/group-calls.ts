/** All the group calls of an MSC: it starts them, and hands each message to the call that it names. */
import type {
  Cause,
  ConnectionMessage,
  Iam,
  Imsi,
  Message,
  MessageOf,
  Msisdn,
  PrepareGroupCall,
  Reference,
} from "@vgcs/protocol";
import type { Connection } from "../connection";
import type { Marked } from "../gcr-client";
import type { Exchange, Service } from "../seams";
import { AnchorCall, type Origin } from "./anchor-call";
import { CallerLink } from "./caller-link";
import type { CallId, GroupCall } from "./group-call";
import { Preparation } from "./preparation";
import { RelayCall } from "./relay-call";
import { checkSetUp } from "./set-up";

export class GroupCalls implements Service {
  private readonly calls = new Map<Reference, AnchorCall | RelayCall>();
  private readonly preparations = new Map<Reference, Preparation>();
  private readonly callerLinks = new Map<number, CallerLink>();
  /** Callers in relay areas whose IAM waits for the GCR, with their relay. */
  private readonly incoming = new Map<number, string>();

  constructor(private readonly msc: Exchange) {}

  get(call: Reference): AnchorCall | RelayCall | undefined {
    return this.calls.get(call);
  }

  anchored(reference: Reference): AnchorCall | undefined {
    const call = this.calls.get(reference);
    return call instanceof AnchorCall ? call : undefined;
  }

  /** 11.4: an entitled dispatcher sets the call up, or is connected to it. `done` runs after the call's `begun`. */
  dialIn(reference: Reference, number: Msisdn, done: (result: AnchorCall | Cause) => void): void {
    if (this.msc.provisioning.anchors[reference] !== this.msc.provisioning.name) return done("noSuchCall");
    this.msc.gcr.interrogate({ call: reference, dispatcher: number }, (result) => {
      if (!("cause" in result)) done(this.anchor(result, { kind: "dispatcher", number }));
      else done((result.cause === "userBusy" && this.anchored(reference)) || result.cause);
    });
  }

  assign(imsi: Imsi, dedicated: boolean): void {
    for (const { talker } of this.calls.values()) {
      if (talker?.connection.subscriber?.imsi === imsi) talker.assign(dedicated);
    }
  }

  forget(call: GroupCall): void {
    this.calls.delete(call.id.call);
  }

  receiveOn(connection: Connection, message: ConnectionMessage): boolean {
    if (message.type === "TERMINATION_REQUEST") {
      // Figure 7: it has not come from the uplink.
      connection.send({ type: "TERMINATION_REJECT", call: message.call, cause: "notOriginator" });
      connection.closeIfUnused();
      return true;
    }
    if (message.type !== "SETUP" || connection.talksIn || this.callerLinks.has(connection.id)) return false;
    const { info } = message;
    checkSetUp(this.msc, connection, message, (marked) => {
      if (marked.attributes.anchor === this.msc.provisioning.name) {
        return void this.anchor(marked, { kind: "subscriber", connection, info });
      }
      const link = new CallerLink(this.msc, connection, marked, () => this.callerLinks.delete(connection.id));
      this.callerLinks.set(connection.id, link);
      link.start(info);
    });
    return true;
  }

  receive(peer: string, message: Message): boolean {
    if (this.msc.isBss(peer)) return this.fromBss(peer, message);
    return this.msc.isMsc(peer) && this.fromMsc(peer, message);
  }

  linkUp(peer: string): void {
    if (this.msc.isBss(peer)) for (const call of this.calls.values()) call.bssUp(peer);
  }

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

  private fromBss(bss: string, message: Message): boolean {
    if (message.type === "CELL_AVAILABLE") {
      const byPriority = [...this.calls.values()].sort((a, b) => b.attributes.priority - a.attributes.priority);
      for (const call of byPriority) call.cellAvailable(bss, message.cell);
      return true;
    }
    if (!("instance" in message) || message.instance === undefined || message.type === "CLEAR_COMPLETE") return false;
    const call = this.find({ call: message.call ?? "", instance: message.instance });
    const leg = call?.bssLegs.get(bss);
    if (call && leg) return call.fromBss(leg, message);
    if (message.type !== "UPLINK_REQUEST") return this.stale(bss, message);
    this.msc.host.send(bss, { ...message, type: "UPLINK_REJECT_COMMAND", cause: "noSuchCall" });
    return true;
  }

  private fromMsc(peer: string, message: Message): boolean {
    switch (message.type) {
      case "PREPARE_GROUP_CALL":
        this.prepare(peer, message);
        return true;
      case "IAM":
        if (message.use === "relayLeg") this.joinAsRelay(peer, message);
        if (message.use === "callerLink") this.acceptCaller(peer, message);
        return message.use !== "telephoneCall";
      case "ANM":
      case "REL":
        return this.onCircuit(peer, message);
      case "PREPARE_GROUP_CALL_ACK":
      case "SEND_GROUP_CALL_END_SIGNAL":
      case "PROCESS_GROUP_CALL_SIGNALLING":
      case "FORWARD_GROUP_CALL_SIGNALLING":
      case "SEND_GROUP_CALL_END_SIGNAL_ACK":
      case "ABORT":
        return this.inDialogue(peer, message) || this.stale(peer, message);
      default:
        return false;
    }
  }

  private inDialogue(peer: string, message: Message & CallId): boolean {
    const call = this.find(message);
    const leg = call instanceof AnchorCall && call.relays.get(peer);
    if (leg) return call.fromRelay(leg, message);

    const ending = message.type === "ABORT" || message.type === "SEND_GROUP_CALL_END_SIGNAL_ACK";
    const preparation = this.preparations.get(message.call);
    if (ending && preparation?.anchor === peer && preparation.id.instance === message.instance) preparation.cancel();
    else if (!(call instanceof RelayCall) || call.anchor !== peer) return false;
    else if (ending) call.release(message.cause);
    else if (message.type === "FORWARD_GROUP_CALL_SIGNALLING") call.fromAnchor(message);
    else return false;
    return true;
  }

  private onCircuit(peer: string, message: MessageOf<"ANM" | "REL">): boolean {
    const link = this.callerLinks.get(message.circuit);
    if (link?.anchor === peer) {
      if (message.type === "ANM") link.answered();
      else link.released(message.cause);
      return true;
    }
    if (message.type === "ANM") return false;
    if (this.incoming.get(message.circuit) === peer) return this.incoming.delete(message.circuit);
    for (const call of this.calls.values()) {
      if (call instanceof AnchorCall && call.circuitReleased(peer, message)) return true;
      if (call instanceof RelayCall && call.anchor === peer && call.circuit === message.circuit) {
        call.release(message.cause);
        return true;
      }
    }
    return false;
  }

  private prepare(anchor: string, order: PrepareGroupCall): void {
    const { call, instance } = order;
    const former = this.calls.get(call);
    if (former && !(former instanceof RelayCall && former.anchor === anchor)) {
      return this.msc.host.send(anchor, { type: "PREPARE_GROUP_CALL_ACK", call, instance, cause: "userBusy" });
    }
    former?.release("networkFailure");
    this.preparations.get(call)?.cancel();
    const preparation = new Preparation(this.msc, anchor, order, () => this.preparations.delete(call));
    this.preparations.set(call, preparation);
    preparation.start();
  }

  private joinAsRelay(anchor: string, iam: Iam): void {
    const { circuit, call: reference = "", turn } = iam;
    const preparation = this.preparations.get(reference);
    const attributes = preparation?.anchor === anchor && preparation.complete(iam);
    if (!attributes) return this.msc.host.send(anchor, { type: "REL", circuit, call: reference, cause: "noSuchCall" });
    const call = new RelayCall(this.msc, preparation.id, attributes, circuit);
    this.calls.set(reference, call);
    call.start(turn, this.callerLinks.get(turn ?? 0));
  }

  private acceptCaller(relay: string, { circuit, call = "", imsi, info }: Iam): void {
    const { host, provisioning, gcr } = this.msc;
    const refuse = (cause: Cause) => host.send(relay, { type: "REL", circuit, call, cause });
    if (provisioning.anchors[call] !== provisioning.name) return refuse("noSuchCall");
    this.incoming.set(circuit, relay);
    gcr.interrogate({ call }, (result) => {
      const wanted = this.incoming.delete(circuit);
      if ("cause" in result) {
        if (wanted) refuse(result.cause);
      } else if (wanted) this.anchor(result, { kind: "relay", relay, circuit, imsi, info });
      else gcr.release(call);
    });
  }

  private anchor({ call: reference, attributes }: Marked, origin: Origin): AnchorCall {
    const call = new AnchorCall(this.msc, reference, attributes, origin);
    this.calls.set(reference, call);
    call.start();
    return call;
  }

  private find({ call, instance }: CallId): AnchorCall | RelayCall | undefined {
    const found = this.calls.get(call);
    return found?.id.instance === instance ? found : undefined;
  }

  /** It has crossed the call's release, or names a call that never was. */
  private stale(peer: string, { type }: Message): true {
    this.msc.host.drop("noSuchCall", { peer, message: type });
    return true;
  }
}
