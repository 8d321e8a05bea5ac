/** Mobility management: TS 24.008 9.2. */
import { padded } from "../coding/struct";
import { halfOctet, present, tlv, tv } from "../coding/table";
import { flag, lv, named, octets, rest, uint, uint8, usually } from "../coding/values";
import { CLASSMARK_AND_IDENTITY, keySequence, priorityLevel } from "./elements";
import { locationArea, mobileIdentity } from "./identities";
import { message } from "./message";

/** 10.5.3.6. */
export const MM_CAUSE = {
  imsiUnknownInHlr: 2,
  illegalMs: 3,
  imsiUnknownInVlr: 4,
  imeiNotAccepted: 5,
  illegalMe: 6,
  plmnNotAllowed: 11,
  locationAreaNotAllowed: 12,
  roamingNotAllowed: 13,
  networkFailure: 17,
  macFailure: 20,
  synchFailure: 21,
  congestion: 22,
  serviceOptionNotSupported: 32,
  serviceOptionNotSubscribed: 33,
  serviceOptionOutOfOrder: 34,
  callCannotBeIdentified: 38,
  invalidMandatoryInformation: 96,
  unknownMessageType: 97,
  messageNotCompatibleWithState: 98,
  protocolError: 111,
} as const;

/** 10.5.3.3. */
export const CM_SERVICE = {
  call: 1,
  emergencyCall: 2,
  shortMessage: 4,
  supplementaryService: 8,
  groupCall: 9,
  broadcastCall: 10,
  location: 11,
} as const;

/** 10.5.3.4. */
export const IDENTITY_TYPE = { imsi: 1, imei: 2, imeisv: 3, tmsi: 4 } as const;

const cause = uint8;
const identity = lv(mobileIdentity);

export const MM_MESSAGES = {
  /** 9.2.1 */
  AUTHENTICATION_REJECT: message(0x11, "downlink", {}),
  /** 9.2.2 */
  AUTHENTICATION_REQUEST: message(0x12, "downlink", {
    keySequence: padded(5, uint(3)),
    rand: octets(16),
    autn: tlv(0x20, octets(16)),
  }),
  /** 9.2.3. A RES of more than four octets goes on in `extension`. */
  AUTHENTICATION_RESPONSE: message(0x14, "uplink", { sres: octets(4), extension: tlv(0x21, rest(1, 12)) }),
  /** 9.2.3a */
  AUTHENTICATION_FAILURE: message(0x1c, "uplink", { cause, auts: tlv(0x22, octets(14)) }),
  /** 9.2.5 */
  CM_SERVICE_ACCEPT: message(0x21, "downlink", {}),
  /** 9.2.6 */
  CM_SERVICE_REJECT: message(0x22, "downlink", { cause }),
  /** 9.2.7 */
  CM_SERVICE_ABORT: message(0x23, "uplink", {}),
  /** 9.2.8 */
  ABORT: message(0x29, "downlink", { cause }),
  /** 9.2.9 */
  CM_SERVICE_REQUEST: message(0x24, "uplink", {
    keySequence,
    service: uint(4),
    ...CLASSMARK_AND_IDENTITY,
    priority: halfOctet(0x8, priorityLevel),
  }),
  /** 9.2.10 */
  IDENTITY_REQUEST: message(0x18, "downlink", { identityType: padded(5, uint(3)) }),
  /** 9.2.11 */
  IDENTITY_RESPONSE: message(0x19, "uplink", { identity }),
  /** 9.2.12 */
  IMSI_DETACH_INDICATION: message(0x01, "uplink", { classmark1: uint8, identity }),
  /** 9.2.13 */
  LOCATION_UPDATING_ACCEPT: message(0x02, "downlink", {
    area: locationArea,
    identity: tlv(0x17, mobileIdentity),
    followOnProceed: tv(0xa1, 0, present),
  }),
  /** 9.2.14 */
  LOCATION_UPDATING_REJECT: message(0x04, "downlink", { cause }),
  /** 9.2.15. `area` is the one that the mobile has stored. */
  LOCATION_UPDATING_REQUEST: message(0x08, "uplink", {
    keySequence,
    followOnRequest: flag,
    updatingType: padded(1, usually("normal", named(2, ["normal", "periodic", "imsiAttach"]))),
    area: locationArea,
    classmark1: uint8,
    identity,
    classmark2: tlv(0x33, rest(1)),
  }),
  /** 9.2.15a. Its elements are kept whole. */
  MM_INFORMATION: message(0x32, "downlink", {
    fullName: tlv(0x43, rest(1)),
    shortName: tlv(0x45, rest(1)),
    timeZone: tv(0x46, 1, uint8),
    timeAndZone: tv(0x47, 7, octets(7)),
    daylightSaving: tlv(0x49, uint8),
  }),
  /** 9.2.16 */
  MM_STATUS: message(0x31, "both", { cause }),
  /** 9.2.17 */
  TMSI_REALLOCATION_COMMAND: message(0x1a, "downlink", { area: locationArea, identity }),
  /** 9.2.18 */
  TMSI_REALLOCATION_COMPLETE: message(0x1b, "uplink", {}),
};
