/** Finding a mobile or dispatcher. The server searches, and sends only the first few. */
import { h } from "@vgcs/web/browser";
import type { Found } from "../messages";
import { refill, toneOf } from "./controls";

export class Chooser {
  readonly element: HTMLElement;
  readonly search = h("input", {
    type: "search",
    role: "combobox",
    maxlength: 200,
    placeholder: "Find by name, number or group  (F)",
    "aria-label": "Find a mobile or dispatcher",
    "aria-controls": "terminals",
    "aria-expanded": "true",
    autocomplete: "off",
  });
  private readonly list = h("div.terminals", {
    id: "terminals",
    role: "listbox",
    "aria-label": "Terminals",
    tabindex: -1,
  });
  private readonly count = h("span.muted");
  private found?: Found;
  private chosen?: string;
  /** Enter was pressed before the search had been answered. */
  private takesFirst = false;

  /** `isFinal`: the user has finished searching. */
  constructor(
    onQuery: () => void,
    private readonly onChoice: (name: string, isFinal: boolean) => void,
  ) {
    const heading = h("div.heading", {}, h("h2", {}, "Terminals"), this.count);
    this.element = h("section.chooser", { "aria-label": "Terminals" }, heading, this.search, this.list);
    this.search.oninput = onQuery;
    this.search.onkeydown = (event) => this.onKey(event);
    // On the way down, since a busy terminal's row may be replaced before the button is up again.
    this.list.onpointerdown = ({ target }) => {
      const name = (target as Element).closest<HTMLElement>("[role=option]")?.dataset.name;
      if (name !== undefined) onChoice(name, false);
    };
  }

  show(found = this.found, chosen = this.chosen): void {
    [this.found, this.chosen] = [found, chosen];
    if (!found) return;
    const { terminals, total } = found;
    const all = total.toLocaleString("en");
    this.count.textContent = total > terminals.length ? `${terminals.length} of ${all}` : all;
    const rows = terminals.map(({ name, kind, cell, state }, index) =>
      h(
        `div.${toneOf(state)}`,
        { role: "option", id: `terminal-${index}`, "data-name": name, "aria-selected": String(name === chosen) },
        h("b", { title: name }, name),
        h("span.muted", {}, kind === "dispatcher" ? "dispatcher" : (cell ?? "")),
        h("span.state", {}, state ?? ""),
      ),
    );
    refill(this.list, ...rows, total === 0 && h("p.muted", {}, "Nobody matches."));
    const position = terminals.findIndex(({ name }) => name === chosen);
    this.search.setAttribute("aria-activedescendant", position < 0 ? "" : `terminal-${position}`);
    if (!this.takesFirst || found.query !== this.search.value) return;
    this.takesFirst = false;
    if (terminals[0]) this.onChoice(terminals[0].name, true);
  }

  private onKey(event: KeyboardEvent): void {
    const names = this.found?.terminals.map(({ name }) => name) ?? [];
    const position = names.indexOf(this.chosen ?? "");
    const isAnswered = this.found?.query === this.search.value;
    if (event.key === "Enter") {
      const name = names.includes(this.search.value) ? this.search.value : names[Math.max(0, position)];
      this.takesFirst = !isAnswered;
      if (isAnswered && name !== undefined) this.onChoice(name, true);
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const next = Math.max(0, Math.min(names.length - 1, position + (event.key === "ArrowDown" ? 1 : -1)));
      if (names[next] !== undefined) this.onChoice(names[next], false);
      this.list.children[next]?.scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  }
}
