/** An active channel of a cell, dedicated or a group call's: TS 48.058 clauses 3 and 4. */
import { encodeLayer3, RSL_CAUSE, RSL_CHANNEL_TYPE, RSL_SPEECH_VERSION_1, type RslMessage } from "@vgcs/gsm";
import type { RrMessage } from "@vgcs/gsm";
import type { Cell } from "./cell";
import { frameAt } from "./channel-requests";
import { ChannelSpeech } from "./channel-speech";
import { GroupChannel } from "./group-channel";
import type { RadioConnection } from "./radio-connection";

type Rsl<Type> = Extract<RslMessage, { type: Type }>;
export type Link = Rsl<"DATA_REQUEST">["link"];

export const MAIN_LINK: Link = {};
/** 9.3.3 and 9.3.7. */
const FIRST_HANDOVER_PURPOSE = 2;
const NO_ENCRYPTION = 1;

/** The cause with which a BTS that has only full-rate speech, in clear, refuses a mode. */
function refusalOf(cell: Cell, { mode, encryption }: Rsl<"CHANNEL_ACTIVATION" | "MODE_MODIFY">): number | undefined {
  const { host } = cell.abis;
  const { use, rateAndType, coding = 0 } = mode;
  if ((encryption?.algorithm ?? NO_ENCRYPTION) !== NO_ENCRYPTION) return refuseCiphering(cell);
  if (use === "signalling") return undefined;
  const isFullRate = rateAndType === RSL_CHANNEL_TYPE.fullRate || rateAndType === RSL_CHANNEL_TYPE.fullRateGroup;
  if (use === "speech" && isFullRate && coding === RSL_SPEECH_VERSION_1) return undefined;
  const theirs = `${use} of the channel type 0x${rateAndType.toString(16)} and the coding 0x${coding.toString(16)}`;
  const ours = "GSM full-rate speech, of the type 0x8 or 0x18 and the coding 0x1";
  host.mismatch(`${cell.place.bss} orders ${theirs} in ${cell.name}, but the mobiles' codec is ${ours}`);
  return RSL_CAUSE.requestedTranscodingNotAvailable;
}

function refuseCiphering({ abis, name }: Cell): number {
  abis.host.drop("unsendable", { cell: name, message: "CIPHERING_MODE_COMMAND", why: "Abis has no ciphering here" });
  return RSL_CAUSE.encryptionNotImplemented;
}

/** 4.1. A group channel is activated a second time when the caller is to be assigned to it. */
export function activate(cell: Cell, order: Rsl<"CHANNEL_ACTIVATION">): void {
  const { channel: number, activation, mode } = order;
  const isActive = cell.channels.has(number);
  let cause = refusalOf(cell, order);
  if (activation.purpose >= FIRST_HANDOVER_PURPOSE) cause ??= RSL_CAUSE.serviceNotImplemented;
  if (isActive && !activation.reactivation) cause ??= RSL_CAUSE.alreadyActivated;
  if (cause !== undefined) return cell.line.send({ type: "CHANNEL_ACTIVATION_NACK", channel: number, cause });
  if (!isActive) cell.channels.set(number, new Channel(cell, number, mode.rateAndType));
  cell.line.send({ type: "CHANNEL_ACTIVATION_ACK", channel: number, frame: frameAt(cell.abis.host.now()) });
}

export class Channel {
  readonly group?: GroupChannel;
  readonly speech: ChannelSpeech;
  readonly isSdcch: boolean;
  /** The mobile that sends on it. */
  connection?: RadioConnection;

  constructor(
    readonly cell: Cell,
    readonly number: number,
    rateAndType: number,
  ) {
    this.isSdcch = rateAndType === RSL_CHANNEL_TYPE.sdcch;
    if (rateAndType === RSL_CHANNEL_TYPE.fullRateGroup) this.group = new GroupChannel(this);
    this.speech = new ChannelSpeech(this, (frame) => {
      this.group?.broadcast({ type: "SPEECH", ...frame });
      this.connection?.play(frame);
    });
  }

  /** 3.1: the mobile has set up a link, with or without a first message. */
  established(link: Link, layer3?: Uint8Array): void {
    this.cell.line.send({ type: "ESTABLISH_INDICATION", channel: this.number, link, layer3 });
  }

  /** 3.6. */
  passOn(link: Link, layer3: Uint8Array): void {
    this.cell.line.send({ type: "DATA_INDICATION", channel: this.number, link, layer3 });
  }

  passOnRr(message: RrMessage): void {
    this.passOn(MAIN_LINK, encodeLayer3(message));
  }

  /** 3.3: the mobile has released its main link. */
  released(): void {
    this.cell.line.send({ type: "RELEASE_INDICATION", channel: this.number, link: MAIN_LINK });
  }

  /** 4.10. */
  failed(cause: number): void {
    this.cell.line.send({ type: "CONNECTION_FAILURE_INDICATION", channel: this.number, cause });
  }

  /** Returns false for a message that no BSC sends. */
  fromBsc(message: RslMessage): boolean {
    const { cell, number: channel } = this;
    switch (message.type) {
      case "DATA_REQUEST":
      case "UNIT_DATA_REQUEST":
        this.transmit(message.layer3);
        return true;
      case "ESTABLISH_REQUEST":
        if (this.connection?.acceptLink(message.link)) {
          cell.line.send({ type: "ESTABLISH_CONFIRM", channel, link: message.link });
        } else cell.line.send({ type: "RELEASE_INDICATION", channel, link: message.link });
        return true;
      case "RELEASE_REQUEST":
        this.connection?.dropLink(message.link);
        cell.line.send({ type: "RELEASE_CONFIRM", channel, link: message.link });
        return true;
      case "ENCRYPTION_COMMAND":
        cell.line.send({ type: "ERROR_REPORT", cause: refuseCiphering(cell) });
        return true;
      case "MODE_MODIFY": {
        const cause = refusalOf(cell, message);
        cell.line.send(cause ? { type: "MODE_MODIFY_NACK", channel, cause } : { type: "MODE_MODIFY_ACK", channel });
        return true;
      }
      default:
        return this.speech.fromBsc(message);
    }
  }

  /** 4.7: the channel goes off the air, under whoever is still on it. */
  close(): void {
    this.cell.notifier.channelLost(this, "callControl");
    this.connection?.lose("radioInterfaceFailure");
    this.group?.close();
    this.speech.close();
    this.cell.channels.delete(this.number);
  }

  /** A message for a mobile that has left the channel reaches nobody. */
  private transmit(layer3: Uint8Array): void {
    const message = this.cell.read(layer3);
    if (message && !this.group?.fromBsc(message)) this.connection?.fromBsc(message, layer3);
  }
}
