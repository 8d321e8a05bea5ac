/** The messages of M3UA and their parameters: RFC 4666 clause 3. */
import { objectOf, padded, type Shape, struct } from "../coding/struct";
import { element, type Extent, type Fields, oneOrMore, required, Table, type Tagging } from "../coding/table";
import { list, orZero, rest, uint, uint16, uint32, uint8, usually, type Value } from "../coding/values";

/** 3.8.1. */
export const M3UA_ERROR = {
  invalidVersion: 0x01,
  unsupportedMessageClass: 0x03,
  unsupportedMessageType: 0x04,
  unsupportedTrafficMode: 0x05,
  unexpectedMessage: 0x06,
  protocolError: 0x07,
  invalidStreamIdentifier: 0x09,
  refusedManagementBlocking: 0x0d,
  aspIdentifierRequired: 0x0e,
  invalidAspIdentifier: 0x0f,
  invalidParameterValue: 0x11,
  parameterFieldError: 0x12,
  unexpectedParameter: 0x13,
  destinationStatusUnknown: 0x14,
  invalidNetworkAppearance: 0x15,
  missingParameter: 0x16,
  invalidRoutingContext: 0x19,
  noConfiguredAsForAsp: 0x1a,
} as const;

/** 3.8.2. Each has the status type in its high 16 bits, and the status information in its low ones. */
export const M3UA_STATUS = {
  asInactive: 0x1_0002,
  asActive: 0x1_0003,
  asPending: 0x1_0004,
  insufficientAspResources: 0x2_0001,
  alternateAspActive: 0x2_0002,
  aspFailure: 0x2_0003,
} as const;

/** 3.7.1. */
export const M3UA_TRAFFIC_MODE = { override: 1, loadshare: 2, broadcast: 3 } as const;

const SCCP = 3;

/** 3.2. A parameter's length counts its tag and itself, but not the padding to a multiple of four octets. */
const PARAMETER: Extent = {
  read(reader) {
    const length = reader.bits(16);
    return length >= 4 ? (length - 4) * 8 : reader.invalid(`has the length ${length}`);
  },
  write(writer, value, given) {
    const { at } = writer;
    writer.bits(0, 16);
    value.write(writer, given);
    writer.patch(at, (writer.at - at + 16) >>> 3, 16);
    writer.bits(0, -writer.at & 31);
  },
  finish(reader) {
    const padding = -reader.at & 31;
    if (padding > reader.left) {
      reader.irregular = true;
      reader.at = reader.end;
    } else if (padding > 0) reader.spare(padding);
  },
};

const TAGGING: Tagging = { tagBits: 16, unknown: () => PARAMETER, lenient: false };

const parameter = <T>(tag: number, value: Value<T>) => element(tag, PARAMETER, value);
const nested = <F extends Fields>(fields: F) => objectOf<Shape<F>>(new Table(TAGGING, fields));

/** The mask is the number of low bits that are wildcards. */
const maskedPointCode = struct({ mask: orZero(8), pointCode: uint(24) });

const info = parameter(0x0004, rest(0, 255));
const routingContext = parameter(0x0006, uint32);
const routingContexts = parameter(0x0006, list(uint32, 1));
const heartbeat = parameter(0x0009, rest());
const trafficMode = parameter(0x000b, uint32);
const aspIdentifier = parameter(0x0011, uint32);
const affected = parameter(0x0012, list(maskedPointCode, 1));
const networkAppearance = parameter(0x0200, uint32);
const localKey = required(parameter(0x020a, uint32));

const protocolData = struct({
  opc: uint32,
  dpc: uint32,
  /** Absent for SCCP. */
  serviceIndicator: usually(SCCP, uint8),
  networkIndicator: orZero(8),
  priority: orZero(8),
  sls: orZero(8),
  data: rest(),
});

const routingKey = nested({
  localKey,
  routingContext,
  trafficMode,
  destination: required(parameter(0x020b, maskedPointCode)),
  networkAppearance,
  serviceIndicators: parameter(0x020c, list(uint8)),
  origins: parameter(0x020e, list(maskedPointCode)),
});

const destinations = { networkAppearance, routingContexts, affected: required(affected) };

/** The code has the message class in its high octet. */
const message = <F extends Fields>(code: number, fields: F) => ({ code, fields, table: new Table(TAGGING, fields) });

export const M3UA_MESSAGES = {
  /** 3.3.1 */
  DATA: message(0x0101, {
    networkAppearance,
    routingContext,
    protocolData: required(parameter(0x0210, protocolData)),
    correlationId: parameter(0x0013, uint32),
  }),
  /** 3.4.1 */
  DUNA: message(0x0201, { ...destinations, info }),
  /** 3.4.2 */
  DAVA: message(0x0202, { ...destinations, info }),
  /** 3.4.3 */
  DAUD: message(0x0203, { ...destinations, info }),
  /** 3.4.4 */
  SCON: message(0x0204, {
    ...destinations,
    concerned: parameter(0x0206, padded(8, uint(24))),
    congestionLevel: parameter(0x0205, padded(24, uint8)),
    info,
  }),
  /** 3.4.5 */
  DUPU: message(0x0205, {
    ...destinations,
    unavailable: required(parameter(0x0204, struct({ cause: uint16, user: uint16 }))),
    info,
  }),
  /** 3.4.6 */
  DRST: message(0x0206, { ...destinations, info }),
  /** 3.5.1 */
  ASPUP: message(0x0301, { aspIdentifier, info }),
  /** 3.5.2 */
  ASPUP_ACK: message(0x0304, { aspIdentifier, info }),
  /** 3.5.3 */
  ASPDN: message(0x0302, { info }),
  /** 3.5.4 */
  ASPDN_ACK: message(0x0305, { info }),
  /** 3.5.5 */
  BEAT: message(0x0303, { heartbeat }),
  /** 3.5.6 */
  BEAT_ACK: message(0x0306, { heartbeat }),
  /** 3.6.1 */
  REG_REQ: message(0x0901, { keys: oneOrMore(parameter(0x0207, routingKey)) }),
  /** 3.6.2. The status 0 is success. */
  REG_RSP: message(0x0902, {
    results: oneOrMore(
      parameter(
        0x0208,
        nested({ localKey, status: required(parameter(0x0212, uint32)), routingContext: required(routingContext) }),
      ),
    ),
  }),
  /** 3.6.3 */
  DEREG_REQ: message(0x0903, { routingContexts: required(routingContexts) }),
  /** 3.6.4. The status 0 is success. */
  DEREG_RSP: message(0x0904, {
    results: oneOrMore(
      parameter(
        0x0209,
        nested({ routingContext: required(routingContext), status: required(parameter(0x0213, uint32)) }),
      ),
    ),
  }),
  /** 3.7.1 */
  ASPAC: message(0x0401, { trafficMode, routingContexts, info }),
  /** 3.7.2 */
  ASPAC_ACK: message(0x0403, { trafficMode, routingContexts, info }),
  /** 3.7.3 */
  ASPIA: message(0x0402, { routingContexts, info }),
  /** 3.7.4 */
  ASPIA_ACK: message(0x0404, { routingContexts, info }),
  /** 3.8.1 */
  ERR: message(0x0000, {
    error: required(parameter(0x000c, uint32)),
    routingContexts,
    affected,
    networkAppearance,
    diagnostic: parameter(0x0007, rest()),
  }),
  /** 3.8.2 */
  NTFY: message(0x0001, { status: required(parameter(0x000d, uint32)), aspIdentifier, routingContexts, info }),
};
