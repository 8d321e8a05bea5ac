/** A telephone call through an MSC is two ends, joined: a circuit, a mobile's call, or a dispatcher's place in a call. */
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

export abstract class End {
  protected other?: End;
  private ended = false;

  get open(): boolean {
    return !this.ended;
  }

  join(other: End): void {
    this.other = other;
    other.other = this;
  }

  /** Clears the call in both directions. */
  release(cause: Cause): void {
    this.tell({ kind: "release", cause });
    this.other?.tell({ kind: "release", cause });
  }

  /** From the other end, for this end's party. */
  tell(progress: Progress): void {
    if (this.ended) return;
    if (progress.kind === "release") this.ended = true;
    this.send(progress);
    if (progress.kind === "release") this.dispose();
  }

  /** From this end's party, for the other end. */
  report(progress: Progress): void {
    if (this.ended) return;
    if (progress.kind === "release") {
      this.ended = true;
      this.dispose();
    }
    this.other?.tell(progress);
  }

  /** Speech for this end's party. */
  hear?(frame: SpeechFrame): void;
  /** A digit that the other end's mobile has keyed. */
  key?(digit: string): void;

  protected abstract send(progress: Progress): void;
  /** Called once, when the call has ended for this end. */
  protected abstract dispose(): void;
}

/** Stands in for the called end while that is being sought. */
export class Seeking extends End {
  /** Stops the search if the caller gives up. */
  cancel?: () => void;

  constructor(
    caller: End,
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
