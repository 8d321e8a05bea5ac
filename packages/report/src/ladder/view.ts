/** A ladder diagram in a page. Only the rows in sight exist as elements, so its length costs nothing to scroll. */
import type { TraceHeader, TraceLine } from "@vgcs/protocol";
import { fill, h, styled } from "@vgcs/web/browser";
import type { Lane } from "./lanes";
import { type Filter, LadderModel, type ModelOptions, type Row } from "./model";
import { drawRung, type Geometry } from "./rungs";
import { toggled, Toolbar } from "./toolbar";

export interface LadderOptions extends ModelOptions {
  /** Keeps the newest row in sight, for as long as the reader has not scrolled away from it. */
  follow?: boolean;
  /** The index of the first line after start-up. What comes before is hidden until it is asked for. */
  startUpEnd?: number;
  /** The indexes of lines to show as part of a failure. */
  marked?: ReadonlySet<number>;
  onSelect?(row: Row): void;
  /** The first and last rows in sight. */
  onView?(first: Row, last: Row): void;
}

const ROW = 28;
const HEAD = 50;
const GUTTER = 62;
const LANE = { least: 52, most: 200 };
const SPARE_ROWS = 6;

let ladders = 0;

/** Changes when a row must be drawn again. */
const stateOf = (row: Row): string =>
  `${row.kind === "message" ? [row.again, row.copies.length] : ""} ${row.turns.filter(({ talker }) => talker).length}`;

/** A column's name may wrap at a hyphen. Its type shrinks a little before a word is cut short. */
function nameSize(name: string, lane: number): number {
  const longest = Math.max(...name.split(/(?<=[- ])/).map((word) => word.length));
  return Math.max(8, Math.min(11, (lane - 4) / (0.66 * longest)));
}

export class Ladder {
  /** Give it a height. */
  readonly element: HTMLElement;
  readonly model: LadderModel;
  private readonly id = `ladder${++ladders}`;
  private readonly toolbar: Toolbar;
  private readonly head = h("div.ladder-head");
  private readonly body = h("div.ladder-body");
  private readonly empty = h("p.ladder-empty");
  private readonly scroller = h("div.ladder-scroll", { tabindex: 0, role: "listbox", "aria-label": "Messages" });
  private readonly drawn = new Map<Row, { element: HTMLElement; state: string }>();
  private layout?: Geometry & { lanes: Lane[]; view: number };
  private selected?: number;
  private following: boolean;
  private frame?: number;

  constructor(
    header: TraceHeader,
    private readonly options: LadderOptions = {},
  ) {
    const { startUpEnd = 0, filter, follow = false } = options;
    this.model = new LadderModel(header, { ...options, filter: { from: startUpEnd, ...filter } });
    this.following = follow;
    this.toolbar = new Toolbar(this.model, startUpEnd, (part) => this.setFilter({ ...this.model.filter, ...part }));
    this.scroller.append(this.head, this.body, this.empty);
    this.element = h("section.ladder", { "aria-label": "Ladder diagram" }, this.toolbar.element, this.scroller);
    this.scroller.onscroll = () => {
      const { scrollTop, scrollHeight, clientHeight } = this.scroller;
      this.following = follow && scrollHeight - scrollTop - clientHeight < ROW;
      this.draw();
    };
    this.scroller.onkeydown = (event) => this.onKey(event);
    new ResizeObserver(() => this.drawSoon()).observe(this.scroller);
  }

  /** Lines are numbered from 0 in the order in which they are given. Drawing waits for the next frame. */
  append(lines: Iterable<TraceLine>): void {
    this.keepingPlace(() => {
      for (const line of lines) this.model.add(line);
    });
    this.drawSoon();
  }

  clear(): void {
    this.model.clear();
    this.following = this.options.follow === true;
    this.drawSoon();
  }

  setFilter(filter: Filter): void {
    this.keepingPlace(() => (this.model.filter = filter));
    this.toolbar.showFilter();
    this.draw();
  }

  focusSearch(): void {
    this.toolbar.search.focus();
  }

  /** Scrolls to a line and selects it, first lifting whatever hides it. `share` is how far down the view it lands. */
  reveal(index: number, share = 0.3): void {
    const { from = 0, unfolded } = this.model.filter;
    const open = { from: index < from ? 0 : from, unfolded };
    for (const filter of [open, { ...open, unfolded: true }]) {
      if (this.model.rows[this.model.rowAt(index)]?.index !== index) this.setFilter(filter);
    }
    this.goTo(index, share);
  }

  /** Scrolls to the row nearest a line and selects it, leaving the filter alone. */
  goTo(index: number, share = 0.3): void {
    const position = Math.max(0, this.model.rowAt(index));
    this.following = false;
    this.draw();
    this.scroller.scrollTop = (position - Math.round(share * this.pageRows())) * ROW;
    this.select(position);
  }

  private pageRows(): number {
    return Math.max(1, Math.floor((this.scroller.clientHeight - HEAD) / ROW));
  }

