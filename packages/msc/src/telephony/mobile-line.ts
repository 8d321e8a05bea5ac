/** The telephone calls on one mobile's connection. They share its speech, which is the active call's. */
import { type Host, mobileMessage, type Progress, StateMachine } from "@vgcs/element";
import { lineStream, type RtpPort, type RtpStream, type SpeechFrame } from "@vgcs/media";
import type { Cause, Reference } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import { CallHalf } from "./call-half";

const MOST_CALLS = 32;

type State = "settingUp" | "active" | "held" | "released";

export const MOBILE_CALL = new StateMachine<State>("mobileCall", {
  settingUp: ["active", "released"],
  active: ["held", "released"],
  held: ["active", "released"],
  released: [],
});

export class MobileCall extends CallHalf {
  state: State = "settingUp";
  /** Set while an offered call has had no answer of any kind: what to do if the mobile cannot take it here. */
  retry?: () => void;
  /** The DTMF key that is down. Its digit counts when the key is let go. */
  private pressed?: string;

  constructor(
    private readonly host: Host,
    private readonly line: MobileLine,
    readonly name: { connection: number; transaction: number; call?: Reference },
  ) {
    super();
  }

  override fromParty(progress: Progress): void {
    const { retry } = this;
    const again =
      this.open && retry && progress.kind === "release" && ["callControl", "normalClearing"].includes(progress.cause);
    this.retry = undefined;
    if (again) this.other = undefined;
    this.follow(progress);
    super.fromParty(progress);
    if (again) retry();
  }

  override hear(frame: SpeechFrame): void {
    if (this.state === "active") this.line.stream().send(frame);
  }

  say(frame: SpeechFrame): void {
    this.other?.hear?.(frame);
  }

  pressKey(digit: string): void {
    this.pressed = digit;
  }

  releaseKey(): void {
    const digit = this.pressed;
    this.pressed = undefined;
    if (digit && this.state === "active") this.other?.key?.(digit);
  }

  protected send(progress: Progress): void {
    this.follow(progress);
    this.line.connection.send(mobileMessage(this.name, progress));
  }

  protected dispose(): void {
    this.enter("released");
    this.line.remove(this);
  }

  /** An answer or a hold that does not fit the state is the party's mistake, and changes nothing. */
  private follow(progress: Progress): void {
    if (progress.kind === "answer" && this.state === "settingUp") this.enter("active");
    if (progress.kind === "hold" && this.state === (progress.held ? "active" : "held")) {
      this.enter(progress.held ? "held" : "active");
    }
  }

  private enter(state: State): void {
    this.state = MOBILE_CALL.step(this.host, this.state, state);
  }
}

export class MobileLine implements ConnectionUser {
  readonly calls = new Map<number, MobileCall>();
  private speech?: { peer: string; stream: RtpStream };

  constructor(
    private readonly host: Host,
    readonly connection: MobileConnection,
    private readonly port: RtpPort,
    private readonly gone: () => void,
  ) {
    connection.hold(this);
  }

  /** Adds a call. Returns nothing if the transaction number is in use, or the line is full. */
  add(transaction: number, call?: Reference): MobileCall | undefined {
    if (this.calls.has(transaction) || this.calls.size >= MOST_CALLS) return undefined;
    const added = new MobileCall(this.host, this, { connection: this.connection.id, transaction, call });
    this.calls.set(transaction, added);
    return added;
  }

  remove(call: MobileCall): void {
    this.calls.delete(call.name.transaction);
    if (this.calls.size > 0) return;
    this.speech?.stream.close();
    this.gone();
    this.connection.letGo(this);
  }

  /** The stream to the peer that has the connection now; a handover changes it. */
  stream(): RtpStream {
    const { peer, id } = this.connection;
    if (this.speech?.peer === peer) return this.speech.stream;
    this.speech?.stream.close();
    const take = (frame: SpeechFrame) => [...this.calls.values()].find(({ state }) => state === "active")?.say(frame);
    this.speech = { peer, stream: this.port.open(peer, lineStream(id), take) };
    return this.speech.stream;
  }

  closed(cause: Cause): void {
    const release = { kind: "release", cause: cause === "callControl" ? "normalClearing" : cause } as const;
    for (const call of [...this.calls.values()]) call.fromParty(release);
  }
}
