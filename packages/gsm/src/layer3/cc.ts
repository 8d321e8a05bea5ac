/** Call control: TS 24.008 9.3. A message that goes both ways has one table, with the elements of both. */
import { struct } from "../coding/struct";
import { halfOctet, present, required, tlv, tv } from "../coding/table";
import { ifAny, lv, orZero, rest, spare, uint, uint8, usually, type Value } from "../coding/values";
import { partyNumber, priorityLevel, userUser as userUserValue } from "./elements";
import { message } from "./message";

/** 10.5.4.11. */
export const CC_CAUSE = {
  unassignedNumber: 1,
  noRouteToDestination: 3,
  normalClearing: 16,
  userBusy: 17,
  noUserResponding: 18,
  noAnswer: 19,
  callRejected: 21,
  preemption: 25,
  destinationOutOfOrder: 27,
  invalidNumberFormat: 28,
  facilityRejected: 29,
  responseToStatusEnquiry: 30,
  normalUnspecified: 31,
  noChannelAvailable: 34,
  networkOutOfOrder: 38,
  temporaryFailure: 41,
  switchingEquipmentCongestion: 42,
  resourcesUnavailable: 47,
  facilityNotSubscribed: 50,
  serviceNotAvailable: 63,
  invalidTransactionId: 81,
  invalidMandatoryInformation: 96,
  unknownMessageType: 97,
  messageNotCompatibleWithState: 98,
  recoveryOnTimerExpiry: 102,
  protocolError: 111,
} as const;

/** 10.5.4.5 for speech at full rate. */
export const SPEECH_BEARER = Uint8Array.of(0xa0);

/** The coding standard is absent for GSM's own. */
const coding = usually(3, uint(2));
const lastOctet = spare(1, 1);

/** A cause's first octet may be followed by one that names a recommendation, which is passed over. */
const causeLocation: Value<number | undefined> = {
  read(reader) {
    const extended = !((reader.source[reader.at >>> 3] ?? 0) & 0x80);
    const location = reader.bits(4);
    if (extended) reader.bits(8);
    return location || undefined;
  },
  write: (writer, location = 0) => writer.bits(location, 4),
};

/** 10.5.4.11. The location is absent for the user. */
const causeValue = struct({
  first: lastOctet,
  coding,
  spare: spare(1),
  location: causeLocation,
  second: lastOctet,
  value: uint(7),
  diagnostics: ifAny(rest(1)),
});

/** 10.5.4.21. */
const progressValue = struct({
  first: lastOctet,
  coding,
  spare: spare(1),
  location: orZero(4),
  second: lastOctet,
  description: uint(7),
});

/** 10.5.4.17. It holds any character of IA5. Whether that is a DTMF key is for the network to say (5.5.7.2). */
const key = required(
  tv<string>(0x2c, 1, {
    read(reader) {
      reader.spare(1);
      return String.fromCharCode(reader.bits(7));
    },
    write(writer, text) {
      if (text?.length !== 1 || text.charCodeAt(0) > 0x7f) writer.fail("is not one character of IA5");
      writer.bits(text.charCodeAt(0), 8);
    },
  }),
);

const bearers = { repeat: halfOctet(0xd, uint(4)), bearer: tlv(0x04, rest(1)), secondBearer: tlv(0x04, rest(1)) };
const cause = tlv(0x08, causeValue);
const capabilities = tlv(0x15, rest(1));
const facility = tlv(0x1c, rest());
const progress = tlv(0x1e, progressValue);
const supportedCodecs = tlv(0x40, rest(1));
const userUser = tlv(0x7e, userUserValue);
const ssVersion = tlv(0x7f, rest());
const priority = halfOctet(0x8, priorityLevel);

export const CC_MESSAGES = {
  /** 9.3.1 */
  CC_ALERTING: message(0x01, "both", { facility, progress, userUser, ssVersion }),
  /** 9.3.2 */
  CC_CALL_CONFIRMED: message(0x08, "uplink", { ...bearers, cause, capabilities, supportedCodecs }),
  /** 9.3.3 */
  CC_CALL_PROCEEDING: message(0x02, "downlink", { ...bearers, facility, progress, priority }),
  /** 9.3.5 */
  CC_CONNECT: message(0x07, "both", { facility, progress, connected: tlv(0x4c, partyNumber), userUser, ssVersion }),
  /** 9.3.6 */
  CC_CONNECT_ACKNOWLEDGE: message(0x0f, "both", {}),
  /** 9.3.7 */
  CC_DISCONNECT: message(0x25, "both", { cause: lv(causeValue), facility, progress, userUser, ssVersion }),
  /** 9.3.9 */
  CC_FACILITY: message(0x3a, "both", { facility: lv(rest()), ssVersion }),
  /** 9.3.10 */
  CC_HOLD: message(0x18, "uplink", {}),
  /** 9.3.11 */
  CC_HOLD_ACKNOWLEDGE: message(0x19, "downlink", {}),
  /** 9.3.12 */
  CC_HOLD_REJECT: message(0x1a, "downlink", { cause: lv(causeValue) }),
  /** 9.3.16 */
  CC_NOTIFY: message(0x3e, "both", { extension: lastOctet, notification: uint(7) }),
  /** 9.3.17 */
  CC_PROGRESS: message(0x03, "downlink", { progress: lv(progressValue), userUser }),
  /** 9.3.18 */
  CC_RELEASE: message(0x2d, "both", { cause, secondCause: cause, facility, userUser, ssVersion }),
  /** 9.3.19 */
  CC_RELEASE_COMPLETE: message(0x2a, "both", { cause, facility, userUser, ssVersion }),
  /** 9.3.20 */
  CC_RETRIEVE: message(0x1c, "uplink", {}),
  /** 9.3.21 */
  CC_RETRIEVE_ACKNOWLEDGE: message(0x1d, "downlink", {}),
  /** 9.3.22 */
  CC_RETRIEVE_REJECT: message(0x1e, "downlink", { cause: lv(causeValue) }),
  /** 9.3.23 */
  CC_SETUP: message(0x05, "both", {
    ...bearers,
    facility,
    progress,
    signal: tv(0x34, 1, uint8),
    calling: tlv(0x5c, partyNumber),
    called: tlv(0x5e, partyNumber),
    userUser,
    priority,
    ssVersion,
    capabilities,
    supportedCodecs,
  }),
  /** 9.3.24 */
  CC_START_DTMF: message(0x35, "uplink", { key }),
  /** 9.3.25 */
  CC_START_DTMF_ACKNOWLEDGE: message(0x36, "downlink", { key }),
  /** 9.3.26 */
  CC_START_DTMF_REJECT: message(0x37, "downlink", { cause: lv(causeValue) }),
  /** 9.3.27 */
  CC_STATUS: message(0x3d, "both", {
    cause: lv(causeValue),
    coding,
    callState: uint(6),
    auxiliaryStates: tlv(0x24, uint8),
  }),
  /** 9.3.28 */
  CC_STATUS_ENQUIRY: message(0x34, "both", {}),
  /** 9.3.29 */
  CC_STOP_DTMF: message(0x31, "uplink", {}),
  /** 9.3.30 */
  CC_STOP_DTMF_ACKNOWLEDGE: message(0x32, "downlink", {}),
  /** 9.3.31 */
  CC_USER_INFORMATION: message(0x10, "both", { userUser: lv(userUserValue), moreData: tv(0xa0, 0, present) }),
};
