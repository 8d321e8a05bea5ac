/** Speech at the mobiles. */
import type { Host, TerminalAction } from "@vgcs/element";
import { ToneDetector, type SpeechFrame, Voice } from "@vgcs/media";
import type { Millis, Speech } from "@vgcs/protocol";
import type { GroupChannel } from "./air/group-channel";
import type { FleetContext } from "./context";
import type { Application } from "./mobile/application";
import type { Mobile } from "./mobile/mobile";

export const signalAudio = (host: Host, by: string, alaw: Uint8Array): void =>
  host.signal({ kind: "audio", by, alaw: Buffer.from(alaw).toString("base64") });

/** The channel whose broadcast the mobile plays. A mobile with a link plays what comes on that. */
const listensTo = (mobile: Mobile): GroupChannel | undefined =>
  !mobile.link && mobile.channel === mobile.reception.readable ? mobile.channel : undefined;

const isMuted = ({ activity }: Mobile): boolean =>
  activity.name === "talking" && activity.muted && !activity.link.dedicated;

/** The downlink of a group channel, played once for all its listeners. */
export class ChannelAudio {
  readonly detector: ToneDetector;

  constructor(
    private readonly fleet: FleetContext,
    private readonly channel: GroupChannel,
  ) {
    this.detector = new ToneDetector(fleet.host);
  }

  play({ alaw }: Speech): void {
    const { host, monitored } = this.fleet;
    this.detector.play(alaw);
    for (const mobile of monitored) if (listensTo(mobile) === this.channel) signalAudio(host, mobile.name, alaw);
  }

  stop(): void {
    this.detector.stop();
  }
}

/** One mobile's microphone, and its earpiece while it has a link. */
export class MobileAudio implements Application {
  readonly detector: ToneDetector;
  /** When the mobile last went back to the group channel's broadcast, of which it has not heard what came before. */
  listeningSince: Millis = 0;
  /** The tone with which its user has last spoken. */
  tone?: number;
  private readonly voice: Voice;

  constructor(private readonly mobile: Mobile) {
    this.detector = new ToneDetector(mobile.fleet.host);
    this.voice = new Voice(mobile.fleet.host, (frame) => this.say(frame));
  }

  act(action: TerminalAction & { verb: "speak" | "monitor" }): void {
    const { mobile } = this;
    if (action.verb === "speak") {
      if ("tone" in action.sound) this.tone = action.sound.tone;
      this.voice.speak(action.sound, action.for);
    } else if (action.on) mobile.fleet.monitored.add(mobile);
    else mobile.fleet.monitored.delete(mobile);
  }

  onSpeech({ alaw }: Speech): void {
    const { mobile } = this;
    if (mobile.activity.name !== "talking") mobile.parts?.phone?.callControl.onSpeech(alaw);
    else if (isMuted(mobile)) this.detector.stop();
    else this.play(alaw);
  }

  play(alaw: Uint8Array): void {
    const { fleet, name } = this.mobile;
    this.detector.play(alaw);
    if (fleet.monitored.has(this.mobile)) signalAudio(fleet.host, name, alaw);
  }

  linkEnded(): void {
    this.detector.stop();
    this.listeningSince = this.mobile.fleet.host.now();
  }

  stop(): void {
    this.detector.stop();
    this.voice.stop();
    this.mobile.fleet.monitored.delete(this.mobile);
  }

  /** Without the uplink or a telephone call, speech goes nowhere. */
  private say(frame: SpeechFrame): void {
    const { activity, parts } = this.mobile;
    if (activity.name === "talking") activity.link.sendSpeech(frame);
    else parts?.phone?.callControl.say(frame);
  }
}

/** The speakers' tones in what the mobile is playing. */
export function tonesHeard(mobile: Mobile): readonly number[] {
  const own = mobile.parts?.audio;
  const since = Math.max(mobile.reception.sinceTime, own?.listeningSince ?? 0);
  if (!mobile.link) return listensTo(mobile)?.audio?.detector.tonesSince(since) ?? [];
  if (!own || isMuted(mobile)) return [];
  // Behind the standard A interface, a talker on the group channel has the listeners' downlink, with its own echo.
  const hasEcho = !mobile.link.dedicated && mobile.fleet.provisioning.standard?.links[mobile.cell.bss] !== undefined;
  return hasEcho ? own.detector.tones.filter((tone) => tone !== own.tone) : own.detector.tones;
}
