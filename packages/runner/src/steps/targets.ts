/** Which element a step acts on or looks at, and what the runner cannot reach because it is foreign. */
import type { Expected, GroupCall, StepAction, StepBody, Topology } from "@vgcs/inputs";
import type { Fault, Subject } from "@vgcs/testbed";

/** A step cannot be carried out on this network. The message says why. */
export class NotTestable extends Error {}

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
  if ("cell" in action) return [known(topology.cells.get(action.cell), action.cell).bss];
  return [terminalSubject(topology, action.by).element];
}

/** The foreign element without whose view this field cannot be judged. */
export function hiddenBy(
  topology: Topology,
  { kind, name }: Omit<Expected, "fields">,
  field: string,
): string | undefined {
  const foreign = (element: string) => isForeign(topology, element);
  if (kind !== "call") return [terminalSubject(topology, name).element].find(foreign);
  const call = known(topology.groupCalls.get(name), name);
  if (field === "status") return [registerSubject(call).element].find(foreign);
  return call.cells.map((cell) => known(topology.cells.get(cell), cell).bss).find(foreign);
}

/** Why the step cannot be carried out at all. */
export function obstacle(topology: Topology, step: StepBody): string | undefined {
  const foreign = (element: string) => isForeign(topology, element);
  if (step.kind === "expectTalker") {
    const fleet = step.among.map((name) => terminalSubject(topology, name).element).find(foreign);
    return fleet && `expectTalker needs the view of ${fleet}, which is foreign`;
  }
  if (step.kind !== "act") return undefined;
  for (const action of step.actions) {
    if (!isFault(action)) {
      const target = actionTargets(topology, action).find(foreign);
      if (target) return `${action.verb} needs an action of ${target}, which is foreign`;
    } else if ("element" in action) {
      const { verb, element } = action;
      if (topology.elements.get(element)?.external) return `${verb} needs control of ${element}, which is external`;
    } else if (action.between.every(foreign)) {
      return `${action.verb} needs a built-in end, and ${action.between.join(" and ")} are both foreign`;
    }
  }
  return undefined;
}
