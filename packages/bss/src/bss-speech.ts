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

/** The first frame in either direction opens the streams of a call or link, which closes them at its end. */
export class BssSpeech {
  private readonly port: RtpPort;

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
      this.streamsOf(turn.call).mix.send(frame, this.bss.arrivals.number(turn.id, "atMsc"));
    }
  }

  fromMsc(packet: Uint8Array): void {
    const { calls, links, msc, arrivals } = this.bss;
    const stream = streamOf(packet);
    if (stream?.kind === "line") {
      const link = links.get(arrivals.number(stream.id, "onRadio"));
      if (link) this.lineOf(link);
    } else if (stream) {
      const call = calls.get(stream.call);
      if (call) this.streamsOf(call);
    }
    this.port.receive(msc, packet);
  }

  private streamsOf(call: BssCall) {
    const { msc } = this.bss;
    return (call.streams ??= {
      mix: this.port.open(msc, callStream(call.id.call), (packet) => broadcast(call, packet)),
      talker: this.port.open(msc, talkerStream(call.id.call), (packet) => toMobile(call.uplink.talkerLink, packet)),
    });
  }

  private lineOf(link: RadioLink): RtpStream {
    const { msc, arrivals } = this.bss;
    const ssrc = lineStream(arrivals.number(link.id, "atMsc"));
    return (link.stream ??= this.port.open(msc, ssrc, (packet) => toMobile(link, packet)));
  }
}

function broadcast(call: BssCall, { timestamp, alaw }: RtpPacket): void {
  const frame = { type: "SPEECH", timestamp, alaw } as const;
  for (const channel of call.channels.values()) channel.broadcast(frame, "speech");
}

function toMobile(link: RadioLink | undefined, { timestamp, alaw }: RtpPacket): void {
  if (link?.state === "up") link.send({ type: "SPEECH", connection: link.id, timestamp, alaw }, "speech");
}
