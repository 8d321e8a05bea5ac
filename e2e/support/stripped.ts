/** What must hold of a true trace in each of its stripped forms. */
import { check, compare, FORMS, recorded, strip } from "@vgcs/checker/testing";
import { traceHeader } from "@vgcs/inputs";
import { runScenario } from "@vgcs/runner";

export async function traceOf(scenario, seed = scenario.seed ?? 1) {
  const header = traceHeader(scenario.topology, { on: "virtual" });
  const { result, trace } = await recorded(header, () => runScenario(scenario, { on: "virtual", seed }));
  expect(result.status).toBe("passed");
  return trace;
}

const untilInjection = (trace) =>
  trace.slice(
    0,
    trace.findIndex(({ verb }) => verb === "inject"),
  );

/** No rule is broken, and every number of which the correlator is sure is the true one under another name. */
export function expectClean(trace, names = Object.keys(FORMS)): void {
  // What is injected tells no true story.
  if (trace.some(({ verb }) => verb === "inject")) return expectClean(untilInjection(trace), names);
  const found = names.flatMap((name) => {
    const stripped = strip(trace, FORMS[name]);
    const { wrong = [] } = FORMS[name].lacks ? compare(stripped, FORMS[name]) : {};
    return [
      ...check(stripped).violations.map(({ t, rule, summary }) => `${name}, at ${t}: ${rule}: ${summary}`),
      ...wrong.map(({ field, line }) => `${name}, at ${line.t}: a wrong ${field} for ${line.message}`),
    ];
  });
  expect(found).toEqual([]);
}
