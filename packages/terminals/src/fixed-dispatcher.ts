/** A dispatcher on a fixed line: a circuit to the anchor for each call, with DTMF as tones in the audio. */
import {
  type Action,
  circuitMessage,
  type DispatcherView,
  type Element,
  type Host,
  isCircuitProgress,
  type Progress,
  progressOf,
  randomId,
  type TerminalAction,
  type UserCause,
} from "@vgcs/element";
import { ToneDetector, lineStream, RtpPort, type RtpStream, Voice } from "@vgcs/media";
import {
  dialledReference,
  type DispatcherProvisioning,
  type Message,
  priorityCode,
  type Reference,
} from "@vgcs/protocol";
import { type Refusal, signalDropped, UNSENDABLE } from "./dropped";
import { CallControl, type Line } from "./phone/call-control";
import { isCallAction, Keypad } from "./phone/keypad";
import { FixedLineSms } from "./sms/fixed-line-sms";
import { signalAudio } from "./speech";

interface Circuit extends Line {
  msc: string;
  id: number;
  stream: RtpStream;
}

export class FixedDispatcher implements Element {
  private readonly circuits = new Set<Circuit>();
  private readonly rtp: RtpPort;
  private readonly detector: ToneDetector;
  private readonly voice: Voice;
  private readonly callControl: CallControl;
  private readonly keypad: Keypad;
  private readonly sms: FixedLineSms;
  private cause?: UserCause;
  private monitored = false;

  constructor(
    private readonly host: Host,
    private readonly provisioning: DispatcherProvisioning,
  ) {
    const failed = (cause: UserCause) => void (this.cause = cause);
    const drop = this.drop.bind(this);
    this.rtp = new RtpPort(host);
    this.detector = new ToneDetector(host);
    this.voice = new Voice(host, (frame) => this.callControl.say(frame));
    this.keypad = new Keypad(host, (action) => this.perform(action), drop);
    this.sms = new FixedLineSms(host, provisioning, failed);
    this.callControl = new CallControl(host, provisioning.network, {
      failed,
      drop,
      play: (alaw) => this.play(alaw),
      interrupt: () => {
        this.detector.stop();
        this.voice.stopKeying();
        this.keypad.callEnded();
      },
    });
  }

  linkUp(peer: string): void {
    this.sms.linkUp(peer);
  }

  linkDown(peer: string): void {
    for (const circuit of this.circuits)
      if (circuit.msc === peer) this.onProgress(circuit, { kind: "release", cause: "networkFailure" });
  }

  receive(peer: string, message: Message): boolean {
    if (!this.provisioning.mscs.includes(peer)) return this.sms.receive(peer, message);
    if (message.type !== "IAM" && !isCircuitProgress(message)) return false;
    const circuit = [...this.circuits].find(({ msc, id }) => msc === peer && id === message.circuit);
    if (message.type !== "IAM") {
      if (circuit) this.onProgress(circuit, progressOf(message), message.call);
      return true;
    }
    if (circuit) return false;
    // 11.3.1.5: the calling line identity says which group call this is.
    const call = this.referenceOf(message.calling);
    this.callControl.offer(this.open(peer, message.circuit), { ...message, call });
    return true;
  }

  receiveRtp(peer: string, packet: Uint8Array): void {
    this.rtp.receive(peer, packet);
  }

  act(action: Action): void {
    if (action.verb === "reset") return this.reset();
    if (!("by" in action)) return;
    if (action.verb !== "monitor") this.cause = undefined;
    if (isCallAction(action)) this.keypad.take(action);
    else this.perform(action);
  }

  view(subject: string): DispatcherView | undefined {
    if (subject !== this.provisioning.name) return undefined;
    const { tones, grantTone } = this.detector;
    return { kind: "dispatcher", ...this.callControl.view(), ...this.sms.view(), cause: this.cause, tones, grantTone };
  }

  holdings(): { call: Reference; what: string }[] {
    const { state, call, held, waiting } = this.callControl.view();
    const calls = [...(state === "connected" && call ? [call] : []), ...held, ...waiting];
    return calls.map((reference) => ({ call: reference, what: "circuit" }));
  }

  private perform(action: TerminalAction): void {
    switch (action.verb) {
      case "dial":
        return this.callControl.dial(action.to, () => this.seize(action.to));
      case "answer":
      case "hangUp":
      case "hold":
        return this.callControl[action.verb]();
      case "resume":
        return this.callControl.resume(action.call);
      case "dtmf":
        return this.callControl.key(action.digits);
      case "speak":
        if (this.callControl.view().state !== "connected") {
          this.drop("speak", { why: "it has no active call, so its speech goes nowhere" });
        }
        return this.voice.speak(action.sound, action.for);
      case "monitor":
        this.monitored = action.on;
        return;
      case "sms":
        this.sms.send(action.to, action.text);
        return this.sms.view().report === "failed" ? this.drop("sms", UNSENDABLE) : undefined;
      default:
        return this.host.drop("notForFixedLine", { verb: action.verb });
    }
  }

  private drop(verb: TerminalAction["verb"], refusal: Refusal): void {
    if (refusal.cause) this.cause = refusal.cause;
    signalDropped(this.host, this.provisioning.name, verb, refusal);
  }

  private reset(): void {
    this.keypad.clear();
    this.callControl.releaseAll("normalClearing");
    this.voice.stop();
    this.sms.reset();
    this.cause = undefined;
    this.monitored = false;
  }

  private referenceOf(number: string): Reference | undefined {
    const { network, anchors } = this.provisioning;
    return dialledReference(network, number, (reference) => Object.hasOwn(anchors, reference));
  }

  /** A group call is dialled at its anchor. Any MSC can route another number, or refuse it. */
  private seize(called: string): Line | undefined {
    const { anchors, mscs, number: calling } = this.provisioning;
    const call = this.referenceOf(called);
    const msc = call ? anchors[call] : mscs.find((name) => this.host.isUp(name));
    if (!msc || !this.host.isUp(msc)) {
      this.drop("dial", { cause: "congestion", why: `its link to ${msc ?? "every MSC"} is down` });
      return undefined;
    }
    const circuit = randomId(this.host);
    const priority = call ? undefined : priorityCode("4");
    this.host.send(msc, { type: "IAM", circuit, use: "telephoneCall", called, calling, call, priority });
    return this.open(msc, circuit);
  }

  private open(msc: string, id: number): Circuit {
    const circuit: Circuit = {
      msc,
      id,
      stream: this.rtp.open(msc, lineStream(id), ({ alaw }) => this.callControl.onSpeech(alaw, circuit)),
      tell: (progress, call) => {
        this.host.send(msc, circuitMessage({ circuit: id, call }, progress));
        if (progress.kind === "release") this.close(circuit);
      },
      say: (frame) => circuit.stream.send(frame),
      key: (digits) => {
        if (this.voice.key(digits)) this.keypad.keyed(digits);
        else this.drop("dtmf", { cause: "congestion", why: "too many digits are waiting" });
      },
    };
    this.circuits.add(circuit);
    return circuit;
  }

  private close(circuit: Circuit): void {
    circuit.stream.close();
    this.circuits.delete(circuit);
  }

  private onProgress(circuit: Circuit, progress: Progress, call?: Reference): void {
    if (progress.kind === "release") this.close(circuit);
    this.callControl.onProgress(circuit, progress, call);
  }

  private play(alaw: Uint8Array): void {
    this.detector.play(alaw);
    if (this.monitored) signalAudio(this.host, this.provisioning.name, alaw);
  }
}
