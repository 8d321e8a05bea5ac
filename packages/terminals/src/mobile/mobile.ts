/** One mobile station: where it is, what it is doing, and how it follows the calls around it. */
import type { Bearer, Lane, TerminalAction, UserCause } from "@vgcs/element";
import type {
  Cause,
  Identity,
  Message,
  Millis,
  MobileProvisioning,
  Reference,
  Service,
  TalkerPriority,
} from "@vgcs/protocol";
import { Cell } from "../cell";
import type { FleetContext } from "../context";
import type { GroupChannel } from "../group-channel";
import { Phone } from "../phone/phone";
import { MobileSms } from "../sms/mobile-sms";
import { MobileAudio } from "../speech";
import { userCause } from "../user-cause";
import { Acknowledgements } from "./acknowledgements";
import { receiveAddressed } from "./addressed-frames";
import type { Application } from "./application";
import { type UserChoices, joinableCalls, forgetPassedOver, passOver, want } from "./call-selection";
import { RadioLink, type FirstMessage } from "./radio-link";
import { RandomAccess } from "./random-access";
import type { UplinkAttempt } from "./uplink-attempt";
import { press } from "./user-actions";

type Activity =
  /** Idle, or listening if it has a channel. */
  | { name: "passive" }
  | { name: "requesting"; attempt: UplinkAttempt }
  /** `then` is what the user has done meanwhile; it takes effect at CONNECT. */
  | { name: "settingUp"; link: RadioLink; then?: TerminalAction }
  | { name: "talking"; link: RadioLink; call: Reference; instance: number; muted: boolean; ending: boolean }
  /** On a dedicated channel for a telephone call, or for a short exchange during which it keeps its group call. */
  | { name: "errand"; link: RadioLink; telephony: boolean; then?: Extract<TerminalAction, { verb: "press" }> };

const PASSIVE: Activity = { name: "passive" };
const NONE: readonly never[] = [];

export class Mobile {
  activity = PASSIVE;
  /** The cell in which the mobile is. It stays on the channels of `cell` until its activity allows the change. */
  location: Cell;
  campedAt: Millis = 0;
  hasRadio = true;
  /** The group channel of the call that the mobile is in. */
  channel?: GroupChannel;
  tunedAt: Millis = 0;
  cause?: UserCause;
  choices?: UserChoices;
  /** The instance of the call that the mobile set up. */
  originated?: number;
  /** The turn that the mobile last gave up. */
  lastTurn?: number;
  /** After a grant to another mobile, this one sends no access burst until then (11.3.7.1). */
  silentUntil: Millis = 0;
  emergencyReset?: UplinkAttempt;
  accesses: readonly RandomAccess[] = NONE;
  registeredIn?: string;
  tmsi = 0;
  sequence = 0;
  /** Those of `phone`, `sms` and `audio` that exist. */
  parts?: { phone?: Phone; sms?: MobileSms; audio?: MobileAudio };
  /** While this is set, the mobile is between two states and starts nothing. */
  private changing = false;
  private acknowledgements?: Acknowledgements;
  private lane?: Lane;

  constructor(
    readonly fleet: FleetContext,
    readonly provisioning: MobileProvisioning,
    public cell: Cell,
  ) {
    this.location = cell;
    cell.enter(this);
  }

  get name(): string {
    return this.provisioning.name;
  }

  get imsi(): string {
    return this.provisioning.imsi;
  }

  get registered(): boolean {
    return this.registeredIn === this.cell.area;
  }

  get identity(): Identity {
    return this.registeredIn === undefined ? { imsi: this.imsi } : { tmsi: this.tmsi };
  }

  get link(): RadioLink | undefined {
    return "link" in this.activity ? this.activity.link : undefined;
  }

  get talkerPriority(): TalkerPriority | undefined {
    const uplink = this.channel?.uplinkSince(this.tunedAt);
    return typeof uplink === "object" ? uplink.talkerPriority : undefined;
  }

  get phone(): Phone {
    return ((this.parts ??= {}).phone ??= new Phone(this));
  }

  get sms(): MobileSms {
    return ((this.parts ??= {}).sms ??= new MobileSms(this));
  }

  get audio(): MobileAudio {
    return ((this.parts ??= {}).audio ??= new MobileAudio(this));
  }

  get applications(): readonly Application[] {
    return this.parts ? Object.values(this.parts) : NONE;
  }

