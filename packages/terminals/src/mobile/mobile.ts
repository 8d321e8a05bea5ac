/** One mobile station: where it is, what it is doing, and where its receivers are tuned. */
import { type Bearer, type Lane, type TerminalAction, type UserCause } from "@vgcs/element";
import type { Cause, Identity, Message, Millis, MobileProvisioning, Notification, Service } from "@vgcs/protocol";
import { Cell } from "../air/cell";
import type { GroupChannel } from "../air/group-channel";
import type { FleetContext, Moment } from "../context";
import { type Refusal, signalDropped } from "../dropped";
import { Phone } from "../phone/phone";
import { MobileSms } from "../sms/mobile-sms";
import { MobileAudio } from "../speech";
import { userCause } from "../user-cause";
import { Acknowledgements } from "./acknowledgements";
import { type Activity, ACTIVITY, CAMPED, PASSIVE } from "./activity";
import type { Application } from "./application";
import { followCalls } from "./call-following";
import { declineWhenNotified, haveJoined, passOver, type UserChoices } from "./call-selection";
import type { EmergencyReset } from "./emergency-reset";
import { GivenUp } from "./given-up";
import { KnownCalls } from "./known-calls";
import { changeCell, followLocation, regainRadio, register } from "./mobility";
import type { Press } from "./press";
import { type FirstMessage, RadioLink } from "./radio-link";
import type { RandomAccess } from "./random-access";
import { hasKey, Reception } from "./reception";

const NONE: readonly never[] = [];

const NO_KEYS: readonly Uint8Array[] = [];

type OwnCall = Pick<Notification, "call" | "instance" | "groupId" | "priority">;

/** The mobile is in this call, but has yet to find the call's channel in its cell. */
export interface Search {
  readonly call: OwnCall;
  readonly since: Moment;
  /** Set once it knows that the call has no channel for it yet. */
  until?: Millis;
}

export class Mobile {
  activity = PASSIVE;
  coverage = CAMPED;
  /** The cell in which the mobile is. It stays on the channels of `cell` until its activity allows the change. */
  location: Cell;
  /** The group channel of the call that the mobile is in. It may have stepped away from that: see `reception`. */
  channel?: GroupChannel;
  sought?: Search;
  readonly reception = new Reception(this);
  readonly calls = new KnownCalls(this);
  cause?: UserCause;
  choices?: UserChoices;
  /** In a network with the standard A interface: the latest keys that the USIM has derived. */
  keys: readonly Uint8Array[] = NO_KEYS;
  /** The instance of the call that the mobile set up. */
  originated?: number;
  /** After a grant to another mobile, this one sends no access burst until then (11.3.7.1). */
  silentUntil = 0;
  /** What the user has asked for and has no answer to yet. */
  press?: Press;
  emergencyReset?: EmergencyReset;
  /** The dedicated link that the mobile last ended, whose CHANNEL_RELEASE may be still to come. */
  formerLink?: RadioLink;
  accesses: readonly RandomAccess[] = NONE;
  registeredIn?: string;
  tmsi = 0;
  sequence = 0;
  /** Those of `phone`, `sms` and `audio` that exist. */
  parts?: { phone?: Phone; sms?: MobileSms; audio?: MobileAudio };
  /** While this is set, the mobile is between two states, and neither retunes nor starts anything. */
  private changing = false;
  private acknowledgements?: Acknowledgements;
  private bids?: GivenUp;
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

  get hasRadio(): boolean {
    return this.coverage.name !== "lost";
  }

  /** Whether the mobile can use its cell's channels. */
  get camped(): boolean {
    return this.coverage.name === "camped" && this.cell.inService;
  }

  /**
   * A telephone call or transaction stays with the MSC where it began, wherever it is handed over. Only that MSC can
   * reach the mobile meanwhile, so the mobile stays registered there until the connection ends.
   */
  get registered(): boolean {
    const { activity, link, cell } = this;
    return this.registeredIn === (link?.id && activity.name !== "talking" ? link.area : cell.area);
  }

  get identity(): Identity {
    return this.registeredIn === undefined ? { imsi: this.imsi } : { tmsi: this.tmsi };
  }

  /** A real BSC pages until it hears an identity that it knows, and it may know only the IMSI. */
  private get pagedIdentity(): Identity {
    return this.fleet.provisioning.standard?.links[this.cell.bss]?.abis ? { imsi: this.imsi } : this.identity;
  }

  get link(): RadioLink | undefined {
    return "link" in this.activity ? this.activity.link : undefined;
  }

  /** The group call that the mobile is in, wherever it is tuned. */
  get call(): OwnCall | undefined {
    const { activity } = this;
    if (activity.name === "talking") return { ...activity, priority: activity.link.priority };
    return this.channel?.notification ?? this.sought?.call;
  }

