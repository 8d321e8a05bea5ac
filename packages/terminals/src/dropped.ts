/** Makes known an action that a terminal drops without sending anything. */
import type { Host, TerminalAction, UserCause } from "@vgcs/element";

/** Why a terminal does not carry an action out, and what it shows its user, if anything. */
export interface Refusal {
  why: string;
  cause?: UserCause;
}

export const NO_RADIO: Refusal = { cause: "radioLost", why: "it has no radio contact" };
export const NO_CALL: Refusal = { cause: "noSuchCall", why: "it is in no call" };
export const UNSENDABLE: Refusal = { why: "the address or the text cannot be sent, or too many texts are waiting" };

export function signalDropped(host: Host, who: string, verb: TerminalAction["verb"], refusal: Refusal): void {
  host.signal({ kind: "dropped", who, verb, ...refusal });
}
