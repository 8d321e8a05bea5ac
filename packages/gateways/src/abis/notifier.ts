/** A cell's notifications. The BSC starts and stops each, and the BTS repeats it meanwhile (TS 48.058 5.9). */
import { Ticker } from "@vgcs/element";
import type { ChannelDescription, GroupCallReference } from "@vgcs/gsm";
import { type Cause, type Notification, type PagingRequest, priorityCode, type Reference } from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { Channel } from "./channel";
import { channelNumber, LOWEST_PRIORITY } from "./context";
import type { GroupChannel } from "./group-channel";

/** TS 43.068 11.3.1.3 a and figure 7: the first notification and the release go out three times. */
const REPEATS = 3;
const MOST_CALLS = 256;

interface Notice {
  notification: Notification;
  group?: GroupChannel;
}

export class Notifier {
  private readonly notices = new Map<Reference, Notice>();
  private readonly nch: Ticker;
  private readonly facch: Ticker;

  constructor(private readonly cell: Cell) {
    const { host, network } = cell.abis;
    this.nch = new Ticker(host, network.timers.notification, () => {
      for (const { notification } of this.notices.values())
        cell.broadcast({ type: "NOTIFICATION_NCH", ...notification });
    });
    this.facch = new Ticker(host, network.timers.facchNotification, () => {
      for (const { notification } of this.notices.values()) this.notifyOnFacch(notification);
    });
  }

  get calls(): Reference[] {
    return [...this.notices.keys()];
  }

  find(call: Reference | undefined): Notification | undefined {
    return this.notices.get(call ?? "")?.notification;
  }

  groupChannel(call: Reference | undefined): GroupChannel | undefined {
    return this.notices.get(call ?? "")?.group;
  }

  start(
    { reference: call, priority = LOWEST_PRIORITY, acknowledge }: GroupCallReference,
    where?: ChannelDescription,
  ): void {
    const { abis, channels, name } = this.cell;
    const { sms, priorityAccess } = abis.network;
    const group = where && channels.get(channelNumber(where))?.group;
    const former = this.notices.get(call);
    if (where && !group)
      return abis.host.drop("unknownReference", { cell: name, message: "NOTIFICATION_COMMAND", call });
    if (!former && this.notices.size >= MOST_CALLS) return abis.host.drop("tooManyConnections", { cell: name, call });
    if (former && former.group === group && former.notification.priority === priority) return;

    const notification: Notification = {
      call,
      instance: abis.instanceOf(call),
      groupId: abis.standard.groupIds[call] ?? call,
      serial: abis.nextSerial(),
      priority,
      channel: group?.id,
      rate: "full",
      acknowledge,
      priorityAccess,
      smsConfidentiality: sms.confidentiality,
      smsPrivacy: sms.privacy,
    };
    if (former?.group) former.group.call = undefined;
    if (group) group.call = call;
    this.notices.set(call, { notification, group });
    this.repeatWhileAny();
    this.announce({ notification, group });
    this.notifyOnFacch(notification);
  }

  /** To the fleet, one broadcast says both that the notification has ended and that the channel is released. */
  stop(call: Reference, cause: Cause): void {
    const { cell } = this;
    const notice = this.notices.get(call);
    if (!notice) return;
    const { group } = notice;
    const release = { type: "CHANNEL_RELEASE", cause, call, serial: cell.abis.nextSerial() } as const;
    for (let count = 0; count < REPEATS; count++) (group ?? cell).broadcast(release);
    group?.close();
    this.notices.delete(call);
    this.repeatWhileAny();
  }

  channelLost({ group }: Channel, cause: Cause): void {
    if (group?.call !== undefined) this.stop(group.call, cause);
  }

  announceAll(): void {
    for (const notice of this.notices.values()) this.announce(notice);
  }

  clear(): void {
    for (const { group } of this.notices.values()) group?.close();
    this.notices.clear();
    this.repeatWhileAny();
  }

  /** TS 43.068 11.3.1.3 c. A BTS does not know the subscriber's groups, so it pages into all calls. */
  pageIntoCalls(paging: PagingRequest): void {
    for (const { group, connection } of this.cell.channels.values()) {
      const notification = this.find(group ? group.call : connection?.call);
      const message = notification && ({ type: "NOTIFICATION_FACCH", ...notification, paging } as const);
      if (message && group) group.broadcast(message);
      else if (message) connection?.notify(message);
    }
  }

  private repeatWhileAny(): void {
    for (const ticker of [this.nch, this.facch]) ticker.set(this.notices.size > 0);
  }

  private announce({ notification, group }: Notice): void {
    for (let count = 0; count < REPEATS; count++) this.cell.broadcast({ type: "NOTIFICATION_NCH", ...notification });
    this.cell.broadcast({ type: "NCH_STATUS", serial: notification.serial });
    group?.showUplink();
  }

  /** TS 43.068 11.3.1.3 b: those on the cell's other channels are told of a call whose priority is high enough. */
  private notifyOnFacch(notification: Notification): void {
    if (notification.priority < priorityCode(this.cell.abis.network.notifyFromPriority)) return;
    const message = { type: "NOTIFICATION_FACCH", ...notification } as const;
    for (const { group, connection } of this.cell.channels.values()) {
      if ((group ? group.call : connection?.call) === notification.call) continue;
      if (group) group.broadcast(message);
      else connection?.notify(message);
    }
  }
}
