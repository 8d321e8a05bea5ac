/** Keeps a user's actions in order with its digits, which take time as tones: "#9", then hanging up, ends the call. */
import type { Host, TerminalAction, Timer } from "@vgcs/element";
import { DTMF_PAUSE, DTMF_TONE } from "@vgcs/media";
import type { Millis } from "@vgcs/protocol";
import type { Refusal } from "../dropped";

const VERBS = ["dial", "answer", "hold", "resume", "hangUp", "dtmf"] as const;

export type CallAction = TerminalAction & { verb: (typeof VERBS)[number] };

export const isCallAction = (action: TerminalAction): action is CallAction =>
  VERBS.some((verb) => verb === action.verb);

export const DIGIT: Millis = DTMF_TONE + DTMF_PAUSE;
const MOST_WAITING = 256;

export class Keypad {
  private keying?: { until: Millis; timer: Timer };
  private waiting: CallAction[] = [];

  constructor(
    private readonly host: Host,
    private readonly perform: (action: CallAction) => void,
    private readonly drop: (verb: CallAction["verb"], refusal: Refusal) => void,
  ) {}

  take(action: CallAction): void {
    if (this.waiting.length >= MOST_WAITING) {
      this.host.drop("tooManyActions", { verb: action.verb });
      this.drop(action.verb, { why: "too many actions are waiting behind its digits" });
    } else if (this.waiting.length > 0 || (this.keying && action.verb !== "dtmf")) this.waiting.push(action);
    else this.perform(action);
  }

  /** Returns the time at which the first of these digits has its turn. */
  keyed(digits: string): Millis {
    const start = Math.max(this.keying?.until ?? 0, this.host.now());
    // A visited MSC plays each tone only after its key is let go.
    this.waitUntil(start + digits.length * DIGIT, DIGIT);
    return start;
  }

  /** The call that was keyed into has ended, so what was meant for it must not fall on another. */
  callEnded(): void {
    if (!this.keying) return;
    while (this.waiting[0]?.verb === "dtmf") this.dropNext();
    if (this.waiting[0]?.verb === "hangUp" || this.waiting[0]?.verb === "hold") this.dropNext();
    this.waitUntil(this.host.now());
  }

  clear(): void {
    this.keying?.timer.cancel();
    this.keying = undefined;
    this.waiting = [];
  }

  private dropNext(): void {
    const action = this.waiting.shift();
    if (action) this.drop(action.verb, { why: "its call ended while it was still keying earlier digits" });
  }

  private waitUntil(until: Millis, margin: Millis = 0): void {
    this.keying?.timer.cancel();
    const timer = this.host.after(Math.max(0, until + margin - this.host.now()), () => {
      this.keying = undefined;
      for (const action of this.waiting.splice(0)) this.take(action);
    });
    this.keying = { until, timer };
  }
}
