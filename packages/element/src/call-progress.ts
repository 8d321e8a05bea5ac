/** What one end of a telephone call tells the other, and its two forms: on a circuit and on a mobile's connection. */
import type { Cause, Message, MessageOf, Reference } from "@vgcs/protocol";

export type Progress =
  | { kind: "alerting" }
  | { kind: "answer" | "emergency"; emergency: boolean }
  | { kind: "hold"; held: boolean }
  | { kind: "release"; cause: Cause };

export type CircuitProgress = MessageOf<"ACM" | "ANM" | "CPG" | "REL">;
type MobileProgress = MessageOf<"ALERTING" | "CC_CONNECT" | "NOTIFY" | "HOLD" | "RETRIEVE" | "RELEASE">;

const ON_CIRCUITS = new Set(["ACM", "ANM", "CPG", "REL"]);
const ON_CONNECTIONS = new Set(["ALERTING", "CC_CONNECT", "NOTIFY", "HOLD", "RETRIEVE", "RELEASE"]);

export const isCircuitProgress = (message: Message): message is CircuitProgress => ON_CIRCUITS.has(message.type);
export const isMobileProgress = (message: Message): message is MobileProgress => ON_CONNECTIONS.has(message.type);

export function progressOf(message: CircuitProgress | MobileProgress): Progress {
  switch (message.type) {
    case "ACM":
    case "ALERTING":
      return { kind: "alerting" };
    case "ANM":
    case "CC_CONNECT":
      return { kind: "answer", emergency: message.emergency ?? false };
    case "HOLD":
    case "RETRIEVE":
      return { kind: "hold", held: message.type === "HOLD" };
    case "CPG":
    case "NOTIFY":
      if (message.type === "CPG" && message.held !== undefined) return { kind: "hold", held: message.held };
      return { kind: "emergency", emergency: message.emergency ?? false };
    case "REL":
    case "RELEASE":
      return { kind: "release", cause: message.cause };
  }
}

export function circuitMessage(on: { circuit: number; call?: Reference }, progress: Progress): CircuitProgress {
  switch (progress.kind) {
    case "alerting":
      return { type: "ACM", ...on };
    case "answer":
      return { type: "ANM", ...on, emergency: progress.emergency };
    case "emergency":
      return { type: "CPG", ...on, emergency: progress.emergency };
    case "hold":
      return { type: "CPG", ...on, held: progress.held };
    case "release":
      return { type: "REL", ...on, cause: progress.cause };
  }
}

export function mobileMessage(
  on: { connection: number; transaction: number; call?: Reference },
  progress: Progress,
): MobileProgress {
  switch (progress.kind) {
    case "alerting":
      return { type: "ALERTING", ...on };
    case "answer":
      return { type: "CC_CONNECT", ...on, emergency: progress.emergency };
    case "emergency":
      return { type: "NOTIFY", ...on, emergency: progress.emergency };
    case "hold":
      return { type: progress.held ? "HOLD" : "RETRIEVE", ...on };
    case "release":
      return { type: "RELEASE", ...on, cause: progress.cause };
  }
}
