/** Speech between the radio and the A interface. The BSS decides whose uplink is heard (4.2.2.1). */
import {
  callStream,
  FRAME_SAMPLES,
  lineStream,
  type RtpPacket,
  RtpPort,
  type RtpStream,
  streamOf,
  talkerStream,
} from "@vgcs/media";
import type { Speech as RadioFrame } from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { BssContext } from "./context";
import type { RadioLink } from "./radio-link";

export class BssSpeech {
  private readonly port: RtpPort;
  /**
   * The RTP streams of each call. The first frame in either direction opens a stream. The streams of calls and links
   * that have gone are closed at the next opening.
   */
  private readonly calls = new Map<BssCall, { mix: RtpStream; talker: RtpStream }>();
  private readonly lines = new Map<RadioLink, RtpStream>();

  constructor(private readonly bss: BssContext) {
    this.port = new RtpPort(bss.host);
  }

  fromMobile(link: RadioLink, frame: RadioFrame): void {
    const { turn } = link;
    if (frame.alaw.length !== FRAME_SAMPLES) return this.bss.host.drop("damagedSpeech", { from: link.station.name });
    // A mobile goes on speaking until it has heard that its turn is over.
    if (link.state !== "up" || link.isUnprotected) return;
    if (!turn) this.lineOf(link).send(frame);
    else if (turn.state === "talking" || (turn.state === "asked" && turn.kind === "early")) {
      this.streamsOf(turn.call).mix.send(frame, turn.id);
    }
  }

  fromMsc(packet: Uint8Array): void {
    const { calls, links, msc } = this.bss;
    const stream = streamOf(packet);
    const link = stream?.kind === "line" && links.get(stream.id);
    const call = stream && stream.kind !== "line" && calls.get(stream.call);
    if (link) this.lineOf(link);
    else if (call) this.streamsOf(call);
    else this.sweep();
    this.port.receive(msc, packet);
  }

  private streamsOf(call: BssCall) {
    const known = this.calls.get(call);
    if (known) return known;
    this.sweep();
    const { msc } = this.bss;
    const streams = {
      mix: this.port.open(msc, callStream(call.id.call), (packet) => broadcast(call, packet)),
      talker: this.port.open(msc, talkerStream(call.id.call), (packet) => toMobile(call.uplink.talkerLink, packet)),
    };
    this.calls.set(call, streams);
    return streams;
  }

  private lineOf(link: RadioLink): RtpStream {
    const known = this.lines.get(link);
    if (known) return known;
    this.sweep();
    const stream = this.port.open(this.bss.msc, lineStream(link.id), (packet) => toMobile(link, packet));
    this.lines.set(link, stream);
    return stream;
  }

  private sweep(): void {
    for (const [call, { mix, talker }] of this.calls) {
      if (this.bss.calls.get(call.id.call) === call) continue;
      mix.close();
      talker.close();
      this.calls.delete(call);
    }
    for (const [link, stream] of this.lines) {
      if (link.state !== "gone") continue;
      stream.close();
      this.lines.delete(link);
    }
  }
}

function broadcast(call: BssCall, { timestamp, alaw }: RtpPacket): void {
  const frame = { type: "SPEECH", timestamp, alaw } as const;
  for (const channel of call.channels.values()) channel.broadcast(frame, "speech");
}

function toMobile(link: RadioLink | undefined, { timestamp, alaw }: RtpPacket): void {
  if (link?.state === "up") link.send({ type: "SPEECH", connection: link.id, timestamp, alaw }, "speech");
}
