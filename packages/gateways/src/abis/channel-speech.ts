/** A traffic channel's speech: GSM full rate over RTP to the BSC's media gateway, set up by ip.access's messages. */
import type { SpeechPort } from "@vgcs/element";
import { RSL_CAUSE, type RslMessage } from "@vgcs/gsm";
import { FRAME_SAMPLES, FULL_RATE_PAYLOAD_TYPE, FullRateReceiver, FullRateSender, type SpeechFrame } from "@vgcs/media";
import type { Channel } from "./channel";
import { loggedOctets } from "./context";

const IPV4 = /^\d+(\.\d+){3}$/;

interface Stream {
  port: SpeechPort;
  sender: FullRateSender;
}

export class ChannelSpeech {
  private stream?: Stream;

  constructor(
    private readonly channel: Channel,
    private readonly play: (frame: SpeechFrame) => void,
  ) {}

  /** Returns false for a message that is not about speech. */
  fromBsc(message: RslMessage): boolean {
    const { cell, number: channel } = this.channel;
    if (message.type === "DLCX") {
      this.close();
      cell.line.send({ type: "DLCX_ACK", channel, stream: channel });
      return true;
    }
    if (message.type !== "CRCX" && message.type !== "MDCX") return false;
    const { type, remoteHost: host, remotePort: port } = message;
    if (type === "CRCX") this.open();
    const own = this.stream?.port;
    if (!own) {
      cell.line.send({ type: `${type}_NACK`, channel, cause: RSL_CAUSE.radioResourceNotAvailable });
      return true;
    }
    if (host !== undefined && port) own.connect({ host, port });
    const { host: localHost, port: localPort } = own.address;
    cell.line.send({ type: `${type}_ACK`, channel, stream: channel, localHost, localPort });
    return true;
  }

  send(frame: SpeechFrame): void {
    const { abis, name } = this.channel.cell;
    if (frame.alaw.length !== FRAME_SAMPLES) abis.host.drop("damagedSpeech", { cell: name });
    else this.stream?.port.send(this.stream.sender.packet(frame));
  }

  close(): void {
    this.stream?.port.close();
    this.stream = undefined;
  }

  private open(): void {
    const { host } = this.channel.cell.abis;
    const receiver = new FullRateReceiver();
    this.close();
    const port = host.openSpeech((packet) => this.receive(receiver, packet));
    if (!port) return;
    this.stream = { port, sender: new FullRateSender(host.random(), host.random()) };
    if (IPV4.test(port.address.host)) return;
    host.drop("unsendable", {
      message: "CRCX_ACK",
      why: `it takes only an IPv4 address, and not ${port.address.host}`,
    });
    this.close();
  }

  private receive(receiver: FullRateReceiver, packet: Uint8Array): void {
    const { abis, name: cell, place } = this.channel.cell;
    const read = receiver.read(packet);
    if (!("reason" in read)) return this.play(read);
    if (read.reason === "dummy") return;
    if (read.reason !== "wrongPayloadType") return abis.host.drop(read.reason, { cell, octets: loggedOctets(packet) });
    abis.host.drop("wrongCodec", { cell, payloadType: read.payloadType });
    const theirs = `${place.bss} sends speech of the RTP payload type ${read.payloadType} to ${cell}`;
    abis.host.mismatch(`${theirs}, but the mobiles' codec is GSM full rate, of the type ${FULL_RATE_PAYLOAD_TYPE}`);
  }
}
