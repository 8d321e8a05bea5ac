/** The elements of TS 48.008 3.2.2 that describe a channel and its speech. */
import { choice, type Decoded, padded, struct } from "../coding/struct";
import { flag, octets, rest, spare, uint, uint8, type Value } from "../coding/values";

/** The channel rate and type of 3.2.2.11 for speech. */
export const CHANNEL_RATE = { full: 0x08, half: 0x09, fullPreferred: 0x0a, halfPreferred: 0x0b } as const;

/** The speech versions of 3.2.2.11 and 3.2.2.51. */
export const SPEECH_VERSION = {
  fullRate1: 0x01,
  fullRate2: 0x11,
  fullRate3: 0x21,
  halfRate1: 0x05,
  halfRate3: 0x25,
} as const;

/** The codec types of 3.2.2.103. */
export const CODEC_TYPE = { gsmFr: 0, gsmHr: 1, gsmEfr: 2, frAmr: 3, hrAmr: 4 } as const;

/** Bit 8 of each octet says that another follows. */
const speechVersions: Value<number[]> = {
  read(reader) {
    const versions: number[] = [];
    for (let more = 1; more;) {
      more = reader.bits(1);
      versions.push(reader.bits(7));
    }
    return versions;
  },
  write(writer, versions) {
    if (!versions?.length) writer.fail("needs a speech version");
    for (const [index, version] of versions.entries()) {
      writer.bits(index < versions.length - 1 ? 1 : 0, 1);
      writer.bits(version, 7);
    }
  },
};

/** 3.2.2.11. */
export const channelType = padded(
  4,
  choice(4, {
    speech: [1, { rate: uint8, versions: speechVersions }],
    data: [2, { rate: uint8, octets: rest(1) }],
    signalling: [3, { rate: uint8, spare: spare(8) }],
    speechAndText: [4, { rate: uint8, versions: speechVersions }],
  }),
);
export type ChannelType = Decoded<typeof channelType>;

const codecHead = struct({ fullIp: flag, pcmOverIp: flag, pcmOverTdm: flag, tfo: flag, codec: uint(4) });

/** `configuration` has the octets that follow for the AMR types, and for the extension 15. */
export type SpeechCodec = Decoded<typeof codecHead> & { configuration?: Uint8Array };

/** By codec type. */
const CONFIGURATION_OCTETS = [0, 0, 0, 2, 2, 2, 2, 0, 0, 1, 1, 2, 1, 1, 0, 2];

/** 3.2.2.103 and 3.2.2.104. */
export const speechCodec: Value<SpeechCodec> = {
  read(reader) {
    const codec: SpeechCodec = codecHead.read(reader);
    const size = CONFIGURATION_OCTETS[codec.codec];
    if (size) codec.configuration = reader.octets(size);
    return codec;
  },
  write(writer, codec) {
    codecHead.write(writer, codec);
    const size = CONFIGURATION_OCTETS[codec.codec] ?? 0;
    if (size || codec.configuration) octets(size).write(writer, codec.configuration ?? new Uint8Array());
  },
};
