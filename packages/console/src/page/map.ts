/** The map of elements, links and cells. The browser lays the boxes out, and the links are drawn between them. */
import type { Role } from "@vgcs/protocol";
import { h } from "@vgcs/web/browser";
import type { CallState, Hello, NetworkState } from "../messages";
import { linkText, ROLE_NAMES, type Selection } from "./inspector";
import { type Box, nearest, wirePath } from "./wires";

const SVG = "http://www.w3.org/2000/svg";
const CORE: Role[] = ["smsc", "smsGmsc", "hlr", "dispatcher"];
/** The links that carry a group call stand out from those of the registers and the service centre. */
const TRUNK_ENDS: (Role | undefined)[] = ["msc", "bss", "fleet"];

const svg = <Tag extends keyof SVGElementTagNameMap>(tag: Tag) => document.createElementNS(SVG, tag);

export class NetworkMap {
  readonly element: HTMLElement;
  private readonly boxes = new Map<string, HTMLButtonElement>();
  private readonly cells = new Map<string, HTMLButtonElement>();
  private readonly wires: SVGGElement[];
  private readonly sheet: HTMLElement;
  private selection?: Selection;

  constructor(
    private readonly hello: Hello,
    private readonly onSelect: (selection: Selection, byKeyboard: boolean) => void,
  ) {
    const { elements } = hello.header;
    const named = (role: Role, msc?: string) =>
      Object.keys(elements).filter((name) => elements[name]?.role === role && elements[name].msc === msc);
    const boxes = (role: Role, msc?: string) => named(role, msc).map((name) => this.box(name, role));
    const areas = named("msc").map((msc) =>
      h(
        "div.area",
        {},
        h("div.tier", {}, ...boxes("gcr", msc), ...boxes("vlr", msc)),
        h("div.tier", {}, this.box(msc, "msc")),
        h("div.tier.sites", {}, ...named("bss", msc).map((bss) => this.site(bss))),
      ),
    );
    const layer = svg("svg");
    layer.setAttribute("aria-hidden", "true");
    this.wires = hello.links.map((_, index) => layer.appendChild(this.wire(index)));
    this.sheet = h(
      "div.sheet",
      {},
      layer,
      h("div.tier.core", {}, ...CORE.flatMap((role) => boxes(role))),
      h("div.areas", {}, ...areas),
      h("div.tier.fleets", {}, ...boxes("fleet")),
    );
    const label = "Map. Arrow keys move, and Enter opens";
    this.element = h("section.map", { role: "group", "aria-label": label }, this.sheet);
    this.element.onkeydown = (event) => this.onKey(event);
    this.makeTabStop(this.boxes.get(named("msc")[0] ?? ""));
    new ResizeObserver(() => this.route()).observe(this.sheet);
  }

  focus(): void {
    this.sheet.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  }

  select(selection: Selection | undefined): void {
    this.selection = selection;
  }

  /** `here` is the cell of the chosen mobile. */
  show(network: NetworkState, calls: readonly CallState[], here: string | undefined): void {
    const { hello, selection } = this;
    const is = (kind: Selection["kind"], key: string | number) => selection?.kind === kind && selection.key === key;
    const mark = (element: Element, label: string, states: Record<string, boolean>) => {
      for (const [state, on] of Object.entries(states)) element.classList.toggle(state, on);
      if (element.getAttribute("aria-label") === label) return;
      element.setAttribute("aria-label", label);
      if (element instanceof HTMLElement) element.title = label;
      else element.firstElementChild?.replaceChildren(label);
    };
    for (const [name, box] of this.boxes) {
      const state = network.elements[name];
      const states = { down: state === "down", foreign: state === "foreign", selected: is("element", name) };
      mark(box, `${name}: ${state}`, states);
    }
    for (const [name, chip] of this.cells) {
      const carried = calls.filter(({ cells }) => cells.includes(name));
      const down =
        network.failedCells.includes(name) || network.elements[hello.header.cells[name]?.bss ?? ""] === "down";
      const words = down ? "out of service" : carried.map((call) => call.name).join(", ") || "no call";
      mark(chip, `Cell ${name}: ${words}`, {
        down,
        active: carried.length > 0,
        emergency: carried.some(({ emergency }) => emergency),
        talker: calls.some(({ talkerCell }) => talkerCell === name),
        here: name === here,
        selected: is("cell", name),
      });
    }
    const busy = this.linksInUse(calls);
    for (const [index, { between }] of hello.links.entries()) {
      const [wire, link] = [this.wires[index], network.links[index]];
      if (!wire || !link) continue;
      mark(wire, `${between.join(" – ")}: ${linkText(link)}`, {
        down: link.state === "down" || link.cut === true,
        troubled: Boolean(link.delay || link.loss),
        active: busy.has(between.toSorted().join(" ")),
        selected: is("link", index) || between.some((end) => is("element", end)),
      });
    }
  }

