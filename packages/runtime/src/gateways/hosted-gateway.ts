import type { Gateway, GatewayHost, SpeechPort } from "@vgcs/element";
import { type Air, hex, type Message, type Millis, type Provisioning } from "@vgcs/protocol";
import { type Connection, dialFramed, sourceAddress } from "@vgcs/transport";
import type { PeerConfig } from "../config";
import { Dialer } from "../links/dialer";
import type { CreateGateway, GatewayLink, GatewayOwner } from "../links/gateway-support";
import { type LinkProblem, type Sockets, tellProblem } from "../links/link";
import { type LinkFault, PeerLink } from "../links/peer-link";
import { damageFields, IPA_FRAMING, M3UA_FRAMING, M3UA_STREAMS } from "./protocols";
import { speechPort } from "./speech-port";
import type { SpeechSockets } from "./speech-sockets";

/** A peer can make up any number of wrong values. */
const MOST_MISMATCHES = 100;

const UNANSWERED: Record<"m3ua" | "abis", LinkProblem> = {
  m3ua: { kind: "unanswered", detail: "the ASP has not become active, or the RESET has had no answer" },
  abis: { kind: "unanswered", detail: "the BSC has not brought its cells into service" },
};

/** What the gateways of one element share. */
export interface Surroundings {
  provisioning: Provisioning;
  sockets: Sockets;
  speech: SpeechSockets;
  owner: GatewayOwner;
}

function lineCount(provisioning: Provisioning, { name, gateway }: PeerConfig): number {
  if (gateway !== "abis" || provisioning.role !== "fleet") return 1;
  return Object.keys(provisioning.standard?.links[name]?.abis?.units ?? {}).length;
}

/** One link's gateway, with the connections that are its lines. */
export class HostedGateway implements GatewayLink {
  isUp = false;
  private gateway?: Gateway;
  private readonly owner: GatewayOwner;
  private readonly lines: PeerLink[];
  private readonly dialers: Dialer[] = [];
  /** Our IP address on the latest connection. */
  private localHost?: string;
  /** Why the last attempt or connection has ended. */
  private failure?: LinkProblem;
  private lastMismatch?: LinkProblem;
  private readonly mismatchesTold = new Set<string>();

  constructor(
    readonly peer: PeerConfig,
    readonly index: number,
    private readonly around: Surroundings,
  ) {
    this.owner = around.owner;
    this.lines = Array.from({ length: lineCount(around.provisioning, peer) }, (_, line) => this.newLine(line));
  }

  get backlog(): number {
    return this.lines.reduce((sum, line) => sum + line.backlog, 0);
  }

  get isConnected(): boolean {
    return this.lines.some((line) => line.isUp);
  }

  get isCut(): boolean {
    return this.lines.some((line) => line.isCut);
  }

  get problem(): LinkProblem | undefined {
    if (this.lastMismatch || this.isUp) return this.lastMismatch;
    return this.lines.every((line) => line.isUp) ? UNANSWERED[this.peer.gateway ?? "m3ua"] : this.failure;
  }

  start(create: CreateGateway): void {
    this.gateway = create(this.host(), this.around.provisioning, this.peer.name);
    if (this.peer.dial) this.dialers.push(...this.lines.map((line) => this.dialerFor(line)));
    for (const dialer of this.dialers) dialer.dial();
  }

  /** Takes a caller's connection, of which `first` is the first message for the gateway. */
  attach(connection: Connection, first: Uint8Array): void {
    const [line] = this.lines;
    line?.open(connection);
    connection.handler.message(first);
  }

  send(message: Message, air?: Air): void {
    this.owner.guarded(() => this.gateway?.send(message, air));
  }

  sendRtp(packet: Uint8Array): void {
    this.owner.guarded(() => this.gateway?.sendRtp(packet));
  }

  holdings(): ReturnType<Gateway["holdings"]> {
    return this.owner.guarded(() => this.gateway?.holdings()) ?? [];
  }

  setFault(fault: LinkFault): void {
    const wasCut = this.isCut;
    for (const line of this.lines) line.setFault(fault);
    if (this.isCut !== wasCut) for (const dialer of this.dialers) dialer.dial();
  }

  supervise(now: Millis, stalled: Millis, linkLoss: Millis): Millis {
    return this.lines.reduce((least, line) => Math.min(least, line.supervise(now, stalled, linkLoss)), Infinity);
  }

  detach(): Connection[] {
    for (const dialer of this.dialers.splice(0)) dialer.stop();
    return this.lines.flatMap((line) => line.detach() ?? []);
  }

