/** The controls that set a ladder's filter. */
import type { Interface, PartyKind } from "@vgcs/protocol";
import { INTERFACES } from "@vgcs/protocol/browser";
import { h } from "@vgcs/web/browser";
import { counted } from "./labels";
import type { Filter, LadderModel } from "./model";

/** Beyond this a list is no use: the search box finds any name. */
const MOST_OPTIONS = 300;
const GROUPS: [string, ...PartyKind[]][] = [
  ["Mobiles and dispatchers", "mobile", "dispatcher"],
  ["MSCs", "msc"],
  ["BSSs", "bss"],
  ["Registers", "gcr", "vlr", "hlr"],
  ["Short messages", "smsGmsc", "smsc"],
  ["Cells", "cell"],
];

export class Toolbar {
  readonly element: HTMLElement;
  readonly search = h("input", { type: "search", placeholder: "Search  /", "aria-label": "Search messages" });
  private readonly party = h("select", { "aria-label": "Element" }, h("option", { value: "" }, "All elements"));
  private readonly several = h("option", { hidden: true });
  private readonly call = h("select", { "aria-label": "Call" }, h("option", { value: "" }, "All calls"));
  private readonly fold = h("input", { type: "checkbox" });
  private readonly startUp = h("input", { type: "checkbox" });
  private readonly count = h("output", { "aria-live": "off" });
  private readonly chips = new Map<Interface, HTMLElement>();

  /** `startUpEnd` is the index of the first line after start-up, or 0. */
  constructor(
    private readonly model: LadderModel,
    startUpEnd: number,
    change: (part: Filter) => void,
  ) {
    const { parties } = model;
    for (const [label, ...kinds] of GROUPS) {
      const names = parties.named(...kinds).slice(0, MOST_OPTIONS);
      this.party.append(h("optgroup", { label }, ...names.map((name) => h("option", { value: name }, name))));
    }
    this.party.append(this.several);
    for (const [value, { name }] of Object.entries(parties.header.calls))
      this.call.append(h("option", { value }, name));
    for (const via of Object.keys(INTERFACES) as Interface[]) {
      const onclick = () => change({ without: toggled(model.filter.without, via) });
      this.chips.set(via, h(`button.via-${via}`, { type: "button", onclick }, INTERFACES[via]));
    }
    this.search.oninput = () => change({ search: this.search.value });
    this.party.onchange = () => change({ parties: this.party.value ? [this.party.value] : [] });
    this.call.onchange = () => change({ call: this.call.value || undefined });
    this.fold.onchange = () => change({ unfolded: !this.fold.checked });
    this.startUp.onchange = () => change({ from: this.startUp.checked ? 0 : startUpEnd });
    this.element = h(
      "div.ladder-tools",
      {},
      this.search,
      this.party,
      this.call,
      h("div.ladder-interfaces", { role: "group", "aria-label": "Interfaces" }, ...this.chips.values()),
      h("label", { title: "Periodic repeats, and one broadcast in several cells, share a row" }, this.fold, "Fold"),
      startUpEnd > 0 &&
        h("label", { title: "Links and registration, before the first step" }, this.startUp, "Start-up"),
      this.count,
    );
    this.showFilter();
  }

  showFilter(): void {
    const { search = "", parties = [], call = "", without = [], unfolded, from } = this.model.filter;
    if (this.search.value !== search) this.search.value = search;
    this.several.textContent = this.several.value = parties.join(", ");
    this.party.value = parties.join(", ");
    this.call.value = call;
    this.fold.checked = !unfolded;
    this.startUp.checked = !from;
    for (const [via, chip] of this.chips) chip.setAttribute("aria-pressed", String(!without.includes(via)));
  }

  showCount(): void {
    const { shown, messages } = this.model.counts;
    this.count.value = `${shown === messages ? "" : `${shown.toLocaleString("en")} of `}${counted(messages, "message")}`;
  }
}

export function toggled<T>(list: readonly T[] = [], item: T): T[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}
