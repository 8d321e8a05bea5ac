/** The uplink of a group channel at the BTS: TS 48.058 4.13 and 4.14, and TS 44.018 3.3.1.2. */
import { randomId, Ticker, type Timer } from "@vgcs/element";
import { causeOfRr, type Layer3Message } from "@vgcs/gsm";
import type { Air, Message, Millis, Reference, TalkerIndication, UplinkAccess } from "@vgcs/protocol";
import type { Channel } from "./channel";
import { RadioConnection } from "./radio-connection";

const FREE_REPEAT: Millis = 200;
/** T3128: how long a mobile that has just given up the uplink waits for UPLINK FREE. */
const FREE_WAIT: Millis = 1000;

/**
 * - `busy`: the BSC has not ordered UPLINK FREE, or has since ordered UPLINK BUSY
 * - `held`: a mobile on this channel has the grant, or is the caller
 * - `clearing`: a mobile in this cell has had the uplink, and the BSC has yet to say what follows. The mobile may ask
 *   again meanwhile, and that request `waits`
 */
type Uplink =
  | { name: "free" }
  | { name: "busy"; turn: number }
  | { name: "held"; turn: number; access?: number }
  | { name: "clearing"; turn: number; station: string; waits?: number; timer: Timer };

export class GroupChannel {
  /** The channel's number towards the fleet, which is new at each activation. */
  readonly id: number;
  /** The call that is notified with this channel. Without one, no mobile can find the channel. */
  call?: Reference;
  private uplink: Uplink;
  private readonly freeRepeat: Ticker;

  constructor(readonly channel: Channel) {
    const { abis } = channel.cell;
    this.id = abis.nextSerial();
    this.uplink = this.busy();
    this.freeRepeat = new Ticker(abis.host, FREE_REPEAT, () => this.showUplink());
  }

  get air(): Air | undefined {
    return this.call === undefined ? undefined : { cell: this.channel.cell.name, group: this.call, channel: this.id };
  }

  broadcast(message: Message): void {
    const { air } = this;
    if (air) this.channel.cell.abis.toFleet(message, air);
  }

  sendTo(station: string, message: Message): void {
    const { air } = this;
    if (air) this.channel.cell.abis.toFleet(message, { ...air, station });
  }

  /**
   * A real mobile takes the uplink to be busy when UPLINK FREE stays away, and a BSC need not order UPLINK BUSY. The
   * fleet needs that message, so it is sent whenever the BTS does not repeat UPLINK FREE.
   */
  showUplink(): void {
    const { uplink } = this;
    if (uplink.name === "free") return this.broadcast({ type: "UPLINK_FREE" });
    this.broadcast({ type: "UPLINK_BUSY", turn: uplink.turn, access: "access" in uplink ? uplink.access : undefined });
  }

  /** Returns false for a message that is only for the talker. */
  fromBsc(message: Layer3Message): boolean {
    const { uplink } = this;
    switch (message.type) {
      case "UPLINK_FREE":
        // The order has crossed the TALKER DETECTION, which the BSC has yet to answer.
        if (uplink.name === "held") return true;
        this.enter({ name: "free" });
        this.broadcast({ type: "UPLINK_FREE", replyRequest: message.replyRequest });
        if (uplink.name === "clearing" && uplink.waits !== undefined) this.grant(uplink.station, uplink.waits);
        return true;
      case "UPLINK_BUSY":
        if (uplink.name === "free" || uplink.name === "clearing") this.enter(this.busy());
        this.showUplink();
        return true;
      case "CHANNEL_RELEASE":
        this.channel.cell.notifier.channelLost(this.channel, causeOfRr(message.cause));
        return true;
      default:
        return false;
    }
  }

  /** 4.13: the BTS grants the first burst at once, and tells the BSC. It cannot tell one talker priority from another. */
  onAccess(station: string, { access, reply, talkerPriority }: UplinkAccess): void {
    const { uplink, channel } = this;
    if (reply) channel.cell.line.send({ type: "LISTENER_DETECTION", channel: channel.number, accessDelay: 0 });
    else if (uplink.name === "free") this.grant(station, access);
    else if (uplink.name === "clearing" && uplink.station === station) uplink.waits = access;
    // From an UPLINK_BUSY without a priority, the mobile learns that it has asked for one in vain.
    else if (talkerPriority) this.showUplink();
  }

  /** Of mobiles that took one grant for theirs, layer 2 keeps the first to name itself (TS 44.006 5.4.1.4). */
  onTalkerIndication(station: string, { turn, identity }: TalkerIndication): void {
    const { connection } = this.channel;
    if (connection?.id === turn && connection.identify(station, identity)) return;
    this.sendTo(station, { type: "UPLINK_RELEASE", cause: "userBusy", turn });
  }

  /** A mobile takes back a request for which it has seen no grant. */
  onWithdrawal(station: string, access: number | undefined): void {
    const { uplink } = this;
    const { connection } = this.channel;
    if (uplink.name === "clearing" && uplink.station === station && uplink.waits === access) uplink.waits = undefined;
    if (uplink.name === "held" && uplink.access === access && connection?.station === station)
      connection.giveUpUplink();
  }

  /** The BSC has assigned a talker to this channel. */
  adopt(turn: number): void {
    this.enter({ name: "held", turn });
    this.showUplink();
  }

  /** The request reference of the turn that holds the uplink. */
  get access(): number | undefined {
    return this.uplink.name === "held" ? this.uplink.access : undefined;
  }

  /** A talker in this cell is gone, from this channel or from a dedicated one. */
  turnEnded({ id: turn, station, channel }: RadioConnection): void {
    if (channel !== this.channel && this.uplink.name !== "busy") return;
    const timer = channel.cell.abis.host.after(FREE_WAIT, () => {
      this.enter(this.busy());
      this.showUplink();
    });
    this.enter({ name: "clearing", turn, station, timer });
  }

  /** The call is over on this channel. */
  close(): void {
    this.channel.connection?.forget();
    this.enter(this.busy());
    this.call = undefined;
  }

  private grant(station: string, access: number): void {
    const { channel } = this;
    const { id: turn } = new RadioConnection(channel, randomId(channel.cell.abis.host), station);
    channel.cell.line.send({ type: "TALKER_DETECTION", channel: channel.number, accessDelay: 0 });
    this.enter({ name: "held", turn, access });
    this.broadcast({ type: "VGCS_UPLINK_GRANT", access, turn });
    this.showUplink();
  }

  private busy(): Uplink {
    return { name: "busy", turn: randomId(this.channel.cell.abis.host) };
  }

  private enter(uplink: Uplink): void {
    if (this.uplink.name === "clearing") this.uplink.timer.cancel();
    this.uplink = uplink;
    // On the ideal radio UPLINK_FREE counts as repeated.
    this.freeRepeat.set(uplink.name === "free" && this.channel.cell.abis.network.radio === "gsm");
  }
}
