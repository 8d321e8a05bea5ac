/** One open page. Nothing waits for it and nothing queues up for it: when it is ready, it gets the present state. */
import { InputError } from "@vgcs/inputs";
import type { WebSocket } from "ws";
import { Tap } from "../lab/feed";
import type { Lab, Page } from "../lab/lab";
import type { Notice, State } from "../messages";
import { type Command, type Look, readCommand } from "./commands";

const MOST_UNACKNOWLEDGED = 4;
/** A page that asks and does not read is dropped at this many octets. A saved scenario fits. */
const MOST_UNREAD = 64 * 1024 * 1024;
const BEHIND = 1024 * 1024;
const MOST_PENDING = 64;
/** Half a second of speech. Older frames are of no use to a listener. */
const MOST_FRAMES = 25;
/** The page takes a longer silence for a lost connection. */
const HEARTBEAT = 1000;
const STALLED = 3 * HEARTBEAT;
/** A page that has said nothing for this long is gone, and reconnects if it is not. */
const SILENCE = 30_000;

export class Viewer implements Page {
  look?: Look;
  matches: Page["matches"] = { total: 0, terminals: [] };
  private tap?: Tap;
  private readonly told = new Map<string, string>();
  /** The terminals whose talk key this page holds down. */
  private readonly holding = new Set<string>();
  private audio: string[] = [];
  private unacknowledged = 0;
  private pending = 0;
  private sentAt = 0;
  private heardAt = performance.now();

  constructor(
    private readonly socket: WebSocket,
    private readonly lab: Lab,
  ) {
    lab.pages.add(this);
    const watchdog = setTimeout(() => socket.terminate(), SILENCE);
    socket.on("message", (data: Buffer) => {
      watchdog.refresh();
      this.receive(readCommand(data.toString()));
    });
    socket.on("error", () => socket.terminate());
    socket.on("close", () => {
      clearTimeout(watchdog);
      lab.pages.delete(this);
      // If this fails the lab is gone, and the key with it.
      for (const by of this.holding) lab.session.operator.talk(by, false).catch(() => undefined);
    });
    this.send(lab.hello);
  }

  get isStalled(): boolean {
    return this.unacknowledged > 0 && performance.now() - this.heardAt > STALLED;
  }

  hear(alaw: string): void {
    if (this.audio.push(alaw) > MOST_FRAMES) this.audio.shift();
  }

  update(shared: Pick<State, "network" | "calls" | "recorded">): void {
    const { look, tap, lab } = this;
    const now = performance.now();
    if (!look || !tap || this.unacknowledged >= MOST_UNACKNOWLEDGED || this.socket.bufferedAmount > BEHIND) return;
    const { labState } = lab.session;
    const state: State = {
      ...shared,
      found: labState.found(look.query, this.matches),
      chosen: lab.chosen(look.chosen),
      inspected: lab.details(look.inspected),
    };
    const changes = Object.entries(state).filter(([part, value]) => {
      const json = JSON.stringify(value);
      return this.told.get(part) !== json && this.told.set(part, json);
    });
    const call = lab.topology.groupCalls.get(state.chosen?.seen?.call ?? "")?.reference;
    const trace = tap.take(now, { terminal: look.chosen, call });
    const news = changes.length + trace.lines.length + trace.omitted + this.audio.length;
    if (news === 0 && now - this.sentAt < HEARTBEAT) return;
    const mobiles = lab.directory.mobilesIn(trace.lines);
    this.send({ type: "update", ...Object.fromEntries(changes), ...trace, mobiles, audio: this.audio });
    this.audio = [];
    this.unacknowledged++;
    this.sentAt = now;
  }

  private receive(command: Command | undefined): void {
    if (!command) return this.socket.close(1007, "not a command");
    const { lab } = this;
    this.heardAt = performance.now();
    switch (command.type) {
      case "ack":
        this.unacknowledged = Math.max(0, this.unacknowledged - 1);
        return;
      case "look":
        this.tap ??= new Tap(lab.feed, command.cursor);
        if (command.query !== this.look?.query) this.matches = lab.directory.search(command.query);
        if (command.chosen !== undefined) lab.recording.follow(command.chosen);
        this.look = command;
        return;
      case "act":
        return this.answer(command.id, () => lab.session.operator.perform(command.step));
      case "talk":
        return this.answer(command.id, async () => {
          const { by, on, latch, priority } = command;
          if (on && !latch && lab.directory.get(by)) this.holding.add(by);
          else this.holding.delete(by);
          await lab.session.operator.talk(by, on, priority);
        });
      case "save":
        return this.answer(command.id, () => lab.scenario());
    }
  }

  private answer(id: number, work: () => Promise<unknown>): void {
    if (this.pending >= MOST_PENDING) return this.send({ type: "reply", id, error: "The lab is busy. Try again." });
    this.pending++;
    void work()
      .then(
        (text) => this.send({ type: "reply", id, text: typeof text === "string" ? text : undefined }),
        (error: Error) => {
          const problems = error instanceof InputError ? error.problems : [error];
          this.send({ type: "reply", id, error: problems.map(({ message }) => message).join("\n") });
        },
      )
      .finally(() => this.pending--);
  }

  private send(notice: Notice): void {
    if (this.socket.bufferedAmount > MOST_UNREAD) this.socket.terminate();
    else this.socket.send(JSON.stringify(notice));
  }
}
