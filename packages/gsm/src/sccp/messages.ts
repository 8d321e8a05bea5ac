/** The messages of SCCP in protocol classes 0 to 2, and their parameters: Q.713 clauses 3 and 4. */
import { padded, struct, type Values } from "../coding/struct";
import { type Element, LENGTH_OCTET, Table, type Tagging, tlv } from "../coding/table";
import { flag, littleEndian, lv, orZero, rest, spare, uint, uint8, usually } from "../coding/values";
import { address } from "./address";

/** 3.11. */
export const SCCP_RELEASE_CAUSE = {
  endUserOriginated: 0x00,
  endUserCongestion: 0x01,
  endUserFailure: 0x02,
  sccpUserOriginated: 0x03,
  remoteProcedureError: 0x04,
  inconsistentConnectionData: 0x05,
  subsystemFailure: 0x08,
  mtpFailure: 0x0a,
  receiveInactivityTimerExpired: 0x0d,
  unqualified: 0x0f,
} as const;

/** 3.12. */
export const SCCP_RETURN_CAUSE = {
  subsystemCongestion: 0x02,
  subsystemFailure: 0x03,
  unequippedUser: 0x04,
  mtpFailure: 0x05,
  unqualified: 0x07,
  cannotReassemble: 0x0a,
  segmentationFailure: 0x0e,
} as const;

/** 3.14. */
export const SCCP_ERROR_CAUSE = {
  unassignedDestinationReference: 0x00,
  inconsistentSourceReference: 0x01,
  pointCodeMismatch: 0x02,
  serviceClassMismatch: 0x03,
  unqualified: 0x04,
} as const;

/** 3.15. */
export const SCCP_REFUSAL_CAUSE = {
  endUserOriginated: 0x00,
  endUserCongestion: 0x01,
  endUserFailure: 0x02,
  sccpUserOriginated: 0x03,
  destinationAddressUnknown: 0x04,
  destinationInaccessible: 0x05,
  subsystemFailure: 0x0a,
  subsystemCongestion: 0x0b,
  connectionTimerExpired: 0x0c,
  incompatibleUserData: 0x0d,
  unqualified: 0x0f,
  unequippedUser: 0x13,
} as const;

/** The most octets of data that a CR, CC, CREF or RLSD takes (4.2), and that a DT1 takes (4.7). */
export const SCCP_DATA_LIMIT = { connection: 128, dt1: 255 } as const;

/** 3.2 and 3.3. Wireshark shows the same number. */
const reference = littleEndian(3);
/** 3.6. It is absent for class 2. */
const connectionClass = usually(2, uint8);
const connectionless = { returnOnError: flag, spare: spare(3), protocolClass: orZero(4) };
const hopCounter = usually(15, uint8);

const called = tlv(0x03, address);
const calling = tlv(0x04, address);
const credit = tlv(0x09, uint8);
const data = tlv(0x0f, rest(1, SCCP_DATA_LIMIT.connection));
const importance = tlv(0x12, padded(5, uint(3)));
/** 3.17. `remaining` counts the segments that follow this one. */
const segmentation = tlv(
  0x10,
  struct({ first: flag, inSequence: flag, spare: spare(2), remaining: uint(4), reference }),
);

const unitData = { called: address, calling: address, data: rest(1) };

const TAGGING: Tagging = { tagBits: 8, unknown: () => LENGTH_OCTET, lenient: false, endTag: 0 };

/** 1.3 to 1.5: the fixed part, the variable part that pointers lead to, and the optional part if there can be one. */
function message<Fixed extends Values, Variable extends Values, Optional extends Record<string, Element<unknown>>>(
  code: number,
  fixed: Fixed,
  variable: Variable,
  optional: Optional,
) {
  return {
    code,
    fields: { ...fixed, ...variable, ...optional },
    table: new Table(TAGGING, { ...fixed, ...optional }),
    variable: Object.entries(variable).map(([name, value]) => ({ name, value: lv(value) })),
    optional: Object.keys(optional),
  };
}

export const SCCP_MESSAGES = {
  /** 4.2 */
  CR: message(
    0x01,
    { source: reference, protocolClass: connectionClass },
    { called: address },
    { credit, calling, data, hopCounter: tlv(0x11, uint8), importance },
  ),
  /** 4.3 */
  CC: message(
    0x02,
    { destination: reference, source: reference, protocolClass: connectionClass },
    {},
    { credit, called, data, importance },
  ),
  /** 4.4 */
  CREF: message(0x03, { destination: reference, cause: uint8 }, {}, { called, data, importance }),
  /** 4.5 */
  RLSD: message(0x04, { destination: reference, source: reference, cause: uint8 }, {}, { data, importance }),
  /** 4.6 */
  RLC: message(0x05, { destination: reference, source: reference }, {}, {}),
  /** 4.7. `more` says that the next DT1 continues the data. */
  DT1: message(0x06, { destination: reference, spare: spare(7), more: flag }, { data: rest(1) }, {}),
  /** 4.10 */
  UDT: message(0x09, connectionless, unitData, {}),
  /** 4.11 */
  UDTS: message(0x0a, { cause: uint8 }, unitData, {}),
  /** 4.16 */
  ERR: message(0x0f, { destination: reference, cause: uint8 }, {}, {}),
  /** 4.17. Class 2 ignores the sequencing and the credit. */
  IT: message(
    0x10,
    {
      destination: reference,
      source: reference,
      protocolClass: connectionClass,
      sequencing: orZero(16),
      credit: orZero(8),
    },
    {},
    {},
  ),
  /** 4.18 */
  XUDT: message(0x11, { ...connectionless, hopCounter }, unitData, { segmentation, importance }),
  /** 4.19 */
  XUDTS: message(0x12, { cause: uint8, hopCounter }, unitData, { segmentation, importance }),
};
