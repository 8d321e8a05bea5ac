/** The strip that shows who held each call's uplink, and at what priority. */
import type { Millis, Parties } from "@vgcs/protocol";
import { fill, h, styled } from "@vgcs/web/browser";
import { timeSpanText } from "../ladder/labels";
import type { Span, Turn, UplinkObserver } from "../ladder/uplink";
import { timeScale } from "./scale";

/** A share of the width that a time's label needs. */
const TICK_ROOM = 0.055;
const percent = (share: number): string => `${(share * 100).toFixed(4)}%`;

export class Timeline {
  readonly element = h("section.timeline", { "aria-label": "Who held the uplink" });
  readonly observer: UplinkObserver = {
    call: (span) => this.track(span).lives.push(span),
    turn: (turn) => this.track(turn).turns.push(turn),
    emergency: (span) => this.track(span).emergencies.push(span),
  };
  private readonly tracks = new Map<string, { lives: Span[]; turns: Turn[]; emergencies: Span[] }>();
  private readonly window = h("i.window", { title: "The part of the ladder that is in sight" });
  private at: (t: Millis) => number = () => 0;

  /** Call it once every line has been observed. */
  draw(parties: Parties, start: Millis, end: Millis, goTo: (index: number) => void): void {
    this.element.hidden = this.tracks.size === 0;
    const spans = [...this.tracks.values()].flatMap(({ lives, turns }) => [...lives, ...turns]);
    const { marks, at } = timeScale([start, end, ...spans.flatMap(({ from, to = end }) => [from, to])]);
    this.at = at;
    const placed = (element: HTMLElement, { from, to = end }: Span) =>
      styled(element, { left: percent(at(from)), width: percent(at(to) - at(from)) });
    const turnBar = (turn: Turn, order: number) => {
      const { talker = "unnamed", priority, from, to = end, index } = turn;
      const title = `${talker}, ${priority} priority, from ${from.toFixed(1)} ms for ${timeSpanText(to - from)}`;
      const about = { type: "button", title, "aria-label": title, tabindex: order === 0 ? 0 : -1 };
      const name = at(to) - at(from) > 0.01 && talker;
      return placed(h(`button.turn.${priority}`, { ...about, onclick: () => goTo(index) }, name), turn);
    };
    const rows = [...this.tracks].map(([call, { lives, turns, emergencies }]) => {
      const track = h("div.track", { role: "toolbar", "aria-label": call, onkeydown: stepThroughTurns });
      for (const span of lives) track.append(placed(h("i.life", { title: "The uplink is free" }), span));
      for (const span of emergencies) track.append(placed(h("i.mode", { title: "Emergency mode" }), span));
      for (const [order, turn] of turns.entries()) track.append(turnBar(turn, order));
      return h("div.call", {}, h("span", {}, h("b", {}, parties.callName(call) ?? ""), call), track);
    });
    const unit = end > 20_000 ? { name: "s", millis: 1000 } : { name: "ms", millis: 1 };
    let taken = -1;
    const ticks = marks.flatMap((t) => {
      if (at(t) - taken < TICK_ROOM || at(t) > 1 - TICK_ROOM / 2) return [];
      taken = at(t);
      return styled(h("span", {}, (t / unit.millis).toFixed(1)), { left: percent(taken) });
    });
    const key = (tone: string, text: string) => h(`span.key.${tone}`, {}, text);
    fill(
      this.element,
      h(
        "header",
        {},
        h("h2", {}, "Uplink"),
        h("span.spacer"),
        ...["free", "normal", "privileged", "emergency"].map((tone) => key(tone, tone)),
        key("in-mode", "emergency mode"),
      ),
      h("div.calls", {}, ...rows),
      h("div.call", {}, h("span", {}, `${unit.name}, not to scale`), h("div.ticks", {}, this.window, ...ticks)),
    );
  }

  /** Marks the time that the ladder shows. */
  showWindow(from: Millis, to: Millis): void {
    styled(this.window, { left: percent(this.at(from)), width: percent(this.at(to) - this.at(from)) });
  }

  private track({ call }: Span) {
    const track = this.tracks.get(call) ?? { lives: [], turns: [], emergencies: [] };
    this.tracks.set(call, track);
    return track;
  }
}

function stepThroughTurns(event: Event): void {
  if (!(event instanceof KeyboardEvent && event.target instanceof HTMLElement)) return;
  const { previousElementSibling: before, nextElementSibling: after } = event.target;
  const next = event.key === "ArrowRight" ? after : event.key === "ArrowLeft" ? before : undefined;
  if (!(next instanceof HTMLButtonElement)) return;
  next.focus();
  next.click();
}
