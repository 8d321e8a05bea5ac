/** Frames to octets and back: the Envelope of proto/envelope.proto. */
import { Reader, Writer } from "protobufjs/minimal";
import { decipher, encipher } from "./cipher";
import { type Message, readBody, writeBody } from "./generated/envelope";
import { type Air, readAir, writeAir } from "./generated/radio";
import { endOf, readLarge } from "./wire";

export const MAX_FRAME_OCTETS = 65_536;

const CLOCK = 8;
const AIR = 18;
const CIPHERED = 26;

export interface Frame {
  message: Message;
  air?: Air;
  clock?: number;
  /** Set by `decodeFrame`; set it yourself for `traceMessage` when you send with a key. */
  ciphered?: boolean;
}

/** It has no message if that is of an unknown type, or enciphered with a key that the receiver lacks. */
export type ReceivedFrame = Omit<Frame, "message"> & { message?: Message };

/** The octets are damaged or too many. */
export class WireError extends Error {}

function checkSize(octets: Uint8Array): Uint8Array {
  if (octets.length <= MAX_FRAME_OCTETS) return octets;
  throw new WireError(`a message of ${octets.length} octets is over the limit of ${MAX_FRAME_OCTETS}`);
}

export function encodeFrame({ message, air, clock }: Frame, key?: Uint8Array): Uint8Array {
  const writer = Writer.create();
  if (clock) writer.uint32(CLOCK).uint64(clock);
  if (air) writeAir(writer.uint32(AIR).fork(), air).ldelim();
  if (key) writer.uint32(CIPHERED).bytes(encipher(key, writeBody(Writer.create(), message).finish()));
  else writeBody(writer, message);
  return checkSize(writer.finish());
}

export function decodeFrame(octets: Uint8Array, keyFor?: (air: Air) => Uint8Array | undefined): ReceivedFrame {
  checkSize(octets);
  try {
    return readFrame(Reader.create(octets), keyFor);
  } catch (error) {
    throw new WireError(`a message is damaged: ${(error as Error).message}`);
  }
}

function readFrame(reader: Reader, keyFor?: (air: Air) => Uint8Array | undefined): ReceivedFrame {
  const frame: ReceivedFrame = { message: undefined, air: undefined, clock: 0, ciphered: false };
  let sealed: Uint8Array | undefined;
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag === CLOCK) frame.clock = readLarge(reader);
    else if (tag === AIR) frame.air = readAir<Air>(reader, endOf(reader), blankAir());
    else if (tag === CIPHERED) sealed = reader.bytes();
    else frame.message = readBody(reader, tag) ?? frame.message;
  }
  if (sealed) {
    const key = frame.air && keyFor?.(frame.air);
    const clear = key && decipher(key, sealed);
    frame.ciphered = true;
    frame.message = clear && readFrame(Reader.create(clear)).message;
  }
  return frame;
}

const blankAir = (): Air => ({
  cell: "",
  station: undefined,
  group: undefined,
  channel: undefined,
  dedicated: false,
  sacch: false,
});
