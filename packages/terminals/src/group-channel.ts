/**
 * One call in one cell, as its listeners know it. They share this state, so that a broadcast is deciphered and read
 * once however many listen.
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
  VgcsUplinkGrant,
} from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { FleetContext } from "./context";
import type { Mobile } from "./mobile/mobile";
import type { UplinkAttempt } from "./mobile/uplink-attempt";
import { deliverToGroup } from "./sms/mobile-sms";
import { ChannelAudio } from "./speech";

/** Under `radio: gsm` the uplink counts as free for this long after an UPLINK_FREE. */
const FREE_VALIDITY: Millis = 480;
const MAX_LAPSED = 256;

export class GroupChannel {
  /** Everyone in the call here: listeners, requesters and the talker. */
  readonly mobiles = new Set<Mobile>();
  readonly attempts = new Set<UplinkAttempt>();
  notifiedAt: Millis = 0;
  /** When a mobile last asked for a radio channel for it. */
  demandedAt: Millis = -Infinity;
  emergency = false;
  token?: number;
  talkerInfo?: string;
  audio?: ChannelAudio;
  private uplink?: { busy?: UplinkBusy; at: Millis };
  /** The channel numbers that frames may name: around a reconfiguration, both the old and the new one. */
  private numbers: number[] = [];
  private cipherKey?: Uint8Array;
  /** Requests that were denied while their burst was on its way. A grant to one is handed back at once. */
  private readonly abandoned = new Map<number, Mobile>();

  constructor(
    private readonly fleet: FleetContext,
    readonly cell: Cell,
    public notification: Notification,
  ) {}

  /** Whether the call has a radio channel in this cell. */
  get active(): boolean {
    return this.notification.channel !== undefined;
  }

  get ciphered(): boolean {
    return this.notification.keyNumber !== undefined;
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

  carries(air: Air): boolean {
    return this.numbers.includes(air.channel ?? 0);
  }

  /** What a mobile that tuned in at `since` knows of the uplink. */
  uplinkSince(since: Millis): UplinkBusy | "free" | "unknown" {
    const { uplink } = this;
    if (!uplink) return "unknown";
    if (!this.fleet.radio.timed) return uplink.busy ?? "free";
    if (uplink.at < since) return "unknown";
    return uplink.busy ?? (this.fleet.host.now() - uplink.at < FREE_VALIDITY ? "free" : "unknown");
  }

  /** Takes a new notification. Returns whether the call has gained or lost its radio channel. */
  update(notification: Notification): boolean {
    const was = this.notification;
    const { channel } = notification;
    this.notification = notification;
    this.notifiedAt = this.fleet.host.now();
    if (notification.serial !== was.serial || !this.uplink) this.emergency = notification.emergency === true;
    if (channel !== undefined && !this.numbers.includes(channel)) this.numbers = [...this.numbers.slice(-2), channel];
    if (channel === undefined && was.channel !== undefined) {
      this.numbers = [];
      this.uplink = undefined;
      this.demandedAt = -Infinity;
      this.releaseMobiles("noRadioResourceAvailable");
    }
    return (channel === undefined) !== (was.channel === undefined);
  }

  releaseMobiles(cause: Cause): void {
    this.audio?.stop();
    this.audio = undefined;
    for (const mobile of [...this.mobiles]) mobile.channelGone(cause);
  }

  noteAbandoned(access: number, mobile: Mobile): void {
    this.abandoned.set(access, mobile);
    if (this.abandoned.size > MAX_LAPSED) this.abandoned.delete(this.abandoned.keys().next().value ?? 0);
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
        if (message.turn === this.uplink?.busy?.turn) this.talkerInfo = message.talkerInfo;
        return true;
      case "VGCS_RECONFIGURE": {
        const { channel, rate, startingTime } = message;
        const { serial } = this.notification;
        this.numbers = [...this.numbers.slice(-2), channel];
        this.fleet.host.after(startingTime, () => {
          if (this.notification.serial === serial && this.numbers.at(-1) === channel)
            this.notification = { ...this.notification, channel, rate };
        });
        return true;
      }
      case "VGCS_SMS_INFORMATION":
        deliverToGroup(this.fleet, this.mobiles, message.shortMessage);
        return true;
      case "SPEECH":
        (this.audio ??= new ChannelAudio(this.fleet, this)).play(message);
        return true;
      default:
        // The cell's new SYSTEM_INFORMATION follows it.
        return message.type === "PAGING_REORGANISATION";
    }
  }

  /** PRI-7, TS 43.068 4.2.2.1: an UPLINK_BUSY without a priority stops the mobiles from asking for one. */
  private busy(busy: UplinkBusy): void {
    if (busy.turn !== this.uplink?.busy?.turn) this.talkerInfo = undefined;
    this.uplink = { busy, at: this.fleet.host.now() };
    this.emergency = busy.emergency === true;
    this.token = busy.token ?? this.token;
    this.fleet.talkerPriorities = busy.talkerPriority !== undefined;
    for (const attempt of [...this.attempts]) attempt.onBusy(busy);
  }

  private free({ emergency, replyRequest }: UplinkFree): void {
    this.uplink = { at: this.fleet.host.now() };
    this.emergency = emergency === true;
    this.token = this.talkerInfo = undefined;
    for (const attempt of [...this.attempts]) attempt.onFree();
    if (!replyRequest) return;
    // The BSS cannot tell one reply from many, so the fleet sends one.
    const [listener] = this.mobiles;
    listener?.transmit(this, { type: "UPLINK_ACCESS", access: 0, reply: true }, "burst");
  }

  private grant(grant: VgcsUplinkGrant): void {
    let taken = false;
    for (const attempt of [...this.attempts]) taken = attempt.onGrant(grant) || taken;
    const late = this.abandoned.get(grant.access);
    this.abandoned.delete(grant.access);
    if (taken || !late) return;
    late.lastTurn = grant.turn;
    late.transmit(this, { type: "UPLINK_RELEASE", cause: "normalClearing", turn: grant.turn });
  }
}