  /** When rows are rebuilt, the selected row if it is in sight, or else the top one, stays where it is. */
  private keepingPlace(change: () => void): void {
    const { rows } = this.model;
    const top = Math.floor(this.scroller.scrollTop / ROW);
    const chosen = this.selected === undefined ? -1 : this.model.rowAt(this.selected);
    const position = chosen >= top && chosen < top + this.pageRows() ? chosen : top;
    const [index, offset] = [rows[position]?.index ?? 0, position * ROW - this.scroller.scrollTop];
    change();
    if (this.model.rows === rows) return;
    this.body.style.height = `${this.model.rows.length * ROW}px`;
    this.scroller.scrollTop = this.following ? this.scroller.scrollHeight : this.model.rowAt(index) * ROW - offset;
  }

  private select(position: number): void {
    const row = this.model.rows[position];
    if (!row) return;
    this.selected = row.index;
    const { scrollTop, clientHeight } = this.scroller;
    this.scroller.scrollTop = Math.max(Math.min(scrollTop, position * ROW), (position + 1) * ROW + HEAD - clientHeight);
    this.draw();
    this.options.onSelect?.(row);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.target !== this.scroller || event.ctrlKey || event.metaKey || event.altKey) return;
    const { rows } = this.model;
    const at =
      this.selected === undefined ? Math.floor(this.scroller.scrollTop / ROW) - 1 : this.model.rowAt(this.selected);
    const page = this.pageRows();
    const moves = {
      ArrowDown: 1,
      j: 1,
      ArrowUp: -1,
      k: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const [, move] = Object.entries(moves).find(([key]) => key === event.key) ?? [];
    if (move === undefined) return;
    event.preventDefault();
    this.select(Math.max(0, Math.min(rows.length - 1, at + move)));
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private layOut(): Geometry {
    const { lanes, filter } = this.model;
    const view = this.scroller.clientWidth;
    if (this.layout?.lanes === lanes && this.layout.view === view) return this.layout;
    const lane = 2 * Math.floor(Math.max(LANE.least, Math.min(LANE.most, (view - GUTTER) / lanes.length)) / 2);
    const width = Math.max(view, GUTTER + lane * lanes.length);
    const x = new Map(lanes.map(({ key }, column) => [key, GUTTER + lane * (column + 0.5)]));
    const sizes = { "--lane": lane, "--gutter": GUTTER, "--row": ROW, "--view": view };
    for (const [name, size] of Object.entries(sizes)) this.scroller.style.setProperty(name, `${size}px`);
    this.scroller.style.setProperty("--lanes", String(lanes.length));
    const heads = lanes.map(({ key, name, caption }) => {
      const onclick = () => {
        this.setFilter({ ...this.model.filter, parties: toggled(this.model.filter.parties, key) });
        this.scroller.focus();
      };
      const chosen = String(filter.parties?.includes(key) === true);
      const about = { type: "button", tabindex: -1, title: name, disabled: key !== name, "aria-pressed": chosen };
      const title = styled(h("b", {}, name), { "font-size": `${nameSize(name, lane)}px` });
      return h("button", { ...about, onclick }, h("small", {}, caption), title);
    });
    fill(this.head, h("span", {}, "ms"), ...heads);
    for (const part of [this.head, this.body]) part.style.width = `${width}px`;
    this.body.replaceChildren();
    this.drawn.clear();
    this.layout = { x, width, gutter: GUTTER, lanes, view };
    return this.layout;
  }

  private draw(): void {
    const { rows, counts } = this.model;
    this.body.style.height = `${rows.length * ROW}px`;
    const geometry = this.layOut();
    this.toolbar.showCount();
    this.empty.hidden = counts.shown > 0;
    this.empty.textContent = counts.messages > 0 ? "No message passes the filters." : "No messages.";
    if (this.following) this.scroller.scrollTop = this.scroller.scrollHeight;
    const top = Math.floor(this.scroller.scrollTop / ROW);
    const first = Math.max(0, top - SPARE_ROWS);
    const wanted = rows.slice(first, top + this.pageRows() + SPARE_ROWS);
    for (const [row, { element, state }] of this.drawn) {
      if (wanted.includes(row) && state === stateOf(row)) continue;
      element.remove();
      this.drawn.delete(row);
    }
    // Elements stay in the order of their rows, for screen readers and for copying.
    let next: HTMLElement | null = null;
    for (const [offset, row] of [...wanted.entries()].reverse()) {
      const element: HTMLElement =
        this.drawn.get(row)?.element ?? this.body.insertBefore(this.rung(row, first + offset, geometry), next);
      element.setAttribute("aria-selected", String(row.index === this.selected));
      next = element;
    }
    if (this.selected !== undefined) this.scroller.setAttribute("aria-activedescendant", `${this.id}-${this.selected}`);
    const [from, to] = [rows[top], rows[Math.min(rows.length, top + this.pageRows()) - 1]];
    if (from && to) this.options.onView?.(from, to);
  }

  private rung(row: Row, position: number, geometry: Geometry): HTMLElement {
    const element = styled(drawRung(row, geometry), { top: `${position * ROW}px` });
    element.id = `${this.id}-${row.index}`;
    element.setAttribute("role", "option");
    element.classList.toggle("marked", this.options.marked?.has(row.index) === true);
    element.onclick = () => this.select(position);
    this.drawn.set(row, { element, state: stateOf(row) });
    return element;
  }
}
