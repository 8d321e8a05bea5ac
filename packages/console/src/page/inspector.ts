/** What is known of the selected element, link, cell or message, and the faults that it can be given. */
import type { Role } from "@vgcs/protocol";
import { counted, timeSpanText, pairList } from "@vgcs/report/browser";
import { type Child, fill, h } from "@vgcs/web/browser";
import type { Hello, NetworkState, State } from "../messages";
import { button, type Controls, form, refill } from "./controls";

export type Selection = { kind: "element" | "cell"; key: string } | { kind: "link"; key: number };

export const ROLE_NAMES: Record<Role, string> = {
  msc: "MSC",
  bss: "BSS",
  gcr: "GCR",
  vlr: "VLR",
  hlr: "HLR",
  smsc: "service centre",
  smsGmsc: "SMS gateway MSC",
  fleet: "fleet",
  dispatcher: "dispatcher",
};

type Link = NetworkState["links"][number];

export function linkText({ state, cut, delay, loss }: Link): string {
  const words = [cut ? "cut" : state, delay && `+${timeSpanText(delay)}`, loss && `${+(loss * 100).toFixed(2)}% lost`];
  return words.filter(Boolean).join(", ");
}

const linkTone = ({ state, cut, delay, loss }: Link): string =>
  cut || state === "down" ? "bad" : delay || loss ? "warn" : state === "up" ? "good" : "quiet";

/** A log line is JSON, unless a foreign element wrote it. */
function logText(line: string): string {
  try {
    const {
      level,
      message,
      time: _time,
      t: _t,
      element: _element,
      ...rest
    } = JSON.parse(line) as Record<string, unknown>;
    return [level, message, ...Object.entries(rest).map(([key, value]) => `${key}=${String(value)}`)].join(" ");
  } catch {
    return line;
  }
}

export class Inspector {
  readonly element: HTMLElement;
  selection?: Selection;
  private readonly live = h("div.inspected");
  /** What must not be drawn anew at each update: fields, or a message's details. */
  private readonly still = h("div.inspected");

  constructor(
    private readonly hello: Hello,
    private readonly controls: Controls,
    private readonly onSelect: (selection: Selection | undefined, byKeyboard: boolean) => void,
  ) {
    const close = h("button.close", { type: "button", "aria-label": "Close the details", title: "Close (Esc)" }, "×");
    close.onclick = ({ detail }) => onSelect(undefined, detail === 0);
    const about = { "aria-label": "Details", tabindex: -1, hidden: true };
    this.element = h("section.inspector", about, this.live, this.still, close);
  }

  select(selection: Selection | undefined): void {
    this.selection = selection;
    this.element.hidden = !selection;
    fill(this.live);
    fill(this.still, ...(selection?.kind === "link" ? this.impairments(selection.key) : []));
  }

  showMessage(details: HTMLElement): void {
    this.element.hidden = false;
    fill(this.still, details);
  }

  show(state: State): void {
    const { selection } = this;
    if (selection?.kind === "link") refill(this.live, ...this.link(selection.key, state));
    else if (selection) refill(this.live, ...this[selection.kind === "cell" ? "cell" : "node"](selection.key, state));
  }

  private fault(label: string, verb: string, target: unknown, name?: string): HTMLElement {
    const key = button(label, () => this.controls.act({ [verb]: target }));
    key.classList.toggle("danger", ["kill", "cut", "failCell"].includes(verb));
    if (name !== undefined) key.setAttribute("aria-label", name);
    return key;
  }

  private cutOrHeal(between: readonly string[], { cut, delay, loss }: Link): HTMLElement {
    const [label, verb] = cut || delay || loss ? ["Heal", "heal"] : ["Cut", "cut"];
    return this.fault(label, verb, between, `${label} ${between.join(" – ")}`);
  }

