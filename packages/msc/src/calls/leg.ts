/** A BSS or a relay, as the MSC above it sees it. Both follow the uplink by the same rules. */
import { afterReset, type Cause, type ShortMessage, type TalkerPriority } from "@vgcs/protocol";

/** A turn that holds the uplink, or asks for it. */
export interface UplinkClaim {
  /** The leg in which the turn is. A relay has none for a turn outside its area. */
  leg?: Leg;
  turn: number;
  priority: TalkerPriority;
  info?: string;
}

export interface LegRequest extends UplinkClaim {
  leg: Leg;
  /** The turn holds the uplink already, and has come to this leg. */
  handover: boolean;
}

/** What a leg knows of the uplink, once all that was sent to it has arrived. */
interface KnownUplink {
  turn?: number;
  priority?: TalkerPriority;
  own: boolean;
  emergency: boolean;
}

export abstract class Leg {
  private known?: KnownUplink;

  constructor(readonly peer: string) {}

  /** Tells the leg the uplink's state, unless it knows. `cause` is why its own talker, if it has one, must stop. */
  show(holder: UplinkClaim | undefined, emergency: boolean, cause?: Cause): void {
    const was = this.known;
    const own = holder?.leg === this;
    const same = was?.turn === holder?.turn && was?.priority === holder?.priority && was?.own === own;
    if (same && was.emergency === emergency) return;
    this.knows(holder, emergency);
    if (!holder) this.sendFree(emergency, was?.own ? (cause ?? "callControl") : undefined);
    else if (!own) this.sendSeized(holder, emergency);
  }

  /** Notes what the leg knows without being told. */
  knows(holder: UplinkClaim | undefined, emergency = this.known?.emergency ?? false): void {
    this.known = { turn: holder?.turn, priority: holder?.priority, own: holder?.leg === this, emergency };
  }

  acknowledge(claim: UplinkClaim, emergency: boolean): void {
    this.knows(claim, emergency);
    this.sendAcknowledge(claim, emergency);
  }

  resetEmergency(): void {
    const was = this.known;
    if (was) this.known = { ...was, priority: was.priority && afterReset(was.priority), emergency: false };
    this.sendReset();
  }

  abstract reject(turn: number, cause: Cause): void;
  abstract tellInfo(turn: number, info: string): void;
  abstract deliver(message: ShortMessage): void;
  protected abstract sendAcknowledge(claim: UplinkClaim, emergency: boolean): void;
  protected abstract sendSeized(holder: UplinkClaim, emergency: boolean): void;
  /** With a cause, the leg's own talker is released. */
  protected abstract sendFree(emergency: boolean, cause?: Cause): void;
  protected abstract sendReset(): void;
}
