/** The anchor's conference bridge (TS 43.068 4.2.2.1, TS 42.068 4 e). It runs only while somebody speaks. */
import type { Host } from "@vgcs/element";
import {
  DtmfDetector,
  FRAME_MILLIS,
  GRANT_TONE,
  GRANT_TONE_LENGTH,
  isSilence,
  JitterBuffer,
  Metronome,
  mix,
  type SpeechFrame,
  toneFrame,
} from "@vgcs/media";

/** Frames beyond these are dropped, so that a hold-up adds at most 200 ms of delay. */
const DEEPEST = 10;
/** Early grants are few; a peer that makes up turns gets no more inputs than this. */
const MOST_TALKERS = 16;
/** A talker's input is forgotten after this many 20 ms beats without a frame. */
const IDLE_BEATS = 10;

const GRANT_FRAME = toneFrame(GRANT_TONE);

type BridgeHost = Pick<Host, "now" | "after" | "drop">;

interface BridgeOutputs {
  /** Every voice, for the listeners. */
  everyone(frame: SpeechFrame): void;
  /** The dispatchers' voices, for the talker. */
  dispatchers(frame: SpeechFrame): void;
}

interface Party {
  /** False before the dispatcher answers, and on hold. Asked at each beat, since speech can overtake signalling. */
  present(): boolean;
  /** Takes the mix of every voice but the dispatcher's own. */
  hear(frame: SpeechFrame): void;
  /** A DTMF digit was found in the dispatcher's audio. */
  onDigit(digit: string): void;
}

/** A dispatcher's place at the bridge. */
export interface Seat {
  speak(frame: SpeechFrame): void;
  playGrantTone(): void;
  leave(): void;
}

class BridgeInput {
  private readonly buffer = new JitterBuffer();
  idle = 0;

  constructor(private readonly host: BridgeHost) {}

  get empty(): boolean {
    return this.buffer.depth === 0;
  }

  put(frame: SpeechFrame): void {
    const fate = this.buffer.put(frame);
    if (fate !== "kept") return this.host.drop(fate === "late" ? "rtpLate" : "rtpDoubled");
    const oldest = this.buffer.depth > DEEPEST && this.buffer.shift();
    if (!oldest) return;
    this.voiceIn(oldest);
    this.host.drop("rtpLate");
  }

  take(): Uint8Array | undefined {
    const frame = this.buffer.take();
    this.idle = this.empty && !frame ? this.idle + 1 : 0;
    return this.voiceIn(frame);
  }

  protected voiceIn(frame: SpeechFrame | undefined): Uint8Array | undefined {
    return frame?.alaw;
  }
}

/** A dispatcher's input keeps each frame for one beat, since a digit can begin at its end and show only in the next. */
class DispatcherInput extends BridgeInput {
  private readonly detector: DtmfDetector;
  private kept?: Uint8Array;
  grantFrames = 0;

  constructor(
    host: BridgeHost,
    readonly party: Party,
    onDigit: (digit: string) => void,
  ) {
    super(host);
    this.detector = new DtmfDetector(onDigit);
  }

  override get empty(): boolean {
    return super.empty && !this.kept && this.grantFrames === 0;
  }

  /**
   * DIS-6, TS 43.068 11.3.7.2, fig. 7c, 7d: the anchor detects DTMF tones in a dispatcher's audio, and keeps them out
   * of the mix.
   */
  protected override voiceIn(frame: SpeechFrame | undefined): Uint8Array | undefined {
    const keyed = frame !== undefined && this.detector.hear(frame);
    const voice = keyed ? undefined : this.kept;
    this.kept = keyed || !frame || isSilence(frame.alaw) ? undefined : frame.alaw;
    return voice;
  }
}

export class Bridge {
  private readonly talkers = new Map<number, BridgeInput>();
  private readonly seats = new Set<DispatcherInput>();
  private readonly metronome: Metronome;
  /** The digits found in this beat. They are acted on after it, since a digit can end the call. */
  private digits: { seat: DispatcherInput; digit: string }[] = [];

  constructor(
    private readonly host: BridgeHost,
    private readonly outputs: BridgeOutputs,
  ) {
    this.metronome = new Metronome(host, (timestamp) => this.beat(timestamp));
  }

  /** A frame from a subscriber who may be heard. Several can be, until contention is resolved. */
  talk(turn: number, frame: SpeechFrame): void {
    let input = this.talkers.get(turn);
    if (!input && this.talkers.size >= MOST_TALKERS) return this.host.drop("tooManyTalkers");
    if (!input) this.talkers.set(turn, (input = new BridgeInput(this.host)));
    input.put(frame);
    this.wake();
  }

  seat(party: Party): Seat {
    const seat: DispatcherInput = new DispatcherInput(this.host, party, (digit) => this.digits.push({ seat, digit }));
    this.seats.add(seat);
    return {
      speak: (frame) => {
        if (!this.seats.has(seat)) return;
        seat.put(frame);
        this.wake();
      },
      playGrantTone: () => {
        seat.grantFrames = GRANT_TONE_LENGTH / FRAME_MILLIS;
        this.wake();
      },
      leave: () => void this.seats.delete(seat),
    };
  }

  close(): void {
    this.metronome.stop();
    this.talkers.clear();
    this.seats.clear();
  }

  /** Beats fall midway between the first speaker's frames, where a little jitter changes nothing. */
  private wake(): void {
    this.metronome.start(FRAME_MILLIS / 2);
  }

  /**
   * DIS-8, TS 42.068 4 e: listeners get every voice, the talker gets the dispatchers, and a dispatcher gets all but
   * itself.
   *
   * DIS-7, TS 43.068 11.3.7.2: the grant tone is mixed in for its own dispatcher alone.
   */
  private beat(timestamp: number): boolean {
    const voices = this.talkersVoices();
    const seats = [...this.seats]
      .map((seat) => ({ seat, voice: seat.take() }))
      .filter(({ seat }) => seat.party.present());
    const dispatchers = seats.flatMap(({ voice }) => voice ?? []);
    const all = [...voices, ...dispatchers];
    const everyone = mix(all);
    if (everyone) this.outputs.everyone({ timestamp, alaw: everyone });
    const forTalker = voices.length > 0 ? mix(dispatchers) : everyone;
    if (forTalker) this.outputs.dispatchers({ timestamp, alaw: forTalker });

    for (const { seat, voice } of seats) {
      const others = voice ? all.toSpliced(all.indexOf(voice), 1) : everyone ? [everyone] : [];
      if (seat.grantFrames > 0) others.push(GRANT_FRAME);
      const alaw = mix(others);
      if (alaw) seat.party.hear({ timestamp, alaw });
    }

    for (const seat of this.seats) if (seat.grantFrames > 0) seat.grantFrames--;
    for (const { seat, digit } of this.digits.splice(0))
      if (this.seats.has(seat) && seat.party.present()) seat.party.onDigit(digit);
    return this.talkers.size > 0 || [...this.seats].some((seat) => !seat.empty || seat.idle < IDLE_BEATS);
  }

  private talkersVoices(): Uint8Array[] {
    const voices: Uint8Array[] = [];
    for (const [turn, input] of this.talkers) {
      const voice = input.take();
      if (voice) voices.push(voice);
      if (input.idle >= IDLE_BEATS) this.talkers.delete(turn);
    }
    return voices;
  }
}
