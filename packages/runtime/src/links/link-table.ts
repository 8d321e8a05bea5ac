import type { Host, LogFields } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import { type Connection, dialWebSocket, plainIp, type SctpSocket, showAddress } from "@vgcs/transport";
import type { RemoteInfo, Socket } from "node:dgram";
import { type NodeConfig } from "../config";
import { Dialer, GREETING_TIME } from "./dialer";
import { helloFrom, mismatch, quoted, readGreeting, refuse } from "./hello";
import { PeerLink, type LinkEvents, type LinkFault, type LinkProblem, NO_FAULT } from "./peer-link";

const MAX_STRANGERS = 1024;
const PROBES_IN_LINK_LOSS = 8;
/** A timer that is later than this was held up by a busy process or machine. */
const ON_TIME: Millis = 10;

/** An element's UDP sockets, which outlive a restart within its process. */
export interface Sockets {
  sctp: SctpSocket;
  rtp?: Socket;
}

export type LinkFaults = readonly (readonly [peer: string, fault: LinkFault])[];

export interface LinksOwner extends LinkEvents, Pick<Host, "log"> {
  drop(reason: string, fields?: LogFields): void;
  speech(link: PeerLink, packet: Uint8Array): void;
  problemChanged(): void;
}

/** All links of an element: it admits callers, dials, watches for silence and carries speech. */
export class LinkTable {
  readonly byName = new Map<string, PeerLink>();
  /** Why the last caller that matched no link was refused. */
  refusedStranger?: string;
  private readonly dialers = new Map<PeerLink, Dialer>();
  /** Callers that have not sent their HELLO, oldest first. */
  private readonly strangers = new Map<Connection, NodeJS.Timeout>();
  private readonly bySpeechSource = new Map<string, PeerLink>();
  private readonly rtpPort: number;
  private supervision?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly config: NodeConfig,
    private readonly sockets: Sockets,
    private readonly owner: LinksOwner,
  ) {
    this.rtpPort = sockets.rtp?.address().port ?? 0;
    const events: LinkEvents = {
      delayed: owner.delayed,
      message: owner.message,
      damaged: owner.damaged,
      up: (link) => {
        if (link.rtp) this.bySpeechSource.set(showAddress(link.rtp), link);
        owner.up(link);
      },
      down: (link, reason) => {
        for (const [source, from] of this.bySpeechSource) if (from === link) this.bySpeechSource.delete(source);
        this.dialers.get(link)?.redial();
        owner.down(link, reason);
      },
    };
    config.peers.forEach((peer, index) => this.byName.set(peer.name, new PeerLink(peer, index, events)));
  }

  start(faults: LinkFaults): void {
    this.setFaults(faults);
    this.sockets.sctp.listener = {
      accepted: (connection) => this.accept(connection),
      damaged: (from) => this.owner.drop("damagedPacket", { from }),
    };
    this.sockets.rtp?.on("message", this.onSpeech);
    for (const link of this.byName.values()) if (link.peer.dial) this.dialers.set(link, this.dialerFor(link));
    for (const dialer of this.dialers.values()) dialer.dial();
    this.supervise(0);
  }

  /** A link that is not named has no fault. */
  setFaults(faults: LinkFaults): void {
    const byPeer = new Map(faults);
    for (const [name, link] of this.byName) {
      const wasCut = link.isCut;
      link.setFault(byPeer.get(name) ?? NO_FAULT);
      if (link.isCut !== wasCut) this.dialers.get(link)?.dial();
    }
  }

  accept(connection: Connection): void {
    const [oldest] = this.strangers.keys();
    if (oldest && this.strangers.size >= MAX_STRANGERS) this.dismiss(oldest, "too many callers");
    this.strangers.set(
      connection,
      setTimeout(() => this.dismiss(connection, "no HELLO came"), GREETING_TIME),
    );
    connection.handler = {
      closed: () => this.forget(connection),
      damaged: () => this.dismiss(connection, "its first message is not a HELLO"),
      message: (bytes) => this.admit(connection, bytes),
    };
  }

  sendSpeech(link: PeerLink, packet: Uint8Array): void {
    const to = link.rtp;
    if (to) link.carrySpeech("out", packet.length, () => this.sockets.rtp?.send(packet, to.port, to.host));
  }

  /** With "close" the peers are told; with "abandon" they find out as after a crash. */
  async stop(how: "close" | "abandon"): Promise<void> {
    this.stopped = true;
    clearTimeout(this.supervision);
    this.sockets.rtp?.off("message", this.onSpeech);
    for (const dialer of this.dialers.values()) dialer.stop();
    const connections = [...this.strangers.keys(), ...[...this.byName.values()].map((link) => link.detach())];
    for (const stranger of this.strangers.keys()) this.forget(stranger);
    if (how === "close") await Promise.all(connections.map((connection) => connection?.close()));
    for (const connection of connections) connection?.abandon();
    this.sockets.sctp.listener = undefined;
  }

  private dialerFor(link: PeerLink): Dialer {
    const { peer } = link;
    return new Dialer(link, {
      connect: (signal) =>
        peer.transport === "sctp"
          ? this.sockets.sctp.dial(peer.address)
          : dialWebSocket(peer.address, signal, this.sockets.rtp?.address().address),
      hello: helloFrom(this.config.provisioning, peer.name, this.rtpPort),
      mismatch: (hello) => mismatch(this.config.provisioning, peer, hello),
      failed: (problem) => this.noteProblem(link, problem),
    });
  }

  private admit(connection: Connection, bytes: Uint8Array): void {
    const self = this.config.provisioning;
    const hello = readGreeting(bytes);
    if (this.stopped || hello?.type !== "HELLO") return this.dismiss(connection, "its first message is not a HELLO");
    const link = this.byName.get(hello.name);
    const callsHere = ({ peer }: PeerLink): boolean => !peer.dial && peer.transport === connection.transport;
    if (!link || !callsHere(link)) {
      const callers = [...this.byName.values()].filter(callsHere).map(({ peer }) => peer.name);
      const expected = `${self.name} expects ${callers.join(", ") || "nobody"} over ${connection.transport}`;
      return this.dismiss(connection, `the HELLO has name ${quoted(hello.name)} where ${expected}`);
    }
    this.forget(connection);
    if (link.isCut) return connection.abandon();
    const wrong = mismatch(self, link.peer, hello);
    if (wrong === undefined) {
      connection.send(helloFrom(self, link.peer.name, this.rtpPort));
      return link.open(connection, hello);
    }
    refuse(connection, wrong);
    this.noteProblem(link, { kind: "refused", detail: wrong });
  }

  private dismiss(stranger: Connection, why: string): void {
    this.forget(stranger);
    refuse(stranger, why);
    this.refusedStranger = why;
    this.owner.drop("refusedCaller", { from: stranger.remoteHost, why });
    this.owner.problemChanged();
  }

  private forget(stranger: Connection): void {
    clearTimeout(this.strangers.get(stranger));
    this.strangers.delete(stranger);
  }

  /** Logged only when it changes, since a peer may be away for hours. */
  private noteProblem(link: PeerLink, problem: LinkProblem): void {
    if (link.problem?.detail === problem.detail) return;
    link.problem = problem;
    const fields = { peer: link.peer.name, address: showAddress(link.peer.address), why: problem.detail };
    if (problem.kind === "refused") this.owner.log("error", "link refused", fields);
    else this.owner.log("info", "waiting for peer", fields);
    this.owner.problemChanged();
  }

  private readonly onSpeech = (packet: Buffer, { address, port }: RemoteInfo): void => {
    const from = showAddress({ host: plainIp(address), port });
    const link = this.bySpeechSource.get(from);
    if (link) link.carrySpeech("in", packet.length, () => this.owner.speech(link, packet));
    else this.owner.drop("strangerRtp", { from });
  };

  private supervise(stalled: Millis): void {
    if (this.stopped) return;
    const { linkLoss } = this.config.provisioning.network.timers;
    const now = performance.now();
    let wait = linkLoss / PROBES_IN_LINK_LOSS;
    for (const link of this.byName.values()) wait = Math.min(wait, link.supervise(now, stalled, linkLoss));
    // The verdict comes after the sockets have been read, and allows for the time in which we could not read them.
    const again = (): void => {
      const late = performance.now() - now - wait;
      this.supervise(late > ON_TIME ? late : 0);
    };
    this.supervision = setTimeout(() => setImmediate(again), Math.ceil(wait));
  }
}
