/** All panels for one run of `vgcs up`, and what they show. */
import { counted, Ladder, rowDetails } from "@vgcs/report/browser";
import { fill, h } from "@vgcs/web/browser";
import type { Hello, State, Thinning, Update } from "../messages";
import { CallList } from "./calls";
import { Chooser } from "./chooser";
import type { Connection, Request } from "./connection";
import { button, type Controls } from "./controls";
import { Handset } from "./handset";
import { Inspector, type Selection } from "./inspector";
import { NetworkMap } from "./map";
import { Speaker } from "./speaker";

const LADDER_LINES = 20_000;
const CROWD = 100;
const CHOSEN_KEY = "vgcs-chosen";

const KEPT: Record<Thinning, string> = {
  all: "",
  noRepeats: "periodic messages are left out",
  ownCall: "only the chosen terminal and its call are shown",
  own: "only the chosen terminal is shown",
  none: "nothing is shown",
};

const LEGEND = { active: "group channel", talker: "talker", emergency: "emergency", down: "down" };

export class Workspace implements Controls {
  readonly elements: HTMLElement[];
  readonly chooser: Chooser;
  readonly map: NetworkMap;
  readonly ladder: Ladder;
  handset?: Handset;
  /** The first update brings every part. */
  state?: State;
  private readonly calls: CallList;
  private readonly inspector: Inspector;
  private readonly cradle = h("div.cradle");
  private readonly flood = h("span.flood");
  private readonly listenKey = button("Listen", () => this.toggleListening(), "Play what it hears (L)");
  private chosen = sessionStorage.getItem(CHOSEN_KEY) ?? undefined;
  private takesFocus = false;
  private speaker?: Speaker;
  private cursor?: number;
  private omitted = 0;

  constructor(
    readonly hello: Hello,
    private readonly connection: Connection,
    private readonly complain: (text: string) => void,
  ) {
    const select = (selection: Selection | undefined, byKeyboard: boolean) => this.select(selection, byKeyboard);
    this.chooser = new Chooser(
      () => this.look(),
      (name, isFinal) => this.choose(name, isFinal),
    );
    this.map = new NetworkMap(hello, select);
    this.calls = new CallList(hello.header, this);
    this.inspector = new Inspector(hello, this, select);
    this.ladder = new Ladder(hello.header, {
      follow: true,
      capacity: LADDER_LINES,
      // In a crowd, the first few who happen to send would take half the width.
      ...(hello.terminals > CROWD && { mobileLanes: 2 }),
      // Without the registers' lanes, a call across three MSCs fits a laptop's screen.
      filter: { without: ["gcr", "vlr"] },
      onSelect: (row) => {
        if (this.inspector.selection) this.select(undefined, false);
        this.inspector.showMessage(rowDetails(row, this.ladder.model.parties));
      },
    });
    this.listenKey.setAttribute("aria-pressed", "false");
    const legend = Object.entries(LEGEND).map(([state, words]) => h("span", {}, h(`i.cell.${state}`), words));
    const clear = () => {
      this.ladder.clear();
      this.omitted = 0;
    };
    this.elements = [
      h("aside", {}, this.chooser.element, this.cradle),
      h(
        "main",
        {},
        h("div.overview", {}, this.map.element, this.calls.element),
        h("div.strip", {}, h("div.legend", {}, ...legend), this.flood, button("Clear the ladder", clear)),
        h("div.flow", {}, this.ladder.element, this.inspector.element),
      ),
    ];
  }

  /** Tells the server what this page shows. */
  look(): void {
    const { chosen, cursor } = this;
    const { selection } = this.inspector;
    const inspected = selection?.kind === "element" ? selection.key : undefined;
    const listen = this.speaker !== undefined;
    this.connection.send({ type: "look", query: this.chooser.search.value, chosen, inspected, listen, cursor });
  }

  take({ type: _type, lines, mobiles, thinning, omitted, cursor, audio, ...changes }: Update): void {
    this.cursor = cursor;
    for (const name of mobiles) this.ladder.model.parties.addMobile(name);
    if (lines.length > 0) this.ladder.append(lines);
    this.speaker?.play(audio);
    this.listenKey.classList.toggle("sounding", audio.length > 0);
    this.omitted += omitted;
    const tally = this.omitted > 0 ? `${counted(this.omitted, "line")} skipped` : "";
    this.flood.textContent = thinning === "all" ? tally : `Heavy traffic: ${KEPT[thinning]}. ${tally}`;
    if (Object.keys(changes).length === 0) return;
    this.state = { ...this.state, ...changes } as State;
    const { terminals } = this.state.found;
    const first = terminals.find(({ kind }) => kind === "subscriber") ?? terminals[0];
    if (!this.handset && !this.state.chosen && first && first.name !== this.chosen) this.choose(first.name);
    this.show();
  }

  act(step: Record<string, unknown>): Promise<boolean> {
    return this.ask({ type: "act", step });
  }

  ask(request: Request): Promise<boolean> {
    return this.connection.request(request).then(
      () => true,
      (error: Error) => (this.complain(error.message), false),
    );
  }

  choose(name: string, takesFocus = false): void {
    sessionStorage.setItem(CHOSEN_KEY, (this.chosen = name));
    this.takesFocus = takesFocus;
    this.look();
    this.show();
  }

  toggleListening(): void {
    this.speaker?.close();
    this.speaker = this.speaker ? undefined : new Speaker();
    this.listenKey.setAttribute("aria-pressed", String(this.speaker !== undefined));
    this.look();
  }

  closeDetails(): void {
    this.select(undefined, this.inspector.element.contains(document.activeElement));
  }

  close(): void {
    this.speaker?.close();
  }

  private select(selection: Selection | undefined, byKeyboard: boolean): void {
    this.inspector.select(selection);
    this.map.select(selection);
    this.look();
    this.show();
    if (byKeyboard && selection) this.inspector.element.focus();
    else if (byKeyboard) this.map.focus();
  }

  private show(): void {
    const { state } = this;
    if (!state) return;
    const { chosen } = state;
    this.map.show(state.network, state.calls, chosen?.seen?.kind === "subscriber" ? chosen.seen.cell : undefined);
    this.calls.show(state.calls);
    this.inspector.show(state);
    this.chooser.show(state.found, this.chosen);
    // Until the new terminal has come, the old one's keys must not be taken for its.
    this.cradle.inert = chosen?.name !== this.chosen;
    if (!chosen || chosen.name !== this.chosen) return;
    if (this.handset?.terminal.name !== chosen.name) {
      this.handset?.talkKey.hold(false);
      this.handset = new Handset(chosen, this.hello.header, this, this.listenKey);
      fill(this.cradle, this.handset.element);
    }
    this.handset.show(chosen);
    if (this.takesFocus) this.handset.element.focus();
    this.takesFocus = false;
  }
}
