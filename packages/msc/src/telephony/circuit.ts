/** A circuit to another MSC or to a fixed line. */
import { circuitMessage, type Host, type Progress } from "@vgcs/element";
import { lineStream, type RtpPort, type RtpStream, type SpeechFrame, Voice } from "@vgcs/media";
import type { Reference } from "@vgcs/protocol";
import { CallHalf } from "./call-half";

export class Circuit extends CallHalf {
  private readonly stream: RtpStream;
  private readonly voice: Voice;

  constructor(
    private readonly host: Host,
    port: RtpPort,
    readonly peer: string,
    readonly name: { circuit: number; call?: Reference },
    private readonly gone: () => void,
  ) {
    super();
    this.stream = port.open(peer, lineStream(name.circuit), (packet) => this.other?.hear?.(packet));
    this.voice = new Voice(host, (frame) => this.stream.send(frame));
  }

  override hear({ alaw }: SpeechFrame): void {
    this.voice.pass(alaw);
  }

  /** DIS-6, TS 43.068 11.3.7.2: an MSC that is not the anchor turns a mobile's DTMF messages into tones. */
  override key(digit: string): void {
    if (!this.voice.key(digit)) this.host.drop("tooManyDigits", { peer: this.peer });
  }

  protected send(progress: Progress): void {
    if (progress.kind === "hold" && progress.held) this.voice.stopKeying();
    this.host.send(this.peer, circuitMessage(this.name, progress));
  }

  protected dispose(): void {
    this.voice.stop();
    this.stream.close();
    this.gone();
  }
}
