/** When a group call at its anchor MSC counts as established, and when it has failed to come up or to stay up. */
import { type Host, StateMachine, type Timer } from "@vgcs/element";
import type { Cause, Millis, Msisdn } from "@vgcs/protocol";
import type { CellState } from "./bss-leg";

type Phase =
  | { name: "idle" }
  /** `alerting` ends the wait for the called dispatchers. */
  | { name: "settingUp"; txx: Timer; alerting: Timer }
  | { name: "established" }
  /** The call is established, but is up in no cell. */
  | { name: "withoutCell"; txx: Timer }
  | { name: "released"; cause: Cause };

export const ANCHOR = new StateMachine<Phase["name"]>("anchor", {
  idle: ["settingUp"],
  settingUp: ["established", "released"],
  established: ["withoutCell", "released"],
  withoutCell: ["established", "released"],
  released: [],
});

/**
 * The longest that a set-up waits for its called dispatchers to be alerted. An unreachable one holds even an emergency
 * call for all of it, so it is short. Paging and authenticating a mobile dispatcher takes up to 0.6 s with `radio: gsm`.
 */
const ALERTING_WAIT: Millis = 1000;

/** The cause with which a call is released because it is up in no cell. */
const NO_CELL: Cause = "noRadioResourceAvailable";

/** What the lifecycle asks of its call, and tells it. */
interface SupervisedCall {
  /** The state of the caller's cell or, for a caller in a relay area, of that relay. */
  callerArea(): CellState;
  /** Whether every cell and every relay has answered. */
  allAnswered(): boolean;
  hasCell(): boolean;
  onEstablished(): void;
  release(cause: Cause): void;
}

export class AnchorLifecycle {
  private phase: Phase = { name: "idle" };
  /** The called dispatchers for whom the set-up still waits. */
  private readonly unalerted: Set<Msisdn>;

  constructor(
    private readonly host: Host,
    private readonly txx: Millis,
    calledDispatchers: Msisdn[],
    private readonly call: SupervisedCall,
  ) {
    this.unalerted = new Set(calledDispatchers);
  }

  get established(): boolean {
    return this.phase.name === "established" || this.phase.name === "withoutCell";
  }

  get released(): boolean {
    return this.phase.name === "released";
  }

  /** What the dispatchers are told at the release. To them, any end but the lack of a cell is an ordinary one. */
  get causeForDispatchers(): Cause {
    return this.phase.name === "released" && this.phase.cause === NO_CELL ? NO_CELL : "normalClearing";
  }

  begin(): void {
    const { host } = this;
    const txx = host.after(this.txx, () => this.txxExpired());
    const alerting = host.after(ALERTING_WAIT, () => this.alertingExpired());
    this.enter({ name: "settingUp", txx, alerting });
  }

  /** DIS-1, TS 42.068 4 f: the set-up waits for a called dispatcher until it is alerted, or its call has failed. */
  stopWaitingFor(dispatcher: Msisdn): void {
    if (this.unalerted.delete(dispatcher)) this.advanceSetUp();
  }

  areaChanged(): void {
    if (this.established) this.superviseCells();
    else this.advanceSetUp();
  }

  establish(): void {
    if (this.phase.name !== "settingUp") return;
    this.enter({ name: "established" });
    this.call.onEstablished();
    // A pre-emption establishes the call before its cells need have been reported.
    this.superviseCells();
  }

  end(cause: Cause): void {
    this.enter({ name: "released", cause });
  }

  /** A call that has no cell yet stays in set-up until Txx, since a cell that is slow, full or failed may still come. */
  private advanceSetUp(): void {
    const { call } = this;
    if (this.phase.name !== "settingUp") return;
    if (call.callerArea() === "down") return call.release("congestion");
    if (call.allAnswered() && call.hasCell() && this.unalerted.size === 0) this.establish();
  }

  /** DIS-1, TS 42.068 4 f: a dispatcher that cannot be reached holds the call up no longer. It is still being called. */
  private alertingExpired(): void {
    this.unalerted.clear();
    this.advanceSetUp();
  }

  /**
   * CALL-7, TS 43.068 13.1.1: the call is established in the parts that are up, unless the caller's part is not one of
   * them, or they have no cell.
   */
  private txxExpired(): void {
    const { call } = this;
    if (call.callerArea() !== "up") call.release("congestion");
    else if (call.hasCell()) this.establish();
    else call.release(NO_CELL);
  }

  /** CALL-7, TS 43.068 13.1.1: an established call is released when it has been up in no cell for Txx. */
  private superviseCells(): void {
    const { call, phase } = this;
    if (phase.name === "withoutCell" && call.hasCell()) this.enter({ name: "established" });
    else if (phase.name === "established" && !call.hasCell()) {
      this.enter({ name: "withoutCell", txx: this.host.after(this.txx, () => call.release(NO_CELL)) });
    }
  }

  private enter(phase: Phase): void {
    const former = this.phase;
    ANCHOR.step(this.host, former.name, phase.name);
    if (former.name === "settingUp") former.alerting.cancel();
    if (former.name === "settingUp" || former.name === "withoutCell") former.txx.cancel();
    this.phase = phase;
  }
}
