/** The uplink messages of the A interface and their namesakes between MSCs, in one vocabulary. */
import type { TraceMessage } from "@vgcs/protocol";

export type SignalKind = "request" | "release" | "askReset" | "ack" | "reject" | "seized" | "free" | "reset";

const ON_A = new Map<string, SignalKind>([
  ["UPLINK_REQUEST", "request"],
  ["UPLINK_RELEASE_INDICATION", "release"],
  ["EMERGENCY_RESET_INDICATION", "askReset"],
  ["UPLINK_REQUEST_ACKNOWLEDGE", "ack"],
  ["UPLINK_REJECT_COMMAND", "reject"],
  ["UPLINK_SEIZED_COMMAND", "seized"],
  ["UPLINK_RELEASE_COMMAND", "free"],
  ["EMERGENCY_RESET_COMMAND", "reset"],
]);

const FLAGS = new Map<string, [flag: string, kind: SignalKind][]>([
  [
    "PROCESS_GROUP_CALL_SIGNALLING",
    [
      ["uplinkRequest", "request"],
      ["uplinkReleaseIndication", "release"],
      ["emergencyReset", "askReset"],
    ],
  ],
  [
    "FORWARD_GROUP_CALL_SIGNALLING",
    [
      ["uplinkRequestAck", "ack"],
      ["uplinkRejectCommand", "reject"],
      ["uplinkSeizedCommand", "seized"],
      ["uplinkReleaseIndication", "free"],
      ["uplinkReleaseCommand", "free"],
      ["emergencyReset", "reset"],
    ],
  ],
]);

export const SIGNALLING = [...ON_A.keys(), ...FLAGS.keys()];

export const signalIn = (line: TraceMessage): SignalKind | undefined =>
  ON_A.get(line.message) ?? FLAGS.get(line.message)?.find(([flag]) => line.fields[flag])?.[1];

export const goesUp = (kind: SignalKind): boolean => kind === "request" || kind === "release" || kind === "askReset";
