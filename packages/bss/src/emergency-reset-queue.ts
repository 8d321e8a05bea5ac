/** Requests to reset emergency mode, of which a BSS forwards one at a time (figure 4e). */
import type { Timer } from "@vgcs/element";
import type { Identity, Millis } from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { BssContext } from "./context";

/** The MSC discards a reset without a word, so the next one waits only this long for its outcome. */
const ANSWER_WAIT: Millis = 300;
const MAX_HELD = 16;

export class EmergencyResetQueue {
  private outstanding?: Timer;
  private held: { cell: string; identity: Identity }[] = [];

  constructor(
    private readonly bss: BssContext,
    private readonly call: BssCall,
  ) {}

  /** PRI-9, TS 43.068 4.2.2.1, fig. 4c, 4e: a reset goes to the MSC without waiting behind any uplink request. */
  request(cell: string, identity: Identity): void {
    if (this.held.push({ cell, identity }) > MAX_HELD) this.held.shift();
    if (!this.outstanding) this.forwardNext();
  }

  /** Emergency mode is over, or the call is. */
  clear(): void {
    this.outstanding?.cancel();
    this.outstanding = undefined;
    this.held = [];
  }

  private forwardNext(): void {
    const next = this.held.shift();
    this.outstanding = next && this.bss.host.after(ANSWER_WAIT, () => this.forwardNext());
    if (next) this.bss.toMsc({ type: "EMERGENCY_RESET_INDICATION", ...this.call.id, ...next });
  }
}
