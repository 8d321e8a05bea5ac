/**
 * One call's RTP at one MSC. Whether a subscriber may be heard is for its BSS to say, since the BSS grants the uplink
 * ahead of the anchor and learns last that a turn is over (TS 43.068 4.2.2.1).
 */
import { type RtpPacket, type RtpPort, type RtpStream, type SpeechFrame, callStream, talkerStream } from "@vgcs/media";
import type { AnchorCall } from "../calls/anchor-call";
import type { GroupCall } from "../calls/group-call";
import type { RelayCall } from "../calls/relay-call";
import { Bridge } from "./bridge";

interface Streams {
  call: RtpStream;
  talker: RtpStream;
}

abstract class SpeechPath<Call extends GroupCall> {
  private readonly streams = new Map<string, Streams>();

  constructor(
    private readonly port: RtpPort,
    protected readonly call: Call,
  ) {}

  /**
   * Opens the streams for a peer from which a packet has come, if that peer has a part in the call, and else closes
   * them.
   */
  expect(peer: string): void {
    if (this.takesPart(peer)) this.towards(peer);
    else this.forget(peer);
  }

  forget(peer: string): void {
    const streams = this.streams.get(peer);
    streams?.call.close();
    streams?.talker.close();
    this.streams.delete(peer);
  }

  close(): void {
    for (const peer of this.streams.keys()) this.forget(peer);
  }

  protected abstract takesPart(peer: string): boolean;
  protected abstract onCallStream(peer: string, packet: RtpPacket): void;

  /** What takes this peer's packets for the talker, if it may send any. */
  protected abstract onTalkerStream(peer: string): ((packet: RtpPacket) => void) | undefined;

  protected towards(peer: string): Streams {
    const reference = this.call.id.call;
    const streams = this.streams.get(peer) ?? {
      call: this.port.open(peer, callStream(reference), (packet) => this.onCallStream(peer, packet)),
      talker: this.port.open(peer, talkerStream(reference), this.onTalkerStream(peer)),
    };
    this.streams.set(peer, streams);
    return streams;
  }

  protected toOwnArea(frame: SpeechFrame): void {
    for (const bss of this.call.bssLegs.keys()) this.towards(bss).call.send(frame);
  }

  protected toTalker(frame: SpeechFrame): void {
    const { holder } = this.call;
    if (holder?.leg) this.towards(holder.leg.peer).talker.send(frame, holder.turn);
  }
}

export class AnchorSpeechPath extends SpeechPath<AnchorCall> {
  readonly bridge = new Bridge(this.call.msc.host, {
    everyone: (frame) => {
      this.toOwnArea(frame);
      for (const relay of this.call.relays.values()) if (relay.circuit) this.towards(relay.peer).call.send(frame);
    },
    dispatchers: (frame) => {
      this.toTalker(frame);
      this.call.noteActivity();
    },
  });

  override close(): void {
    super.close();
    this.bridge.close();
  }

  protected takesPart(peer: string): boolean {
    return this.call.bssLegs.has(peer) || this.call.relays.get(peer)?.circuit !== undefined;
  }

  /** A sender that names no turn is taken to carry the holder's. */
  protected onCallStream(_peer: string, packet: RtpPacket): void {
    this.bridge.talk(packet.csrc ?? this.call.holder?.turn ?? 0, packet);
  }

  protected onTalkerStream(): undefined {}
}

export class RelaySpeechPath extends SpeechPath<RelayCall> {
  protected takesPart(peer: string): boolean {
    return peer === this.call.anchor || this.call.bssLegs.has(peer);
  }

  protected onCallStream(peer: string, packet: RtpPacket): void {
    if (peer === this.call.anchor) this.toOwnArea(packet);
    else this.towards(this.call.anchor).call.send(packet, packet.csrc);
  }

  protected onTalkerStream(peer: string) {
    return peer === this.call.anchor ? (packet: RtpPacket) => this.toTalker(packet) : undefined;
  }
}
