/** The main examples' traces, without `turn` and `instance`, or without some of their links. */
import { check, compare, FORMS, strip } from "@vgcs/checker/testing";
import { SUITE } from "./support/scenarios";
import { expectClean, traceOf } from "./support/stripped";

const judged = (trace) =>
  Object.entries(check(trace).checker.occasions).flatMap(([rule, times]) => (times ? rule : []));

describe.each(SUITE.filter(({ isExample }) => isExample))("the trace of $title", ({ scenario }) => {
  let trace;
  beforeAll(async () => (trace = await traceOf(scenario)));

  test("breaks no rule in any stripped form, and is given the true numbers", () => expectClean(trace));

  test("is judged by the same rules without its numbers, of which few stay unknown", () => {
    const stripped = strip(trace, FORMS["no numbers"]);
    const { asked, unknown } = compare(stripped, FORMS["no numbers"]);
    expect(judged(stripped)).toEqual(judged(trace));
    expect(unknown.length / asked).toBeLessThan(0.1);
  });

  test("has all its calls judged without the GCR, and on the A interface alone", () => {
    const { callsJudged } = check(trace).checker.coverage;
    expect(callsJudged).toBeGreaterThan(0);
    for (const name of ["no GCR, on a running lab", "no GCR and no numbers", "only A, without numbers"])
      expect(check(strip(trace, FORMS[name])).checker.coverage).toMatchObject({ callsJudged, callsNotJudged: [] });
  });
});