  private linksInUse(calls: readonly CallState[]): Set<string> {
    const { cells, elements } = this.hello.header;
    const anchors = new Map(Object.values(this.hello.header.calls).map(({ name, anchor }) => [name, anchor]));
    const pairs = calls.flatMap((call) => [
      ...[...call.relays, ...call.dispatchers].map((peer) => [anchors.get(call.name), peer]),
      ...call.cells.map((cell) => cells[cell]?.bss ?? "").map((bss) => [bss, elements[bss]?.msc]),
    ]);
    return new Set(pairs.map((pair) => pair.toSorted().join(" ")));
  }

  private key(selection: Selection, selector: `button.${string}`, ...children: (Node | string)[]): HTMLButtonElement {
    const key = h(selector, { type: "button", tabindex: -1 }, ...children);
    key.onclick = ({ detail }) => this.onSelect(selection, detail === 0);
    key.onfocus = () => this.makeTabStop(key);
    return key;
  }

  private box(name: string, role: Role): HTMLElement {
    // The names of registers and of the service centre say what they are.
    const caption = ["msc", "bss", "dispatcher", "fleet"].includes(role) ? [h("small", {}, ROLE_NAMES[role])] : [];
    const box = this.key({ kind: "element", key: name }, `button.box.${role}`, h("b", {}, name), ...caption);
    this.boxes.set(name, box);
    return box;
  }

  private site(bss: string): HTMLElement {
    const names = Object.entries(this.hello.header.cells).flatMap(([name, cell]) => (cell.bss === bss ? [name] : []));
    for (const name of names) this.cells.set(name, this.key({ kind: "cell", key: name }, "button.cell", name));
    const chips = h(`div.cells.${names.length > 4 ? "many" : "few"}`, {}, ...names.map((name) => this.cells.get(name)));
    return h("div.site", {}, this.box(bss, "bss"), chips);
  }

  private wire(index: number): SVGGElement {
    const wire = svg("g");
    const roles = this.hello.links[index]?.between.map((end) => this.hello.header.elements[end]?.role) ?? [];
    wire.classList.toggle(
      "trunk",
      roles.every((role) => TRUNK_ENDS.includes(role)),
    );
    // The second path is wide and unseen, to be hit by the pointer.
    wire.append(svg("title"), svg("path"), svg("path"));
    wire.onclick = () => this.onSelect({ kind: "link", key: index }, false);
    return wire;
  }

  private boxOf(element: Element): Box {
    const [own, sheet] = [element.getBoundingClientRect(), this.sheet.getBoundingClientRect()];
    return { x: own.x - sheet.x, y: own.y - sheet.y, width: own.width, height: own.height };
  }

  private route(): void {
    const places = new Map([...this.boxes].map(([name, box]) => [name, this.boxOf(box.closest(".site") ?? box)]));
    for (const [index, { between }] of this.hello.links.entries()) {
      const [one, other] = between.map((end) => places.get(end));
      const path = one && other ? wirePath(one, other, [...places.values()]) : "";
      for (const part of this.wires[index]?.querySelectorAll("path") ?? []) part.setAttribute("d", path);
    }
  }

  /** The whole map is one stop for the Tab key. */
  private makeTabStop(key: HTMLElement | undefined): void {
    this.sheet.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
    key?.setAttribute("tabindex", "0");
  }

  private onKey(event: KeyboardEvent): void {
    if (!event.key.startsWith("Arrow") || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    const keys = [...this.boxes.values(), ...this.cells.values()];
    const places = keys.map((key) => this.boxOf(key));
    keys[nearest(this.boxOf(event.target), places, event.key)]?.focus();
  }
}
