/** Keeps IMSIs, or telephone numbers, unique. It works on runs of consecutive values, so a `count` costs nothing. */
import type { Field } from "../reader/field";

/** Digits as a number, behind a 1 that keeps their leading zeros. 15 digits still fit a double exactly. */
export const serial = (digits: string): number => Number(`1${digits}`);
export const digitsOf = (value: number): string => String(value).slice(1);

interface Run {
  first: number;
  count: number;
  field: Field;
}

export class Numbering {
  private readonly given: Run[] = [];
  /** The first given run that derived values have not passed. */
  private ahead = 0;

  /** Derived values begin at `next`. */
  constructor(
    private readonly what: string,
    private next: number,
  ) {}

  give(digits: string, count: number, field: Field): void {
    const first = serial(digits);
    if (first + count - 1 > serial("9".repeat(digits.length))) {
      field.fail(`${count} values from ${digits} need more than ${digits.length} digits: begin lower`);
    }
    if (count > 0) this.given.push({ first, count, field });
  }

  /** Reports duplicates. Call after the last `give`, and before `derive` and `owner`. */
  close(): void {
    this.given.sort((a, b) => a.first - b.first);
    let furthest: Run | undefined;
    for (const run of this.given) {
      if (furthest && run.first < furthest.first + furthest.count) {
        run.field.fail(`duplicate ${this.what} ${digitsOf(run.first)}, also at ${furthest.field.place}: change one`);
      }
      if (!furthest || run.first + run.count > furthest.first + furthest.count) furthest = run;
    }
  }

  /** The first of `count` consecutive values that nobody has. */
  derive(count: number): number {
    for (let run = this.given[this.ahead]; run && run.first < this.next + count; run = this.given[++this.ahead]) {
      this.next = Math.max(this.next, run.first + run.count);
    }
    this.next += count;
    return this.next - count;
  }

  /** Where the file gives this value. */
  owner(digits: string): Field | undefined {
    const value = serial(digits);
    const run = lastUpTo(this.given, value, ({ first }) => first);
    return run && value < run.first + run.count ? run.field : undefined;
  }
}

/** The last item whose key is at most `limit`, in a list that is sorted by that key. */
export function lastUpTo<T>(sorted: readonly T[], limit: number, key: (item: T) => number): T | undefined {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = sorted[middle];
    if (item !== undefined && key(item) <= limit) low = middle + 1;
    else high = middle;
  }
  return sorted[low - 1];
}
