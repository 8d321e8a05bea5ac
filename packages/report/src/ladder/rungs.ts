/** How one row of the ladder is drawn. */
import { h, styled } from "@vgcs/web/browser";
import { eventText, fieldsText, stampText } from "./labels";
import { CELLS } from "./lanes";
import { type EventRow, type MessageRow, type Row, unnamedParties } from "./model";

export interface Geometry {
  /** The horizontal place of each lifeline. */
  x: ReadonlyMap<string, number>;
  gutter: number;
  width: number;
}

const CHARACTER_WIDTH = 6.6;
const MOST_NAMES = 4;
const px = (length: number): string => `${length}px`;

/** A label starts at its arrow's left end, and may run on past the other. Near the edge it runs leftward instead. */
function place(label: HTMLElement, left: number, right: number, { gutter, width }: Geometry): HTMLElement {
  const [after, before] = [width - left - 10, right - gutter - 6];
  if (after >= before || (label.textContent?.length ?? 0) * CHARACTER_WIDTH + 16 <= after) {
    return styled(label, { left: px(left + 6), "max-width": px(after) });
  }
  return styled(label, { right: px(width - right + 6), "max-width": px(before) });
}

function messageParts(row: MessageRow, geometry: Geometry): HTMLElement[] {
  const [from = 0, to = 0] = row.lanes.map((lane) => geometry.x.get(lane));
  const [left, right] = [Math.min(from, to), Math.max(from, to)];
  const arrow = styled(h("i.arrow"), { left: px(left), width: px(right - left) });
  arrow.classList.toggle("leftward", to < from);
  arrow.classList.toggle("broadcast", row.lanes[1] === CELLS);
  const names = unnamedParties(row);
  const more = names.length > MOST_NAMES ? ` +${names.length - MOST_NAMES}` : "";
  const fields = fieldsText(row.line);
  const label = h(
    "span.label",
    {},
    h("b", {}, row.line.message),
    names.length > 0 && h("em", {}, names.slice(0, MOST_NAMES).join(" ") + more),
    row.again > 0 && h("em", {}, `×${row.again + 1}`),
    fields !== "" && h("span", {}, fields),
  );
  return [place(label, left, right, geometry), arrow];
}

function eventPart({ line, lane }: EventRow, geometry: Geometry): HTMLElement {
  const x = lane === undefined ? undefined : geometry.x.get(lane);
  if (x !== undefined) return place(h("span.label.note", {}, eventText(line)), x - 14, x + 14, geometry);
  return h("span", {}, h("b", {}, line.event === "step" ? String(Number(line.index) + 1) : ""), eventText(line));
}

export function drawRung(row: Row, geometry: Geometry): HTMLElement {
  const time = h("time", {}, stampText(row.line.t));
  if (row.kind === "event" && row.lane === undefined) return h("div.rung.band", {}, time, eventPart(row, geometry));
  const holders = row.turns.flatMap(({ talker, priority }) => {
    const x = talker === undefined ? undefined : geometry.x.get(talker);
    return x === undefined ? [] : [styled(h(`i.holder.${priority}`), { left: px(x) })];
  });
  if (row.kind === "event") return h("div.rung", {}, time, ...holders, eventPart(row, geometry));
  const { from, to, message } = row.line;
  const about = { "aria-label": `${from} to ${to}: ${message} ${fieldsText(row.line)}`, "data-message": message };
  return h(`div.rung.via-${row.via}`, about, time, ...holders, ...messageParts(row, geometry));
}
