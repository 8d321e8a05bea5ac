/** The dispatchers of one group call, at its anchor (TS 43.068 11.3.1.5, 11.3.7.2 and 11.4). */
import { type Progress, StateMachine, type Timer } from "@vgcs/element";
import type { SpeechFrame } from "@vgcs/media";
import type { Millis, Msisdn } from "@vgcs/protocol";
import type { AnchorCall } from "../calls/anchor-call";
import type { Bridge, Seat } from "../speech/bridge";
import { CallHalf } from "./call-half";
import { DigitCollector } from "./digit-collector";

/** TS 42.068 4 e. */
const MOST_CONNECTED = 5;
/** A call to a full bridge waits this long for a place, since it can overtake the release of one who has hung up. */
const QUEUE_FOR: Millis = 250;

/** `called`: it has not answered yet. `joining`: it has dialled, and the call is not established yet. */
type State = "none" | "called" | "joining" | "connected" | "held";

export const DISPATCHER = new StateMachine<State>("dispatcher", {
  none: ["called", "joining"],
  called: ["connected", "none"],
  joining: ["connected", "none"],
  connected: ["held", "none"],
  held: ["connected", "none"],
});

class DispatcherHalf extends CallHalf {
  /** Whether the dispatcher has the talking state of 11.3.7.2. A hold keeps it, but it does not count meanwhile. */
  talking: boolean;
  private readonly seat: Seat;
  private readonly digits: DigitCollector;

  constructor(
    private readonly dispatchers: CallDispatchers,
    readonly number: Msisdn,
    public state: State,
  ) {
    super();
    const { host, provisioning } = dispatchers.call.msc;
    DISPATCHER.step(host, "none", state);
    this.talking = state === "joining";
    this.digits = new DigitCollector(host, provisioning.network);
    this.seat = dispatchers.bridge.seat({
      present: () => this.state === "connected",
      hear: (frame) => this.other?.hear?.(frame),
      onDigit: (digit) => this.key(digit),
    });
  }

  connect(): void {
    const { call } = this.dispatchers;
    if (this.state === "joining") this.fromParty({ kind: "answer", emergency: call.emergency });
    call.msc.host.record({ record: "dispatcherJoined", call: call.id.call, dispatcher: this.number });
    this.enter("connected");
  }

  override hear(frame: SpeechFrame): void {
    this.seat.speak(frame);
  }

  /**
   * DIS-6, TS 43.068 11.3.7.2: digits from tones and from DTMF messages are collected alike.
   *
   * DIS-7, TS 43.068 11.3.7.2: a dispatcher that starts talking is played the grant tone.
   */
  override key(digit: string): void {
    const operation = this.state === "connected" && this.digits.add(digit);
    if (!operation) return;
    if (operation === "terminate") return this.terminate();
    this.talking = operation === "startTalking";
    if (this.talking) this.seat.playGrantTone();
    this.dispatchers.showTalking();
  }

  protected send(progress: Progress): void {
    if (progress.kind === "answer" && this.state === "called") {
      if (this.dispatchers.full) this.release("congestion");
      else this.connect();
    } else if (progress.kind === "hold" && this.state === (progress.held ? "connected" : "held")) {
      this.enter(progress.held ? "held" : "connected");
    }
    if (progress.kind === "alerting" || progress.kind === "answer")
      this.dispatchers.call.lifecycle.stopWaitingFor(this.number);
  }

  protected dispose(): void {
    const { id, msc } = this.dispatchers.call;
    if (this.hasJoined) msc.host.record({ record: "dispatcherLeft", call: id.call, dispatcher: this.number });
    this.state = DISPATCHER.step(msc.host, this.state, "none");
    this.seat.leave();
    this.digits.clear();
    this.dispatchers.remove(this);
    this.dispatchers.call.lifecycle.stopWaitingFor(this.number);
  }

  private get hasJoined(): boolean {
    return this.state === "connected" || this.state === "held";
  }

