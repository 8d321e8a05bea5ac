/** The two ends of an RTP stream of GSM full rate (RFC 3551 4.5.8), for a gateway whose other side has A-law. */
import { FRAME_SAMPLES, type SpeechFrame, samplesAfter } from "../g711";
import { type RtpHeader, readRtp, writeRtp } from "../rtp-packet";
import { Sequence, type SequenceFault, packetsAfter } from "../rtp-sequence";
import { FullRateDecoder, FullRateEncoder } from "./codec";
import { isFrame } from "./frame";

export const FULL_RATE_PAYLOAD_TYPE = 3;

/**
 * Once a steady tone is in the long-term predictor, the frames hold next to nothing of it, and a decoder that has missed
 * its first frames stays silent for good. So a new talkspurt begins after half a second of that, which speech never has.
 */
const MOST_STEADY_SUBFRAMES = 100;

export class FullRateSender {
  private encoder?: FullRateEncoder;
  private lastTimestamp = 0;

  /** `sequence` is the number of the first packet. */
  constructor(
    private readonly ssrc: number,
    private sequence: number,
  ) {}

  /** A frame that does not follow on from the last one starts a talkspurt, which has the marker and a new encoder. */
  packet({ timestamp, alaw }: SpeechFrame): Uint8Array {
    if (samplesAfter(timestamp, this.lastTimestamp) !== FRAME_SAMPLES) this.encoder = undefined;
    if (this.encoder && this.encoder.steadySubframes >= MOST_STEADY_SUBFRAMES) this.encoder = undefined;
    const marker = !this.encoder;
    const frame = (this.encoder ??= new FullRateEncoder()).encode(alaw);
    const sequence = this.sequence & 0xffff;
    this.sequence = sequence + 1;
    this.lastTimestamp = timestamp;
    return writeRtp({ ssrc: this.ssrc, sequence, timestamp, marker }, FULL_RATE_PAYLOAD_TYPE, frame);
  }
}

/** Why a packet gave no speech. The words that start with `rtp` are also a host's reasons for a drop. */
export type NoSpeech =
  | { reason: "rtpDamaged" | SequenceFault }
  | { reason: "wrongPayloadType"; payloadType: number }
  // No fault: osmo-mgw sends these to keep a path through a NAT open.
  | { reason: "dummy" };

const DUMMY = 0x23;

/** The decoder cannot go back, so a packet that any other has overtaken is late. */
const IN_ORDER = 0;

/** Lost packets are no pause: the sender's encoder has run on through them, so the decoder's memory is still of use. */
const isPauseBetween = (last: RtpHeader, next: RtpHeader): boolean =>
  samplesAfter(next.timestamp, last.timestamp) !== FRAME_SAMPLES * packetsAfter(next.sequence, last.sequence);

interface Source {
  sequence: Sequence;
  decoder: FullRateDecoder;
  last: RtpHeader;
}

/** Follows whichever SSRC sent the latest frame. */
export class FullRateReceiver {
  private source?: Source;

  read(octets: Uint8Array): SpeechFrame | NoSpeech {
    if (octets.length === 1 && octets[0] === DUMMY) return { reason: "dummy" };
    const packet = readRtp(octets);
    if (!packet) return { reason: "rtpDamaged" };
    const { payloadType, payload, ...header } = packet;
    if (payloadType !== FULL_RATE_PAYLOAD_TYPE) return { reason: "wrongPayloadType", payloadType };
    // A damaged packet must not take the place of the source, or of the sound packet with its number.
    if (!isFrame(payload)) return { reason: "rtpDamaged" };

    if (this.source?.last.ssrc !== header.ssrc)
      this.source = { sequence: new Sequence(IN_ORDER), decoder: new FullRateDecoder(), last: header };
    const { source } = this;
    const reason = source.sequence.fault(header);
    if (reason) return { reason };
    if (header.marker || isPauseBetween(source.last, header)) source.decoder = new FullRateDecoder();
    source.last = header;
    const alaw = source.decoder.decode(payload);
    return alaw ? { timestamp: header.timestamp, alaw } : { reason: "rtpDamaged" };
  }
}
