/** A ladder for a terminal: lifelines on the left, and on the right each message as a flow line. */
import { printable } from "@vgcs/inputs";
import type { TraceHeader, TraceLine } from "@vgcs/protocol";
import { eventText, fieldsText } from "./labels";
import type { Lane } from "./lanes";
import { type Filter, LadderModel, type MessageRow, type Row } from "./model";
import { withText } from "./sms-text";

export interface TextOptions {
  /** The terminal's. Lanes narrow to fit it; text is never cut. */
  width?: number;
  filter?: Filter;
  /** Shows every field, also those that only tie messages together. */
  allFields?: boolean;
  /** Adds colour. The text that it is given is already harmless. */
  paint?(text: string, part: "faint" | "strong" | MessageRow["via"]): string;
}

const GUTTER = 10;
const TEXT = 64;

/** Each name starts over its lifeline, on the first line that has room for it. */
function headLines(lanes: readonly Lane[], pitch: number): string[] {
  const lines: string[] = [];
  for (const [column, { name }] of lanes.entries()) {
    const at = column * pitch;
    const free = lines.findIndex((line) => line.length < at);
    const level = free < 0 ? lines.length : free;
    lines[level] = (lines[level] ?? "").padEnd(at) + printable(name);
  }
  return lines;
}

/** The lines of the diagram, with no control characters but those that `paint` adds. */
export function* ladderLines(
  header: TraceHeader,
  lines: Iterable<TraceLine>,
  options: TextOptions = {},
): Generator<string> {
  const { width = 120, filter, allFields, paint = (text) => text } = options;
  const model = new LadderModel(header, { filter });
  for (const line of lines) model.add(withText(line));
  const { lanes, rows } = model;
  const pitch = Math.max(3, Math.min(14, Math.floor((width - GUTTER - TEXT) / Math.max(1, lanes.length - 1))));
  const x = new Map(lanes.map(({ key }, column) => [key, column * pitch]));
  const lifelines = lanes.map(() => "│").join(" ".repeat(pitch - 1));
  const around = (left: number, middle: string, right: number) =>
    paint(lifelines.slice(0, left), "faint") + middle + paint(lifelines.slice(right + 1), "faint");

  const drawn = (row: Row): string => {
    if (row.kind === "event") {
      const text = printable(eventText(row.line));
      const at = row.lane === undefined ? undefined : x.get(row.lane);
      if (at !== undefined) return `${around(at, "○", at)}  ${printable(String(row.line.element))}: ${text}`;
      const number = row.line.event === "step" ? `${Number(row.line.index) + 1}. ` : "";
      return `${paint(lifelines.replaceAll(/./g, "┄"), "faint")}  ${paint(number + text, "strong")}`;
    }
    const [from = 0, to = 0] = row.lanes.map((lane) => x.get(lane));
    const shaft = "─".repeat(Math.max(0, Math.abs(to - from) - 2));
    const arrow = from === to ? "○" : from < to ? `├${shaft}▶│` : `│◀${shaft}┤`;
    const route = printable(`${row.line.from} -> ${[row.line, ...row.copies].map((line) => line.to).join(",")}`);
    const rest = [fieldsText(row.line, allFields), row.again > 0 && `×${row.again + 1}`].filter(Boolean).join(" ");
    const words = [route, paint(printable(row.line.message), row.via), rest && paint(printable(rest), "faint")];
    return `${around(Math.min(from, to), paint(arrow, row.via), Math.max(from, to))}  ${words.join(" ").trimEnd()}`;
  };

  const head = headLines(lanes, pitch);
  for (const [level, line] of head.entries()) {
    yield `${(level === head.length - 1 ? "ms " : "").padStart(GUTTER - 1)} ${paint(line, "strong")}`;
  }
  for (const row of rows) yield `${paint(row.line.t.toFixed(1).padStart(GUTTER - 2), "faint")}  ${drawn(row)}`;
}
