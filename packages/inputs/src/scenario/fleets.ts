/** `mobiles` in a step stands for every fleet, so that a scenario does not depend on `network.fleets`. */
import { ALL_FLEETS } from "../topology/elements";
import type { Topology } from "../topology/types";
import type { StepAction } from "./types";

/** The elements that a name in a step means. Beside several fleets, another element may have the name for itself. */
export const elementsNamed = (name: string, topology: Topology | undefined): string[] =>
  name === ALL_FLEETS && topology && !topology.elements.has(name) ? topology.fleets : [name];

/** A fault becomes one for each element or link that it means. They are actions of one step, so they begin together. */
export function forEachFleet(action: StepAction, topology: Topology | undefined): StepAction[] {
  if ("element" in action) return elementsNamed(action.element, topology).map((element) => ({ ...action, element }));
  if (!("between" in action)) return [action];
  const [a, b] = action.between;
  return elementsNamed(a, topology).flatMap((one) =>
    elementsNamed(b, topology).map((other): StepAction => ({ ...action, between: [one, other] })),
  );
}
