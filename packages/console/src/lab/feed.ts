/** The latest trace, kept once for all pages, and how much of it each page is given. */
import { isPeriodic, isTraceMessage, type Millis, type TraceLine } from "@vgcs/protocol";
import { withText } from "@vgcs/report";
import type { Thinning, Update } from "../messages";

const KEPT = 20_000;
/** A page gets this many lines at once, and this many each second in the long run. */
export const BURST = 3000;
export const RATE = 400;
/** How long a flood must have been over before the ladder shows more again, so that it does not flicker. */
const CALM: Millis = 2000;

export class Feed {
  private lines: TraceLine[] = [];
  /** How many lines there have been. */
  end = 0;

  add(line: TraceLine): void {
    this.end++;
    if (this.lines.push(line) >= 2 * KEPT) this.lines = this.lines.slice(KEPT);
  }

  /** As many as are still kept. */
  since(cursor: number): TraceLine[] {
    return this.lines.slice(Math.max(0, this.lines.length - (this.end - cursor)));
  }
}

/** The terminal that a page has chosen, and the reference of its call. */
export interface Interest {
  terminal?: string;
  call?: string;
}

const isOwn = (line: TraceLine, { terminal }: Interest): boolean =>
  isTraceMessage(line)
    ? line.from === terminal || line.to === terminal
    : line.event !== "dropped" && (line.by === undefined || line.by === terminal);

const isNews = (line: TraceLine): boolean => !isTraceMessage(line) || !isPeriodic(line);

const SIEVES: [Thinning, (line: TraceLine, interest: Interest) => boolean][] = [
  ["all", () => true],
  ["noRepeats", isNews],
  ["ownCall", (line, own) => isOwn(line, own) || (own.call !== undefined && line.call === own.call && isNews(line))],
  ["own", isOwn],
  ["none", () => false],
];

/** One page's place in the feed. Under a flood it keeps what concerns the page's user most. */
export class Tap {
  private cursor: number;
  private allowance = BURST;
  private takenAt?: Millis;
  private level = 0;
  private levelSince: Millis = 0;

  constructor(
    private readonly feed: Feed,
    cursor = 0,
  ) {
    this.cursor = Math.min(cursor, feed.end);
  }

  take(now: Millis, interest: Interest): Pick<Update, "lines" | "omitted" | "thinning" | "cursor"> {
    const { feed, takenAt } = this;
    const due = feed.end - this.cursor;
    let lines = feed.since(this.cursor);
    [this.cursor, this.takenAt] = [feed.end, now];
    if (takenAt === undefined) {
      // A page that has just opened is shown the recent past, and has missed nothing.
      if (lines.length > BURST) lines = lines.filter(isNews).slice(-BURST);
      return { lines: lines.map(withText), omitted: 0, thinning: "all", cursor: this.cursor };
    }
    const earned = ((now - takenAt) * RATE) / 1000;
    this.allowance = Math.min(BURST, this.allowance + earned);
    const passing = (level: number) => lines.filter((line) => SIEVES[level]?.[1](line, interest));
    if (this.level > 0 && passing(this.level - 1).length > 4 * earned) this.levelSince = now;
    else if (this.level > 0 && now - this.levelSince >= CALM) [this.level, this.levelSince] = [this.level - 1, now];
    let kept = passing(this.level);
    while (kept.length > this.allowance) {
      kept = passing(++this.level);
      this.levelSince = now;
    }
    this.allowance -= kept.length;
    const thinning = SIEVES[this.level]?.[0] ?? "none";
    return { lines: kept.map(withText), omitted: due - kept.length, thinning, cursor: this.cursor };
  }
}
