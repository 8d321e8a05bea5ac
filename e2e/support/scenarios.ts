/** The conformance suite: every file under e2e/scenarios. */
import { createHash } from "node:crypto";
import { dirname, join, relative } from "node:path";
import { failureLines, findScenarios, readScenario, runScenario } from "vgcs-testbed";

const FOLDER = join(__dirname, "../scenarios");

/** The override that puts every BSS on the standard A interface. */
export const STANDARD = join(__dirname, "standard.yaml");

export const suiteWith = (override) =>
  findScenarios([FOLDER]).map((file) => ({
    title: relative(FOLDER, file),
    scenario: readScenario(file, { override }),
    /** The main examples lie at the top of the folder. */
    isExample: dirname(file) === FOLDER,
  }));

export const SUITE = suiteWith(process.env.VGCS_A_INTERFACE === "3gpp" ? STANDARD : undefined).filter(
  ({ scenario }) => !(scenario.protobufOnly && scenario.topology.standard),
);

/** `passed`, or what `vgcs run` would print. */
export async function verdict(scenario, options): Promise<string> {
  const result = await runScenario(scenario, options);
  const blocks = result.failures.flatMap((failure) => failureLines(failure, result));
  return result.status === "passed" ? "passed" : [result.reason ?? `seed ${result.seed}`, ...blocks].join("\n");
}

export const IS_FULL = process.env.VGCS_SEEDS !== undefined;

/** One of the items or, with VGCS_SEEDS, all. The choice follows from the key alone, so a new scenario changes no other's. */
export const some = (items, key) =>
  IS_FULL || items.length === 0 ? items : [items[createHash("sha1").update(key).digest()[0] % items.length]];