  mismatch(text: string): void {
    const { owner, mismatchesTold: told } = this;
    if (this.lastMismatch?.detail === text) return;
    this.lastMismatch = { kind: "mismatch", detail: text };
    if (!told.has(text) && told.size < MOST_MISMATCHES) {
      told.add(text);
      owner.log("error", "mismatch", { peer: this.peer.name, why: text });
      owner.observers.mishap({ kind: "mismatch", text });
    }
    owner.problemChanged();
  }

  traceOctets(direction: "sent" | "received", octets: Uint8Array): void {
    const { observers } = this.owner;
    if (!observers.wants("trace") || (direction === "received" && !this.peer.foreign)) return;
    const [own, peer] = [this.around.provisioning.name, this.peer.name];
    const [from, to] = direction === "sent" ? [own, peer] : [peer, own];
    observers.traceEvent({ event: "wire", from, to, protocol: "m3ua", octets: hex(octets) });
  }

  private host(): GatewayHost {
    const { owner, lines } = this;
    const [element, peer] = [this.around.provisioning.name, this.peer.name];
    return {
      now: () => owner.now(),
      wallClock: () => owner.wallClock(),
      after: (delay, task) => owner.after(delay, task),
      random: () => owner.random(),
      log: (level, text, fields) => owner.log(level, text, { peer, ...fields }),
      drop: (reason, fields) => owner.drop(reason, { peer, ...fields }),
      transmit: (octets, line = 0) => lines[line]?.send(octets),
      hangUp: (why, line = 0) => lines[line]?.hangUp(why),
      up: () => {
        if (this.isUp) return;
        this.isUp = true;
        this.failure = this.lastMismatch = undefined;
        owner.up(this);
      },
      down: (why) => {
        if (!this.isUp) return;
        this.isUp = false;
        owner.down(this, why);
      },
      deliver: (message, air) => owner.deliver(this, message, air),
      deliverRtp: (packet) => owner.speech(this, packet),
      openSpeech: (receive) => this.openSpeech(receive),
      mismatch: (text) => this.mismatch(text),
      get isCaptured() {
        return owner.observers.wants("trace");
      },
      traceOctets: (direction, octets) => this.traceOctets(direction, octets),
      traceAlias: (own, theirs) => owner.observers.traceEvent({ event: "alias", element, peer, own, theirs }),
    };
  }

  private newLine(line: number): PeerLink {
    const { owner, peer } = this;
    return new PeerLink(peer, this.index, {
      up: (_link, { localHost, remoteHost }) => {
        this.localHost = sourceAddress(localHost, remoteHost);
        owner.run(() => this.gateway?.connected(line));
        owner.problemChanged();
      },
      down: (_link, why) => {
        this.dialers[line]?.lost();
        owner.run(() => this.gateway?.disconnected(line, why));
        this.failed({ kind: "unreachable", detail: why });
        owner.problemChanged();
      },
      // Only the gateway can read the octets, and it must not see them before their time.
      delayed: () => false,
      message: (_link, octets) => owner.run(() => this.gateway?.receive(octets, line)),
      damaged: (_link, reason, damage) => owner.drop(reason, { peer: peer.name, ...damageFields(damage) }),
    });
  }

  private dialerFor(line: PeerLink): Dialer {
    const { address, transport, gateway } = this.peer;
    const { sctp } = this.around.sockets;
    const connect = async (signal: AbortSignal): Promise<Connection> => {
      if (transport !== "sctp")
        return dialFramed(address, gateway === "abis" ? IPA_FRAMING : M3UA_FRAMING, signal, sctp.host);
      const connection = await sctp.dial(address);
      connection.useStreams?.(M3UA_STREAMS);
      return connection;
    };
    return new Dialer(line, { connect, failed: (problem) => this.failed(problem) });
  }

  private failed(problem: LinkProblem): void {
    if (this.failure?.detail === problem.detail) return;
    this.failure = problem;
    tellProblem(this.owner, this.peer, problem);
  }

  private openSpeech(receive: (packet: Uint8Array) => void): SpeechPort | undefined {
    const { owner, speech, sockets } = this.around;
    // Every line has the same faults.
    const [faults] = this.lines;
    if (!faults) return undefined;
    const socket = speech.open(this.localHost ?? sockets.sctp.host);
    if (typeof socket === "string") {
      owner.log("warn", "no port for speech", { peer: this.peer.name, why: socket });
      return undefined;
    }
    return speechPort(socket, speech, {
      faults,
      receive: (packet) => owner.run(() => receive(packet)),
      stranger: (from) => owner.drop("strangerRtp", { from }),
    });
  }
}
