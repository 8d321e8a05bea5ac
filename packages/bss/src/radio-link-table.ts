/**
 * A BSS's radio links. The table carries messages between mobile and MSC, notices lost mobiles, and hands links over.
 */
import { Ticker } from "@vgcs/element";
import type { AssignmentRequest, Cause, ConnectionMessage, HandoverAccess, Reference } from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { BssContext, Station } from "./context";
import { RadioLink } from "./radio-link";
import { isSameStation, type Turn } from "./turn";

/**
 * Measurement reports in one `radioLoss`. The BSS counts periods and not time, so that its own stall loses no mobile.
 */
const REPORTS = 5;
const MAX_HELD = 16;

export class RadioLinkTable {
  private readonly byId = new Map<number, RadioLink>();
  /** Each mobile's latest enciphered link. */
  private readonly keyed = new Map<string, RadioLink>();
  private readonly supervision: Ticker;

  constructor(private readonly bss: BssContext) {
    this.supervision = new Ticker(bss.host, bss.network.timers.radioLoss / REPORTS, () => this.supervise());
  }

  get(id: number): RadioLink | undefined {
    return this.byId.get(id);
  }

  /** The group calls that still have a link: a talker's, or a former talker's that the MSC has yet to clear. */
  holdings(): { call: Reference; what: string }[] {
    return [...this.byId.values()].flatMap((link) => {
      const call = link.turn?.call.id.call ?? link.returnsTo;
      return call === undefined ? [] : { call, what: `radio link of ${link.station.name}` };
    });
  }

  keyOf(station: string): Uint8Array | undefined {
    return this.keyed.get(station)?.key;
  }

  open(id: number, station: Station, cell: Cell, dedicated: boolean, state: "up" | "arriving" = "up"): RadioLink {
    const former = this.byId.get(id);
    if (former) this.remove(former);
    const link = new RadioLink(this.bss, id, station, cell, dedicated, state);
    // The first report takes a round trip longer than the others.
    link.silence = -1;
    this.byId.set(id, link);
    cell.links.add(link);
    this.supervision.set(true);
    return link;
  }

  openForTurn(turn: Turn): RadioLink {
    const link = this.open(turn.id, turn.station, turn.cell, false, turn.needsDedicated ? "arriving" : "up");
    link.turn = turn;
    return link;
  }

  /**
   * The network has accepted a talker's handover to this BSS.
   *
   * PRI-3, TS 43.068 7.2 ii: a talker that needs a dedicated channel waits in its old cell until the MSC assigns that.
   */
  takeOver(turn: Turn): void {
    turn.link = this.openForTurn(turn);
    if (turn.link.state === "up") this.arrived(turn.link);
  }

  /** Figures 6b and 6d: a dedicated channel stays until the MSC clears it. */
  turnEnded(link: RadioLink, call: BssCall): void {
    link.turn = undefined;
    link.returnsTo = call.id.call;
    if (link.dedicated) link.enter("ending");
    else this.remove(link);
  }

  remove(link: RadioLink): void {
    if (this.byId.get(link.id) === link) this.byId.delete(link.id);
    if (this.keyed.get(link.station.name) === link) this.keyed.delete(link.station.name);
    link.cell.links.delete(link);
    link.stream?.close();
    link.enter("gone");
  }

  /** The mobile has left the link or has been lost, and the MSC is told. */
  lose(link: RadioLink, cause: Cause): void {
    const { turn } = link;
    if (turn) return turn.call.uplink.release(turn, cause);
    link.successor = undefined;
    if (link.state === "ending" || link.state === "gone") return;
    link.enter("ending");
    this.bss.toMsc({ type: "CLEAR_REQUEST", connection: link.id, cause });
  }

  loseAll(affected: (link: RadioLink) => boolean, cause: Cause): void {
    for (const link of [...this.byId.values()]) if (affected(link)) this.lose(link, cause);
  }

  clear(link: RadioLink, cause: Cause): void {
    const { turn, cell, station, successor } = link;
    if (successor) {
      this.remove(link);
      return successor();
    }
    const call = turn?.call.id.call ?? link.returnsTo;
    const channel = cell.channels.get(call ?? "");
    const groupChannel = channel?.notification();
    if (link.dedicated) link.send({ type: "CHANNEL_RELEASE", cause, connection: link.id, call, groupChannel });
    else link.send({ type: "UPLINK_RELEASE", cause, turn: link.id });
    if (link.state === "arriving") cell.sendTo(station, { type: "HANDOVER_FAILURE", connection: link.id, cause });
    // The former talker has missed what was said on the group channel.
    if (link.dedicated && link.returnsTo) channel?.call.uplink.indicator.repeatIfBusy(channel);
    turn?.call.uplink.forget(turn);
    this.remove(link);
  }

  clearAll(cause: Cause): void {
    for (const link of [...this.byId.values()]) this.clear(link, cause);
  }

  fromMobile(link: RadioLink, message: ConnectionMessage): void {
    if (message.type === "MEASUREMENT_REPORT") link.silence = 0;
    else if (message.type === "DISCONNECT") this.lose(link, message.cause);
    else if (link.turn?.held) link.turn.held = [...link.turn.held, message].slice(0, MAX_HELD);
    else {
      this.bss.toMsc(message);
      if (message.type === "CC_SETUP" || message.type === "ASSIGNMENT_COMPLETE") this.callBegun(link);
    }
  }

