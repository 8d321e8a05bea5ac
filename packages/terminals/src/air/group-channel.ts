/**
 * One call in one cell, as it is on the air. A broadcast is deciphered once however many listen, and is kept with the
 * moment at which it came, so that each mobile's `Reception` can tell whether it was there.
 */
import { cellKey } from "@vgcs/element";
import type {
  Air,
  Cause,
  Message,
  Millis,
  Notification,
  UplinkBusy,
  UplinkFree,
  VgcsReconfigure,
  VgcsUplinkGrant,
} from "@vgcs/protocol";
import type { FleetContext, Moment } from "../context";
import type { Mobile } from "../mobile/mobile";
import type { UplinkAttempt } from "../mobile/uplink-attempt";
import { deliverToGroup } from "../sms/mobile-sms";
import { ChannelAudio } from "../speech";
import type { Cell } from "./cell";
import { NoticeBoard } from "./notice-board";

const NO_ATTEMPTS: readonly UplinkAttempt[] = [];
const MOST_ABANDONED = 256;
/** After a reconfiguration, a mobile that comes to the old channel is still led to the new one for this long. */
const OVERLAP: Millis = 1000;

export interface Heard<Value> {
  readonly value: Value;
  readonly at: Moment;
}

/** The last UPLINK_BUSY or UPLINK_FREE. */
export interface UplinkState {
  readonly busy?: UplinkBusy;
  readonly emergency: boolean;
  readonly at: Moment;
  readonly time: Millis;
}

export class GroupChannel {
  /** The mobiles that are tuned to the channel, with or without its key. */
  readonly listeners = new Set<Mobile>();
  /** The list is replaced at each change, so that a broadcast can go through it without a copy. */
  private attempts: readonly UplinkAttempt[] = NO_ATTEMPTS;
  /** What has been notified on this channel's FACCH. */
  readonly facch: NoticeBoard;
  /** False once the call has ended in this cell. */
  up = true;
  /** The serial of the last notification, or of the release. */
  serial: number;
  notifiedAt: Millis;
  /** When a mobile last asked for a radio channel for it. */
  demandedAt: Millis = -Infinity;
  /** One of the mobiles that want it, while it has none. */
  responder?: Mobile;
  uplink?: UplinkState;
  /** When the last UPLINK_FREE came, and the last UPLINK_BUSY that had no talker priority. */
  freeAt: Moment = 0;
  busyWithoutPriorityAt: Moment = 0;
  token?: Heard<number>;
  talkerInfo?: Heard<{ turn: number; text: string }>;
  audio?: ChannelAudio;
  /** The channel numbers that frames may name: around a reconfiguration, both the old and the new one. */
  private numbers: number[];
  /** The number that the last frame named, which spares nearly every frame the search. */
  private lastNumber?: number;
  private former?: { channel?: number; until: Millis };
  private cipherKey?: Uint8Array;
  /** Requests that were denied while their burst was on its way. A grant to one is handed back at once. */
  private readonly abandoned = new Map<number, Mobile[]>();

  constructor(
    private readonly fleet: FleetContext,
    readonly cell: Cell,
    public notification: Notification,
  ) {
    this.facch = new NoticeBoard(fleet);
    this.serial = notification.serial;
    this.notifiedAt = fleet.host.now();
    this.numbers = notification.channel === undefined ? [] : [notification.channel];
  }

  get ciphered(): boolean {
    return this.notification.keyNumber !== undefined;
  }

  /** Whether the call has a radio channel in this cell. */
  get active(): boolean {
    return this.up && this.notification.channel !== undefined;
  }

  /** SEC-2, TS 43.068 7.3: the USIM's group key gives the short-term key, and that gives the cell's key. */
  get key(): Uint8Array | undefined {
    const { groupId, keyNumber, vstkRand } = this.notification;
    const { system } = this.cell;
    if (this.cipherKey || keyNumber === undefined || !vstkRand || !system) return this.cipherKey;
    const vstk = this.fleet.keys.shortTermKey(groupId, keyNumber, vstkRand);
    return (this.cipherKey = cellKey(vstk, this.fleet.network, system.lac, system.cellId));
  }

  air(station: string): Air {
    return { cell: this.cell.name, station, group: this.notification.call, channel: this.notification.channel };
  }

  carries({ channel = 0 }: Air): boolean {
    if (channel !== this.lastNumber && !this.numbers.includes(channel)) return false;
    this.lastNumber = channel;
    return this.up;
  }

  /** Whether a mobile that follows this notification finds the channel. */
  isFoundBy({ instance, channel }: Notification): boolean {
    if (!this.active || instance !== this.notification.instance || channel === undefined) return false;
    if (channel === this.notification.channel) return true;
    return channel === this.former?.channel && this.fleet.host.now() < this.former.until;
  }

  update(notification: Notification): void {
    const { channel, serial } = notification;
    const wasActive = this.active;
    this.serial = serial;
    this.describe(notification);
    if (channel !== undefined && !this.numbers.includes(channel)) this.numbers = [...this.numbers.slice(-2), channel];
    if (channel !== undefined || !wasActive) return;
    this.numbers = [];
    this.uplink = this.token = this.talkerInfo = this.former = this.lastNumber = undefined;
    this.demandedAt = -Infinity;
    this.fallSilent("noRadioResourceAvailable");
  }

