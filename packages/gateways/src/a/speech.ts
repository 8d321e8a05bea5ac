/** Speech on the A interface over IP: one RTP stream of GSM full rate for each cell and each dedicated channel. */
import type { SpeechAddress, SpeechPort } from "@vgcs/element";
import { BSSMAP_CAUSE, CHANNEL_RATE, type ChannelType, CODEC_TYPE, SPEECH_VERSION, type SpeechCodec } from "@vgcs/gsm";
import { FULL_RATE_PAYLOAD_TYPE, FullRateReceiver, FullRateSender, type SpeechFrame } from "@vgcs/media";
import type { AContext } from "./context";

export const FULL_RATE: SpeechCodec = { fullIp: true, codec: CODEC_TYPE.gsmFr };
export const FULL_RATE_CHANNEL: ChannelType = {
  form: "speech",
  rate: CHANNEL_RATE.full,
  versions: [SPEECH_VERSION.fullRate1],
};
export const HALF_RATE_CHANNEL: ChannelType = {
  form: "speech",
  rate: CHANNEL_RATE.half,
  versions: [SPEECH_VERSION.halfRate1],
};
/** The rate of a group channel is its cell's choice. */
export const GROUP_CHANNEL: ChannelType = {
  form: "speech",
  rate: CHANNEL_RATE.fullPreferred,
  versions: [SPEECH_VERSION.fullRate1, SPEECH_VERSION.halfRate1],
};
/** TS 48.008 3.2.2.33. */
export const CHOSEN = { full: { mode: 9, channel: 8 }, half: { mode: 9, channel: 9 } } as const;

const CODEC_CAUSES = [
  "transcodingUnavailable",
  "speechVersionUnavailable",
  "codecUnavailable",
  "codecNotSupported",
] as const;

/** So many packets of another payload type in a row are no comfort noise or key tone, but another codec. */
const MOST_STRAYS = 25;

const codecName = ({ codec }: SpeechCodec) =>
  Object.entries(CODEC_TYPE).find(([, type]) => type === codec)?.[0] ?? `type ${codec}`;

function wrongCodec({ host, peer }: AContext, deed: string): void {
  const why = `${peer} ${deed}, where the testbed has only GSM full rate (gsmFr, RTP payload type ${FULL_RATE_PAYLOAD_TYPE})`;
  host.drop("wrongCodec", { why });
  host.mismatch(why);
}

/** Whether GSM full rate is among the codecs that the peer has offered or chosen. If not, that is a mismatch. */
export function hasFullRate(context: AContext, codecs: readonly SpeechCodec[] | undefined): boolean {
  if (!codecs?.length || codecs.some(({ codec }) => codec === CODEC_TYPE.gsmFr)) return true;
  wrongCodec(context, `has the speech codecs ${codecs.map(codecName).join(", ")}`);
  return false;
}

export const newSender = ({ host }: AContext): FullRateSender =>
  new FullRateSender(host.random(), host.random() & 0xffff);

/** Both directions of one stream. */
export class SpeechLeg {
  private readonly port?: SpeechPort;
  private sender?: FullRateSender;
  private receiver?: FullRateReceiver;
  private strays = 0;

  /** A packet is decoded only if `isWanted` says so. */
  constructor(
    private readonly context: AContext,
    public take: (frame: SpeechFrame) => void,
    isWanted: () => boolean = () => true,
  ) {
    this.port = context.host.openSpeech((packet) => isWanted() && this.receive(packet));
    if (!this.port) context.host.log("error", "no port is left for speech", { peer: context.peer });
  }

  get address(): SpeechAddress | undefined {
    return this.port?.address;
  }

  /** What an MSC's request for a speech channel says of it. The port serves as the call identifier. */
  get offer() {
    return { address: this.address, callId: this.address?.port, codecs: [FULL_RATE] };
  }

  connect(remote: SpeechAddress | undefined): void {
    if (remote) this.port?.connect(remote);
  }

  send(frame: SpeechFrame): void {
    this.forward((this.sender ??= newSender(this.context)).packet(frame));
  }

  /** Sends a packet that has been encoded once for several cells. */
  forward(packet: Uint8Array): void {
    this.port?.send(packet);
  }

  close(): void {
    this.port?.close();
  }

  private receive(packet: Uint8Array): void {
    const frame = (this.receiver ??= new FullRateReceiver()).read(packet);
    const { host } = this.context;
    if (!("reason" in frame)) {
      this.strays = 0;
      this.take(frame);
    } else if (frame.reason !== "wrongPayloadType") {
      if (frame.reason !== "dummy") host.drop(frame.reason);
    } else if (++this.strays !== MOST_STRAYS) host.drop("wrongCodec", { payloadType: frame.payloadType });
    else wrongCodec(this.context, `sends RTP of the payload type ${frame.payloadType}`);
  }
}

/** If the cause of a failed assignment says that the peer lacks the codec, that is a mismatch. */
export function refusesCodec(context: AContext, cause: number): void {
  const name = CODEC_CAUSES.find((each) => BSSMAP_CAUSE[each] === cause);
  if (name) wrongCodec(context, `refuses a channel with the cause ${name}`);
}