  private node(name: string, { network, inspected }: State): Child[] {
    const { role } = this.hello.header.elements[name] ?? {};
    const state = network.elements[name];
    const details = inspected?.name === name ? inspected : undefined;
    const links = this.hello.links.flatMap(({ between }, key) => {
      const link = network.links[key];
      if (!link || !between.includes(name)) return [];
      const peer = h(
        "button.link",
        { type: "button" },
        between.find((end) => end !== name),
      );
      peer.onclick = ({ detail }) => this.onSelect({ kind: "link", key }, detail === 0);
      const status = h(`span.state.${linkTone(link)}`, {}, linkText(link));
      return h("div.row.peer", {}, peer, status, this.cutOrHeal(between, link));
    });
    const dropped = Object.entries(details?.dropped ?? {}).map(([reason, count]) => `${count} ${reason}`);
    const tone = state === "running" ? "good" : state === "down" ? "bad" : "quiet";
    return [
      h("h3", {}, name, h("span.muted", {}, role && ROLE_NAMES[role])),
      h(
        "div.row",
        {},
        h(`span.badge.${tone}`, {}, state),
        h("span.spacer"),
        state === "down" ? this.fault("Start", "start", name) : this.fault("Kill", "kill", name),
      ),
      h("h2", {}, "Links"),
      ...links,
      pairList([
        ["Sent", details?.sent !== undefined && counted(details.sent, "message")],
        ["Received", details?.received !== undefined && counted(details.received, "message")],
        ["Dropped", dropped.length > 0 && dropped.join("\n")],
        ["Memory", details?.rss !== undefined && `${Math.round(details.rss / 2 ** 20)} MiB`],
      ]),
      ...(details?.log.length
        ? [h("h2", {}, "End of its log"), h("pre", {}, details.log.map(logText).join("\n"))]
        : []),
    ];
  }

  private link(index: number, { network }: State): Child[] {
    const [plan, link] = [this.hello.links[index], network.links[index]];
    if (!plan || !link) return [];
    const badge = h(`span.badge.${linkTone(link)}`, {}, linkText(link));
    return [
      h("h3", {}, plan.between.join(" – ")),
      h("div.row", {}, badge, h("span.spacer"), this.cutOrHeal(plan.between, link)),
      pairList([
        ["Transport", { sctp: "SCTP in UDP", ws: "WebSocket", tcp: "TCP" }[plan.transport]],
        ["Its ends", link.cut && (link.state === "up" ? "have not noticed yet" : "have noticed")],
      ]),
    ];
  }

  private impairments(index: number): HTMLElement[] {
    const between = this.hello.links[index]?.between;
    const setting = (label: string, value: string, step: (value: string) => Record<string, unknown>) => {
      const input = h("input", { value, required: true, "aria-label": label });
      return form(() => this.controls.act(step(input.value)), input, h("button", { type: "submit" }, label));
    };
    return [
      setting("Set delay", "200ms", (by) => ({ delay: { between, by } })),
      setting("Set loss", "10%", (share) => ({ loss: { between, share } })),
    ];
  }

  private cell(name: string, { network, calls }: State): Child[] {
    const { bss = "", lac, id, capacity } = this.hello.header.cells[name] ?? {};
    const hasFailed = network.failedCells.includes(name);
    const isOut = hasFailed || network.elements[bss] === "down";
    const carried = calls.filter(({ cells }) => cells.includes(name)).map((call) => call.name);
    return [
      h("h3", {}, name, h("span.muted", {}, "cell")),
      h(
        "div.row",
        {},
        h(`span.badge.${isOut ? "bad" : "good"}`, {}, isOut ? "out of service" : "in service"),
        h("span.spacer"),
        hasFailed ? this.fault("Restore", "restoreCell", name) : this.fault("Fail", "failCell", name),
      ),
      pairList([
        ["BSS", bss],
        ["LAC, identity", `${lac}, ${id}`],
        ["Capacity", capacity !== undefined && counted(capacity, "channel")],
        ["Channels", carried.join(", ") || "none"],
      ]),
    ];
  }
}