  /** DIS-3, TS 43.068 11.4: the termination sequence ends the call only if the GCR lists this dispatcher for that. */
  private terminate(): void {
    const { call } = this.dispatchers;
    const fields = { call: call.id.call, dispatcher: this.number };
    if (!call.attributes.mayTerminate.includes(this.number)) return call.msc.host.drop("mayNotTerminate", fields);
    call.msc.host.record({ record: "dispatcherTerminated", ...fields });
    call.release("normalClearing");
  }

  private enter(state: State): void {
    this.state = DISPATCHER.step(this.dispatchers.call.msc.host, this.state, state);
    this.digits.clear();
    this.dispatchers.showTalking();
  }
}

export class CallDispatchers {
  private readonly members = new Set<DispatcherHalf>();
  private readonly queue = new Map<CallHalf, { number: Msisdn; timer: Timer }>();

  constructor(
    readonly call: AnchorCall,
    readonly bridge: Bridge,
  ) {}

  get full(): boolean {
    return [...this.members].filter(({ state }) => state !== "called").length >= MOST_CONNECTED;
  }

  /**
   * DIS-5, TS 43.068 11.3.7.2: a dispatcher that the anchor calls does not start as talking.
   *
   * Returns the anchor's half of the call to that dispatcher.
   */
  invite(number: Msisdn): CallHalf {
    return this.add(number, "called");
  }

  /**
   * DIS-2, TS 42.068 4 b, d: an entitled dispatcher that has dialled is connected, if the call has fewer than five. Its
   * new link replaces one that it has lost, or that has crossed this one.
   *
   * DIS-5, TS 43.068 11.3.7.2: such a dispatcher is talking from the start.
   */
  admit(number: Msisdn, line: CallHalf): void {
    const former = [...this.members].find((member) => member.number === number);
    if (this.full && (!former || former.state === "called")) return this.enqueue(number, line);
    const dispatcher = this.add(number, "joining");
    dispatcher.join(line);
    former?.release("normalClearing");
    // The end of the former link may have been all that the set-up waited for, or have let a still newer link in.
    if (dispatcher.state !== "joining") return;
    if (this.call.established) return dispatcher.connect();
    dispatcher.fromParty({ kind: "alerting" });
    this.showTalking();
  }

  established(): void {
    for (const member of this.members) if (member.state === "joining") member.connect();
  }

  /**
   * DIS-10, TS 42.068 4 p, 7.9, 7.10: every dispatcher is told of emergency mode, also one for whom the call is waiting
   * or held.
   */
  showEmergency(): void {
    for (const member of this.members) member.fromParty({ kind: "emergency", emergency: this.call.emergency });
  }

  showTalking(): void {
    this.call.setDispatcherTalking([...this.members].some(({ talking, state }) => talking && state !== "held"));
  }

  remove(dispatcher: DispatcherHalf): void {
    this.members.delete(dispatcher);
    for (const [line, { number }] of this.queue) {
      if (this.full) break;
      this.dequeue(line);
      if (line.open) this.admit(number, line);
    }
    this.showTalking();
  }

  releaseAll(): void {
    for (const line of this.queue.keys()) this.refuse(line);
    for (const member of this.members) {
      member.release(member.state === "joining" ? "congestion" : this.call.lifecycle.causeForDispatchers);
    }
  }

  private enqueue(number: Msisdn, line: CallHalf): void {
    this.queue.set(line, { number, timer: this.call.msc.host.after(QUEUE_FOR, () => this.refuse(line)) });
  }

  private dequeue(line: CallHalf): void {
    this.queue.get(line)?.timer.cancel();
    this.queue.delete(line);
  }

  private refuse(line: CallHalf): void {
    this.dequeue(line);
    line.release("congestion");
  }

  private add(number: Msisdn, state: State): DispatcherHalf {
    const dispatcher = new DispatcherHalf(this, number, state);
    this.members.add(dispatcher);
    return dispatcher;
  }
}
