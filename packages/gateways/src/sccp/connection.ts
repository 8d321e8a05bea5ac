/** One SCCP connection of protocol class 2 (Q.714 clause 3). */
import type { Timer } from "@vgcs/element";
import { SCCP_DATA_LIMIT, SCCP_RELEASE_CAUSE, type SccpMessage } from "@vgcs/gsm";
import type { Millis } from "@vgcs/protocol";

/** Q.714 annex C.4: T(conn est) and T(rel). */
const CONFIRM_WAIT: Millis = 120_000;
const RELEASE_WAIT: Millis = 20_000;
/** A message of BSSAP has at most 258 octets. */
const LONGEST_MESSAGE = 1024;
const MOST_HELD = 64;

export interface SccpUser {
  confirmed(): void;
  data(octets: Uint8Array): void;
  /** The peer has refused or released the connection, or has fallen silent. */
  ended(): void;
}

/** What a connection needs of its signalling point. */
export interface ConnectionOwner {
  after(delay: Millis, task: () => void): Timer;
  send(message: SccpMessage): void;
  forget(connection: SccpConnection): void;
  overlong(octets: Uint8Array): void;
}

type State =
  | { name: "connecting"; held: Uint8Array[]; timer: Timer; isUnwanted: boolean }
  | { name: "open"; remote: number }
  | { name: "releasing"; remote: number; timer: Timer }
  | { name: "closed" };

export class SccpConnection {
  user?: SccpUser;
  /** The inactivity test's periods since anything was sent, and received (3.4). */
  readonly quiet = { sent: 0, received: 0 };
  private state: State;
  /** The segments so far of a message. An overlong one is passed over to its end. */
  private segments?: Uint8Array | "overlong";

  /** Without `remote`, this end has asked for the connection. */
  constructor(
    private readonly owner: ConnectionOwner,
    readonly local: number,
    remote?: number,
  ) {
    const giveUp = () => this.close();
    this.state =
      remote === undefined
        ? { name: "connecting", held: [], timer: owner.after(CONFIRM_WAIT, giveUp), isUnwanted: false }
        : { name: "open", remote };
  }

  get isConnecting(): boolean {
    return this.state.name === "connecting";
  }

  get remote(): number | undefined {
    return "remote" in this.state ? this.state.remote : undefined;
  }

  /** Until the peer has confirmed the connection, data waits. */
  send(data: Uint8Array): void {
    const { state } = this;
    if (state.name === "connecting" && state.held.push(data) > MOST_HELD) state.held.shift();
    if (state.name !== "open") return;
    this.quiet.sent = 0;
    for (let at = 0; at < data.length; at += SCCP_DATA_LIMIT.dt1) {
      const end = at + SCCP_DATA_LIMIT.dt1;
      const segment = at === 0 && end >= data.length ? data : data.subarray(at, end);
      this.owner.send({ type: "DT1", destination: state.remote, more: end < data.length, data: segment });
    }
  }

  /** The user hears no more of it. */
  release(cause: number = SCCP_RELEASE_CAUSE.endUserOriginated): void {
    const { state, local, owner } = this;
    this.user = undefined;
    if (state.name === "connecting") state.isUnwanted = true;
    if (state.name !== "open") return;
    owner.send({ type: "RLSD", destination: state.remote, source: local, cause });
    this.state = { name: "releasing", remote: state.remote, timer: owner.after(RELEASE_WAIT, () => this.close()) };
  }

  /** Releases it against its user's wish. */
  abort(cause: number): void {
    const { user } = this;
    this.release(cause);
    user?.ended();
  }

  test(): void {
    if (this.state.name !== "open") return;
    this.quiet.sent = 0;
    this.owner.send({ type: "IT", destination: this.state.remote, source: this.local });
  }

  onConfirm(remote: number): void {
    const { state } = this;
    if (state.name !== "connecting") return;
    state.timer.cancel();
    this.state = { name: "open", remote };
    for (const data of state.held) this.send(data);
    if (state.isUnwanted) this.release();
    else this.user?.confirmed();
  }

  /** 3.5.3. */
  onData(data: Uint8Array, more = false): void {
    if (this.state.name !== "open") return;
    const { segments } = this;
    let whole = segments === "overlong" ? segments : segments ? Buffer.concat([segments, data]) : data;
    if (whole !== "overlong" && whole.length > LONGEST_MESSAGE) {
      this.owner.overlong(whole);
      whole = "overlong";
    }
    this.segments = more ? whole : undefined;
    if (!more && whole !== "overlong") this.user?.data(whole);
  }

  /** Ends it without a message. */
  close(): void {
    const { state, user } = this;
    if ("timer" in state) state.timer.cancel();
    this.state = { name: "closed" };
    this.user = undefined;
    this.owner.forget(this);
    user?.ended();
  }
}
