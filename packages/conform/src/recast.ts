/** The same scenario on a network that differs a little. */
import { InputError, type Plain, type Scenario, stepFrom, stepValue, topologyFrom } from "@vgcs/inputs";

type PlainMap = { [key: string]: Plain };

export const asMap = (value: Plain | undefined): PlainMap =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};

export const mapValues = <T>(map: Plain | undefined, change: (value: Plain, key: string) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(asMap(map)).map(([key, value]) => [key, change(value, key)]));

/** Changes whole words in every key and text, such as the names in a flow line. */
export function renamed(value: Plain, names: ReadonlyMap<string, string>): Plain {
  const rename = (text: string) => text.replace(/[\w-]+/g, (word) => names.get(word) ?? word);
  if (typeof value === "string") return rename(value);
  if (Array.isArray(value)) return value.map((item) => renamed(item, names));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [rename(key), renamed(item, names)]));
}

export interface Recasting {
  /** In place of the scenario's topology. */
  document?: Plain;
  /** Merged into the topology, as an override is. */
  changes?: unknown;
  /** Rewrites a step, as a file has it. A step for which it gives nothing is left out. */
  step?(value: PlainMap): Plain | undefined;
}

/** Gives nothing if a step makes no sense on the new network. */
export function recast(scenario: Scenario, recasting: Recasting): Scenario | undefined {
  const { document = scenario.topology.document, changes = {}, step: rewrite = (value) => value } = recasting;
  try {
    const topology = topologyFrom(document, changes);
    const steps = scenario.steps.flatMap((step) => {
      const value = rewrite(stepValue(step, scenario.topology));
      return value === undefined ? [] : { ...stepFrom(value, topology), source: step.source };
    });
    return { ...scenario, topology, steps };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Puts every BSS under the first MSC. A scenario that kills an MSC or a register, or disturbs a link between MSCs, is lost. */
export function underOneMsc(scenario: Scenario): Scenario | undefined {
  const { document, mscs } = scenario.topology;
  const [first = "", ...others] = mscs.keys();
  const names = new Map(
    others.flatMap((msc) => ["", "-gcr", "-vlr"].map((part) => [msc + part, first + part] as const)),
  );
  const kills = scenario.steps.flatMap((step) => (step.kind === "act" ? step.actions : []));
  if (kills.some((action) => "element" in action && names.has(action.element))) return undefined;
  const bss = Object.assign({}, ...Object.values(asMap(document.mscs)).map((msc) => asMap(msc).bss)) as PlainMap;
  const isBetweenMscs = (line: Plain) => String(line).startsWith(`${first} -> ${first} `);
  return recast(scenario, {
    document: { ...asMap(renamed({ ...document, mscs: null }, names)), mscs: { [first]: { bss } } },
    step: (value) => {
      const step = asMap(renamed(value, names));
      const key = "expectFlow" in step ? "expectFlow" : "expectNo";
      const lines = step[key];
      if (!Array.isArray(lines)) return step;
      const kept = lines.filter((line) => !isBetweenMscs(line));
      return kept.length > 0 ? { ...step, [key]: kept } : undefined;
    },
  });
}
