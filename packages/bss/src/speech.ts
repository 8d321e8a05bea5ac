/** Speech between the radio and the A interface. The BSS decides whose uplink is heard (4.2.2.1). */
import { FRAME_SAMPLES, type RtpPacket, RtpPort, type RtpStream } from "@vgcs/media";
import { callStream, lineStream, streamOf, talkerStream } from "@vgcs/media";
import type { Speech as RadioFrame } from "@vgcs/protocol";
import type { Call } from "./call";
import type { Link } from "./link";
import type { Site } from "./site";

export class Speech {
  private readonly port: RtpPort;
  /** Opened by the first frame either way. Those of calls and links that have gone are closed at the next opening. */
  private readonly calls = new Map<Call, { mix: RtpStream; talker: RtpStream }>();
  private readonly lines = new Map<Link, RtpStream>();

  constructor(private readonly site: Site) {
    this.port = new RtpPort(site.host);
  }

  fromMobile(link: Link, frame: RadioFrame): void {
    const { turn } = link;
    if (frame.alaw.length !== FRAME_SAMPLES) return this.site.host.drop("damagedSpeech", { from: link.station.name });
    // A mobile goes on speaking until it has heard that its turn is over.
    if (link.state !== "up") return;
    if (!turn) this.lineOf(link).send(frame);
    else if (turn.state === "talking" || (turn.state === "asked" && turn.kind === "early")) {
      this.streamsOf(turn.call).mix.send(frame, turn.id);
    }
  }

  fromMsc(packet: Uint8Array): void {
    const { calls, links, msc } = this.site;
    const stream = streamOf(packet);
    const link = stream?.kind === "line" && links.get(stream.id);
    const call = stream && stream.kind !== "line" && calls.get(stream.call);
    if (link) this.lineOf(link);
    else if (call) this.streamsOf(call);
    else this.sweep();
    this.port.receive(msc, packet);
  }

  private streamsOf(call: Call) {
    const known = this.calls.get(call);
    if (known) return known;
    this.sweep();
    const { msc } = this.site;
    const streams = {
      mix: this.port.open(msc, callStream(call.id.call), (packet) => broadcast(call, packet)),
      talker: this.port.open(msc, talkerStream(call.id.call), (packet) => toMobile(call.uplink.talkerLink, packet)),
    };
    this.calls.set(call, streams);
    return streams;
  }

  private lineOf(link: Link): RtpStream {
    const known = this.lines.get(link);
    if (known) return known;
    this.sweep();
    const stream = this.port.open(this.site.msc, lineStream(link.id), (packet) => toMobile(link, packet));
    this.lines.set(link, stream);
    return stream;
  }

  private sweep(): void {
    for (const [call, { mix, talker }] of this.calls) {
      if (this.site.calls.get(call.id.call) === call) continue;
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

function broadcast(call: Call, { timestamp, alaw }: RtpPacket): void {
  const frame = { type: "SPEECH", timestamp, alaw } as const;
  for (const channel of call.channels.values()) channel.broadcast(frame, "speech");
}

function toMobile(link: Link | undefined, { timestamp, alaw }: RtpPacket): void {
  if (link?.state === "up") link.send({ type: "SPEECH", connection: link.id, timestamp, alaw }, "speech");
}
