/** The codes that MAP and ISUP have for the causes of the testbed. */
import type { Cause } from "@vgcs/protocol";
import type { Fields } from "./fields";

/** The testbed has one list of causes. Each protocol has its own codes, and one for whatever it cannot say. */
export function causeCodes(codes: Partial<Record<Cause, number>>, otherwise: number): (f: Fields) => number {
  const known = new Map(Object.entries(codes));
  return (f) => known.get(f.text("cause")) ?? otherwise;
}

/** Q.850. */
export const isupCause = causeCodes(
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