  /** Whether what the mobile is doing takes place on its call's group channel. */
  get needsGroupChannel(): boolean {
    const { activity } = this;
    if (activity.name === "talking" || activity.name === "settingUp") return !activity.link.dedicated;
    return (activity.name === "passive" || activity.name === "requesting") && !this.isOnRach;
  }

  /** 7.2 i: the mobile has left the group channel to send a request by way of the RACH. */
  get isOnRach(): boolean {
    return this.press?.attempt?.away === true || this.emergencyReset?.attempt?.away === true;
  }

  get givenUp(): GivenUp {
    return (this.bids ??= new GivenUp(this));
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

  /**
   * Sends a frame on a group channel or, given a cell, on that cell's common channel or a dedicated one.
   *
   * SEC-2, TS 43.068 7.3: on a ciphered group channel, a mobile without the key can send nothing but access bursts.
   */
  transmit(
    via: GroupChannel | Cell,
    message: Message,
    bearer: Bearer = "facch",
    dedicated = false,
    key?: Uint8Array,
  ): void {
    const cell = via instanceof Cell ? via : via.cell;
    const group = via instanceof Cell || bearer === "burst" ? undefined : via;
    if (this.coverage.name !== "camped" || !cell.inService || (group && !hasKey(this, group.notification))) return;
    const { radio } = this.fleet;
    const air = via instanceof Cell ? { cell: cell.name, station: this.name, dedicated } : via.air(this.name);
    if (bearer === "sacch") air.sacch = true;
    const ordered = radio.timed && bearer !== "sacch" && bearer !== "speech" && bearer !== "report";
    const lane = ordered ? (this.lane ??= { last: 0 }) : undefined;
    radio.send(cell.bss, message, air, bearer, lane, group ? group.key : key);
  }

  drop(verb: TerminalAction["verb"], refusal: Refusal): void {
    if (refusal.cause) this.cause = refusal.cause;
    signalDropped(this.fleet.host, this.name, verb, refusal);
  }

  /** Makes a change of several steps. The mobile hears nothing in between, and retunes once at the end. */
  atOnce(change: () => void): void {
    const { changing } = this;
    this.changing = true;
    try {
      change();
    } finally {
      this.changing = changing;
    }
    this.retune();
  }

  /**
   * Tunes the receivers to what the mobile is doing. One is on the group channel, a dedicated one or the common ones.
   *
   * NOT-3, TS 43.068 11.3.1.3 b: only a mobile with a second receiver reads the NCH while it is busy.
   */
  retune(): void {
    if (this.changing) return;
    const { activity, calls, reception } = this;
    // An emergency reset needs the group channel for its token or its grant, also if the mobile is not otherwise there.
    const visited = this.isOnRach ? undefined : this.emergencyReset?.attempt?.channel;
    const wanted = this.camped ? ((this.needsGroupChannel ? this.channel : undefined) ?? visited) : undefined;
    if (wanted !== reception.channel) {
      const notification = wanted && calls.notice(wanted.notification.call)?.notification;
      reception.tune(notification && wanted.isFoundBy(notification) ? wanted : undefined);
    }
    const isIdle = activity.name === "passive" && !this.channel && !this.emergencyReset?.attempt;
    calls.readNch(this.hasRadio && this.cell.inService && (isIdle || !this.provisioning.singleReceiver));
  }

  /**
   * Gives up whatever else it is doing, and asks for a dedicated channel. A failure shows as `linkEnded`.
   * For a telephone call it leaves its group call, and returns afterwards.
   */
  openLink(service: Service, asAnswerToPaging = false): RadioLink {
    const link = new RadioLink(this, this.cell, true);
    this.start({ name: service === "telephony" ? "telephone" : "transaction", link }, ({ cell: { name: cell } }) =>
      asAnswerToPaging
        ? { type: "PAGING_RESPONSE", cell, identity: this.pagedIdentity }
        : { type: "CM_SERVICE_REQUEST", cell, identity: this.identity, service },
    );
    return link;
  }

  start(activity: Activity & { link: RadioLink }, first: FirstMessage): void {
    this.atOnce(() => {
      this.giveUp();
      this.emergencyReset?.suspend();
      if (activity.name !== "transaction") {
        passOver(this);
        this.join(undefined);
      }
      if (this.location !== this.cell && this.hasRadio) changeCell(this);
      this.become(activity);
    });
    activity.link.cell = this.cell;
    register(this);
    activity.link.request(first);
    if (!this.hasRadio) this.fleet.host.after(0, () => activity.link.end("radioInterfaceFailure"));
  }

  /** The mobile drops its user's press and ends its activity, and starts nothing in their place. */
  giveUp(cause?: UserCause): void {
    this.atOnce(() => {
      this.press?.end(cause ? { name: "denied", cause } : { name: "withdrawn" });
      this.endActivity();
    });
    if (cause) this.cause = cause;
  }

  /** The mobile ends its turn or its dedicated connection, or stops waiting for its location update. */
  endActivity(): void {
    const { activity, link } = this;
    this.atOnce(() => {
      if (activity.name === "telephone") this.parts?.phone?.leaving(activity.link);
      link?.close();
      if (activity.name === "updating") this.become(PASSIVE);
    });
  }

  become(activity: Activity): void {
    const former = this.activity;
    ACTIVITY.step(this.fleet.host, former.name, activity.name);
    if (former.name === "updating") former.grace?.cancel();
    this.activity = activity;
    this.retune();
  }

  /** The mobile's request or location update is over, so it is idle or listens. */
  becomePassive(): void {
    this.become(PASSIVE);
    this.resumePending();
  }

  linkEnded(link: RadioLink, cause: Cause, byMobile: boolean): void {
    const { activity, call, name: by } = this;
    const { host, locationUpdater } = this.fleet;
    const chosen = byMobile && cause === "normalClearing";
    this.atOnce(() => {
      this.become(PASSIVE);
      if (link.dedicated) this.formerLink = link;
      if (cause === "unknownSubscriber") locationUpdater.cancel(this);
      if (activity.name === "talking") {
        if (link.dedicated) this.reception.forgetUplink();
        if (!this.channel) this.seek(call);
        if (!chosen && !activity.ending) this.cause = userCause(cause, "released");
        host.signal({ kind: "turnEnded", by, cause: chosen ? undefined : this.cause });
      } else if (activity.name === "settingUp") {
        if (!chosen) this.cause = userCause(cause, "congestion");
        else if (link.hasSentAll) declineWhenNotified(this, activity.groupId, "passedOver");
        host.signal({ kind: "setUp", by, connected: false, cause: chosen ? undefined : this.cause });
      }
      for (const each of this.applications) each.linkEnded?.(link, cause);
    });
    this.resumePending();
  }

  /** Does whatever has become possible: a change of cell, a better call, a registration, a request. */
  resumePending(): void {
    if (this.changing || !this.hasRadio) return;
    followLocation(this);
    this.selectCall();
    register(this);
    this.press?.proceed();
    this.emergencyReset?.proceed();
    this.link?.proceed();
    for (const each of this.applications) each.resume?.();
  }

  /** The mobile may have learnt something of the calls in its cell. */
  selectCall(): void {
    if (this.changing || !this.camped) return;
    followCalls(this);
    this.acknowledgements?.sendDue();
  }

  /** Makes this the mobile's call, or with none takes it out of its call. */
  join(channel: GroupChannel | undefined): void {
    const former = this.channel;
    this.sought = undefined;
    if (channel === former) return;
    this.atOnce(() => {
      this.emergencyReset?.suspend();
      this.reception.tune(undefined);
      this.channel = channel;
      this.reception.forgetUplink();
    });
    if (channel) haveJoined(this, channel.notification);
    if (channel?.notification.acknowledge && !this.provisioning.noAcknowledgement) {
      this.acknowledgements ??= new Acknowledgements(this);
    }
    this.acknowledgements?.callChanged(former, channel);
    this.parts?.sms?.callChanged();
  }

  seek(call: OwnCall | undefined): void {
    this.sought = call && { call, since: this.fleet.moment() };
  }

  /** The mobile's call goes on, but not on the channel that the mobile knows. A press waits for the new one. */
  seekAgain(call: OwnCall): void {
    this.atOnce(() => {
      this.press?.suspend();
      this.join(undefined);
      this.seek(call);
    });
  }

  /** The channel to which the mobile is tuned has gone off the air. The call may go on without one (4.2.2.1). */
  carrierLost(channel: GroupChannel, cause: Cause): void {
    const wasPassive = this.activity.name === "passive" && !this.press;
    this.atOnce(() => {
      this.emergencyReset?.end();
      this.reception.tune(undefined);
      if (channel !== this.channel || !this.needsGroupChannel) return;
      if (!channel.up || this.activity.name === "talking") this.loseCall(cause);
      if (channel.up) this.seekAgain(channel.notification);
    });
    if (wasPassive) this.selectCall();
    else this.resumePending();
  }

  /** The mobile's call has ended in this cell, or has no radio channel where the mobile looks for it. */
  loseCall(cause: Cause): void {
    const { activity } = this;
    this.atOnce(() => {
      this.press?.end({ name: "denied", cause: userCause(cause, "noSuchCall") });
      if (activity.name === "talking") activity.link.end(cause);
      this.join(undefined);
    });
  }

  /** Puts the mobile back to how the topology describes it. */
  reset(home = this.cell): void {
    this.giveUp();
    this.emergencyReset?.end();
    for (const each of this.applications) each.stop?.();
    this.parts = this.acknowledgements = this.choices = this.cause = this.sought = undefined;
    this.silentUntil = 0;
    this.location = home;
    regainRadio(this);
    this.resumePending();
  }
}
