import { readTopology, stepFrom, topologyFrom } from "..";
import { problemsOf, THREE_MSC } from "../testing/files";

const withFleets = (fleets, more = {}) => topologyFrom(readTopology(THREE_MSC).document, { network: { fleets } }, more);
const two = withFleets(2);
const targets = (step, topology = two) =>
  stepFrom(step, topology).actions.map(({ element, between }) => element ?? between.join(" "));

test.each([
  [{ kill: "mobiles" }, ["mobiles-1", "mobiles-2"]],
  [{ start: "mobiles-2" }, ["mobiles-2"]],
  [{ cut: ["mobiles", "west-1"] }, ["mobiles-1 west-1", "mobiles-2 west-1"]],
  [{ loss: { between: ["west-1", "mobiles"], share: "5%" } }, ["west-1 mobiles-1", "west-1 mobiles-2"]],
  [{ together: [{ start: "mobiles" }, { kill: "hlr" }] }, ["mobiles-1", "mobiles-2", "hlr"]],
])("with two fleets, %j acts on %j", (step, expected) => {
  expect(targets(step)).toEqual(expected);
});

test("an element that has the name for itself keeps it", () => {
  const topology = withFleets(2, { dispatchers: { mobiles: { number: "+49 30 7", line: "fixed" } } });
  expect(targets({ kill: "mobiles" }, topology)).toEqual(["mobiles"]);
});

test.each([{ cut: ["mobiles", "north"] }, { expectNo: ["mobiles -> north-1 SETUP"] }])(
  "%j is refused in the same words with one fleet and with two",
  (step) => {
    expect(problemsOf(() => stepFrom(step, two))).toEqual(problemsOf(() => stepFrom(step, withFleets(1))));
  },
);