  /** Sends a frame on a group channel or, given a cell, on that cell's common channel or a dedicated one. */
  transmit(
    via: GroupChannel | Cell,
    message: Message,
    bearer: Bearer = "facch",
    dedicated = false,
    key?: Uint8Array,
  ): void {
    const cell = via instanceof Cell ? via : via.cell;
    if (!this.hasRadio || !cell.inService) return;
    const { radio } = this.fleet;
    const air = via instanceof Cell ? { cell: cell.name, station: this.name, dedicated } : via.air(this.name);
    if (bearer === "sacch") air.sacch = true;
    const ordered = radio.timed && bearer !== "sacch" && bearer !== "speech" && bearer !== "report";
    const lane = ordered ? (this.lane ??= { last: 0 }) : undefined;
    radio.send(cell.bss, message, air, bearer, lane, via instanceof Cell || bearer === "burst" ? key : via.key);
  }

  receive(cell: Cell, message: Message): void {
    receiveAddressed(this, cell, message);
  }

  /**
   * Gives up whatever else it is doing, and asks for a dedicated channel. A failure shows as `linkEnded`.
   * For a telephone call it leaves its group call, and returns afterwards.
   */
  openLink(service: Service, asAnswerToPaging = false): RadioLink {
    const link = new RadioLink(this, this.cell, true);
    const telephony = service === "telephony";
    this.start({ name: "errand", link, telephony }, telephony, ({ cell: { name: cell } }) =>
      asAnswerToPaging
        ? { type: "PAGING_RESPONSE", cell, identity: this.identity }
        : { type: "CM_SERVICE_REQUEST", cell, identity: this.identity, service },
    );
    return link;
  }

  start(activity: Activity & { link: RadioLink }, leavesCall: boolean, first: FirstMessage): void {
    this.giveUp(undefined, activity);
    if (leavesCall) {
      passOver(this);
      this.tune(undefined);
    }
    if (this.location !== this.cell) this.campOn(this.location);
    activity.link.cell = this.cell;
    if (this.hasRadio) this.fleet.locationUpdater.register(this, this.cell);
    activity.link.request(first);
    if (!this.hasRadio) this.fleet.host.after(0, () => activity.link.end("radioInterfaceFailure"));
  }

  /** The mobile ends its request, turn or dedicated connection, and goes on to `next` without a pause in between. */
  giveUp(cause?: UserCause, next: Activity = PASSIVE): void {
    const { activity, link } = this;
    this.changing = true;
    if (activity.name === "requesting")
      activity.attempt.giveUp(cause ? { name: "denied", cause } : { name: "withdrawn" });
    if (link && activity.name === "errand") for (const each of this.applications) each.leaving?.(link);
    link?.close();
    this.changing = false;
    if (cause && activity.name !== "passive") this.cause = cause;
    this.become(next);
  }

  become(activity: Activity): void {
    if (activity !== this.activity) this.fleet.host.transition("mobile", this.activity.name, activity.name);
    this.activity = activity;
  }

  /** The mobile's activity is over, so it is idle or listens. */
  becomePassive(): void {
    this.become(PASSIVE);
    this.resumePending();
  }

  linkEnded(link: RadioLink, cause: Cause, byMobile: boolean): void {
    const { activity, name: by } = this;
    const { host } = this.fleet;
    const chosen = byMobile && cause === "normalClearing";
    const { changing } = this;
    this.changing = true;
    this.become(PASSIVE);
    if (cause === "unknownSubscriber") this.fleet.locationUpdater.cancel(this);
    if (activity.name === "talking") {
      if (!chosen && !activity.ending) this.cause = userCause(cause, "released");
      host.signal({ kind: "turnEnded", by, cause: chosen ? undefined : this.cause });
    } else if (activity.name === "settingUp") {
      if (!chosen) this.cause = userCause(cause, "congestion");
      host.signal({ kind: "setUp", by, connected: false });
    }
    for (const each of this.applications) each.linkEnded?.(link, cause);
    this.changing = changing;
    if (activity.name === "errand" && activity.then) {
      if (!changing) this.followLocation();
      if (changing) host.signal({ kind: "press", by, outcome: "withdrawn", local: true });
      else press(this, activity.then);
    }
    this.resumePending();
  }

  /** Does whatever has become possible: a change of cell, a registration, a request, a better call. */
  resumePending(): void {
    if (this.changing || !this.hasRadio) return;
    this.followLocation();
    const { activity, link } = this;
    if (activity.name === "requesting") activity.attempt.proceed();
    this.emergencyReset?.proceed();
    link?.proceed();
    for (const each of this.applications) each.resume?.();
  }

