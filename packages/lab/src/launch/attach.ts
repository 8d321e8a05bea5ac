import type { Millis, NetworkPlan } from "@vgcs/protocol";
import {
  type Addresses,
  CONTROL_VERSION,
  describeConfig,
  type Description,
  isForeign,
  labAddresses,
  LabClock,
  labToken,
  nodeConfig,
  type Readiness,
} from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { type Address, errorCode, showAddress } from "@vgcs/transport";
import { setTimeout as sleep } from "node:timers/promises";
import { ControlLink, dialControl, Unauthorized } from "../remote/control-link";
import type { Launcher } from "../remote/launcher";
import { fixFor, patienceOf } from "../remote/readiness";
import { StandaloneMsc } from "../remote/standalone-msc";
import { type Difference, lastingDifferences, linkDifferences, partsToLend } from "./differences";

const CONNECT_PAUSE: Millis = 250;
const READY_PAUSE: Millis = 25;
const MOST_TOLD = 5;

/** A built-in element of the lab, and the link by which this run holds it. */
interface Member {
  name: string;
  link: ControlLink;
  readiness?: Readiness;
  /** What the element was started with, and what the scenario has for it. */
  descriptions?: [lab: Description, scenario: Description];
  /** It has the scenario's provisioning in place of its own. */
  isLent?: boolean;
}

function refuse(lines: readonly string[], advice: string): never {
  const more = lines.length > MOST_TOLD ? [`And ${lines.length - MOST_TOLD} more.`] : [];
  throw new TestbedError([...lines.slice(0, MOST_TOLD), ...more, advice].join("\n"));
}

const isServing = ({ name, readiness }: Member, standalone: StandaloneMsc): boolean =>
  readiness?.ready === true &&
  readiness.links.every(({ peer, upSince }) => upSince !== undefined || standalone.lacks(name, peer));

/**
 * Borrows a lab that is already up. Its elements begin anew, in their own processes: before the run with the
 * scenario's provisioning, and after it with their own.
 * Unlike any message, that leaves nothing in flight, and the closed links make a foreign element clear its calls too.
 */
export class AttachLauncher implements Launcher {
  readonly token = labToken();
  readonly remoteLogs = true;
  private readonly members = new Map<string, Member>();
  private addresses: Addresses = new Map();
  /** Set once the lab has been changed. */
  private borrowed?: NetworkPlan;
  private launching?: Promise<void>;
  private stopped = false;

  launch(plan: NetworkPlan): Promise<void> {
    return (this.launching = this.borrow(plan));
  }

  address(element: string): Address {
    const address = this.addresses.get(element);
    if (!address) throw new TestbedError(`There is no element called ${element}.`);
    return address;
  }

  /** If the runner dies instead, each element lifts its faults and begins by itself with its own provisioning. */
  async stop(): Promise<void> {
    this.stopped = true;
    await this.launching?.catch(() => undefined);
    try {
      if (this.borrowed) await this.giveBack(this.borrowed);
    } finally {
      await this.each(({ link }) => link.request("claim", { held: false }).finally(() => link.close()));
    }
  }

  private async borrow(plan: NetworkPlan): Promise<void> {
    this.addresses = labAddresses(plan);
    await this.connectAll(
      plan,
      Object.keys(plan.elements).filter((name) => !isForeign(plan, name)),
    );
    if (this.stopped) return;
    this.refuseFor((...compared) => lastingDifferences(...compared, plan));
    // One after another and in a fixed order, so that of two runners who come at once one gets them all.
    for (const name of [...this.members.keys()].sort()) {
      if ((await this.members.get(name)?.link.request("claim", { held: true })) !== false) continue;
      throw new TestbedError(`${this.where(name)} is in use by another run. A lab takes one at a time: try later.`);
    }
    this.borrowed = plan;
    await this.clear(plan);
    await this.each((member) => {
      const provisioning = plan.elements[member.name]?.provisioning;
      const parts = provisioning && member.descriptions && partsToLend(provisioning, ...member.descriptions);
      member.isLent = parts !== undefined;
      return parts && member.link.request("provision", { parts });
    });
  }

