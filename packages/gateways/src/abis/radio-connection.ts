/** One mobile's radio resource connection (TS 44.018 3.4): on a dedicated channel, or as the talker on a group channel. */
import type { Timer } from "@vgcs/element";
import {
  causeOfRr,
  encodeLayer3,
  type Layer3Message,
  layer3Protocol,
  mobileIdentityOf,
  RR_CAUSE,
  RSL_CAUSE,
  rrCause,
  VGCS_CLASSMARK_2 as classmark2,
} from "@vgcs/gsm";
import type { SpeechFrame } from "@vgcs/media";
import type { Cause, ConnectionMessage, Identity, Message, MessageOf, Millis, Reference } from "@vgcs/protocol";
import type { Cell } from "./cell";
import { type Channel, type Link, MAIN_LINK } from "./channel";
import { channelNumber } from "./context";
import { MobileLayer3 } from "./mobile-layer3";

/** T3115 times Ny2, for the talker's first frame. It serves for the mobile's other prompt answers too. */
const ANSWER_WAIT: Millis = 1200;
/** T3210 of TS 24.008 for a location update, and the wait for the network's release of a channel. */
const NETWORK_WAIT: Millis = 20_000;

/**
 * - `given`: the mobile has been given the channel or the uplink, and has sent nothing yet
 * - `updating`: the gateway registers for a mobile, which knows of no connection
 * - `moving`: the mobile has been told to go to another channel
 * - `ending`: a talker on a dedicated channel has released the uplink, and the channel stays until the BSC releases it
 */
type State = { name: "given" | "updating" | "up" | "ending" | "gone" } | { name: "moving"; target: Channel };

export class RadioConnection {
  readonly cell: Cell;
  private state: State = { name: "given" };
  private timer?: Timer;
  private readonly layer3: MobileLayer3;

  constructor(
    public channel: Channel,
    readonly id: number,
    public station: string,
  ) {
    this.cell = channel.cell;
    this.layer3 = new MobileLayer3(this);
    channel.connection = this;
    this.cell.connections.set(id, this);
    this.enter(this.state);
  }

  /** The group call in which the mobile is the talker. */
  get call(): Reference | undefined {
    return this.channel.group?.call ?? this.layer3.call;
  }

  update(request: MessageOf<"LOCATION_UPDATING_REQUEST">): void {
    this.enter({ name: "updating" });
    this.layer3.update(request);
  }

  /** 3.3.1.2.1.2: the talker names itself as it sets its link up. Returns whether the uplink is this mobile's. */
  identify(station: string, identity: Identity): boolean {
    if (this.state.name !== "given") return station === this.station;
    this.station = station;
    this.enter({ name: "up" });
    this.layer3.transmit(
      encodeLayer3({ type: "TALKER_INDICATION", classmark2, identity: mobileIdentityOf(identity) }),
      0,
    );
    return true;
  }

  fromMobile(message: ConnectionMessage): void {
    const { state } = this;
    if (state.name === "ending") return;
    if (message.type === "MEASUREMENT_REPORT") return state.name === "up" ? this.enter(state) : undefined;
    if (message.type === "ASSIGNMENT_COMPLETE") return state.name === "moving" ? this.move(state.target) : undefined;
    if (message.type === "DISCONNECT") return this.disconnect();
    if (state.name === "given") this.enter({ name: "up" });
    this.layer3.send(message);
  }

  /** 3.4.13.4: the talker says so, and releases its link without a further word. */
  giveUpUplink(cause: Cause = "normalClearing"): void {
    const { channel, state } = this;
    if (state.name === "ending") return;
    if (state.name === "given") return this.fail();
    if (state.name === "moving") this.refuseAssignment();
    channel.passOnRr({ type: "UPLINK_RELEASE", cause: rrCause(cause) });
    if (channel.group) return this.end();
    this.enter({ name: "ending" });
    this.cell.notifier.groupChannel(this.call)?.turnEnded(this);
  }

  say(frame: SpeechFrame): void {
    if (this.state.name === "up") this.channel.speech.send(frame);
  }

  play(frame: SpeechFrame): void {
    this.notify({ type: "SPEECH", connection: this.id, ...frame });
  }

  /** Tells the mobile something that is of use only while it is at ease on its channel. */
  notify(message: Message): void {
    if (this.state.name === "up") this.deliver(message);
  }

  deliver(message: Message): void {
    const { cell, station, channel } = this;
    if (this.state.name === "updating") cell.sendTo(station, message);
    else if (channel.group) channel.group.sendTo(station, message);
    else cell.abis.toFleet(message, { cell: cell.name, station, dedicated: true });
  }

  /** TS 48.058 3.2: the network sets a link up for short messages. Returns whether the mobile is there to take it. */
  acceptLink(link: Link): boolean {
    return this.state.name !== "given" && this.layer3.accept(link);
  }

  /** TS 48.058 3.4. The network releases the old channel's main link as it sends a mobile to another channel. */
  dropLink(link: Link): void {
    if (link.sapi) this.layer3.release(link);
    else if (this.state.name !== "moving") this.lose("radioInterfaceFailure");
  }

