/** A group call in a BSS: its cells, from assignment to clearing. `Uplink` deals with its uplink. */
import { Ticker, type Timer } from "@vgcs/element";
import type { RtpStream } from "@vgcs/media";
import {
  type Cause,
  type Message,
  type Millis,
  type Notification,
  priorityCode,
  type Rate,
  type ShortMessage,
  type VgcsAssignmentRequest,
  type VgcsSetup,
} from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { BssContext } from "./context";
import { GroupChannel } from "./group-channel";
import { Uplink } from "./uplink";

/** Under `radio: gsm`, the time to bring a channel into use unless it is held in reserve (figure 2). */
const ACTIVATION: Millis = 120;

export class BssCall {
  readonly id: { call: string; instance: number };
  readonly channels = new Map<string, GroupChannel>();
  readonly uplink: Uplink;
  streams?: { mix: RtpStream; talker: RtpStream };
  private readonly activating = new Map<string, Timer>();
  private readonly nch: Ticker;
  private readonly facch: Ticker;
  private readonly listenerCheck: Ticker;

  constructor(
    private readonly bss: BssContext,
    readonly setup: VgcsSetup,
  ) {
    const { host, network } = bss;
    this.id = { call: setup.call, instance: setup.instance };
    this.uplink = new Uplink(bss, this);
    const inEachCell = (period: Millis, task: (channel: GroupChannel) => void) =>
      new Ticker(host, period, () => this.channels.forEach((channel) => task(channel)));
    this.nch = inEachCell(network.timers.notification, (channel) => channel.cell.notifier.repeat(channel));
    this.facch = inEachCell(network.timers.facchNotification, (channel) =>
      channel.cell.notifier.notifyOnFacch(channel),
    );
    this.listenerCheck = inEachCell(network.timers.uplinkReply, (channel) => this.askForListeners(channel));
    this.nch.set(true);
    this.facch.set(this.notifiedOnFacch);
    this.listenerCheck.set(setup.onDemand === true);
  }

  /** Whether this call is notified on the FACCH of other calls (11.3.1.3 b). */
  get notifiedOnFacch(): boolean {
    return this.uplink.emergency || this.setup.priority >= priorityCode(this.bss.network.notifyFromPriority);
  }

  /**
   * NOT-1, TS 43.068 11.3.1.3 a: a notification gives the reference, channel, priority, key number and emergency mode.
   *
   * SMS-6, TS 43.068 7.3: it also gives the indications of confidentiality and privacy.
   */
  notification(serial: number, rate: Rate, channel?: number): Notification {
    const { call, instance, groupId, priority, cipher, acknowledge } = this.setup;
    const { priorityAccess, sms } = this.bss.network;
    return {
      call,
      instance,
      groupId,
      serial,
      priority,
      channel,
      rate,
      keyNumber: cipher?.keyNumber,
      vstkRand: cipher?.vstkRand,
      emergency: this.uplink.emergency,
      acknowledge,
      priorityAccess,
      smsConfidentiality: sms.confidentiality,
      smsPrivacy: sms.privacy,
    };
  }

  fromMsc(message: Message): boolean {
    switch (message.type) {
      case "VGCS_ASSIGNMENT_REQUEST":
        this.assign(message);
        return true;
      case "VGCS_SMS":
        this.deliver(message.shortMessage);
        return true;
      default:
        return this.uplink.fromMsc(message);
    }
  }

  /**
   * NOT-7, TS 43.068 4.2.2.1, 7.2: a call that is notified without a channel gets one now, if the cell has room.
   *
   * Returns the cell's channel, if it has one by then.
   */
  channelOnDemand(cell: Cell): GroupChannel | undefined {
    const channel = this.channels.get(cell.name);
    if (channel) channel.unanswered = 0;
    if (!channel || channel.active) return channel;
    if (!channel.activate()) return undefined;
    channel.notificationChanged();
    if (this.notifiedOnFacch) cell.notifier.notifyOnFacch(channel);
    this.uplink.indicator.repeatOn(channel);
    return channel;
  }

  /** PRI-8, TS 43.068 4.2.2.1: a change of emergency mode is notified on the NCH, and on the FACCH of every call. */
  emergencyChanged(): void {
    this.facch.set(this.notifiedOnFacch);
    for (const channel of this.channels.values()) {
      channel.notificationChanged();
      channel.cell.notifier.notifyOnFacch(channel, true);
    }
  }

