/** The reset that begins the link, and follows a failure at either end (TS 48.008 3.1.4.1). */
import type { GatewayHost, Timer } from "@vgcs/element";
import { BSSMAP_CAUSE, type BssmapMessage } from "@vgcs/gsm";
import type { Millis } from "@vgcs/protocol";

/** T4 and T16. The peer may be behind a transfer point that does not have it yet. */
const REPEAT = { first: 1000 as Millis, longest: 8000 as Millis };

export interface ResetUser {
  send(message: BssmapMessage): void;
  /** Both ends have nothing, and may begin. */
  begin(): void;
  /** All that was on the link is lost. */
  end(why: string): void;
}

type State = { name: "idle" | "done" } | { name: "resetting"; unanswered: number; wait: Millis; timer: Timer };

export class Reset {
  private state: State = { name: "idle" };

  constructor(
    private readonly host: GatewayHost,
    private readonly user: ResetUser,
  ) {}

  start(): void {
    this.send(0, REPEAT.first);
  }

  stop(why: string): void {
    const { state } = this;
    this.state = { name: "idle" };
    if (state.name === "resetting") state.timer.cancel();
    if (state.name === "done") this.user.end(why);
  }

  onReset(): void {
    const wasDone = this.state.name === "done";
    if (wasDone) this.user.end("the peer has sent RESET");
    this.user.send({ type: "RESET_ACKNOWLEDGE" });
    if (wasDone) this.user.begin();
  }

  /** A repeated RESET that is still on its way would undo what begins now, so its answer has one more period to come. */
  onAcknowledge(): void {
    const { state } = this;
    if (state.name !== "resetting") return;
    state.timer.cancel();
    if (--state.unanswered === 0) this.finish();
    else state.timer = this.host.after(state.wait, () => this.finish());
  }

  private send(unanswered: number, wait: Millis): void {
    const timer = this.host.after(wait, () => this.send(unanswered + 1, Math.min(2 * wait, REPEAT.longest)));
    this.state = { name: "resetting", unanswered: unanswered + 1, wait, timer };
    this.user.send({ type: "RESET", cause: BSSMAP_CAUSE.equipmentFailure });
  }

  private finish(): void {
    this.state = { name: "done" };
    this.user.begin();
  }
}
