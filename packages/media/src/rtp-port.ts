/** An element's RTP streams. What is late, doubled, damaged or of no known stream is dropped here, and counted. */
import type { Host } from "@vgcs/element";
import { FRAME_SAMPLES, type SpeechFrame, samplesAfter } from "./g711";
import { type RtpPacket, decodeRtp, encodeRtp } from "./rtp";
import { Sequence } from "./rtp-sequence";

/** Both directions of one SSRC between this element and a peer. */
export interface RtpStream {
  send(frame: SpeechFrame, csrc?: number): void;
  close(): void;
}

interface Receiver {
  sequence: Sequence;
  take(packet: RtpPacket): void;
}

export class RtpPort {
  private readonly receivers = new Map<string, Receiver>();

  constructor(private readonly host: Pick<Host, "sendRtp" | "drop" | "random">) {}

  /** Without `take`, the stream only sends. A second opening takes the place of the first. */
  open(peer: string, ssrc: number, take?: (packet: RtpPacket) => void): RtpStream {
    const key = `${ssrc} ${peer}`;
    const receiver = take && { sequence: new Sequence(), take };
    if (receiver) this.receivers.set(key, receiver);
    let sequence: number | undefined;
    let last: number | undefined;
    return {
      send: ({ timestamp, alaw }, csrc) => {
        const marker = last === undefined || samplesAfter(timestamp, last) !== FRAME_SAMPLES;
        last = timestamp;
        // A random start keeps a stray packet of the SSRC's former life from making the new ones look late.
        sequence = (sequence === undefined ? this.host.random() : sequence + 1) & 0xffff;
        this.host.sendRtp(peer, encodeRtp({ ssrc, sequence, timestamp, marker, csrc, alaw }));
      },
      close: () => {
        if (this.receivers.get(key) === receiver) this.receivers.delete(key);
      },
    };
  }

  receive(peer: string, octets: Uint8Array): void {
    const packet = decodeRtp(octets);
    if (!packet) return this.host.drop("rtpDamaged", { peer });
    const receiver = this.receivers.get(`${packet.ssrc} ${peer}`);
    const fault = receiver ? receiver.sequence.fault(packet) : "rtpUnknownStream";
    if (fault) this.host.drop(fault, { peer, ssrc: packet.ssrc });
    else receiver?.take(packet);
  }
}
