/** The code that each protocol has for a cause of the testbed. */
import type { Cause } from "@vgcs/protocol";
import type { Fields } from "./fields";

/** The testbed has one list of causes. Each protocol has its own codes, and one for whatever it cannot say. */
export function causeCodes(codes: Partial<Record<Cause, number>>, otherwise: number): (f: Fields) => number {
  const known = new Map(Object.entries(codes));
  return (f) => known.get(f.text("cause")) ?? otherwise;
}

/** TS 24.008 10.5.4.11 and Q.850. */
export const callCause = causeCodes(
  {
    callControl: 16,
    normalClearing: 16,
    radioInterfaceFailure: 27,
    equipmentFailure: 41,
    requestedOptionNotAuthorized: 21,
    noRadioResourceAvailable: 34,
    preemption: 8,
    userBusy: 17,
    congestion: 42,
    notSubscribed: 50,
    noSuchCall: 1,
    authenticationFailure: 21,
    networkFailure: 38,
    timerExpiry: 102,
    unknownSubscriber: 1,
    absentSubscriber: 20,
  },
  31,
);

export const bssmapCause = causeCodes(
  {
    radioInterfaceFailure: 0x01,
    requestedOptionNotAuthorized: 0x14,
    equipmentFailure: 0x20,
    networkFailure: 0x20,
    noRadioResourceAvailable: 0x21,
    congestion: 0x21,
    preemption: 0x29,
    noSuchCall: 0x61,
  },
  0x09,
);

export const rejectCause = causeCodes({ unknownSubscriber: 2, authenticationFailure: 3, congestion: 22 }, 17);

export const gccCause = causeCodes(
  {
    callControl: 16,
    normalClearing: 16,
    timerExpiry: 16,
    noListeners: 16,
    leftArea: 16,
    authenticationFailure: 3,
    unknownSubscriber: 3,
    requestedOptionNotAuthorized: 8,
    radioInterfaceFailure: 10,
    userBusy: 20,
    congestion: 22,
    noRadioResourceAvailable: 22,
    noGroupCallNumber: 22,
    preemption: 22,
    notOriginator: 23,
    notSubscribed: 33,
    noSuchCall: 38,
  },
  17,
);

export const relayCause = causeCodes(
  { noSuchCall: 1, requestedOptionNotAuthorized: 21, unknownSubscriber: 30, networkFailure: 38, congestion: 42 },
  111,
);

export const rrCause = causeCodes(
  { radioInterfaceFailure: 1, equipmentFailure: 1, networkFailure: 1, timerExpiry: 3, preemption: 5, leftArea: 11 },
  0,
);
