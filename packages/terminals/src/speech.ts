/** Speech at the mobiles. */
import type { Host, TerminalAction } from "@vgcs/element";
import { Ear, type SpeechFrame, Voice } from "@vgcs/media";
import type { Message, Millis, Speech } from "@vgcs/protocol";
import type { Channel } from "./channel";
import type { Link } from "./mobile/link";
import type { Mobile } from "./mobile/mobile";
import type { Application, Depot } from "./seams";

export const signalAudio = (host: Host, by: string, alaw: Uint8Array): void =>
  host.signal({ kind: "audio", by, alaw: Buffer.from(alaw).toString("base64") });

/** The channel whose broadcast the mobile plays. A mobile with a link plays what comes on that. */
const listensTo = (mobile: Mobile): Channel | undefined => (mobile.link ? undefined : mobile.channel);

const isMuted = ({ activity }: Mobile): boolean =>
  activity.name === "talking" && activity.muted && !activity.link.dedicated;

/** The downlink of a group channel, played once for all its listeners. */
export class ChannelAudio {
  readonly ear: Ear;

  constructor(
    private readonly depot: Depot,
    private readonly channel: Channel,
  ) {
    this.ear = new Ear(depot.host);
  }

  play({ alaw }: Speech): void {
    const { host, monitored } = this.depot;
    this.ear.play(alaw);
    for (const mobile of monitored) if (listensTo(mobile) === this.channel) signalAudio(host, mobile.name, alaw);
  }

  stop(): void {
    this.ear.stop();
  }
}

/** One mobile's microphone, and its earpiece while it has a link. */
export class Audio implements Application {
  readonly ear: Ear;
  /** When it last went back to the broadcast, in which it has not heard what came before. */
  listeningSince: Millis = 0;
  private readonly voice: Voice;

  constructor(private readonly mobile: Mobile) {
    this.ear = new Ear(mobile.depot.host);
    this.voice = new Voice(mobile.depot.host, (frame) => this.say(frame));
  }

  act(action: TerminalAction): boolean {
    const { mobile } = this;
    if (action.verb === "speak") this.voice.speak(action.sound, action.for);
    else if (action.verb !== "monitor") return false;
    else if (action.on) mobile.depot.monitored.add(mobile);
    else mobile.depot.monitored.delete(mobile);
    return true;
  }

  receive(_link: Link, message: Message): boolean {
    if (message.type !== "SPEECH") return false;
    const { mobile } = this;
    if (mobile.activity.name !== "talking") mobile.parts?.phone?.desk.onSpeech(message.alaw);
    else if (isMuted(mobile)) this.ear.stop();
    else this.play(message.alaw);
    return true;
  }

  play(alaw: Uint8Array): void {
    const { depot, name } = this.mobile;
    this.ear.play(alaw);
    if (depot.monitored.has(this.mobile)) signalAudio(depot.host, name, alaw);
  }

  linkEnded(): void {
    this.ear.stop();
    this.listeningSince = this.mobile.depot.host.now();
  }

  stop(): void {
    this.ear.stop();
    this.voice.stop();
    this.mobile.depot.monitored.delete(this.mobile);
  }

  /** Without the uplink or a telephone call, speech goes nowhere. */
  private say(frame: SpeechFrame): void {
    const { activity, parts } = this.mobile;
    if (activity.name === "talking") activity.link.sendSpeech(frame);
    else parts?.phone?.desk.say(frame);
  }
}

/** The speakers' tones in what the mobile is playing. */
export function tonesHeard(mobile: Mobile): readonly number[] {
  const own = mobile.parts?.audio;
  const since = Math.max(mobile.tunedAt, own?.listeningSince ?? 0);
  if (!mobile.link) return mobile.channel?.audio?.ear.tonesSince(since) ?? [];
  return own && !isMuted(mobile) ? own.ear.tones : [];
}
