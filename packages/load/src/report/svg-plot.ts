/** Line plots as SVG, drawn here so that the page needs no script. */
import { type Markup, markup } from "@vgcs/web";

const [WIDTH, HEIGHT] = [560, 240];
const MARGIN = { left: 56, right: 20, top: 10, bottom: 24 };
/** With more points than this, a series has no dots. */
const FEW_POINTS = 70;

export interface Axis {
  /** From 0 to 1. */
  place(value: number): number;
  ticks: number[];
  text(value: number): string;
}

export interface Series {
  name: string;
  /** A class that sets the colour, and perhaps `dashed`. */
  style: string;
  /** A line is broken where y is null. */
  points: [x: number, y: number | null][];
}

export interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** A stretch of the x axis to shade. */
  band?: { from: number; to: number; name: string };
}

/** From 0, in steps of 1, 2 or 5 times a power of ten. With `exact` it ends at `most`, and else at a tick. */
export function linearAxis(most: number, text: Axis["text"], exact = false): Axis {
  const reach = most > 0 ? most : 1;
  const power = 10 ** Math.floor(Math.log10(reach / 5));
  const step = power * ([1, 2, 5].find((factor) => reach / (factor * power) <= 6) ?? 10);
  const steps = exact ? Math.floor(reach / step + 1e-9) : Math.ceil(reach / step);
  const end = exact ? reach : steps * step;
  return { place: (value) => value / end, ticks: Array.from({ length: steps + 1 }, (_, index) => index * step), text };
}

/** Whole powers of ten around `values`. Anything below `floor` is drawn there. */
export function logAxis(values: readonly number[], floor: number, text: Axis["text"]): Axis {
  const exponents = values.map((value) => Math.log10(Math.max(value, floor)));
  const low = Math.floor(Math.min(0, ...exponents));
  const decades = Math.max(1, Math.ceil(Math.max(0, ...exponents)) - low);
  return {
    place: (value) => (Math.log10(Math.max(value, floor)) - low) / decades,
    ticks: Array.from({ length: decades + 1 }, (_, index) => 10 ** (low + index)),
    text,
  };
}

/** Each further nine gets the same width, which spreads the tail out. */
export function percentileAxis(highest: number): Axis {
  const nines = (percentile: number) => -Math.log10(1 - percentile / 100);
  const count = Math.max(2, Math.ceil(nines(highest) - 1e-6));
  return {
    place: (percentile) => nines(percentile) / count,
    ticks: [50, ...Array.from({ length: count }, (_, index) => 100 - 10 ** (1 - index))],
    text: (percentile) => `p${Number(percentile.toPrecision(4))}`,
  };
}

export function plot({ title, x, y, series, band }: Plot): Markup {
  const [right, bottom] = [WIDTH - MARGIN.right, HEIGHT - MARGIN.bottom];
  const px = (value: number) => Number((MARGIN.left + x.place(value) * (right - MARGIN.left)).toFixed(1));
  const py = (value: number) => Number((bottom - y.place(value) * (bottom - MARGIN.top)).toFixed(1));
  const drawn = series.filter(({ points }) => points.some(([, value]) => value !== null));
  if (drawn.length === 0) return markup``;
  const line = ({ name, style, points }: Series) => {
    const path = points.map(([at, value], index) =>
      value === null ? "" : `${(points[index - 1]?.[1] ?? null) === null ? "M" : "L"}${px(at)} ${py(value)}h0`,
    );
    const dots = (points.length > FEW_POINTS ? [] : points).map(
      ([at, value]) =>
        value !== null &&
        markup`<circle cx="${px(at)}" cy="${py(value)}" r="4"><title>${name}, ${x.text(at)}: ${y.text(value)}</title></circle>`,
    );
    return markup`<g class="series ${style}"><path d="${path.join("")}"/>${dots}</g>`;
  };
  return markup`<figure class="card plot">
<figcaption><h3>${title}</h3>${drawn.map(({ name, style }) => markup`<span class="key ${style}">${name}</span>`)}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">
${band && markup`<rect class="band" x="${px(band.from)}" y="${MARGIN.top}" width="${px(band.to) - px(band.from)}" height="${bottom - MARGIN.top}"/><text x="${px(band.from) + 5}" y="${MARGIN.top + 12}">${band.name}</text>`}
${y.ticks.map((tick) => markup`<path class="rule" d="M${MARGIN.left} ${py(tick)}H${right}"/><text class="y" x="${MARGIN.left - 8}" y="${py(tick) + 4}">${y.text(tick)}</text>`)}
${x.ticks.map((tick) => markup`<path class="rule" d="M${px(tick)} ${bottom}v4"/><text class="x" x="${px(tick)}" y="${HEIGHT - 6}">${x.text(tick)}</text>`)}
${drawn.map(line)}
</svg>
</figure>`;
}
