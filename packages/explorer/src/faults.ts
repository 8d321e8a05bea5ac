/** The faults of a run, and the actions that undo them. */
import type { StepAction, StepBody } from "@vgcs/inputs";
import type { Focus } from "./focus";
import type { Cue } from "./script";
import { type Family, hasChannel, holdsUplink, type Move } from "./user-actions";

/** What ends a fault, and the place that it concerns. */
function remedy(action: StepAction): { place: string; undo?: StepAction } | undefined {
  switch (action.verb) {
    case "kill":
      return { place: action.element, undo: { verb: "start", element: action.element } };
    case "start":
      return { place: action.element };
    case "cut":
    case "delay":
    case "loss":
      return { place: action.between.join(" "), undo: { verb: "heal", between: action.between } };
    case "heal":
      return { place: action.between.join(" ") };
    case "failCell":
      return { place: action.cell, undo: { verb: "restoreCell", cell: action.cell } };
    case "restoreCell":
      return { place: action.cell };
    case "loseRadio":
      return { place: action.by, undo: { verb: "regainRadio", by: action.by } };
    case "regainRadio":
      return { place: action.by };
    default:
      return undefined;
  }
}

export const actionsOf = (steps: readonly (StepBody | Cue)[]): StepAction[] =>
  steps.flatMap((step) => (step.kind === "act" ? step.actions : []));

/** The actions that undo every fault that these steps leave. */
export function remedies(steps: readonly (StepBody | Cue)[]): StepAction[] {
  const open = new Map<string, StepAction | undefined>();
  for (const action of actionsOf(steps)) {
    const found = remedy(action);
    if (found) open.set(found.place, found.undo);
  }
  return [...open.values()].filter((action) => action !== undefined);
}

/** Mostly an element that carries one of the run's calls. */
function element(focus: Focus): string | undefined {
  const { topology } = focus;
  const cell = topology.cells.get(focus.pick(focus.pick(focus.calls)?.cells ?? []) ?? "");
  if (!cell || focus.chance(0.4)) return focus.pick([...topology.elements.keys()]);
  return focus.among(cell.bss, cell.msc, cell.msc, `${cell.msc}-gcr`);
}

function link(focus: Focus): [string, string] | undefined {
  const end = element(focus);
  const found = focus.pick(
    focus.testbed.plan.links.filter(({ dialer, listener }) => dialer === end || listener === end),
  );
  return found && [found.dialer, found.listener];
}

/** Half of all faults are undone within the same move, so that short ones are as common as long ones. */
function brief(move: (focus: Focus) => StepAction | undefined): Move {
  return (focus) => {
    const action = move(focus);
    const undo = action && remedy(action)?.undo;
    return action && undo && focus.chance(0.5) ? [action, undo] : action;
  };
}

const delay: Move = (focus) => {
  const between = link(focus);
  return between && { verb: "delay", between, by: focus.among(5, 15, 40, 100, 300, 700) };
};

const loss: Move = (focus) => {
  const between = link(focus);
  return between && { verb: "loss", between, share: focus.among(0.1, 0.3) };
};

const cut = brief((focus) => {
  const between = link(focus);
  return between && { verb: "cut", between };
});

const kill = brief((focus) => {
  const name = element(focus);
  return name === undefined ? undefined : { verb: "kill", element: name };
});

const loseRadio = brief((focus) => {
  const who = focus.subscriber(focus.among(undefined, hasChannel));
  return who && { verb: "loseRadio", by: who.name };
});

const failCell = brief((focus) => {
  const who = focus.subscriber(focus.among(undefined, holdsUplink));
  const cell = who && focus.see(who)?.cell;
  return cell === undefined ? undefined : { verb: "failCell", cell };
});

export const FAULTS: readonly Family[] = [
  [
    [4, delay],
    [1, loss],
  ],
  [[2, cut]],
  [[2, kill]],
  [
    [2, loseRadio],
    [2, failCell],
  ],
];
