import type { Description } from "@vgcs/runtime";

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
  ["keySeed", "network.keySeed"],
]);

const differing = (a: Record<string, string>, b: Record<string, string>): string[] =>
  Object.keys({ ...a, ...b }).filter((key) => a[key] !== b[key]);

/** How an element in a lab differs from the scenario's. Many elements may differ for one `cause`. */
export function differences(element: string, lab: Description, scenario: Description) {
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
