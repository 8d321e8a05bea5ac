/** What one mobile has heard on its call's group channel: only what came while it was tuned in and had the key. */
import type { Millis, Notification, UplinkBusy } from "@vgcs/protocol";
import type { GroupChannel, Heard, UplinkState } from "../air/group-channel";
import type { Moment } from "../context";
import type { Mobile } from "./mobile";

/** Under `radio: gsm` the uplink counts as free for this long after an UPLINK_FREE. */
const FREE_VALIDITY: Millis = 480;

/** 4.2.2.1: an uplink that is not shown as free is taken to have a normal talker, until UPLINK_BUSY says more. */
export const ASSUMED_BUSY: UplinkBusy = { turn: 0, talkerPriority: "normal" };

/** What a mobile still knows of a channel from which it has stepped away. */
interface Memory {
  channel: GroupChannel;
  uplink?: UplinkState;
  token?: number;
  talkerInfo?: { turn: number; text: string };
}

/** SEC-2, TS 43.068 7.3: only a USIM that has the group's keys can use the channel of a ciphered call. */
export const hasKey = (
  { provisioning }: Mobile,
  { keyNumber, groupId }: Pick<Notification, "keyNumber" | "groupId">,
): boolean => keyNumber === undefined || (!provisioning.noGroupKeys && Object.hasOwn(provisioning.groups, groupId));

export class Reception {
  /** The group channel to which the mobile is tuned. */
  channel?: GroupChannel;
  /** That channel, if the mobile has its key. */
  readable?: GroupChannel;
  since: Moment = 0;
  sinceTime: Millis = 0;
  /** What was said of the uplink before this moment is out of date, whether or not the mobile heard it. */
  private uplinkSince: Moment = 0;
  private memory?: Memory;
  private toldOfNoPriorities = false;

  constructor(private readonly mobile: Mobile) {}

  hears(channel: GroupChannel): boolean {
    return this.readable === channel;
  }

  /** PRI-7, TS 43.068 4.2.2.1: a mobile assumes talker priorities until it hears an UPLINK_BUSY without one. */
  get talkerPriorities(): boolean {
    return !this.toldOfNoPriorities && (this.readable?.busyWithoutPriorityAt ?? 0) <= this.since;
  }

  /**
   * The uplink as the mobile can act on it. Under `radio: ideal` UPLINK_FREE repeats without a pause, so a mobile knows
   * at once whether that is being sent.
   */
  get uplink(): UplinkBusy | "free" | "unknown" {
    const { radio, host } = this.mobile.fleet;
    const uplink = this.readable?.uplink;
    if (!uplink) return "unknown";
    const heard = uplink.at > this.uplinkSince;
    if (uplink.busy) return heard ? uplink.busy : radio.timed ? "unknown" : ASSUMED_BUSY;
    return !radio.timed || (heard && host.now() - uplink.time < FREE_VALIDITY) ? "free" : "unknown";
  }

  /** The last UPLINK_BUSY or UPLINK_FREE that the mobile has heard, also before it stepped away. */
  get lastHeard(): UplinkState | undefined {
    const uplink = this.readable?.uplink;
    return uplink && this.hasHeard(uplink) ? uplink : this.memory?.uplink;
  }

  /** SEC-4, TS 43.068 7.3: the mobile stores the last token that it has read, until the uplink is free. */
  get token(): number | undefined {
    return this.heard(this.readable?.token) ?? this.sinceLastFree?.token;
  }

  get talkerInfo(): string | undefined {
    const info = this.heard(this.readable?.talkerInfo) ?? this.sinceLastFree?.talkerInfo;
    const heard = this.lastHeard;
    const isOutdated = heard?.busy && heard.busy.turn !== info?.turn && heard.at > (this.readable?.talkerInfo?.at ?? 0);
    return isOutdated ? undefined : info?.text;
  }

  tune(channel: GroupChannel | undefined): void {
    const { mobile } = this;
    const { fleet, cell } = mobile;
    const former = this.channel;
    if (channel === former) return;
    if (former) this.leave(former);
    if (channel && channel !== this.memory?.channel) this.memory = undefined;
    this.channel = channel;
    this.readable = channel && hasKey(mobile, channel.notification) ? channel : undefined;
    this.since = this.uplinkSince = fleet.moment();
    this.sinceTime = fleet.host.now();
    channel?.listeners.add(mobile);
    if (mobile.provisioning.singleReceiver) channel?.facch.addNewcomer(mobile, this.sinceTime + cell.lifetime);
  }

  /** The mobile is in another call or cell, or its own turn has begun or ended: what it knew of the uplink is void. */
  forgetUplink(): void {
    this.memory = undefined;
    this.uplinkSince = this.mobile.fleet.moment();
  }

  private leave(channel: GroupChannel): void {
    const { mobile, lastHeard: uplink, token } = this;
    const talkerInfo = this.talkerInfo === undefined ? undefined : this.heard(channel.talkerInfo);
    mobile.calls.leaveChannel(channel);
    this.toldOfNoPriorities = !this.talkerPriorities;
    const remembered = talkerInfo ?? this.sinceLastFree?.talkerInfo;
    this.memory = channel === mobile.channel ? { channel, uplink, token, talkerInfo: remembered } : undefined;
    channel.listeners.delete(mobile);
  }

  private hasHeard({ busy, at }: UplinkState): boolean {
    return at > this.uplinkSince || (!busy && !this.mobile.fleet.radio.timed);
  }

  private heard<Value>(fact: Heard<Value> | undefined): Value | undefined {
    return fact && fact.at > this.uplinkSince ? fact.value : undefined;
  }

  /** The memory, unless the mobile has heard since that the uplink is free. */
  private get sinceLastFree(): Memory | undefined {
    const { readable, lastHeard } = this;
    const wasFreed = (readable?.freeAt ?? 0) > this.since || (lastHeard !== undefined && !lastHeard.busy);
    return wasFreed ? undefined : this.memory;
  }
}
