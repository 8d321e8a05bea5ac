/** Which element a step acts on or looks at, and what the runner cannot reach because it is foreign. */
import {
  type Expected,
  type FlowLine,
  type GroupCall,
  links,
  routeProblem,
  type StepAction,
  type StepBody,
  type Topology,
} from "@vgcs/inputs";
import type { MessageType } from "@vgcs/protocol";
import type { Fault, Subject } from "@vgcs/testbed";

/** A step cannot be carried out on this network. The message says why. */
export class NotTestable extends Error {}

/** No command can make a foreign element take these. */
const BUILT_IN_ONLY = ["record", "inject", "deafen", "reset"];

export const isFault = (action: StepAction): action is Fault => "element" in action || "between" in action;

export function isForeign(topology: Topology, element: string): boolean {
  const { command, external } = topology.elements.get(element) ?? {};
  return command !== undefined || external === true;
}

export const foreignElements = (topology: Topology): string[] =>
  [...topology.elements.keys()].filter((name) => isForeign(topology, name));

export function known<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Error(`The topology has no ${name}.`);
  return value;
}

export function terminalSubject(topology: Topology, name: string): Subject {
  const element = topology.subscribers.get(name)?.fleet ?? topology.dispatchers.get(name)?.element;
  return { element: known(element, name), subject: name };
}

/** The element that sent or received a line in this party's name. A broadcast to a cell reaches every fleet. */
export function elementsBehind(topology: Topology, party: string): readonly string[] {
  if (topology.cells.has(party)) return topology.fleets;
  if (topology.elements.has(party)) return [party];
  const host = topology.subscribers.get(party)?.fleet ?? topology.dispatchers.get(party)?.element;
  return host === undefined ? [] : [host];
}

export const registerSubject = (call: GroupCall): Subject => ({
  element: `${call.anchor}-gcr`,
  subject: call.reference,
});

/** Every built-in BSS, so that a channel outside the area shows too. */
export const channelSubjects = (topology: Topology, call: GroupCall): Subject[] =>
  [...topology.mscs.values()]
    .flatMap((msc) => msc.bss)
    .filter((bss) => !isForeign(topology, bss))
    .map((element) => ({ element, subject: call.reference }));

export function actionTargets(topology: Topology, action: Exclude<StepAction, Fault>): string[] {
  if (action.verb === "assign") return [...topology.mscs.keys()];
  if (action.verb === "reset") return [...topology.elements.keys()];
  if (action.verb === "inject") return [...elementsBehind(topology, action.line.from)];
  if (action.verb === "deafen") return [action.who];
  if ("cell" in action) return [known(topology.cells.get(action.cell), action.cell).bss];
  return [terminalSubject(topology, action.by).element];
}

/** Why this field cannot be judged. A call's fields are read from the wire, unless both ends of that are foreign. */
export function whyHidden(topology: Topology, { kind, name }: Omit<Expected, "fields">, field: string) {
  const foreign = (element: string) => isForeign(topology, element);
  const needs = (element: string | undefined, more = "") =>
    element && `${field} of ${name} needs the view of ${element}, which is foreign${more}`;
  if (kind !== "call") return needs([terminalSubject(topology, name).element].find(foreign));
  const call = known(topology.groupCalls.get(name), name);
  if (field === "status") {
    return needs(
      [registerSubject(call).element].find((gcr) => foreign(gcr) && foreign(call.anchor)),
      ", as is its MSC",
    );
  }
  const stations = call.cells.map((cell) => known(topology.cells.get(cell), cell).bss);
  return needs(topology.fleets.every(foreign) ? stations.find(foreign) : undefined, ", as are the mobiles");
}

/** Why a trace cannot show whether this line was sent. */
export function whyUntraced(topology: Topology, { from, to, message, text }: FlowLine): string | undefined {
  const foreignAt = (party: string | undefined) => {
    const elements = party === undefined ? foreignElements(topology) : elementsBehind(topology, party);
    return elements.every((element) => isForeign(topology, element)) ? elements : [];
  };
  const [senders, receivers] = [foreignAt(from), foreignAt(to)];
  if (senders.length === 0 || receivers.length === 0) return undefined;
  const carries = (sender: string, receiver: string) => {
    if (!senders.includes(sender) || !receivers.includes(receiver)) return false;
    // A fleet also receives what is sent to a cell.
    const ends =
      to === undefined && topology.fleets.includes(receiver) ? [receiver, ...topology.cells.keys()] : [to ?? receiver];
    return ends.some(
      (end) => !routeProblem({ from: from ?? sender, to: end, message: message as MessageType }, topology),
    );
  };
  const link = links(topology).find(({ dialer, listener }) => carries(dialer, listener) || carries(listener, dialer));
  return link && `${text} would pass unseen between ${link.dialer} and ${link.listener}, which are both foreign`;
}

/** Why the step cannot be carried out at all. With `controlled`, foreign elements can be made to act. */
export function obstacle(topology: Topology, step: StepBody, controlled = false): string | undefined {
  const foreign = (element: string) => isForeign(topology, element);
  if (step.kind === "expectTalker") {
    const fleet = step.among.map((name) => terminalSubject(topology, name).element).find(foreign);
    return fleet && `expectTalker needs the view of ${fleet}, which is foreign`;
  }
  if (step.kind !== "act") return undefined;
  for (const action of step.actions) {
    if (!isFault(action)) {
      const target = actionTargets(topology, action).find(foreign);
      if (target && !(controlled && !BUILT_IN_ONLY.includes(action.verb)))
        return `${action.verb} needs an action of ${target}, which is foreign`;
    } else if ("element" in action) {
      const { verb, element } = action;
      if (topology.elements.get(element)?.external) return `${verb} needs control of ${element}, which is external`;
    } else if (action.between.every(foreign)) {
      return `${action.verb} needs a built-in end, and ${action.between.join(" and ")} are both foreign`;
    }
  }
  return undefined;
}
