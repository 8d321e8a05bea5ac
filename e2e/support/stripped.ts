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

/** What is injected tells no true story. The action itself stays, since it shows that traffic had not settled. */
function untilInjection(trace) {
  const index = trace.findIndex(({ verb }) => verb === "inject");
  return index < 0 ? trace : trace.slice(0, index + 1);
}

/** No rule is broken, and every number of which the correlator is sure is the true one under another name. */
export function expectClean(whole, names = Object.keys(FORMS)): void {
  const trace = untilInjection(whole);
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