  preempt(channel: GroupChannel): void {
    if (this.setup.onDemand && !this.uplink.hasTurnIn(channel.cell)) channel.deactivate("preemption");
    else this.loseCell(channel.cell, "preemption");
  }

  /**
   * UP-10, TS 43.068 fig. 6f: the MSC hears of the loss of a talker's cell by the release indication alone.
   *
   * UP-11, TS 43.068 fig. 6g: the MSC hears of the loss of any other cell by CLEAR_REQUEST.
   */
  loseCell(cell: Cell, cause: Cause): void {
    const channel = this.channels.get(cell.name);
    this.channels.delete(cell.name);
    const reported = this.uplink.cellLost(cell, cause);
    if (!channel) return;
    cell.roomWanted = true;
    channel.close(cause);
    if (!reported) this.bss.toMsc({ type: "CLEAR_REQUEST", ...this.id, cell: cell.name, cause });
  }

  clearCell(name: string, cause: Cause): void {
    const channel = this.channels.get(name);
    this.activating.get(name)?.cancel();
    this.activating.delete(name);
    if (!channel) return;
    this.channels.delete(name);
    this.uplink.cellCleared(channel.cell);
    channel.close(cause);
    channel.cell.reportRoom();
  }

  clear(cause: Cause): void {
    for (const name of [...this.channels.keys(), ...this.activating.keys()]) this.clearCell(name, cause);
    for (const ticker of [this.nch, this.facch, this.listenerCheck]) ticker.stop();
    this.uplink.close();
    this.streams?.mix.close();
    this.streams?.talker.close();
    this.bss.calls.delete(this.id.call);
  }

  /** CALL-16, TS 43.068 fig. 2: a channel that is reserved for the call needs no time to activate. */
  private assign({ cell: name, immediate }: VgcsAssignmentRequest): void {
    const cell = this.bss.cells.get(name);
    if (this.activating.has(name)) return;
    if (!cell || !immediate || !this.bss.radio.timed || cell.provisioning.reserved.includes(this.id.call)) {
      return this.open(name, immediate);
    }
    const ready = () => this.activating.delete(name) && this.open(name, immediate);
    this.activating.set(name, this.bss.host.after(ACTIVATION, ready));
  }

  private open(name: string, immediate?: boolean): void {
    const { bss } = this;
    const cell = bss.cells.get(name);
    const refuse = (cause: Cause) => {
      if (cell) cell.roomWanted = true;
      bss.toMsc({ type: "VGCS_ASSIGNMENT_FAILURE", ...this.id, cell: name, cause });
    };
    if (!cell || cell.failed) return refuse("equipmentFailure");
    const channel = this.channels.get(name) ?? new GroupChannel(bss, this, cell);
    if (immediate && !channel.active && !channel.activate()) return refuse("noRadioResourceAvailable");
    this.channels.set(name, channel);
    cell.channels.set(this.id.call, channel);
    const rate = channel.active ? channel.rate : undefined;
    bss.toMsc({ type: "VGCS_ASSIGNMENT_RESULT", ...this.id, cell: name, rate });
    channel.notificationChanged();
    if (this.notifiedOnFacch) cell.notifier.notifyOnFacch(channel);
    this.uplink.indicator.repeatOn(channel);
  }

  /** SMS-3, TS 43.068 fig. 7f 7, 8: the message goes out on each group channel, and to a talker on a dedicated one. */
  private deliver(shortMessage: ShortMessage): void {
    const message = { type: "VGCS_SMS_INFORMATION", call: this.id.call, shortMessage } as const;
    for (const channel of this.channels.values()) channel.broadcast(message, "sacch");
    const link = this.uplink.talkerLink;
    if (link?.dedicated) link.send(message, "sacch");
  }

  /**
   * NOT-8, TS 43.068 4.2.2.1: a cell in which nobody replies gives its channel up. Under `radio: gsm` a reply can be
   * lost, so the cell asks three times.
   */
  private askForListeners(channel: GroupChannel): void {
    const { indicator } = this.uplink;
    if (!channel.active || !indicator.showsFree || this.uplink.hasTurnIn(channel.cell)) channel.unanswered = 0;
    else if (channel.unanswered++ < (this.bss.radio.timed ? 3 : 1)) indicator.requestReply(channel);
    else {
      channel.deactivate("noListeners");
      channel.cell.reportRoom();
    }
  }
}
