/**
 * A telephone call through an MSC is two joined halves, each of which faces one party. A half is a circuit, a mobile's
 * call, or a dispatcher's place in a group call.
 */
import type { Progress } from "@vgcs/element";
import type { SpeechFrame } from "@vgcs/media";
import type { Cause, Imsi, Msisdn, Reference } from "@vgcs/protocol";

export interface CallRequest {
  called: string;
  calling: Msisdn;
  /** The group call that calls or is called. */
  call?: Reference;
  priority: number;
  info?: string;
  emergency?: boolean;
  /** The called mobile, once the HLR has named it. */
  imsi?: Imsi;
}

export abstract class CallHalf {
  protected other?: CallHalf;
  private ended = false;

  get open(): boolean {
    return !this.ended;
  }

  join(other: CallHalf): void {
    this.other = other;
    other.other = this;
  }

  /** Clears the call in both directions. */
  release(cause: Cause): void {
    this.toParty({ kind: "release", cause });
    this.other?.toParty({ kind: "release", cause });
  }

  /** Passes the other half's progress to this half's party. */
  toParty(progress: Progress): void {
    if (this.ended) return;
    if (progress.kind === "release") this.ended = true;
    this.send(progress);
    if (progress.kind === "release") this.dispose();
  }

  /** Passes the progress of this half's party to the other half. */
  fromParty(progress: Progress): void {
    if (this.ended) return;
    if (progress.kind === "release") {
      this.ended = true;
      this.dispose();
    }
    this.other?.toParty(progress);
  }

  /** Speech for this half's party. */
  hear?(frame: SpeechFrame): void;
  /** A digit that the other half's mobile has keyed. */
  key?(digit: string): void;

  protected abstract send(progress: Progress): void;
  /** Called once, when the call has ended for this half. */
  protected abstract dispose(): void;
}

/** Stands in for the called half while the HLR or the GCR is asked, or the mobile is paged. */
export class PendingCallHalf extends CallHalf {
  /** Stops the search if the caller gives up. */
  cancel?: () => void;

  constructor(
    caller: CallHalf,
    private readonly request: CallRequest,
  ) {
    super();
    caller.join(this);
  }

  protected send(progress: Progress): void {
    if (progress.kind === "emergency") this.request.emergency = progress.emergency;
  }

  protected dispose(): void {
    this.cancel?.();
  }
}
