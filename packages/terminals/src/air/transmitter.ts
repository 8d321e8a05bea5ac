/** The uplink's way to the BSSs. Under `radio: gsm` it adds block timing and loss. */
import {
  airDelay,
  type Bearer,
  chance,
  type Host,
  type Lane,
  repetitionDelay,
  TDMA_FRAME,
  Ticker,
  Timeline,
} from "@vgcs/element";
import type { Air, Message, Millis, NetworkSettings } from "@vgcs/protocol";

/** Measurement reports in one `radioLoss`. */
const REPORTS = 5;
/** A request reference repeats the frame number modulo this. */
const FRAME_NUMBERS = 42_432;
const ACCESS_CAUSES = ["normal", "privileged", "emergency", "other"] as const;

export class Transmitter {
  /** Whether the network has `radio: gsm`. */
  readonly timed: boolean;
  private readonly timeline: Timeline;
  /** Counts each BSS's link losses, so that no frame outlives the link that it was meant for. */
  private readonly epochs = new Map<string, number>();
  private readonly reporting = new Set<{ report(): void }>();
  private readonly reports: Ticker;

  constructor(
    private readonly host: Host,
    private readonly network: NetworkSettings,
  ) {
    this.timed = network.radio === "gsm";
    this.timeline = new Timeline(host);
    this.reports = new Ticker(host, network.timers.radioLoss / REPORTS, () => {
      this.reports.set(this.reporting.size > 0);
      for (const link of this.reporting) link.report();
    });
  }

  /** Frames on `lane` keep their order. Bursts and speech can be lost; layer 2 repeats the rest. */
  send(bss: string, message: Message, air: Air, bearer: Bearer, lane?: Lane, key?: Uint8Array): void {
    const { host } = this;
    if (!this.timed) return host.send(bss, message, air, key);
    const { frameLoss } = this.network;
    const acknowledged = bearer !== "burst" && bearer !== "speech";
    if (!acknowledged && frameLoss > 0 && chance(host) < frameLoss) return;
    let due =
      host.now() +
      airDelay(host, bearer) +
      (acknowledged && bearer !== "report" ? repetitionDelay(host, frameLoss) : 0);
    if (lane) due = lane.last = Math.max(due, lane.last);
    const epoch = this.epochs.get(bss);
    this.timeline.at(due, () => epoch === this.epochs.get(bss) && host.send(bss, message, air, key));
  }

  /** Two mobiles in one frame share a reference once in 32 times, as on the air. */
  accessReference(cause: (typeof ACCESS_CAUSES)[number], isUsed?: (access: number) => boolean): number {
    const frame = 1 + (Math.floor(this.host.now() / TDMA_FRAME) % FRAME_NUMBERS);
    const first = frame * 128 + ACCESS_CAUSES.indexOf(cause) * 32;
    let bits = this.host.random() % 32;
    for (let tries = 1; tries < 32 && isUsed?.(first + bits); tries++) bits = (bits + 1) % 32;
    return first + bits;
  }

  /** When to repeat a burst that has had no answer. The spread doubles each time, so that a crowd thins out. */
  repeatDelay(sent: number, wait: Millis): Millis {
    return wait + 20 * 2 ** Math.min(sent - 1, 5) * chance(this.host);
  }

  setReporting(link: { report(): void }, on: boolean): void {
    if (!on) return void this.reporting.delete(link);
    this.reporting.add(link);
    this.reports.set(true);
  }

  bssLost(bss: string): void {
    this.epochs.set(bss, (this.epochs.get(bss) ?? 0) + 1);
  }
}
