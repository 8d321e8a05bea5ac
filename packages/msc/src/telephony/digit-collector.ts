import type { Host, Timer } from "@vgcs/element";
import type { NetworkSettings } from "@vgcs/protocol";

type Operation = keyof NetworkSettings["dtmf"];

const OPERATIONS: readonly Operation[] = ["startTalking", "stopTalking", "terminate"];

/** Collects one dispatcher's digits into the operator's sequences (TS 43.068 11.3.7.2). */
export class DigitCollector {
  /** The digits so far, which are the beginning of one of the sequences. */
  private digits = "";
  private pause?: Timer;

  constructor(
    private readonly host: Pick<Host, "after">,
    private readonly network: Pick<NetworkSettings, "dtmf" | "timers">,
  ) {}

  /** The operation that this digit completes. Digits that lead nowhere do not spoil a sequence after them. */
  add(digit: string): Operation | undefined {
    const { dtmf, timers } = this.network;
    let digits = this.digits + digit;
    while (!OPERATIONS.some((operation) => dtmf[operation].startsWith(digits))) digits = digits.slice(1);
    this.clear();
    const complete = OPERATIONS.find((operation) => dtmf[operation] === digits);
    if (complete || digits === "") return complete;
    this.digits = digits;
    this.pause = this.host.after(timers.interDigit, () => this.clear());
    return undefined;
  }

  clear(): void {
    this.digits = "";
    this.pause?.cancel();
  }
}
