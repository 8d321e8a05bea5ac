import type { View } from "@vgcs/element";
import type { Millis, NetworkPlan } from "@vgcs/protocol";
import {
  CONTROL_VERSION,
  type Interest,
  type LabClock,
  type LinkFault,
  type Micros,
  monotonic,
  type Notice,
  type Readiness,
  type Requests,
} from "@vgcs/runtime";
import { ElementDied, type Observer, TestbedError } from "@vgcs/testbed";
import { errorCode, showAddress } from "@vgcs/transport";
import type { WebSocket } from "ws";
import { ControlLink, dialControl, Unauthorized } from "./control-link";
import type { Launcher } from "./launcher";
import type { TraceMerger } from "./merge";
import type { PendingWaits } from "./pending-waits";
import type { StandaloneMsc } from "./standalone-msc";

const LOG_TAIL = 20;
const CONNECT_PAUSE: Millis = 250;
/** How long a closed control link waits for the launcher's word, which brings the last lines of the log. */
const LAST_WORDS: Millis = 1000;
const CLOCK_SAMPLES = 8;
const COULD_NOT_START = 3;

/** What the elements of one testbed share. */
export interface Lab {
  readonly plan: NetworkPlan;
  readonly launcher: Launcher;
  readonly clock: LabClock;
  readonly merger: TraceMerger;
  readonly waits: PendingWaits;
  readonly standalone: StandaloneMsc;
  interest(): Interest;
  tell(call: (observer: Observer) => void): void;
  timeOf(stamp: Micros): Millis;
  /** Takes over the clock of a runner that was here first, unless the clock is in use already. */
  settleClock(offset: Micros): void;
  reported(): void;
}

function messageIn(line: string | undefined): string | undefined {
  try {
    const { message } = JSON.parse(line ?? "") as { message?: unknown };
    return typeof message === "string" ? message : line;
  } catch {
    return line;
  }
}

export const mismatchError = (text: string): TestbedError =>
  new TestbedError(`The topology does not match a peer: ${text.replace(/\.$/, "")}. Correct one of them.`);

/** The runner's side of one element, through all its kills and starts. */
export class RemoteElement {
  /** What the runner has asked for. */
  wanted: "running" | "killed" = "running";
  readiness?: Readiness;
  /** Why the last attempt to reach it failed. */
  unreachable?: string;
  /** Whether it reads the very clock that the runner does. */
  sharesClock = true;
  readonly faults = new Map<string, LinkFault>();
  readonly views = new Map<string, View | undefined>();
  private readonly watchers = new Map<string, number>();
  private readonly tail: string[] = [];
  private link?: ControlLink;
  private peers: string[] = [];
  private wroteLine = false;
  private dying?: Promise<unknown>;

  constructor(
    readonly name: string,
    readonly foreign: boolean,
    private readonly lab: Lab,
  ) {}

  get isConnected(): boolean {
    return this.link !== undefined;
  }

  get address(): string {
    return showAddress(this.lab.launcher.address(this.name));
  }

  /** Resolves with nothing if the element has been killed. If it has died, the testbed fails first. */
  async request<K extends keyof Requests>(kind: K, body: Requests[K][0]): Promise<Requests[K][1] | undefined> {
    const result = await this.link?.request(kind, body);
    await this.dying;
    return result;
  }

  /** Opens the control link, trying until the testbed fails, and tells the element all that it must know. */
  async connect(): Promise<void> {
    const { clock, merger } = this.lab;
    const link = new ControlLink(await this.dial(), clock, {
      report: ({ upTo, entries, notices }) =>
        this.guarded(() => {
          // Before `setClock` its stamps are not on the lab's clock.
          if (this.link !== link) return notices.forEach((notice) => this.take(notice));
          clock.follow(upTo);
          merger.add(this.name, this.peers, upTo, entries);
          for (const notice of notices) this.take(notice);
          this.lab.reported();
        }),
      closed: (why) => this.link === link && this.lost(why),
    });
    try {
      const offset = await this.measureClock(link);
      if (this.lab.waits.hasEnded) throw new TestbedError("The network has been stopped.");
      await link.request("setClock", { offset });
    } catch (error) {
      await link.close();
      throw error;
    }
    this.link = link;
    merger.join(this.name, clock.stamp());
    const add = [...this.watchers.keys()];
    await Promise.all([this.sendInterest(), this.sendFaults(), this.request("watch", { add, remove: [] })]);
  }

  /** Clocks on different machines drift apart. */
  async correctClock(): Promise<void> {
    if (this.link && !this.sharesClock) await this.request("setClock", { offset: await this.measureClock(this.link) });
  }

  sendInterest(): Promise<undefined> {
    return this.request("observe", this.lab.interest());
  }

  sendFaults(): Promise<undefined> {
    return this.request("faults", { faults: [...this.faults] });
  }

  async watch(subjects: readonly string[], change: 1 | -1): Promise<void> {
    const [add, remove]: [string[], string[]] = [[], []];
    for (const subject of subjects) {
      const count = (this.watchers.get(subject) ?? 0) + change;
      this.watchers.set(subject, count);
      if (count === 1 && change === 1) add.push(subject);
      if (count > 0) continue;
      this.watchers.delete(subject);
      this.views.delete(subject);
      remove.push(subject);
    }
    await this.request("watch", { add, remove });
  }

