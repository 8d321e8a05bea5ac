/** A telephone's calls, whatever line carries them: one active, the rest held or waiting (TS 42.068 7.9, 7.10). */
import { type DispatcherView, type Host, type Progress, StateMachine, type Timer, type UserCause } from "@vgcs/element";
import type { SpeechFrame } from "@vgcs/media";
import { type Cause, dialledReference, type NetworkSettings, type Reference, seconds } from "@vgcs/protocol";
import type { Refusal } from "../dropped";
import { userCause } from "../user-cause";
import type { CallAction } from "./keypad";

/** Longer than the network lets a call ring. */
const UNANSWERED_FOR = seconds(190);
const MOST_CALLS = 32;

const DIALLING: Refusal = { why: "it is dialling that number already" };
const IS_ACTIVE: Refusal = { why: "that call is active already" };
export const TOO_MANY: Refusal = { cause: "congestion", why: "it has too many calls" };
const NONE_ACTIVE: Refusal = { why: "it has no active call" };

/** A release's cause speaks of the other party: it is that one whose number is unknown, or whose radio was lost. */
function shownFor(cause: Cause): UserCause {
  const shown = cause === "unknownSubscriber" ? "noSuchCall" : userCause(cause, "released");
  return shown === "radioLost" ? "released" : shown;
}

/** One call's way to the network. */
export interface Line {
  /** After a release the line is not used again. */
  tell(progress: Progress, call?: Reference): void;
  say(frame: SpeechFrame): void;
  key(digits: string, call?: Reference): void;
}

interface Handset {
  play(alaw: Uint8Array): void;
  /** The active call has been held or has ended. */
  interrupt(): void;
  failed(cause: UserCause): void;
  drop(verb: CallAction["verb"], refusal: Refusal): void;
}

interface Offer {
  call?: Reference;
  emergency?: boolean;
  info?: string;
}

type Stage = { state: "dialling"; to: string; timer: Timer } | { state: "waiting" | "active" | "held" };

export const TELEPHONE = new StateMachine<Stage["state"] | "none">("telephone", {
  none: ["dialling", "waiting"],
  dialling: ["active", "none"],
  waiting: ["active", "none"],
  active: ["held", "none"],
  held: ["active", "none"],
});

interface Call extends Offer {
  line: Line;
  stage: Stage;
}

export class CallControl {
  /** In the order of their last change of state. */
  private calls: Call[] = [];

  constructor(
    private readonly host: Host,
    private readonly network: NetworkSettings,
    private readonly handset: Handset,
  ) {}

  get empty(): boolean {
    return this.calls.length === 0;
  }

  view(): Pick<DispatcherView, "state" | "call" | "emergency" | "info" | "waiting" | "held"> {
    const shown = this.find("active") ?? this.find("held");
    const references = (state: Stage["state"]) =>
      this.calls.flatMap(({ stage, call }) => (stage.state === state && call ? [call] : []));
    return {
      state: !shown ? "idle" : shown.stage.state === "active" ? "connected" : "held",
      call: shown?.call,
      emergency: this.calls.some((call) => call.emergency),
      info: shown?.info,
      waiting: references("waiting"),
      held: references("held"),
    };
  }

  /** Takes up the call of that number if it has it; else places one on the line that `open` gives. */
  dial(to: string, open: () => Line | undefined): void {
    const dialling = this.find("dialling");
    if (dialling?.stage.state === "dialling" && dialling.stage.to === to) return this.handset.drop("dial", DIALLING);
    const known = this.calls.find(({ call }) => dialledReference(this.network, to, (other) => other === call));
    if (known?.stage.state === "dialling") return this.handset.drop("dial", DIALLING);
    if (known?.stage.state === "active") this.handset.drop("dial", IS_ACTIVE);
    else if (known) this.activate(known);
    else if (this.calls.length >= MOST_CALLS) this.handset.drop("dial", TOO_MANY);
    else this.place(to, open());
    if (dialling) this.release(dialling, "normalClearing");
  }

  /** A call from the network. It is answered at once if there is no other, and else waits. */
  offer(line: Line, { call, emergency, info }: Offer): void {
    if (this.calls.length >= MOST_CALLS) return line.tell({ kind: "release", cause: "userBusy" }, call);
    this.calls.push({ line, call, emergency, info, stage: { state: "waiting" } });
    TELEPHONE.step(this.host, "none", "waiting");
    line.tell({ kind: "alerting" }, call);
    this.answerIfIdle();
  }

