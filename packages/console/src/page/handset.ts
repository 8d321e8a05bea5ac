/** The chosen mobile or dispatcher. It is built once and then updated, so that typing and focus are not disturbed. */
import type { UserCause } from "@vgcs/element";
import type { TraceHeader } from "@vgcs/protocol";
import { type Child, h } from "@vgcs/web/browser";
import type { Chosen, NamedTerminalView } from "../messages";
import { button, type Controls, dim, form, options, refill } from "./controls";
import { display } from "./display";
import { TalkKey } from "./talk-key";

const submit = (label: string) => h("button", { type: "submit" }, label);
const field = (label: string, more: Record<string, string> = {}) =>
  h("input", { "aria-label": label, placeholder: label, autocomplete: "off", ...more });
const group = (title: string, ...rows: Child[]) =>
  h("div.group", { role: "group", "aria-label": title }, h("h2", {}, title), ...rows);

export class Handset {
  readonly element: HTMLElement;
  readonly talkKey: TalkKey;
  private readonly screen = h("div.display", { role: "status" });
  private readonly offers = h("div.row.offers");
  private readonly inbox = h("ol.inbox", { "aria-label": "Inbox" });
  /** Buttons that are dimmed while they would do nothing. */
  private readonly uses = new Map<HTMLElement, (seen: NamedTerminalView) => boolean>();
  private cause?: UserCause;
  private state?: string;

  constructor(
    readonly terminal: Chosen,
    private readonly header: TraceHeader,
    private readonly controls: Controls,
    listen: HTMLElement,
  ) {
    const { name, number, kind, cell, info } = terminal;
    this.talkKey = new TalkKey(terminal, controls);
    const about = [`+${number}`, info].filter(Boolean).join(" · ");
    const suggestions = [...Object.values(header.calls).map((call) => call.name), ...Object.keys(header.lines)];
    this.element = h(
      "section.handset",
      { "aria-label": "Chosen terminal", tabindex: -1 },
      h("div.heading", {}, h("div", {}, h("h1", {}, name), h("p.muted", { title: about }, about)), listen),
      this.screen,
      this.talkKey.element,
      ...(kind === "subscriber" ? [this.groupCall(), this.texts(), this.telephone()] : [this.desk(), this.texts()]),
      cell !== undefined && this.radio(),
      h(
        "datalist",
        { id: "destinations" },
        ...[...suggestions, ...Object.keys(header.mobiles)].map((value) => h("option", { value })),
      ),
    );
  }

  show(chosen: Chosen): void {
    const { seen, element } = chosen;
    const isMovingOn = seen?.state !== this.state && seen?.state !== "listening" && seen?.state !== "idle";
    this.cause = seen?.cause ?? (isMovingOn ? undefined : this.cause);
    this.state = seen?.state;
    refill(this.screen, ...display(chosen, this.cause, this.header.elements[element]?.foreign === true));
    this.talkKey.show(chosen);
    for (const [key, isOfUse] of this.uses) dim(key, !seen || !isOfUse(seen));
    const offer = (label: string, verb: string) => (call: string) =>
      button(`${label} ${call}`, () => this.act(verb, { call }));
    const offers =
      seen?.kind === "subscriber"
        ? seen.notified.map(offer("Join", "join"))
        : seen?.held.map(offer("Resume", "resume"));
    refill(this.offers, ...(offers ?? []));
    refill(this.inbox, ...(seen?.inbox ?? []).toReversed().map((text) => h("li", { dir: "auto" }, text)));
  }

  private act(verb: string, values: Record<string, string> = {}): Promise<boolean> {
    this.cause = undefined;
    return this.controls.act({ [verb]: { by: this.terminal.name, ...values } });
  }

  private key(label: string, verb: string, isOfUse: (seen: NamedTerminalView) => boolean): HTMLElement {
    const key = button(label, () => this.act(verb));
    this.uses.set(key, isOfUse);
    return key;
  }

