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
import type { Attempt } from "./mobile/attempt";
import type { Mobile } from "./mobile/mobile";
import type { Depot } from "./seams";
import { deliverToGroup } from "./sms/mobile-sms";
import { ChannelAudio } from "./speech";

/** Under `radio: gsm` the uplink counts as free for this long after an UPLINK_FREE. */
const FREE_VALIDITY: Millis = 480;
const MAX_LAPSED = 256;

export class Channel {
  /** Everyone in the call here: listeners, requesters and the talker. */
  readonly mobiles = new Set<Mobile>();
  readonly attempts = new Set<Attempt>();
  notifiedAt: Millis = 0;
  /** When a mobile last asked for a radio channel for it. */
  demandedAt: Millis = -Infinity;
  emergency = false;
  token?: number;
  talkerInfo?: string;
  audio?: ChannelAudio;
  private uplink?: { busy?: UplinkBusy; at: Millis };
  /** Around a reconfiguration, frames may name either channel. */
  private numbers: number[] = [];
  private cipherKey?: Uint8Array;
  /** Requests that were denied while their burst was on its way. A grant to one is handed back at once. */
  private readonly lapsed = new Map<number, Mobile>();

  constructor(
    private readonly depot: Depot,
    readonly cell: Cell,
    public notice: Notification,
  ) {}

  /** It has a radio channel. */
  get active(): boolean {
    return this.notice.channel !== undefined;
  }

  get ciphered(): boolean {
    return this.notice.keyNumber !== undefined;
  }

  /** 7.3: from the USIM's group key to the short-term key, and from that to the cell's. */
  get key(): Uint8Array | undefined {
    const { groupId, keyNumber, vstkRand } = this.notice;
    const { system } = this.cell;
    if (this.cipherKey || keyNumber === undefined || !vstkRand || !system) return this.cipherKey;
    const vstk = this.depot.keys.shortTermKey(groupId, keyNumber, vstkRand);
    return (this.cipherKey = cellKey(vstk, this.depot.network, system.lac, system.cellId));
  }

  air(station: string): Air {
    return { cell: this.cell.name, station, group: this.notice.call, channel: this.notice.channel };
  }

  carries(air: Air): boolean {
    return this.numbers.includes(air.channel ?? 0);
  }

  /** What a mobile that tuned in at `since` knows of the uplink. */
  uplinkSince(since: Millis): UplinkBusy | "free" | "unknown" {
    const { uplink } = this;
    if (!uplink) return "unknown";
    if (!this.depot.radio.timed) return uplink.busy ?? "free";
    if (uplink.at < since) return "unknown";
    return uplink.busy ?? (this.depot.host.now() - uplink.at < FREE_VALIDITY ? "free" : "unknown");
  }

  /** Returns whether its mobiles have something to think about. */
  update(notice: Notification): boolean {
    const was = this.notice;
    const { channel } = notice;
    this.notice = notice;
    this.notifiedAt = this.depot.host.now();
    if (notice.serial !== was.serial || !this.uplink) this.emergency = notice.emergency === true;
    if (channel !== undefined && !this.numbers.includes(channel)) this.numbers = [...this.numbers.slice(-2), channel];
    if (channel === undefined && was.channel !== undefined) {
      this.numbers = [];
      this.uplink = undefined;
      this.demandedAt = -Infinity;
      this.dissolve("noRadioResourceAvailable");
    }
    return (channel === undefined) !== (was.channel === undefined);
  }

  dissolve(cause: Cause): void {
    this.audio?.stop();
    this.audio = undefined;
    for (const mobile of [...this.mobiles]) mobile.channelGone(cause);
  }

  noteLapsed(access: number, mobile: Mobile): void {
    this.lapsed.set(access, mobile);
    if (this.lapsed.size > MAX_LAPSED) this.lapsed.delete(this.lapsed.keys().next().value ?? 0);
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
        const { serial } = this.notice;
        this.numbers = [...this.numbers.slice(-2), channel];
        this.depot.host.after(startingTime, () => {
          if (this.notice.serial === serial && this.numbers.at(-1) === channel)
            this.notice = { ...this.notice, channel, rate };
        });
        return true;
      }
      case "VGCS_SMS_INFORMATION":
        deliverToGroup(this.depot, this.mobiles, message.shortMessage);
        return true;
      case "SPEECH":
        (this.audio ??= new ChannelAudio(this.depot, this)).play(message);
        return true;
      default:
        // The cell's new SYSTEM_INFORMATION follows it.
        return message.type === "PAGING_REORGANISATION";
    }
  }

  private busy(busy: UplinkBusy): void {
    if (busy.turn !== this.uplink?.busy?.turn) this.talkerInfo = undefined;
    this.uplink = { busy, at: this.depot.host.now() };
    this.emergency = busy.emergency === true;
    this.token = busy.token ?? this.token;
    this.depot.talkerPriorities = busy.talkerPriority !== undefined;
    for (const attempt of [...this.attempts]) attempt.onBusy(busy);
  }

  private free({ emergency, replyRequest }: UplinkFree): void {
    this.uplink = { at: this.depot.host.now() };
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
    const late = this.lapsed.get(grant.access);
    this.lapsed.delete(grant.access);
    if (taken || !late) return;
    late.lastTurn = grant.turn;
    late.transmit(this, { type: "UPLINK_RELEASE", cause: "normalClearing", turn: grant.turn });
  }
}
