import type { Millis } from "@vgcs/protocol";
import { type Connection, dialWebSocket, plainIp, showAddress } from "@vgcs/transport";
import type { RemoteInfo } from "node:dgram";
import { type NodeConfig } from "../config";
import { Dialer } from "./dialer";
import { beginsM3ua, type GatewayLinks, type GatewayOwner, type GatewaySupport } from "./gateway-support";
import { helloFrom, mismatch, quoted, readGreeting, refuse } from "./hello";
import { type Link, type LinkProblem, type Sockets, tellProblem } from "./link";
import { PeerLink, type LinkEvents, type LinkFault, NO_FAULT } from "./peer-link";
import { Strangers } from "./strangers";

const PROBES_IN_LINK_LOSS = 8;
/** A timer that is later than this was held up by a busy process or machine. */
const ON_TIME: Millis = 10;

export type LinkFaults = readonly (readonly [peer: string, fault: LinkFault])[];

export type LinksOwner = GatewayOwner & Pick<LinkEvents, "delayed" | "message" | "damaged">;

/** All links of an element: it admits callers, dials, watches for silence and carries speech. */
export class LinkTable {
  /** The links that carry the testbed's own messages. */
  readonly byName = new Map<string, PeerLink>();
  /** The others, if there are any. */
  readonly gateways?: GatewayLinks;
  /** Both kinds, in the order of the element's peers. */
  readonly all: readonly Link[];
  /** Why the last caller that matched no link was refused. */
  refusedStranger?: string;
  private readonly dialers = new Map<PeerLink, Dialer>();
  private readonly strangers = new Strangers("no HELLO came", (stranger, why) => this.dismiss(stranger, why));
  private readonly bySpeechSource = new Map<string, PeerLink>();
  private readonly rtpPort: number;
  private supervision?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly config: NodeConfig,
    private readonly sockets: Sockets,
    private readonly owner: LinksOwner,
    support?: GatewaySupport,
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
    config.peers.forEach(
      (peer, index) => peer.gateway ?? this.byName.set(peer.name, new PeerLink(peer, index, events)),
    );
    this.gateways = support?.links(config, sockets, owner, (caller, why) => this.noteRefusal(caller, why));
    this.all = config.peers.flatMap(({ name }) => this.find(name) ?? []);
  }

  find(peer: string): Link | undefined {
    return this.byName.get(peer) ?? this.gateways?.byName.get(peer);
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
    this.gateways?.start();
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
    for (const [name, link] of this.gateways?.byName ?? []) link.setFault(byPeer.get(name) ?? NO_FAULT);
  }

  accept(connection: Connection): void {
    this.strangers.add(connection);
    connection.handler = {
      closed: () => this.strangers.forget(connection),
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
    const connections = [
      ...this.strangers.detach(),
      ...[...this.byName.values()].map((link) => link.detach()),
      ...(this.gateways?.detach() ?? []),
    ];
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
      handshake: {
        hello: helloFrom(this.config.provisioning, peer.name, this.rtpPort),
        mismatch: (hello) => mismatch(this.config.provisioning, peer, hello),
      },
      failed: (problem) => this.noteProblem(link, problem),
    });
  }

  private admit(connection: Connection, bytes: Uint8Array): void {
    const self = this.config.provisioning;
    if (this.gateways && connection.transport === "sctp" && beginsM3ua(bytes)) {
      this.strangers.forget(connection);
      return this.gateways.accept(connection, bytes);
    }
    const hello = readGreeting(bytes);
    if (this.stopped || hello?.type !== "HELLO") return this.dismiss(connection, "its first message is not a HELLO");
    if (this.gateways?.byName.has(hello.name)) {
      return this.dismiss(connection, `${hello.name} has sent a HELLO where ${self.name} expects aInterface: 3gpp`);
    }
    const link = this.byName.get(hello.name);
    const callsHere = ({ peer }: PeerLink): boolean => !peer.dial && peer.transport === connection.transport;
    if (!link || !callsHere(link)) {
      const callers = [...this.byName.values()].filter(callsHere).map(({ peer }) => peer.name);
      const expected = `${self.name} expects ${callers.join(", ") || "nobody"} over ${connection.transport}`;
      return this.dismiss(connection, `the HELLO has name ${quoted(hello.name)} where ${expected}`);
    }
    this.strangers.forget(connection);
    if (link.isCut) return connection.abandon();
    const wrong = mismatch(self, link.peer, hello);
    if (wrong === undefined) {
      connection.send(helloFrom(self, link.peer.name, this.rtpPort));
      return link.open(connection, hello.rtpPort);
    }
    refuse(connection, wrong);
    this.noteProblem(link, { kind: "refused", detail: wrong });
  }

  private dismiss(stranger: Connection, why: string): void {
    this.strangers.forget(stranger);
    refuse(stranger, why);
    this.noteRefusal(stranger, why);
  }

  private noteRefusal(stranger: Connection, why: string): void {
    this.refusedStranger = why;
    this.owner.drop("refusedCaller", { from: stranger.remoteHost, why });
    this.owner.problemChanged();
  }

  private noteProblem(link: PeerLink, problem: LinkProblem): void {
    if (link.problem?.detail === problem.detail) return;
    link.problem = problem;
    tellProblem(this.owner, link.peer, problem);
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
    for (const link of [...this.byName.values(), ...(this.gateways?.byName.values() ?? [])]) {
      wait = Math.min(wait, link.supervise(now, stalled, linkLoss));
    }
    // The verdict comes after the sockets have been read, and allows for the time in which we could not read them.
    const again = (): void => {
      const late = performance.now() - now - wait;
      this.supervise(late > ON_TIME ? late : 0);
    };
    this.supervision = setTimeout(() => setImmediate(again), Math.ceil(wait));
  }
}