  /** Waits for as long as more elements come up. */
  private async connectAll(plan: NetworkPlan, names: readonly string[]): Promise<void> {
    const patience = patienceOf(this);
    for (let lastNews = performance.now(); !this.stopped; await sleep(CONNECT_PAUSE)) {
      const absent = names.filter((name) => !this.members.has(name));
      const outcomes = await Promise.allSettled(absent.map((name) => this.connect(plan, name)));
      // An element that the lab lacks is not waited for, and explains why others are not at their usual ports.
      this.refuseFor(linkDifferences);
      const lines = outcomes.flatMap((outcome) => {
        if (outcome.status === "rejected") throw outcome.reason;
        return outcome.value ?? [];
      });
      if (lines.length === 0) return;
      if (lines.length < absent.length) lastNews = performance.now();
      if (performance.now() - lastNews < patience) continue;
      const advice = `Nothing has changed for ${patience / 1000} s; VGCS_START_TIMEOUT sets that time.`;
      refuse(lines, `Start the lab first, with vgcs up, vgcs node or vgcs deploy. ${advice}`);
    }
  }

  /** Returns why the element cannot be reached yet. */
  private async connect(plan: NetworkPlan, name: string): Promise<string | undefined> {
    let socket;
    try {
      socket = await dialControl(this.address(name), this.token);
    } catch (error) {
      const code = errorCode(error);
      if (!(error instanceof Unauthorized))
        return `The runner cannot reach ${this.where(name)} (${code}). ${fixFor(name, code)}`;
      const fix = "Set VGCS_TOKEN or VGCS_TOKEN_FILE to the lab's token.";
      throw new TestbedError(`${this.where(name)} refuses the runner's control link. ${fix}`);
    }
    const member: Member = {
      name,
      link: new ControlLink(socket, new LabClock(), {
        report: ({ notices }) => {
          for (const notice of notices) if (notice.kind === "readiness") member.readiness = notice.readiness;
        },
        closed: () => this.members.get(name) === member && this.members.delete(name),
      }),
    };
    const identity = await member.link.request("identify", {});
    if (identity?.name === name && identity.version === CONTROL_VERSION) {
      this.members.set(name, member);
      const actual = await member.link.request("describe", {});
      member.descriptions = actual && [actual, describeConfig(nodeConfig(plan, name, this.addresses, ""))];
      return undefined;
    }
    await member.link.close();
    if (!identity) return `${this.where(name)} has closed the control link. See its log.`;
    throw new TestbedError(
      `At ${showAddress(this.address(name))} is ${identity.name} with control version ${identity.version}, where the ` +
        `runner expects ${name} with version ${CONTROL_VERSION}. Give the lab and the scenario one topology and release.`,
    );
  }

  private refuseFor(compare: (element: string, lab: Description, scenario: Description) => Difference[]): void {
    const found = this.inOrder().map(({ name, descriptions }) =>
      descriptions ? compare(this.where(name), ...descriptions) : [],
    );
    const byCause = new Map<string, string>();
    for (const { cause, text } of found.flat()) if (!byCause.has(cause)) byCause.set(cause, text);
    if (byCause.size === 0) return;
    const fix = "Start the lab with the scenario's topology and overrides, or run the scenario --on processes.";
    refuse(["The lab has another topology than the scenario.", ...byCause.values()], fix);
  }

  /** The service centre is emptied, not halted, so that SMPP applications stay bound. */
  private async clear(plan: NetworkPlan): Promise<void> {
    const isCentre = ({ name }: Member): boolean => plan.elements[name]?.provisioning.role === "smsc";
    await this.each((member) => (isCentre(member) ? undefined : member.link.request("halt", {})));
    for (const { link } of [...this.members.values()].filter(isCentre)) {
      await link.request("begin", {});
      await link.request("act", { actions: [{ verb: "reset" }] });
    }
  }

  /** An element that has gone, or a foreign one that stays away, is for the next run to report. */
  private async giveBack(plan: NetworkPlan): Promise<void> {
    await this.clear(plan);
    await this.each(({ link, isLent }) => isLent && link.request("provision", {}));
    await this.each(({ link }) => link.request("begin", {}));
    const isWhole = (): boolean =>
      Object.keys(plan.elements).every((name) => this.members.has(name) || isForeign(plan, name));
    const deadline = performance.now() + patienceOf(this);
    const standalone = new StandaloneMsc(plan);
    const allServe = (): boolean => {
      const members = [...this.members.values()];
      for (const { name, readiness } of members) if (readiness) standalone.watch(name, readiness);
      return members.every((member) => isServing(member, standalone));
    };
    while (isWhole() && !allServe() && performance.now() < deadline) {
      await sleep(READY_PAUSE);
      await this.each(({ link }) => link.request("sync", {}));
    }
  }

  /** In the order of names, so that a message does not depend on who answered first. */
  private inOrder(): Member[] {
    return [...this.members.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private each<T>(work: (member: Member) => T | Promise<T>): Promise<T[]> {
    return Promise.all(this.inOrder().map(work));
  }

  private where(name: string): string {
    return `${name} at ${showAddress(this.address(name))}`;
  }
}