  private groupCall(): HTMLElement {
    const calls = Object.values(this.header.calls);
    const own = Object.keys(this.terminal.groups);
    // Other groups are offered too: a refusal is worth seeing.
    const ids = [...new Set([...own, ...calls.map(({ groupId }) => groupId)])];
    const label = (id: string) => {
      const names = calls.filter(({ groupId }) => groupId === id).map(({ name }) => name);
      return `${id} ${names.slice(0, 3).join(", ")}${own.includes(id) ? "" : " (no member)"}`;
    };
    const groups = h(
      "select",
      { "aria-label": "Group" },
      ...options(...ids.map((id): [string, string] => [id, label(id)])),
    );
    return group(
      "Group call",
      form(() => this.act("call", { group: groups.value }), groups, h("button.primary", { type: "submit" }, "Call")),
      h(
        "div.row.even",
        {},
        this.key("End call", "end", ({ state }) => state === "talking"),
        this.key("Leave", "leave", ({ call }) => call !== undefined),
        this.key("Reset emergency", "resetEmergency", ({ emergency }) => emergency),
      ),
      this.offers,
    );
  }

  private dialler(...keys: HTMLElement[]): HTMLElement {
    const to = field("To", { list: "destinations", required: "", "aria-label": "Dial whom" });
    if (this.terminal.kind === "dispatcher") to.value = Object.values(this.header.calls)[0]?.name ?? "";
    return form(() => this.act("dial", { to: to.value }), to, submit("Dial"), ...keys);
  }

  private telephone(): HTMLElement {
    const answer = this.key("Answer", "answer", (seen) => seen.kind === "subscriber" && seen.paged !== undefined);
    return group(
      "Telephone",
      this.dialler(
        answer,
        this.key("Hang up", "hangUp", ({ state }) => state === "dedicated"),
      ),
    );
  }

  private desk(): HTMLElement {
    const { startTalking, stopTalking, terminate } = this.header.network.dtmf;
    const key = (digits: string) => this.act("dtmf", { digits });
    const digits = field("Digits", { required: "", inputmode: "tel" });
    const sequences = Object.entries({ Talk: startTalking, Stop: stopTalking, End: terminate });
    return group(
      "Line",
      this.dialler(),
      h(
        "div.row.even",
        {},
        this.key("Answer", "answer", (seen) => seen.kind === "dispatcher" && seen.waiting.length > 0),
        this.key("Hold", "hold", ({ state }) => state === "connected"),
        this.key("Hang up", "hangUp", ({ state }) => state !== "idle"),
      ),
      this.offers,
      h("h2", {}, "DTMF"),
      h("div.row.even", {}, ...sequences.map(([label, keys]) => button(`${label} ${keys}`, () => key(keys)))),
      form(async () => (await key(digits.value)) && (digits.value = ""), digits, submit("Key")),
    );
  }

  private texts(): HTMLElement {
    const to = field("To", { list: "destinations", required: "", "aria-label": "Text to whom", class: "short" });
    const text = field("Text", { required: "", maxlength: "60000" });
    const calls = Object.values(this.header.calls);
    to.value = (calls.find(({ groupId }) => Object.hasOwn(this.terminal.groups, groupId)) ?? calls[0])?.name ?? "";
    const send = async () => {
      const { value } = text;
      if ((await this.act("sms", { to: to.value, text: value })) && text.value === value) text.value = "";
    };
    return group("Short messages", form(send, to, text, submit("Send")), this.inbox);
  }

  private radio(): HTMLElement {
    const { seen, cell } = this.terminal;
    const cells = h(
      "select",
      { "aria-label": "Cell" },
      ...options(...Object.keys(this.header.cells).map((name): [string] => [name])),
    );
    cells.value = (seen?.kind === "subscriber" ? seen.cell : cell) ?? "";
    const keys = [
      button("Lose", () => this.act("loseRadio"), "Lose radio contact"),
      button("Regain", () => this.act("regainRadio"), "Regain radio contact"),
    ];
    return group(
      "Radio",
      form(() => this.act("move", { to: cells.value }), cells, submit("Move"), ...keys),
    );
  }
}
