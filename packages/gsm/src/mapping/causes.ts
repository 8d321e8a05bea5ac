/** The testbed has one list of causes, and each standard protocol has its own codes. */
import type { Cause } from "@vgcs/protocol";

/**
 * Each row has a code and the causes that are sent as it. The code is read as the first of them. A cause that stands
 * in several rows is sent by the first, so the later ones only say how a peer's code is read.
 */
type Rows = readonly (readonly [code: number, ...causes: [Cause, ...Cause[]]])[];

/** `otherwise` is the code for a cause that has no row. A code that has no row is read as `unspecified`. */
function mapping(rows: Rows, otherwise: number): [(cause: Cause) => number, (code: number) => Cause] {
  const codes = new Map(rows.flatMap(([code, ...causes]) => causes.map((cause) => [cause, code] as const)).reverse());
  const causes = new Map(rows.map(([code, cause]) => [code, cause]));
  return [(cause) => codes.get(cause) ?? otherwise, (code) => causes.get(code) ?? "unspecified"];
}

/** TS 48.008 3.2.2.5. It has no word for what only the MSC and the mobile know. */
export const [bssmapCause, causeOfBssmap] = mapping(
  [
    [0x09, "callControl"],
    [0x01, "radioInterfaceFailure"],
    [0x0b, "leftArea"], // Handover successful.
    [
      0x14,
      "requestedOptionNotAuthorized",
      "authenticationFailure",
      "unknownSubscriber",
      "notOriginator",
      "notSubscribed",
    ],
    [0x20, "equipmentFailure"],
    [0x21, "noRadioResourceAvailable"],
    [0x22, "networkFailure"], // Requested terrestrial resource unavailable.
    [0x24, "congestion"], // Processor overload.
    [0x29, "preemption"],
    [0x61, "noSuchCall"], // VGCS/VBS call non-existent.
    [0x00, "radioInterfaceFailure"], // Radio interface message failure.
    [0x0a, "radioInterfaceFailure"], // Reversion to the old channel.
    [0x07, "equipmentFailure"], // O and M intervention.
    [0x0e, "callControl"], // Joined group call channel.
    [0x23, "congestion"], // CCCH overload.
    [0x28, "congestion"], // Traffic load.
  ],
  0x09,
);

/** TS 44.068 9.4.3. */
export const [gccCause, causeOfGcc] = mapping(
  [
    [3, "unknownSubscriber", "authenticationFailure"], // Illegal MS.
    [8, "requestedOptionNotAuthorized"], // Service not authorized.
    [10, "radioInterfaceFailure"], // RR connection aborted.
    [16, "normalClearing", "callControl", "noListeners", "leftArea"],
    [17, "networkFailure"],
    [20, "userBusy"],
    [22, "congestion", "noRadioResourceAvailable", "noGroupCallNumber", "preemption"],
    [23, "notOriginator"],
    [33, "notSubscribed"],
    [34, "equipmentFailure"], // Service option temporarily out of order.
    [38, "noSuchCall"], // Call cannot be identified.
    [112, "unspecified"],
    [6, "authenticationFailure"], // Illegal ME.
    [32, "requestedOptionNotAuthorized"], // Service option not supported.
  ],
  17,
);

/** TS 24.008 10.5.3.6. */
export const [rejectCause, causeOfReject] = mapping(
  [
    [2, "unknownSubscriber"], // IMSI unknown in HLR.
    [3, "authenticationFailure"], // Illegal MS.
    [17, "networkFailure"],
    [22, "congestion", "noRadioResourceAvailable"],
    [32, "requestedOptionNotAuthorized", "notOriginator"], // Service option not supported.
    [33, "notSubscribed"],
    [34, "equipmentFailure"], // Service option temporarily out of order.
    [38, "noSuchCall"], // Call cannot be identified.
    [101, "callControl"], // Message not compatible with the protocol state, as an update that a later one has overtaken.
    [111, "timerExpiry"], // Protocol error, unspecified: the mobile has not answered.
    [4, "unknownSubscriber"], // IMSI unknown in VLR.
    [6, "authenticationFailure"], // Illegal ME.
  ],
  17,
);

/** TS 24.008 10.5.4.11. */
export const [ccCause, causeOfCc] = mapping(
  [
    [1, "noSuchCall"], // Unassigned number.
    [3, "unknownSubscriber"], // No route to destination.
    [16, "normalClearing", "noListeners"],
    [17, "userBusy"],
    [18, "absentSubscriber"], // No user responding.
    [21, "requestedOptionNotAuthorized"], // Call rejected.
    [25, "preemption"],
    [27, "radioInterfaceFailure", "leftArea"], // Destination out of order.
    [29, "notOriginator"], // Facility rejected.
    [31, "callControl"], // Normal, unspecified.
    [34, "noRadioResourceAvailable"], // No circuit or channel available.
    [38, "networkFailure"], // Network out of order.
    [41, "equipmentFailure"], // Temporary failure.
    [42, "congestion"], // Switching equipment congestion.
    [47, "noGroupCallNumber"], // Resources unavailable, unspecified.
    [50, "notSubscribed"],
    [57, "authenticationFailure"], // Bearer capability not authorized.
    [102, "timerExpiry"],
    [19, "absentSubscriber"], // User alerting, no answer.
    [20, "absentSubscriber"], // Subscriber absent, from Q.850.
  ],
  127,
);

/** TS 24.011 8.2.5.4. A sender tries again after `networkFailure`, so the causes that pass are read as that. */
export const [rpCause, causeOfRp] = mapping(
  [
    [1, "noSuchCall"], // Unassigned number.
    [21, "requestedOptionNotAuthorized"], // Short message transfer rejected.
    [27, "absentSubscriber"], // Destination out of order.
    [28, "authenticationFailure"], // Unidentified subscriber.
    [30, "unknownSubscriber"],
    [38, "networkFailure", "equipmentFailure", "timerExpiry"], // Network out of order.
    [42, "congestion", "noRadioResourceAvailable"],
    [50, "notSubscribed"],
    [22, "congestion"], // Memory capacity exceeded.
    [41, "networkFailure"], // Temporary failure.
    [47, "networkFailure"], // Resources unavailable, unspecified.
  ],
  111,
);

/** TS 44.018 10.5.2.31. */
export const [rrCause, causeOfRr] = mapping(
  [
    [0x00, "normalClearing", "callControl", "noListeners", "userBusy"],
    [0x03, "timerExpiry"],
    [0x04, "radioInterfaceFailure"], // No activity on the radio path.
    [0x05, "preemption"],
    [0x0b, "leftArea"],
    [0x41, "noSuchCall"], // Call already cleared.
  ],
  0x01,
);
