/** Elements of radio resource management: TS 44.018 10.5.2. */
import { type Decoded, padded, struct } from "../coding/struct";
import { flag, named, orZero, spare, uint, uint8, type Value } from "../coding/values";
import { talkerPriority } from "./identities";

/** A block of the common channels or of the FACCH. */
export const BLOCK_OCTETS = 23;

/** 10.5.2.31. */
export const RR_CAUSE = {
  normal: 0x00,
  abnormalUnspecified: 0x01,
  channelUnacceptable: 0x02,
  timerExpired: 0x03,
  noActivity: 0x04,
  preemptiveRelease: 0x05,
  channelModeUnacceptable: 0x09,
  leftGroupCallArea: 0x0b,
  callAlreadyCleared: 0x41,
  protocolError: 0x6f,
} as const;

export interface ChannelDescription {
  /** 1 for TCH/F. With the subchannel added, 2 for TCH/H, 4 for SDCCH/4 and 8 for SDCCH/8. */
  channelType: number;
  timeslot: number;
  trainingSequence: number;
  /** Either this or `hopping` is present. */
  arfcn?: number;
  hopping?: { maio: number; hsn: number };
}

const place = struct({ channelType: uint(5), timeslot: uint(3), trainingSequence: uint(3) });
const carrier = padded(2, uint(10));
const hopping = struct({ maio: uint(6), hsn: uint(6) });

/** 10.5.2.5. */
export const channelDescription: Value<ChannelDescription> = {
  read(reader) {
    const channel: ChannelDescription = place.read(reader);
    if (reader.bits(1)) channel.hopping = hopping.read(reader);
    else channel.arfcn = carrier.read(reader);
    return channel;
  },
  write(writer, channel) {
    place.write(writer, channel);
    writer.bits(channel.hopping ? 1 : 0, 1);
    if (channel.hopping && channel.arfcn === undefined) hopping.write(writer, channel.hopping);
    else if (!channel.hopping && channel.arfcn !== undefined) carrier.write(writer, channel.arfcn);
    else writer.fail("needs either arfcn or hopping");
  },
};

/** 10.5.2.2. The two high bits of the ARFCN come before the BSIC. */
export const cellDescription: Value<{ arfcn: number; bsic: number }> = {
  read(reader) {
    const both = reader.bits(16);
    return { arfcn: ((both >> 14) << 8) | (both & 0xff), bsic: (both >> 8) & 0x3f };
  },
  write(writer, cell) {
    const { arfcn, bsic } = cell ?? writer.fail("is missing");
    writer.bits(Math.floor(arfcn / 256), 2);
    writer.bits(bsic, 6);
    writer.bits(arfcn % 256, 8);
  },
};

/** A frame number: T1 modulo 32, then the frame number modulo 51 and modulo 26. */
const FRAME = { t1: uint(5), t3: uint(6), t2: uint(5) };

/** 10.5.2.38. */
export const startingTime = struct(FRAME);

/** 10.5.2.30: the octet of the access burst, and the frame in which it came. */
export const requestReference = struct({ access: uint8, ...FRAME });
export type RequestReference = Decoded<typeof requestReference>;

/** 10.5.2.9, as the number of the A5 algorithm. 0 is no ciphering. */
export const cipherMode: Value<number> = {
  read(reader) {
    const [identifier, start] = [reader.bits(3), reader.bits(1)];
    if (!start && identifier) reader.irregular = true;
    return start ? identifier + 1 : 0;
  },
  write(writer, algorithm) {
    writer.bits(algorithm === 0 ? 0 : algorithm - 1, 3);
    writer.bits(algorithm === 0 ? 0 : 1, 1);
  },
};

/** 10.5.2.42a. */
export const targetMode = struct({
  mode: named(2, ["dedicated", "groupTransmit"]),
  keyNumber: orZero(4),
  spare: spare(2),
});

/** 10.5.2.64. `byRach` says that priority requests go on the RACH, and not on the group channel. */
export const talkerPriorityStatus = struct({
  emergency: flag,
  spare: spare(3),
  byRach: flag,
  talkerPriority: talkerPriority(3),
});
