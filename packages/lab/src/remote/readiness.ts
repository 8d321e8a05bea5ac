/** Waiting for elements to come up, and saying why they do not. */
import type { LinkPlan, Millis } from "@vgcs/protocol";
import { abisOf, type Micros } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { showAddress } from "@vgcs/transport";
import { type Lab, mismatchError, type RemoteElement } from "./element";
import type { Launcher } from "./launcher";

const PATIENCE: Millis = 20_000;
const LOOK_AGAIN: Millis = 1000;
const TRANSPORTS = { sctp: "SCTP in UDP", ws: "WebSocket", tcp: "TCP" };
const GATEWAYS = { m3ua: "M3UA", abis: "Abis" };

/** Every link is up, and yet an element does not say that it is ready. */
export class NotReady extends TestbedError {}

/** What is waited for. */
export interface Goal {
  /** These must be reachable and running; with `ready`, also by their own word. */
  elements: readonly RemoteElement[];
  ready: boolean;
  /** These must be up at every built-in end. */
  links: readonly ({ dialer: RemoteElement; listener: RemoteElement } & Pick<LinkPlan, "transport" | "gateway">)[];
  /** A link to a foreign element counts only if it came up after this. */
  since: Micros;
}

type GoalLink = Goal["links"][number];

const seenBy = (end: RemoteElement, other: RemoteElement) =>
  end.readiness?.links.find(({ peer }) => peer === other.name);

function isUp({ dialer, listener }: GoalLink, since: Micros): boolean {
  const upAt = (end: RemoteElement, other: RemoteElement): boolean =>
    end.foreign || (seenBy(end, other)?.upSince ?? -Infinity) > (other.foreign ? since : -Number.MAX_VALUE);
  return upAt(dialer, listener) && upAt(listener, dialer);
}

const linksDown = ({ standalone }: Lab, { links, since }: Goal): GoalLink[] =>
  links.filter((link) => !isUp(link, since) && !standalone.lacks(link.dialer.name, link.listener.name));

const problemOf = ({ dialer, listener }: GoalLink, kind: string) =>
  [seenBy(dialer, listener)?.problem, seenBy(listener, dialer)?.problem].find((problem) => problem?.kind === kind);

function refusal(link: GoalLink): string | undefined {
  const { dialer, listener } = link;
  const mismatch = problemOf(link, "mismatch");
  if (mismatch) return mismatchError(mismatch.detail).message;
  const problem = problemOf(link, "refused");
  const fix = "Give both ends the same topology and protocol version.";
  return problem && `The link from ${dialer.name} to ${listener.name} was refused: ${problem.detail}. ${fix}`;
}

export function fixFor(name: string, code: string): string {
  if (/^(ENOTFOUND|EAI_)/.test(code)) return `The name does not resolve: correct elements.${name}.address.`;
  if (code === "EINVAL") return "An element on loopback cannot reach another host: give it an address of its own.";
  return `Check that ${name} is running there and that no firewall is in the way.`;
}

function explain(lab: Lab, goal: Goal): string[] {
  const absent = goal.elements.filter((element) => !element.foreign && !element.readiness);
  if (absent.length > 0) {
    return absent.map(({ name, address, unreachable = "no answer" }) => {
      return `The runner cannot reach ${name} at ${address} (${unreachable}). ${fixFor(name, unreachable)}`;
    });
  }
  const down = linksDown(lab, goal);
  if (down.length === 0) {
    const late = goal.elements.filter(({ foreign, readiness }) => !foreign && !readiness?.ready);
    return late.map(({ name, address }) => `${name} at ${address} has its links up, but is not ready. See its log.`);
  }
  return down.map((link) => {
    const { dialer, listener, transport, gateway } = link;
    const address =
      (gateway === "abis" && abisOf(lab.plan, dialer.name, listener.name)) || lab.plan.elements[listener.name]?.address;
    const where = `${listener.name} at ${address ? showAddress(address) : listener.address}`;
    const over = gateway ? `${GATEWAYS[gateway]} over ${TRANSPORTS[transport]}` : TRANSPORTS[transport];
    const unanswered = problemOf(link, "unanswered");
    if (unanswered)
      return `${dialer.name} is connected to ${where} (${over}), but ${unanswered.detail}. See the logs of both.`;
    if (dialer.foreign) {
      const refused = listener.readiness?.refusedStranger;
      const fix = refused ? `A caller was refused: ${refused}.` : "Check that it is running and dials that address.";
      return `${dialer.name} has not opened its link to ${where} (${over}). ${fix}`;
    }
    const code = seenBy(dialer, listener)?.problem?.detail ?? "no answer";
    return `${dialer.name} cannot reach ${where} (${over}: ${code}). ${fixFor(listener.name, code)}`;
  });
}

export function patienceOf(launcher: Launcher): Millis {
  const given = process.env.VGCS_START_TIMEOUT;
  if (!given) return launcher.patience ?? PATIENCE;
  const seconds = Number(given.replace(/\s*s$/, ""));
  if (seconds > 0) return seconds * 1000;
  throw new TestbedError(`VGCS_START_TIMEOUT is ${JSON.stringify(given)}. Give a number of seconds.`);
}

/** Waits for as long as there is progress: an element or link comes up, or one that is not ready gets messages. */
export async function awaitReadiness(lab: Lab, goal: Goal): Promise<void> {
  const builtIn = goal.elements.filter(({ foreign }) => !foreign);
  const isLate = ({ readiness }: RemoteElement): boolean => !readiness?.running || (goal.ready && !readiness.ready);
  const down = () => linksDown(lab, goal);
  const reached = (): boolean => {
    const missing = down();
    const refused = missing.map(refusal).find((text) => text !== undefined);
    if (refused) throw new TestbedError(refused);
    return missing.length === 0 && !builtIn.some(isLate);
  };
  const patience = patienceOf(lab.launcher);
  const received = new Map<string, number>();
  const isBusy = new Set<string>();
  let best = { missing: Infinity, received: 0, idle: 0 };
  while (!(await lab.waits.until(reached, LOOK_AGAIN))) {
    const late = builtIn.filter(isLate);
    const missing = down().length + late.length + late.filter(({ isConnected }) => !isConnected).length;
    const total =
      down().length > 0 || lab.launcher.small ? 0 : [...received.values()].reduce((sum, count) => sum + count, 0);
    // An element that has not answered the last question is at work. The control link has a limit of its own.
    if (missing < best.missing || total > best.received || isBusy.size > 0)
      best = { missing, received: total, idle: 0 };
    else if ((best.idle += LOOK_AGAIN) >= patience) {
      const lines = explain(lab, goal);
      const more = lines.length > 5 ? [`And ${lines.length - 5} more.`] : [];
      const advice = `Nothing has changed for ${patience / 1000} s; VGCS_START_TIMEOUT sets that time.`;
      const isLinked = down().length === 0 && late.every(({ readiness }) => readiness?.running);
      throw new (isLinked ? NotReady : TestbedError)([...lines.slice(0, 5), ...more, advice].join("\n"));
    }
    for (const element of late.filter(({ name }) => !isBusy.has(name))) {
      isBusy.add(element.name);
      element
        .request("status", {})
        .then((status) => status && received.set(element.name, status.received))
        .catch((error: unknown) => lab.waits.fail(error))
        .finally(() => isBusy.delete(element.name));
    }
  }
}