  async disconnect(): Promise<void> {
    await this.link?.close();
  }

  logged(line: string): void {
    if (this.tail.push(line) > LOG_TAIL) this.tail.shift();
    this.lab.tell((observer) => observer.log?.(this.name, line));
    if (this.link) return;
    this.wroteLine = true;
    this.lab.waits.retry();
  }

  exited(code: number | undefined): void {
    if (this.wanted === "killed") return;
    const reason = code === COULD_NOT_START ? messageIn(this.tail.at(-1)) : undefined;
    const end = code === undefined ? "(a signal ended it)" : `(exit code ${code})`;
    if (reason === undefined) return this.lab.waits.fail(new ElementDied(this.name, [...this.tail, end]));
    this.lab.waits.fail(new TestbedError(reason.includes(this.name) ? reason : `${this.name}: ${reason}`));
  }

  private async dial(): Promise<WebSocket> {
    const { launcher, waits } = this.lab;
    for (let first = true; ; first = false) {
      // An element's first line says that it is listening.
      if (!first || !launcher.remoteLogs) await waits.until(() => this.wroteLine, CONNECT_PAUSE);
      this.wroteLine = false;
      try {
        return await dialControl(launcher.address(this.name), launcher.token);
      } catch (error) {
        if (error instanceof TestbedError) throw error;
        if (error instanceof Unauthorized) {
          const fix = "Set VGCS_TOKEN or VGCS_TOKEN_FILE to the lab's token.";
          throw new TestbedError(`${this.name} at ${this.address} refuses the runner's control link. ${fix}`);
        }
        this.unreachable = errorCode(error);
      }
    }
  }

  /** The lab's clock less the element's, from the exchange that took least time. */
  private async measureClock(link: ControlLink): Promise<Micros> {
    let best = { took: Infinity, ahead: 0, offset: 0 };
    for (let sample = 0; sample < CLOCK_SAMPLES && (sample === 0 || !this.sharesClock); sample++) {
      const asked = monotonic();
      const identity = await link.request("identify", {});
      const answered = monotonic();
      if (!identity) throw new ElementDied(this.name, [...this.tail]);
      if (identity.name !== this.name || identity.version !== CONTROL_VERSION) {
        throw new TestbedError(
          `At ${this.address} is ${identity.name} with control version ${identity.version}, where the runner expects ` +
            `${this.name} with version ${CONTROL_VERSION}. Give both the same topology and the same release.`,
        );
      }
      this.peers = identity.peers;
      this.sharesClock = asked <= identity.monotonic && identity.monotonic <= answered;
      if (answered - asked > best.took && !this.sharesClock) continue;
      const ahead = this.sharesClock ? 0 : Math.round(identity.monotonic - (asked + answered) / 2);
      best = { took: answered - asked, ahead, offset: identity.offset === undefined ? 0 : identity.offset + ahead };
    }
    this.lab.settleClock(best.offset);
    return this.lab.clock.offset - best.ahead;
  }

  private take(notice: Notice): void {
    const { lab, name } = this;
    switch (notice.kind) {
      case "readiness":
        this.readiness = notice.readiness;
        lab.standalone.watch(name, notice.readiness);
        return;
      case "view":
        if (this.watchers.has(notice.subject)) this.show(notice.subject, notice.view, lab.timeOf(notice.at));
        return;
      case "signal":
        return lab.tell((observer) => observer.signal?.(lab.timeOf(notice.at), name, notice.signal));
      case "record":
        return lab.tell((observer) => observer.record?.(lab.timeOf(notice.at), name, notice.record));
      case "transition":
        return lab.tell((observer) => observer.transition?.(notice.machine, notice.from, notice.to));
      case "illegalTransition":
        return lab.waits.fail(new ElementDied(name, [...this.tail, ...notice.stack.split("\n")], notice.transition));
      case "exception": {
        if (lab.launcher.outlivesExceptions) return;
        const stack = notice.stack.split("\n");
        return lab.waits.fail(new ElementDied(name, [...this.tail, ...stack], undefined, stack[0]));
      }
      case "mismatch":
        // At the start it fails any lab, as the problem of a link that does not come up.
        if (lab.launcher.outlivesExceptions) return;
        return lab.waits.fail(mismatchError(notice.text));
      case "log":
        return this.logged(notice.line);
    }
  }

  /** Conditions are tried at each change, so that one that must hold unbroken sees every break. */
  private show(subject: string, view: View | undefined, t?: number): void {
    this.views.set(subject, view);
    this.lab.tell((observer) => observer.view?.({ element: this.name, subject }, view, t));
    this.lab.waits.retry();
  }

  private lost(why: string): void {
    const { waits, merger } = this.lab;
    this.link = this.readiness = undefined;
    this.guarded(() => {
      merger.leave(this.name);
      if (this.wanted === "killed") for (const [subject, view] of this.views) if (view) this.show(subject, undefined);
      this.lab.reported();
    });
    if (this.wanted === "killed") return;
    const died = (): void => waits.fail(new ElementDied(this.name, [...this.tail, `(${why})`]));
    this.dying = waits.until(() => false, LAST_WORDS).then(died, died);
  }

  /** An observer's exception fails the testbed, where it would otherwise end the process. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.lab.waits.fail(error);
    }
  }
}
