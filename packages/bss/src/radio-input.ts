/** What a BSS does with each frame from a mobile. */
import { randomId } from "@vgcs/element";
import { type Air, hasConnection, type Message, type MessageOf, type Notification } from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { Site, Station } from "./site";
import type { Speech } from "./speech";

/** Messages with a connection that only a BSS may send to the MSC. */
const BSS_ONLY = new Set<string>(["HANDOVER_REQUEST", "HANDOVER_PERFORMED", "CLEAR_REQUEST", "CLEAR_COMPLETE"]);

export class RadioInput {
  /** Location updates that wait for the MSC, which answers every one. */
  private readonly updating = new Map<number, { cell: Cell; station: Station }>();

  constructor(
    private readonly site: Site,
    private readonly speech: Speech,
  ) {}

  receive(fleet: string, message: Message, air: Air): boolean {
    const cell = this.site.cells.get(air.cell);
    if (!cell || air.station === undefined) return false;
    // The mobile learns from SYSTEM_INFORMATION that nobody heard it.
    if (!cell.inService) return true;
    const station = { fleet, name: air.station };
    return (
      this.onGroupChannel(cell, station, message, air) ||
      this.opening(cell, station, message) ||
      this.onLink(station, message)
    );
  }

  answerUpdate(message: MessageOf<"LOCATION_UPDATING_ACCEPT" | "LOCATION_UPDATING_REJECT">): void {
    const update = this.updating.get(message.connection);
    this.updating.delete(message.connection);
    if (update?.cell.inService) update.cell.answer(update.station, message);
  }

  mscLost(): void {
    this.updating.clear();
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
          const heard = () => channel.carries(air) && channel.call.uplink.access.burst(channel, station, message);
          this.site.radio.hearBurst(channel, heard);
        }
        return true;
      case "TALKER_INDICATION":
        channel?.call.uplink.access.indication(channel, station, message);
        return true;
      case "UPLINK_RELEASE": {
        const call =
          this.site.links.get(message.turn ?? 0)?.turn?.call ?? this.site.calls.get(message.call ?? air.group ?? "");
        call?.uplink.access.release(station, message);
        return true;
      }
      default:
        return false;
    }
  }

  private opening(cell: Cell, station: Station, message: Message): boolean {
    const { site } = this;
    switch (message.type) {
      case "CHANNEL_REQUEST":
        site.radio.hearBurst(cell, () => {
          const assignment = {
            type: "IMMEDIATE_ASSIGNMENT",
            access: message.access,
            connection: randomId(site.host),
          } as const;
          if (cell.inService) cell.answer(station, assignment);
        });
        return true;
      case "LOCATION_UPDATING_REQUEST": {
        const connection = site.nextSerial();
        this.updating.set(connection, { cell, station });
        site.toMsc({ ...message, connection });
        return true;
      }
      case "CM_SERVICE_REQUEST":
      case "IMMEDIATE_SETUP":
      case "PAGING_RESPONSE":
        if (site.links.get(message.connection)) return false;
        site.links.open(message.connection, station, cell, true);
        site.toMsc({ ...message, cell: cell.name });
        return true;
      case "PRIORITY_UPLINK_REQUEST": {
        const channel = cell.channels.get(message.call);
        this.releaseAtOnce(cell, station, message);
        if (channel?.active) channel.call.uplink.access.priorityRequest(cell, station, message);
        else site.host.drop("noSuchCall", { call: message.call });
        return true;
      }
      case "NOTIFICATION_RESPONSE":
        this.releaseAtOnce(cell, station, message, site.calls.get(message.call)?.demand(cell)?.notice());
        return true;
      case "HANDOVER_ACCESS":
        site.links.handOver(cell, station, message);
        return true;
      default:
        return false;
    }
  }

  private onLink(station: Station, message: Message): boolean {
    const id = "connection" in message ? message.connection : undefined;
    if (id === undefined || BSS_ONLY.has(message.type)) return false;
    const link = this.site.links.get(id);
    if (link?.station.name !== station.name) return true;
    if (message.type === "SPEECH") this.speech.fromMobile(link, message);
    else if (hasConnection(message)) this.site.links.fromMobile(link, message);
    return true;
  }

  /** 7.2: the mobile goes back to the group channel. */
  private releaseAtOnce(
    cell: Cell,
    { fleet, name }: Station,
    { connection, call }: { connection: number; call: string },
    groupChannel?: Notification,
  ): void {
    this.site.radio.send(
      { type: "CHANNEL_RELEASE", cause: "normalClearing", connection, call, groupChannel },
      { air: { cell: cell.name, station: name, dedicated: true }, bearer: "sdcch", fleet, acknowledged: true },
    );
  }
}
