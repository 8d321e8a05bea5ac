/** The speech of group calls at an MSC. A call's streams and bridge are made when they are first needed. */
import { RtpPort } from "@vgcs/media";
import type { Reference } from "@vgcs/protocol";
import { AnchorCall } from "../calls/anchor-call";
import type { GroupCall } from "../calls/group-call";
import type { RelayCall } from "../calls/relay-call";
import type { CallEvent, MscContext, MscPart } from "../context";
import type { Bridge } from "./bridge";
import { AnchorSpeechPath, RelaySpeechPath } from "./speech-path";

export class GroupCallSpeech implements MscPart {
  private readonly port: RtpPort;
  private readonly anchors = new Map<GroupCall, AnchorSpeechPath>();
  private readonly relays = new Map<GroupCall, RelaySpeechPath>();

  constructor(private readonly msc: MscContext) {
    this.port = new RtpPort(msc.host);
  }

  bridgeOf(call: AnchorCall): Bridge {
    return this.anchorPath(call).bridge;
  }

  /** `reference` is the call that the packet's SSRC names. A packet that is too short names none. */
  onRtp(peer: string, packet: Uint8Array, reference?: Reference): void {
    const call = reference === undefined ? undefined : this.msc.calls.get(reference);
    if (call) (call instanceof AnchorCall ? this.anchorPath(call) : this.relayPath(call)).expect(peer);
    this.port.receive(peer, packet);
  }

  callEvent(call: GroupCall, event: CallEvent): void {
    if (event !== "released") return;
    for (const paths of [this.anchors, this.relays]) {
      paths.get(call)?.close();
      paths.delete(call);
    }
  }

  linkDown(peer: string): void {
    for (const path of [...this.anchors.values(), ...this.relays.values()]) path.forget(peer);
  }

  holdings() {
    return [...this.anchors.keys(), ...this.relays.keys()].map(({ id }) => ({ call: id.call, what: "speech path" }));
  }

  private anchorPath(call: AnchorCall): AnchorSpeechPath {
    const path = this.anchors.get(call) ?? new AnchorSpeechPath(this.port, call);
    this.anchors.set(call, path);
    return path;
  }

  private relayPath(call: RelayCall): RelaySpeechPath {
    const path = this.relays.get(call) ?? new RelaySpeechPath(this.port, call);
    this.relays.set(call, path);
    return path;
  }
}
