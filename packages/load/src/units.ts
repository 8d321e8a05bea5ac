/** Figures as people read them: three significant digits, and a unit. */
import type { Millis } from "@vgcs/protocol";

export const countText = (count: number): string => Math.round(count).toLocaleString("en");

export const numberText = (value: number): string =>
  value >= 100 ? countText(value) : String(Number(value.toPrecision(3)));

export function timeText(time: Millis | null | undefined): string {
  if (time === null || time === undefined) return "–";
  return time < 999.5 ? `${numberText(Number(time.toFixed(2)))} ms` : `${numberText(time / 1000)} s`;
}

export const shareText = (share: number): string => `${numberText(Number((share * 100).toFixed(2)))}%`;

export const sizeText = (bytes: number): string =>
  bytes < 1e9 ? `${numberText(bytes / 1e6)} MB` : `${numberText(bytes / 1e9)} GB`;

export const rateText = (rate: number): string => `${numberText(rate)}/s`;

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${countText(count)} ${count === 1 ? one : many}`;
