/** One line of `npm run bench`. */
export interface Figure {
  measure: string;
  /** One value for each run; the median and range are printed. */
  values: number[];
  unit: string;
  target?: { atLeast: number } | { atMost: number };
  /** The absolute figures behind a ratio. */
  detail?: string;
}
