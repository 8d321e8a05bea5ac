import type { NetworkPlan, Provisioning, Role, Timers } from "@vgcs/protocol";
import { type Description, LABS_OWN } from "@vgcs/runtime";

/** The topology's words for the parts of an element's provisioning. */
const WORDS = new Map([
  ["records", "group calls"],
  ["anchors", "group calls"],
  ["references", "group calls"],
  ["groupCalls", "group calls or their members"],
  ["mobiles", "subscribers"],
  ["mobileNumbers", "subscribers"],
  ["fixedLines", "dispatchers"],
  ["mscs", "MSCs"],
  ["vlrs", "MSCs"],
  ["bss", "cells"],
  ["groupCallNumbers", "group call numbers"],
  ["acknowledgeTo", "group calls"],
  ["keySeed", "network.keySeed"],
]);

const differing = (a: Record<string, string>, b: Record<string, string>): string[] =>
  Object.keys({ ...a, ...b }).filter((key) => a[key] !== b[key]);

export interface Difference {
  cause: string;
  text: string;
}

/** How an element in a lab differs from the scenario's. Many elements may differ for one `cause`. */
export function differences(element: string, lab: Description, scenario: Description): Difference[] {
  const settings = differing(lab.settings, scenario.settings).map((cause) => {
    const [has, wanted] = [lab, scenario].map((each) => each.settings[cause] ?? "none");
    return { cause, text: `${element} has ${cause} ${has}, where the scenario has ${wanted}.` };
  });
  const parts = differing(lab.digests, scenario.digests).map((key) => {
    const cause = WORDS.get(key) ?? key;
    return { cause, text: `${element} differs in its ${cause}.` };
  });
  return [...settings, ...parts];
}

const FOREIGN_PEERS = "foreign peers";

/** The elements and links that one side has and the other lacks. A lab of the first release does not tell them. */
export function linkDifferences(
  element: string,
  { peers: has }: Description,
  { peers: wanted = {} }: Description,
): Difference[] {
  return (has ? differing(has, wanted) : []).map((peer) => {
    const [inLab, inScenario] = [has?.[peer], wanted[peer]];
    const text = !inScenario
      ? `${element} has a link to ${peer}, which the scenario lacks.`
      : inLab
        ? `${element} knows ${peer} as ${inLab}, where the scenario has it as ${inScenario}.`
        : `${element} has no link to ${peer}, where the scenario has one.`;
    return { cause: `link to ${peer}`, text };
  });
}

const RADIO: readonly Role[] = ["bss", "fleet"];

/** The roles that run a timer, or wait for another element's. Every role supervises its links. */
const TIMED_ROLES: Record<Exclude<keyof Timers, "linkLoss">, readonly Role[]> = {
  txx: ["msc", "smsc", "smsGmsc", "fleet"],
  t1: RADIO,
  t2: RADIO,
  tbb: RADIO,
  ttv: RADIO,
  notification: RADIO,
  facchNotification: RADIO,
  radioLoss: RADIO,
  uplinkReply: RADIO,
  interDigit: ["msc"],
};

const isOthersTimer = (cause: string, role: Role): boolean =>
  Object.entries(TIMED_ROLES).some(([timer, roles]) => cause === `network.timers.${timer}` && !roles.includes(role));

/** The differences that remain when a built-in element has taken the scenario's provisioning. */
export function lastingDifferences(
  element: string,
  lab: Description,
  scenario: Description,
  plan: NetworkPlan,
): Difference[] {
  const all = differences(element, lab, scenario);
  if (!lab.peers) return all;
  const foreign = Object.entries(lab.foreignDigests ?? {}).flatMap(([name, digests]) => {
    const [wanted, role] = [scenario.foreignDigests?.[name], plan.elements[name]?.provisioning.role];
    if (!wanted || !role) return [];
    // Every element is given the same `network`.
    const found = differences(name, { ...lab, digests }, { ...scenario, digests: wanted });
    const why = "It is a foreign element, which takes no provisioning from the runner.";
    return found.flatMap(({ cause, text }) =>
      cause === FOREIGN_PEERS || isOthersTimer(cause, role)
        ? []
        : { cause: `${name} ${cause}`, text: `${text} ${why}` },
    );
  });
  return [...all.filter(({ cause }) => cause === FOREIGN_PEERS || cause === "role"), ...foreign];
}

/** The parts of the scenario's provisioning that the element is to take in place of its own, if there are any. */
export function partsToLend(
  provisioning: Provisioning,
  lab: Description,
  scenario: Description,
): Record<string, unknown> | undefined {
  const network = differing(lab.settings, scenario.settings).length > 0 ? ["network"] : [];
  const keys = [...network, ...differing(lab.digests, scenario.digests)].filter((key) => !LABS_OWN.includes(key));
  const parts = Object.entries(provisioning).filter(([key]) => keys.includes(key));
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}
