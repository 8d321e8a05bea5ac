/** Each group call, with its talker, priority and emergency mode. */
import type { TracedCall, TraceHeader } from "@vgcs/protocol";
import { type Child, h } from "@vgcs/web/browser";
import type { CallState } from "../messages";
import { type Controls, refill } from "./controls";

const MOST_IDLE = 50;

function talkerLine({ uplink, talker, talkerCell, priority }: CallState): Child[] {
  if (uplink === "free") return [h("span.muted", {}, "Uplink free")];
  if (!uplink && talker === undefined) return [h("span.muted", {}, "Nothing is seen of the anchor")];
  return [
    talker === undefined
      ? h("span", {}, "Uplink busy")
      : h("button.link", { type: "button", "data-terminal": talker, title: "Choose this mobile" }, talker),
    talker !== undefined && h("span.muted", {}, talkerCell === undefined ? "talks" : `talks in ${talkerCell}`),
    priority && h(`span.badge.${priority}`, {}, priority),
  ];
}

function ongoing(state: CallState, { name, anchor, cells, priority, groupId }: TracedCall): HTMLElement {
  const route = state.relays.length > 0 ? `${anchor} → ${state.relays.join(", ")}` : anchor;
  return h(
    `li.call.${state.emergency ? "emergency" : "good"}`,
    { "aria-label": name },
    h(
      "p",
      {},
      h("b", {}, name),
      h("span.muted", { title: "Group ID" }, groupId),
      state.emergency
        ? h("span.badge.solid", {}, "Emergency mode")
        : h("span.muted.rank", { title: "The call's own priority" }, `eMLPP ${priority}`),
    ),
    h("p", {}, ...talkerLine(state)),
    h("p.muted", {}, `${route} · ${state.cells.length} of ${cells.length} cells`),
    state.dispatchers.length > 0 && h("p.muted", {}, `with ${state.dispatchers.join(", ")}`),
  );
}

export class CallList {
  readonly element: HTMLElement;
  private readonly list = h("ul");
  private readonly count = h("span.muted");
  private readonly calls: Map<string, TracedCall>;

  constructor(header: TraceHeader, controls: Controls) {
    this.calls = new Map(Object.values(header.calls).map((call) => [call.name, call]));
    const heading = h("div.heading", {}, h("h2", {}, "Calls"), this.count);
    this.element = h("section.calls", { "aria-label": "Calls" }, heading, this.list);
    this.list.onclick = ({ target }) => {
      const { terminal } = (target as HTMLElement).dataset;
      if (terminal !== undefined) controls.choose(terminal);
    };
  }

  show(states: readonly CallState[]): void {
    const up = new Set(states.map(({ name }) => name));
    const idle = [...this.calls.values()].filter(({ name }) => !up.has(name)).slice(0, MOST_IDLE);
    this.count.textContent = `${up.size} of ${this.calls.size} up`;
    refill(
      this.list,
      ...states
        .toSorted((a, b) => Number(b.emergency) - Number(a.emergency))
        .map((state) => {
          const call = this.calls.get(state.name);
          return call && ongoing(state, call);
        }),
      ...idle.map(({ name, groupId }) =>
        h("li.idle", { "aria-label": name }, h("b", {}, name), h("span", {}, groupId), h("span", {}, "not up")),
      ),
    );
  }
}
