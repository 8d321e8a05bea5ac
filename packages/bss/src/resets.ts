/** Requests to reset emergency mode, of which a BSS forwards one at a time (figure 4e). */
import type { Timer } from "@vgcs/element";
import type { Identity, Millis } from "@vgcs/protocol";
import type { Call } from "./call";
import type { Site } from "./site";

/** The MSC discards a reset without a word, so the next one waits only this long for its outcome. */
const ANSWER_WAIT: Millis = 300;
const MAX_HELD = 16;

export class Resets {
  private outstanding?: Timer;
  private held: { cell: string; identity: Identity }[] = [];

  constructor(
    private readonly site: Site,
    private readonly call: Call,
  ) {}

  /** A reset waits behind no uplink request (4.2.2.1). */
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
    this.outstanding = next && this.site.host.after(ANSWER_WAIT, () => this.forwardNext());
    if (next) this.site.toMsc({ type: "EMERGENCY_RESET_INDICATION", ...this.call.id, ...next });
  }
}