  fromBsc(message: Layer3Message, octets: Uint8Array): void {
    const { channel } = this;
    if (layer3Protocol(message.type) !== "RR") return this.layer3.receive(octets);
    switch (message.type) {
      case "CHANNEL_RELEASE":
        this.lose(this.layer3.refusal ?? causeOfRr(message.cause));
        return channel.released();
      case "UPLINK_RELEASE":
        return this.dismiss(causeOfRr(message.cause));
      case "ASSIGNMENT_COMMAND":
        return this.assign(this.cell.channels.get(channelNumber(message.channel)));
      case "CHANNEL_MODE_MODIFY": {
        const acknowledged = { channel: message.channel, channelMode: message.channelMode };
        return channel.passOnRr({ type: "CHANNEL_MODE_MODIFY_ACKNOWLEDGE", ...acknowledged });
      }
      case "CLASSMARK_ENQUIRY":
        return channel.passOnRr({ type: "CLASSMARK_CHANGE", classmark2 });
      case "HANDOVER_COMMAND":
        this.cell.abis.host.drop("unsendable", { message: message.type, why: "Abis has no handover here" });
        return channel.passOnRr({ type: "HANDOVER_FAILURE", cause: RR_CAUSE.abnormalUnspecified });
      case "RR_STATUS":
        return this.cell.abis.host.log("warn", "the BSC could not use a message", { cause: message.cause });
      default:
        return this.cell.abis.host.drop("unexpected", { cell: this.cell.name, message: message.type });
    }
  }

  /** The mobile has lost its channel, and is told so. */
  lose(cause: Cause): void {
    const { id: connection, call, channel, state } = this;
    if (channel.group) return this.dismiss(cause);
    const groupChannel = this.cell.notifier.find(call);
    if (state.name !== "updating") this.deliver({ type: "CHANNEL_RELEASE", cause, connection, call, groupChannel });
    this.end();
  }

  /** Ends the connection without a word to anyone. */
  forget(): void {
    this.enter({ name: "gone" });
    this.layer3.close();
    this.channel.connection = undefined;
    this.cell.connections.delete(this.id);
  }

  private end(): void {
    this.forget();
    this.channel.group?.turnEnded(this);
  }

  /** 3.4.13.4: the network takes the uplink away. */
  private dismiss(cause: Cause): void {
    const { group } = this.channel;
    this.deliver({ type: "UPLINK_RELEASE", cause, turn: this.id, access: group?.access });
    if (group) this.end();
    else this.enter({ name: "ending" });
  }

  private disconnect(): void {
    if (this.state.name !== "given") this.channel.released();
    this.end();
  }

  /** 3.4.3. The fleet's mobiles know of an assignment only as a talker's change of channel. */
  private assign(target: Channel | undefined): void {
    const { notifier } = this.cell;
    const call = target?.group ? target.group.call : (this.call ?? this.layer3.awaitedCall);
    const isUsable = target && !target.connection && (!target.group || call !== undefined);
    if (!isUsable || this.state.name !== "up") return this.refuseAssignment();
    if (call === undefined) return this.move(target);
    this.enter({ name: "moving", target });
    const groupChannel = target.group && notifier.find(call);
    this.deliver({ type: "ASSIGNMENT_COMMAND", connection: this.id, call, dedicated: !target.group, groupChannel });
  }

  /** 3.4.3.3. */
  private refuseAssignment(): void {
    this.channel.passOnRr({ type: "ASSIGNMENT_FAILURE", cause: RR_CAUSE.abnormalUnspecified });
  }

  /** 3.4.3.1 and 3.4.3.2. */
  private move(target: Channel): void {
    const former = this.channel;
    if (this.cell.channels.get(target.number) !== target || target.connection) {
      this.refuseAssignment();
      return this.lose("radioInterfaceFailure");
    }
    this.layer3.leaveChannel();
    former.connection = undefined;
    former.group?.turnEnded(this);
    this.channel = target;
    target.connection = this;
    this.enter({ name: "up" });
    target.established(MAIN_LINK);
    target.passOnRr({ type: "ASSIGNMENT_COMPLETE", cause: RR_CAUSE.normal });
    target.group?.adopt(this.id);
  }

  /** TS 48.058 4.10 and 4.13. The BSC releases a dedicated channel that nobody has come to by its own timer. */
  private fail(): void {
    const { channel, state } = this;
    if (state.name !== "given") channel.failed(RSL_CAUSE.radioLinkFailure);
    else if (channel.group) channel.failed(RSL_CAUSE.talkerAccessFailure);
    this.lose("radioInterfaceFailure");
  }

  /** Each state has its time limit. While a link is up, each of the mobile's measurement reports renews that. */
  private enter(state: State): void {
    const { host, network } = this.cell.abis;
    const { radioLoss } = network.timers;
    const limits = {
      given: ANSWER_WAIT,
      moving: ANSWER_WAIT,
      up: radioLoss,
      updating: NETWORK_WAIT,
      ending: NETWORK_WAIT,
    };
    this.state = state;
    this.timer?.cancel();
    if (state.name !== "gone") this.timer = host.after(limits[state.name], () => this.fail());
  }
}