  /** Takes the call that has waited longest, and holds the active one. */
  answer(): void {
    const waiting = this.calls.find(({ stage }) => stage.state === "waiting");
    if (waiting) this.activate(waiting);
    else this.handset.drop("answer", { why: "nothing is ringing" });
  }

  hold(): void {
    const active = this.find("active");
    if (!active) return this.handset.drop("hold", NONE_ACTIVE);
    this.move(active, "held");
    active.line.tell({ kind: "hold", held: true }, active.call);
  }

  /** Without a reference, the call that was held last. */
  resume(reference?: Reference): void {
    const wanted = reference ? this.calls.find(({ call }) => call === reference) : this.find("held");
    if (wanted?.stage.state === "active") this.handset.drop("resume", IS_ACTIVE);
    else if (wanted && wanted.stage.state !== "dialling") this.activate(wanted);
    else if (reference) this.handset.drop("resume", { cause: "noSuchCall", why: "that call is not on hold" });
    else this.handset.drop("resume", { why: "it has no call on hold" });
  }

  hangUp(): void {
    const call = this.find("dialling") ?? this.find("active") ?? this.find("held");
    if (call) this.release(call, "normalClearing");
    else this.handset.drop("hangUp", { why: "it has no call to end" });
  }

  releaseAll(cause: Cause): void {
    for (const call of this.calls) {
      call.line.tell({ kind: "release", cause }, call.call);
      this.forget(call);
    }
  }

  /** Digits keyed while dialling are not meant for the call that is still active. */
  key(digits: string): void {
    const active = this.find("dialling") ? undefined : this.find("active");
    if (active) active.line.key(digits, active.call);
    else this.handset.drop("dtmf", NONE_ACTIVE);
  }

  say(frame: SpeechFrame): void {
    this.find("active")?.line.say(frame);
  }

  /** Without `line`, the frame is for whichever call is active. */
  onSpeech(alaw: Uint8Array, line?: Line): void {
    const active = this.find("active");
    if (active && (!line || line === active.line)) this.handset.play(alaw);
  }

  onProgress(line: Line, progress: Progress, reference?: Reference): void {
    const call = this.calls.find((other) => other.line === line);
    if (!call) return;
    call.call ??= reference;
    if (progress.kind === "release") return this.onRelease(call, progress.cause);
    if ("emergency" in progress) call.emergency = progress.emergency;
    if (progress.kind === "answer" && call.stage.state === "dialling") this.activate(call);
  }

  private place(to: string, line: Line | undefined): void {
    if (!line) return;
    const timer = this.host.after(UNANSWERED_FOR, () => {
      this.handset.failed("released");
      this.release(call, "timerExpiry");
    });
    const call: Call = { line, stage: { state: "dialling", to, timer } };
    this.calls.push(call);
    TELEPHONE.step(this.host, "none", "dialling");
  }

  private onRelease(call: Call, cause: Cause): void {
    if (call.stage.state !== "waiting" && (cause !== "normalClearing" || call.stage.state === "dialling"))
      this.handset.failed(shownFor(cause));
    this.forget(call);
    this.answerIfIdle();
  }

  private activate(call: Call): void {
    const { state } = call.stage;
    if (this.find("active")) this.hold();
    this.move(call, "active");
    if (state === "waiting") call.line.tell({ kind: "answer", emergency: false }, call.call);
    if (state === "held") call.line.tell({ kind: "hold", held: false }, call.call);
  }

  private release(call: Call, cause: Cause): void {
    call.line.tell({ kind: "release", cause }, call.call);
    this.forget(call);
    this.answerIfIdle();
  }

  private answerIfIdle(): void {
    if (!this.empty && this.calls.every(({ stage }) => stage.state === "waiting")) this.answer();
  }

  private move(call: Call, state: "active" | "held"): void {
    this.forget(call, state);
    call.stage = { state };
    this.calls.push(call);
  }

  private forget(call: Call, next: Stage["state"] | "none" = "none"): void {
    TELEPHONE.step(this.host, call.stage.state, next);
    if (call.stage.state === "dialling") call.stage.timer.cancel();
    if (call.stage.state === "active") this.handset.interrupt();
    this.calls = this.calls.filter((other) => other !== call);
  }

  private find(state: Stage["state"]): Call | undefined {
    return this.calls.findLast(({ stage }) => stage.state === state);
  }
}
