import type { DecodingError, DecodingFault } from "../coding/errors";
import { BSSMAP_CAUSE } from "./causes";
import type { BssmapMessage } from "./codec";

const CAUSES: Record<DecodingFault, number> = {
  unknownType: BSSMAP_CAUSE.unknownMessageType,
  missingElement: BSSMAP_CAUSE.elementOrFieldMissing,
  invalidElement: BSSMAP_CAUSE.incorrectValue,
  cut: BSSMAP_CAUSE.invalidMessageContents,
  overlong: BSSMAP_CAUSE.invalidMessageContents,
};

/** TS 48.008 3.2.2.32 has pointers of their own for the octets of the BSSAP header. */
const HEADER_POINTERS = new Map([
  ["discriminator", 253],
  ["DLCI", 254],
  ["length", 255],
]);
const LAST_POINTER = 252;
const UNDETERMINED = 0;

/** So much of the faulty message that the CONFUSION still fits one DT1. */
const LONGEST_ECHO = 245;

/** The CONFUSION that reports why `decodeBssap` refused these octets (TS 48.008 3.1.19.5). */
export function confusionFor(error: DecodingError, octets: Uint8Array): Extract<BssmapMessage, { type: "CONFUSION" }> {
  const header = error.type === "DTAP" ? 3 : 2;
  const place = error.offset - header + 1;
  const isPlaced = error.fault !== "missingElement" && place >= 1 && place <= LAST_POINTER;
  return {
    type: "CONFUSION",
    cause: CAUSES[error.fault],
    diagnostics: {
      errorPointer: HEADER_POINTERS.get(error.element ?? "") ?? (isPlaced ? place : UNDETERMINED),
      message: octets.subarray(header, header + LONGEST_ECHO),
    },
  };
}
