/** What a BSS does with each frame from a mobile. */
import { randomId } from "@vgcs/element";
import { type Air, hasConnection, type Message, type MessageOf, type Millis, type Notification } from "@vgcs/protocol";
import type { BssSpeech } from "./bss-speech";
import type { Cell } from "./cell";
import type { BssContext, Station } from "./context";

/** A mobile's link carries none of these: only a BSS may send the first five, and the others open a connection. */
const NOT_ON_A_LINK = new Set<string>([
  "HANDOVER_REQUEST",
  "HANDOVER_PERFORMED",
  "PREPARE_HANDOVER_ACK",
  "CLEAR_REQUEST",
  "CLEAR_COMPLETE",
  "CM_SERVICE_REQUEST",
  "IMMEDIATE_SETUP",
  "PAGING_RESPONSE",
]);

export class RadioInput {
  /** Location updates that wait for the MSC, which answers every one. */
  private readonly updating = new Map<number, { cell: Cell; station: Station }>();

  constructor(
    private readonly bss: BssContext,
    private readonly speech: BssSpeech,
  ) {}

  receive(fleet: string, message: Message, air: Air, inClear?: boolean): boolean {
    const cell = this.bss.cells.get(air.cell);
    if (!cell || air.station === undefined) return false;
    // The mobile learns from SYSTEM_INFORMATION that nobody heard it.
    if (!cell.inService) return true;
    if (inClear && this.needsCiphering(cell, message, air)) {
      this.bss.host.drop("notCiphered", { from: air.station, message: message.type });
      return true;
    }
    const station = { fleet, name: air.station };
    return (
      this.onGroupChannel(cell, station, message, air) ||
      this.onCommonChannel(cell, station, message) ||
      this.onLink(station, message)
    );
  }

  answerUpdate(message: MessageOf<"LOCATION_UPDATING_ACCEPT" | "LOCATION_UPDATING_REJECT">): void {
    const update = this.updating.get(message.connection);
    this.updating.delete(message.connection);
    if (update?.cell.inService) update.cell.sendTo(update.station, message);
  }

  /** TS 24.008 4.4.4.3. Returns whether the challenge is for a location update. */
  challengeUpdate(message: MessageOf<"AUTHENTICATION_REQUEST">): boolean {
    const update = this.updating.get(message.connection);
    if (update?.cell.inService) update.cell.sendTo(update.station, message);
    return update !== undefined;
  }

  mscLost(): void {
    this.updating.clear();
  }

  /** SEC-2, TS 43.068 7.3: of a ciphered call, only access bursts are taken in clear on the group channel. */
  private needsCiphering(cell: Cell, message: Message, { group }: Air): boolean {
    if (message.type === "SPEECH")
      return this.bss.links.get(message.connection ?? 0)?.turn?.call.setup.cipher !== undefined;
    return group !== undefined && message.type !== "UPLINK_ACCESS" && cell.channels.get(group)?.key !== undefined;
  }

  /** Frames for a channel that has gone are late, not wrong. */
  private onGroupChannel(cell: Cell, station: Station, message: Message, air: Air): boolean {
    const found = cell.channels.get(air.group ?? "");
    const channel = found?.carries(air) ? found : undefined;
    switch (message.type) {
      case "UPLINK_ACCESS":
        // Replies need not be told apart: any energy shows that someone listens.
        if (channel && message.reply) channel.unanswered = 0;
        else if (channel) {
          const heard = () =>
            channel.carries(air) && channel.call.uplink.access.onAccessBurst(channel, station, message);
          this.bss.radio.hearBurst(channel, heard);
        }
        return true;
      case "TALKER_INDICATION":
        channel?.call.uplink.access.onTalkerIndication(channel, station, message);
        return true;
      case "UPLINK_RELEASE": {
        const call =
          this.bss.links.get(message.turn ?? 0)?.turn?.call ?? this.bss.calls.get(message.call ?? air.group ?? "");
        call?.uplink.access.onUplinkRelease(station, message);
        return true;
      }
      default:
        return false;
    }
  }

  private onCommonChannel(cell: Cell, station: Station, message: Message): boolean {
    const { bss } = this;
    switch (message.type) {
      case "CHANNEL_REQUEST":
        bss.radio.hearBurst(cell, () => {
          const assignment = {
            type: "IMMEDIATE_ASSIGNMENT",
            access: message.access,
            connection: randomId(bss.host),
          } as const;
          if (cell.inService) cell.sendTo(station, assignment);
        });
        return true;
      case "LOCATION_UPDATING_REQUEST": {
        const connection = bss.nextSerial();
        this.updating.set(connection, { cell, station });
        bss.toMsc({ ...message, connection, cell: cell.name });
        return true;
      }
      case "AUTHENTICATION_RESPONSE":
        if (this.updating.get(message.connection)?.station.name !== station.name) return false;
        bss.toMsc(message);
        return true;
      case "CM_SERVICE_REQUEST":
      case "IMMEDIATE_SETUP":
      case "PAGING_RESPONSE":
        if (bss.links.get(message.connection)) return false;
        bss.links.open(message.connection, station, cell, true);
        bss.toMsc({ ...message, cell: cell.name });
        return true;
      case "PRIORITY_UPLINK_REQUEST": {
        const channel = cell.channels.get(message.call);
        const backIn = this.releaseAtOnce(cell, station, message);
        if (channel?.active) channel.call.uplink.access.onPriorityRequest(channel, station, message, backIn);
        else bss.host.drop("noSuchCall", { call: message.call });
        return true;
      }
      case "NOTIFICATION_RESPONSE":
        this.releaseAtOnce(cell, station, message, bss.calls.get(message.call)?.channelOnDemand(cell)?.notification());
        return true;
      case "HANDOVER_ACCESS":
        bss.links.handOver(cell, station, message);
        return true;
      default:
        return false;
    }
  }

  private onLink(station: Station, message: Message): boolean {
    const id = "connection" in message ? message.connection : undefined;
    if (id === undefined || NOT_ON_A_LINK.has(message.type)) return false;
    const link = this.bss.links.get(id);
    if (link?.station.name !== station.name) return true;
    if (message.type === "SPEECH") this.speech.fromMobile(link, message);
    else if (hasConnection(message)) this.bss.links.fromMobile(link, message);
    return true;
  }

  /** 7.2: the mobile goes back to the group channel. Returns how long that takes. */
  private releaseAtOnce(
    cell: Cell,
    { fleet, name }: Station,
    { connection, call }: { connection: number; call: string },
    groupChannel?: Notification,
  ): Millis {
    return this.bss.radio.send(
      { type: "CHANNEL_RELEASE", cause: "normalClearing", connection, call, groupChannel },
      { air: { cell: cell.name, station: name, dedicated: true }, bearer: "sdcch", fleet, acknowledged: true },
    );
  }
}
