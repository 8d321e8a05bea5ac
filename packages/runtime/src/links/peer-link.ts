import type { Millis } from "@vgcs/protocol";
import { type Address, type Connection, type Damage, happens } from "@vgcs/transport";
import type { PeerConfig } from "../config";
import { DelayLine } from "./delay-line";
import type { Link, LinkProblem } from "./link";

/** A link whose peer has fallen this far behind is taken down, which both elements are built to survive. */
const MAX_BACKLOG = 32 * 1024 * 1024;

export interface LinkFault {
  cut: boolean;
  delay: Millis;
  /** The share of packets lost. */
  loss: number;
}

export const NO_FAULT: LinkFault = { cut: false, delay: 0, loss: 0 };

export interface LinkEvents {
  up(link: PeerLink, connection: Connection): void;
  down(link: PeerLink, reason: string): void;
  /** A foreign peer's message has come in, and is being delayed. Returns whether it has been traced. */
  delayed(link: PeerLink, bytes: Uint8Array): boolean;
  message(link: PeerLink, bytes: Uint8Array, traced?: boolean): void;
  damaged(link: PeerLink, reason: string, damage?: Damage): void;
}

interface Session {
  connection: Connection;
  rtp?: Address;
  /** Silence before this moment does not count. */
  excusedUntil: Millis;
  /** The connection has ended, and only what is delayed has still to arrive. */
  ended: boolean;
  /** We have ended it, and it is still delivering what was sent. */
  closing?: boolean;
  /** How many delayed messages wait to be traced until they are delivered. */
  untraced: number;
}

/**
 * The link to one peer, across its connections, with the faults that a test puts on it. Between built-in elements each
 * end delays what it receives and loses what it sends. Facing a foreign element, this end does both directions.
 */
export class PeerLink implements Link {
  problem?: LinkProblem;
  private session?: Session;
  private fault = NO_FAULT;
  private readonly inbound = new DelayLine();
  private readonly outbound = new DelayLine();

  constructor(
    readonly peer: PeerConfig,
    /** Its place in the element's list of peers. */
    readonly index: number,
    private readonly events: LinkEvents,
  ) {}

  get isUp(): boolean {
    return this.session !== undefined;
  }

  get isCut(): boolean {
    return this.fault.cut || this.fault.loss >= 1;
  }

  get backlog(): number {
    return this.session?.connection.backlog ?? 0;
  }

  /** Where the peer takes speech, and sends it from. */
  get rtp(): Address | undefined {
    return this.session?.rtp;
  }

  /** Takes a connection whose handshake has succeeded. A peer that opens a second one has lost the first. */
  open(connection: Connection, rtpPort = 0): void {
    this.takeDown("the peer has restarted");
    const rtp = rtpPort > 0 && rtpPort < 65536 ? { host: connection.remoteHost, port: rtpPort } : undefined;
    const session = { connection, rtp, excusedUntil: 0, ended: false, untraced: 0 };
    this.session = session;
    this.problem = undefined;
    connection.handler = {
      message: (bytes) => {
        if (this.inbound.isClear) this.events.message(this, bytes);
        else this.delay(session, bytes);
      },
      damaged: (reason, damage) => this.events.damaged(this, reason, damage),
      closed: (reason) => this.end(session, reason),
    };
    this.impair();
    this.events.up(this, connection);
  }

  send(bytes: Uint8Array): void {
    const connection = this.session?.connection;
    if (!connection || this.session?.ended) return;
    if (this.outbound.isClear) connection.send(bytes);
    else this.outbound.add(bytes.length, () => connection.send(bytes));
    if (connection.backlog + this.outbound.octets <= MAX_BACKLOG) return;
    const session = this.session;
    if (session) session.ended = true;
    // The element is in the middle of a call to its host.
    setImmediate(() => this.session === session && this.takeDown("the peer does not keep up"));
  }

  /** Ends the connection after what has been sent. Nothing more comes from it, and `down` follows in a later turn. */
  hangUp(reason: string): void {
    const { session } = this;
    if (!session || session.closing) return;
    session.ended = session.closing = true;
    this.inbound.clear();
    void session.connection.close();
    setImmediate(() => this.session === session && this.takeDown(reason));
  }

  /** Puts a packet of speech through the faults. */
  carrySpeech(direction: "in" | "out", octets: number, deliver: () => void): void {
    const losesHere = direction === "out" || this.peer.foreign;
    if (this.isCut || (losesHere && happens(this.fault.loss))) return;
    (direction === "in" ? this.inbound : this.outbound).add(octets, deliver);
  }

  setFault(fault: LinkFault): void {
    const wasCut = this.isCut;
    this.fault = fault;
    this.inbound.delay = fault.delay;
    this.outbound.delay = this.peer.foreign ? fault.delay : 0;
    // The link then falls exactly `linkLoss` into a cut, wherever between two heartbeats that began.
    if (this.session && wasCut !== this.isCut) this.session.excusedUntil = performance.now();
    this.impair();
  }

  /**
   * Probes a peer that has been quiet, and gives up on one that has been silent for `linkLoss`. For `stalled` of that
   * time we were not listening. Returns how long it may still be silent.
   */
  supervise(now: Millis, stalled: Millis, linkLoss: Millis): Millis {
    const { session } = this;
    if (!session || session.ended) return Infinity;
    const lastSign = Math.max(session.connection.heardAt, session.excusedUntil);
    session.excusedUntil = Math.min(now, lastSign + stalled);
    const silence = now - session.excusedUntil;
    if (this.inbound.octets > MAX_BACKLOG) this.takeDown("too much is delayed");
    else if (silence >= linkLoss) this.end(session, `silent for ${Math.round(silence)} ms`);
    else {
      if (now - session.connection.heardAt > linkLoss / 16) session.connection.probe();
      return linkLoss - silence;
    }
    return Infinity;
  }

  /** Forgets its connection without an event, and returns it for the caller to end. */
  detach(): Connection | undefined {
    const connection = this.session?.connection;
    this.session = undefined;
    this.inbound.clear();
    this.outbound.clear();
    return connection;
  }

  /**
   * A trace shows when a message was sent, so a foreign peer's is traced before its delay. One that cannot be read yet,
   * since its key is still on the way, is traced on delivery, and so are those behind it.
   */
  private delay(session: Session, bytes: Uint8Array): void {
    const traced = this.peer.foreign && session.untraced === 0 && this.events.delayed(this, bytes);
    if (!traced) session.untraced++;
    this.inbound.add(bytes.length, () => {
      if (!traced) session.untraced--;
      this.events.message(this, bytes, traced);
    });
  }

  private end(session: Session, reason: string): void {
    session.ended = true;
    session.connection.abandon();
    if (this.inbound.octets === 0) this.takeDown(reason);
    else this.inbound.add(0, () => this.takeDown(reason));
  }

  private takeDown(reason: string): void {
    const closing = this.session?.closing;
    const connection = this.detach();
    if (!connection) return;
    if (!closing) connection.abandon();
    this.events.down(this, reason);
  }

  private impair(): void {
    const share = this.isCut ? 1 : this.fault.loss;
    this.session?.connection.impair(share, this.isCut || this.peer.foreign ? share : 0);
  }
}