  end(serial: number, cause: Cause): void {
    if (!this.up) return;
    this.up = false;
    this.serial = serial;
    this.fallSilent(cause);
    this.facch.clear();
    this.abandoned.clear();
  }

  addAttempt(attempt: UplinkAttempt): void {
    this.attempts = [...this.attempts, attempt];
  }

  removeAttempt(attempt: UplinkAttempt): void {
    const others = this.attempts.filter((other) => other !== attempt);
    this.attempts = others.length > 0 ? others : NO_ATTEMPTS;
  }

  noteAbandoned(access: number, mobile: Mobile): void {
    this.abandoned.set(access, [...(this.abandoned.get(access) ?? []), mobile]);
    if (this.abandoned.size > MOST_ABANDONED) this.abandoned.delete(this.abandoned.keys().next().value ?? 0);
  }

  /** NOT-3, TS 43.068 11.3.1.3 b: the listeners of this call learn of another. */
  onNotification(notification: Notification): void {
    const { call, serial } = notification;
    const hasLapsed = this.fleet.host.now() - (this.facch.get(call)?.time ?? Infinity) > this.cell.lifetime;
    if (!this.cell.sight(notification) || !(this.facch.post(call, serial, notification) || hasLapsed)) return;
    for (const mobile of [...this.listeners]) {
      if (Object.hasOwn(mobile.provisioning.groups, notification.groupId)) mobile.selectCall();
    }
  }

  receive(message: Message): boolean {
    switch (message.type) {
      case "UPLINK_BUSY":
        this.busy(message);
        return true;
      case "UPLINK_FREE":
        this.free(message);
        return true;
      case "VGCS_UPLINK_GRANT":
        this.grant(message);
        return true;
      case "ADDITIONAL_INFO":
        this.talkerInfo = { value: { turn: message.turn, text: message.talkerInfo }, at: this.fleet.moment() };
        return true;
      case "VGCS_RECONFIGURE":
        this.reconfigure(message);
        return true;
      case "VGCS_SMS_INFORMATION": {
        const readers = [...this.listeners].filter((mobile) => mobile.channel === this && mobile.reception.hears(this));
        deliverToGroup(this.fleet, readers, message.shortMessage);
        return true;
      }
      case "SPEECH":
        (this.audio ??= new ChannelAudio(this.fleet, this)).play(message);
        return true;
      default:
        // The cell's new SYSTEM_INFORMATION follows it.
        return message.type === "PAGING_REORGANISATION";
    }
  }

  private busy(busy: UplinkBusy): void {
    const at = this.fleet.moment();
    this.uplink = { busy, emergency: busy.emergency === true, at, time: this.fleet.host.now() };
    if (busy.token !== undefined) this.token = { value: busy.token, at };
    if (busy.talkerPriority === undefined) this.busyWithoutPriorityAt = at;
    for (const attempt of this.attempts) if (attempt.listening) attempt.onBusy(busy);
  }

  private free({ emergency, replyRequest }: UplinkFree): void {
    this.freeAt = this.fleet.moment();
    this.uplink = { emergency: emergency === true, at: this.freeAt, time: this.fleet.host.now() };
    this.token = this.talkerInfo = undefined;
    for (const attempt of this.attempts) if (attempt.listening) attempt.onFree();
    if (replyRequest) this.reply();
  }

  /** The BSS cannot tell one reply from many, so the first listener that has heard the request answers for all. */
  private reply(): void {
    for (const mobile of this.listeners) {
      if (!mobile.reception.hears(this)) continue;
      return mobile.transmit(this, { type: "UPLINK_ACCESS", access: 0, reply: true }, "burst");
    }
  }

  private grant(grant: VgcsUplinkGrant): void {
    for (const attempt of this.attempts) if (attempt.listening) attempt.onGrant(grant);
    for (const mobile of this.abandoned.get(grant.access) ?? []) {
      if (!mobile.reception.hears(this)) continue;
      mobile.givenUp.turn(grant.turn);
      mobile.transmit(this, { type: "UPLINK_RELEASE", cause: "normalClearing", turn: grant.turn });
    }
    this.abandoned.delete(grant.access);
  }

  /** NOT-9, TS 43.068 4.2.2.1: whoever is on the channel at the starting time moves with it. */
  private reconfigure({ channel, rate, startingTime }: VgcsReconfigure): void {
    const { serial } = this;
    this.numbers = [...this.numbers.slice(-2), channel];
    this.fleet.host.after(startingTime, () => {
      const stands = this.serial === serial && this.numbers.at(-1) === channel;
      if (stands) this.describe({ ...this.notification, channel, rate });
    });
  }

  private describe(notification: Notification): void {
    const { channel } = this.notification;
    if (notification.channel !== channel) this.former = { channel, until: this.fleet.host.now() + OVERLAP };
    this.notification = notification;
  }

  private fallSilent(cause: Cause): void {
    this.audio?.stop();
    this.audio = undefined;
    for (const mobile of [...this.listeners]) mobile.carrierLost(this, cause);
  }
}