  /**
   * NOT-1, TS 43.068 11.3.1.4: an idle member joins the best of the notified calls.
   *
   * NOT-4, TS 42.068 4 h, 7.10: a busy mobile leaves what it is doing only for a call of a higher priority.
   */
  selectCall(): void {
    const { activity } = this;
    if (this.changing || activity.name === "settingUp") return;
    const calls = this.cell.channels.size > 0 ? joinableCalls(this) : NONE;
    const best = calls.find((channel) => channel.active);
    const engaged = activity.name !== "passive" && (activity.name !== "errand" || activity.telephony);
    const level = this.link?.priority ?? this.channel?.notification.priority ?? 0;
    const preempts = (channel: GroupChannel) => !engaged || channel.notification.priority > level;
    if (best && best !== this.channel && preempts(best) && forgetPassedOver(this, best)) return this.selectCall();
    if (calls[0] && !calls[0].active && preempts(calls[0])) this.sendNotificationResponse(calls[0]);

    if (activity.name === "talking" && !this.channel) {
      this.tune(calls.find(({ notification, active }) => active && notification.instance === activity.instance));
    }
    if (!engaged) this.tune(best);
    else if (best && preempts(best)) {
      this.giveUp("preempted");
      this.tune(best);
      this.resumePending();
    }
    this.acknowledgements?.sendDue();
    if (!this.channel && this.parts?.sms?.waiting) this.parts.sms.resumeSoon();
  }

  tune(channel: GroupChannel | undefined): void {
    const former = this.channel;
    if (channel === former) return;
    this.emergencyReset?.giveUp({ name: "withdrawn" });
    former?.mobiles.delete(this);
    channel?.mobiles.add(this);
    this.channel = channel;
    this.tunedAt = this.fleet.host.now();
    if (channel && this.choices?.wanted?.call === channel.notification.call) this.choices.wanted = undefined;
    if (channel?.notification.acknowledge && !this.provisioning.noAcknowledgement) {
      this.acknowledgements ??= new Acknowledgements(this);
    }
    this.acknowledgements?.tuned(former, channel);
  }

  /** The call has ended in this cell, or has lost its radio channel. The cell wakes its members afterwards. */
  channelGone(cause: Cause): void {
    const { activity, changing } = this;
    this.changing = true;
    if (activity.name === "requesting")
      activity.attempt.giveUp({ name: "denied", cause: userCause(cause, "noSuchCall") });
    if (activity.name === "talking") activity.link.end(cause);
    this.tune(undefined);
    this.changing = changing;
    if (activity.name !== "passive") this.resumePending();
  }

  /**
   * NOT-10, TS 43.068 4.2.2.2: without radio contact or service, the mobile leaves its call and counts as unregistered.
   */
  loseContact(): void {
    const { activity, link, channel } = this;
    const waits = this.hasRadio && link?.pause() === true;
    this.changing = true;
    this.fleet.locationUpdater.cancel(this);
    if (activity.name === "requesting") activity.attempt.giveUp({ name: "denied", cause: "radioLost" });
    if (!waits) link?.end("radioInterfaceFailure");
    if (channel) this.cause = "radioLost";
    this.tune(undefined);
    for (const access of this.accesses) access.cancel();
    this.campedAt = this.fleet.host.now();
    this.changing = false;
    this.resumePending();
  }

  /**
   * NOT-2, TS 42.068 4 c, j1: a mobile that changes cell keeps its call if that is up in the new cell, which it knows
   * from its old one.
   */
  campOn(cell: Cell): void {
    const call = this.channel?.notification.call;
    this.cell.exit(this);
    this.cell = cell;
    this.campedAt = this.fleet.host.now();
    cell.enter(this);
    this.tune(undefined);
    if (call !== undefined && cell.channels.has(call)) want(this, call);
    if (this.activity.name === "talking") this.tune(cell.channels.get(this.activity.call));
  }

  /** Puts the mobile back to how the topology describes it. */
  reset(home = this.cell): void {
    this.giveUp();
    for (const each of this.applications) each.stop?.();
    this.parts = this.acknowledgements = this.choices = this.cause = undefined;
    this.hasRadio = true;
    this.silentUntil = 0;
    this.location = home;
    this.resumePending();
  }

  private followLocation(): void {
    const { activity, link, location } = this;
    if (link && activity.name !== "settingUp" && (link.handover || location !== this.cell)) link.handOverTo(location);
    else if (activity.name === "passive" && location !== this.cell) this.campOn(location);
    if (!this.link?.handover) this.fleet.locationUpdater.register(this, this.cell);
    this.selectCall();
  }

  /**
   * NOT-7, TS 43.068 4.2.2.1: the mobile asks for a channel for a call that has none. One response brings it for
   * everyone in the cell.
   */
  private sendNotificationResponse(channel: GroupChannel): void {
    const { host, network } = this.fleet;
    if (host.now() - channel.demandedAt < network.timers.notification / 2) return;
    channel.demandedAt = host.now();
    const { cell, notification } = channel;
    new RandomAccess(this, cell, (connection) => {
      const response = {
        type: "NOTIFICATION_RESPONSE",
        connection,
        call: notification.call,
        identity: this.identity,
      } as const;
      this.transmit(cell, response, "sdcch", true);
    });
  }
}