  fromMsc(message: ConnectionMessage): void {
    const link = this.byId.get(message.connection);
    if (message.type === "ASSIGNMENT_REQUEST") return this.assign(link, message);
    if (!link) return;
    // The MSC has something else to say first, so the talker comes to the group channel after all.
    if (link.turn && link.state === "arriving") this.arrived(link);
    if (message.type === "CIPHER_MODE_COMMAND") {
      link.send({ type: "CIPHERING_MODE_COMMAND", connection: link.id, challenge: message.cipher.challenge });
      this.setKey(link, message.cipher.key);
    } else if (message.type === "HANDOVER_ACKNOWLEDGE") {
      if (link.state !== "arriving") return;
      this.setKey(link, message.cipher?.key);
      this.arrived(link);
    } else {
      // 11.3.9.2: a talker's short messages travel on the SACCH.
      link.send(message, link.turn && message.type.startsWith("RP_") ? "sacch" : "facch");
      if (message.type === "CC_SETUP") this.callBegun(link);
    }
  }

  /**
   * NOT-14, not specified: a link moves between this BSS's cells at once. For a link from another BSS, the MSC is
   * asked.
   */
  handOver(cell: Cell, station: Station, access: HandoverAccess): void {
    const { connection, fromCell, area } = access;
    const call = this.bss.calls.get(access.call ?? "");
    if (access.call !== undefined && !call?.channelOnDemand(cell)) {
      return cell.sendTo(station, { type: "HANDOVER_FAILURE", connection, cause: "leftArea" });
    }
    const link = this.byId.get(connection);
    if (link && !isSameStation(link.station, station)) return this.bss.host.drop("strangeHandover");
    if (link?.state === "up" && link.cell.name === fromCell) {
      link.cell.links.delete(link);
      link.cell = cell;
      cell.links.add(link);
      if (link.turn) link.turn.cell = cell;
      this.bss.toMsc({ type: "HANDOVER_PERFORMED", connection, cell: cell.name });
      this.arrived(link);
    } else if (!call && link?.state === "ending") {
      link.successor = () => cell.inService && this.handOver(cell, station, access);
    } else if (!this.bss.arrivals.admit(cell.name, access)) {
      cell.sendTo(station, { type: "HANDOVER_FAILURE", connection, cause: "networkFailure" });
    } else if (call) call.uplink.access.onHandoverAccess(cell, station, access);
    else {
      this.open(connection, station, cell, true, "arriving");
      this.bss.toMsc({ type: "HANDOVER_REQUEST", connection, cell: cell.name, area });
    }
  }

  /**
   * UP-12, TS 43.068 7.2: the talker changes between group channel and dedicated channel. The command goes out on the
   * channel that it is leaving.
   */
  private assign(link: RadioLink | undefined, request: AssignmentRequest): void {
    const { connection, dedicated = false, cipher, caller } = request;
    const call = this.bss.calls.get(request.call);
    if (caller) call?.uplink.adoptCaller(connection, link?.state === "up" ? link : undefined);
    if (link?.state === "ending" && !dedicated) return this.clear(link, "callControl");
    if (!link?.turn) return;
    // 7.3: the command that moves the talker of a ciphered call to a dedicated channel starts the ciphering there.
    const isUnprotected = dedicated && !link.dedicated && !cipher && call?.setup.cipher !== undefined;
    if (isUnprotected) this.bss.host.drop("noIndividualKey", { call: request.call });
    if (link.state === "arriving") {
      link.dedicated = dedicated && !isUnprotected;
      this.setKey(link, cipher?.key);
      return this.arrived(link, cipher?.challenge);
    }
    if (isUnprotected) return;
    if (!dedicated && !call?.channelOnDemand(link.cell)) {
      link.send({ type: "UPLINK_RELEASE", cause: "noRadioResourceAvailable", turn: connection });
      this.lose(link, "noRadioResourceAvailable");
      return this.clear(link, "noRadioResourceAvailable");
    }
    const groupChannel = dedicated ? undefined : call?.channels.get(link.cell.name)?.notification();
    const { challenge } = cipher ?? {};
    link.send({ type: "ASSIGNMENT_COMMAND", connection, call: request.call, dedicated, challenge, groupChannel });
    link.dedicated = dedicated;
    this.setKey(link, cipher?.key);
  }

  private setKey(link: RadioLink, key?: Uint8Array): void {
    if (!key) return;
    link.key = new Uint8Array(key);
    this.keyed.set(link.station.name, link);
  }

  private arrived(link: RadioLink, challenge?: Uint8Array): void {
    const { id: connection, dedicated, cell, station } = link;
    const groupChannel = link.turn?.call.channels.get(cell.name)?.notification();
    link.enter("up");
    link.silence = -1;
    cell.sendTo(station, { type: "PHYSICAL_INFORMATION", connection, dedicated, groupChannel, challenge }, [link.lane]);
    this.callBegun(link);
  }

  private callBegun(link: RadioLink): void {
    if (link.dedicated) link.cell.notifier.notifyDedicatedLink(link);
  }

  /**
   * UP-9, TS 43.068 4.2.2.2, fig. 6c, 6e: a link without measurement reports is lost, which frees a talker's uplink.
   * The mobile is told too, since it may still hear the downlink.
   */
  private supervise(): void {
    this.supervision.set(this.byId.size > 0);
    const cause = "radioInterfaceFailure";
    for (const link of [...this.byId.values()]) {
      if (link.state !== "up") continue;
      const { turn } = link;
      if (++link.silence > REPORTS) {
        if (turn) link.send({ type: "UPLINK_RELEASE", cause, turn: turn.id, access: turn.access });
        this.lose(link, cause);
      } else if (turn && !turn.identity && turn.kind !== "caller" && link.silence > 0 && this.bss.radio.timed) {
        turn.call.uplink.sendGrant(turn);
      }
    }
  }
}
