import type { Millis } from "@vgcs/protocol";

/**
 * Maps times to shares of a width, from 0 to 1. A turn may last a millisecond and the wait after it a minute, so
 * half of the width goes by time, and half is dealt evenly to the gaps between `moments`.
 */
export function timeScale(moments: readonly Millis[]): { marks: Millis[]; at(t: Millis): number } {
  const marks = [...new Set(moments)].sort((a, b) => a - b);
  const [first = 0, last = 0] = [marks[0], marks.at(-1)];
  const at = (t: Millis): number => {
    if (t <= first) return 0;
    if (t >= last) return 1;
    let [low, high] = [0, marks.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((marks[middle] ?? 0) <= t) low = middle;
      else high = middle;
    }
    const [before = 0, after = 0] = [marks[low], marks[high]];
    return ((low + (t - before) / (after - before)) / (marks.length - 1) + (t - first) / (last - first)) / 2;
  };
  return { marks, at };
}
