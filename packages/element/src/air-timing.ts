/** The air interface's timing under `radio: gsm`, which both of its ends need. */
import type { Millis } from "@vgcs/protocol";
import type { Host } from "./host";

export const TDMA_FRAME: Millis = 120 / 26;
export const CONTROL_MULTIFRAME: Millis = 51 * TDMA_FRAME;
/** A traffic channel carries one block of speech or FACCH in this time. */
export const TRAFFIC_BLOCK: Millis = 20;
/** On either radio, how long a talker waits to register in a new cell before it goes by that cell's notifications. */
export const REGISTRATION_WAIT: Millis = 2500;

/** The time to deliver a block, and the longest wait for the next one. */
const DELAYS = {
  burst: [5, 20],
  facch: [37, TRAFFIC_BLOCK],
  speech: [37, 0],
  /** Measurement reports stand for the SACCH's steady presence, so they have no jitter. */
  report: [37, 0],
  agch: [18, 50],
  nch: [18, 0],
  sdcch: [18, CONTROL_MULTIFRAME],
  sacch: [360, 480],
} as const;

export type Bearer = keyof typeof DELAYS;

export const chance = (host: Host): number => host.random() / 2 ** 32;

export function airDelay(host: Host, bearer: Bearer): Millis {
  const [delivery, wait] = DELAYS[bearer];
  return delivery + wait * chance(host);
}

/** What layer 2 adds by repeating an acknowledged frame until it arrives. */
export function repetitionDelay(host: Host, frameLoss: number): Millis {
  let repeats = 0;
  while (frameLoss > 0 && repeats < 20 && chance(host) < frameLoss) repeats++;
  return repeats * 6 * TRAFFIC_BLOCK;
}

/** Frames on one lane keep their order. */
export interface Lane {
  last: Millis;
}

/** Runs tasks at given times, in order, on one timer. */
export class Timeline {
  private readonly tasks: { due: Millis; run: () => void }[] = [];
  private timer?: { cancel(): void };

  constructor(private readonly host: Host) {}

  at(due: Millis, run: () => void): void {
    const index = this.tasks.findLastIndex((task) => task.due <= due) + 1;
    this.tasks.splice(index, 0, { due, run });
    if (index === 0) this.arm();
  }

  private arm(): void {
    this.timer?.cancel();
    const due = this.tasks[0]?.due;
    if (due === undefined) return;
    this.timer = this.host.after(Math.max(0, due - this.host.now()), () => {
      const until = Math.max(due, this.host.now());
      while ((this.tasks[0]?.due ?? Infinity) <= until) this.tasks.shift()?.run();
      this.arm();
    });
  }
}
