/**
 * No false alarms where a BSS or an MSC is foreign, so that the trace has only what its peers read on the standard wire.
 * Each scenario is played with one BSS and one MSC as the foreign one or, with VGCS_SEEDS, with each.
 */
import { castsOf, Manner, playVaried, ways } from "@vgcs/conform/testing";
import { failureLines } from "@vgcs/report";
import { some, STANDARD, suiteWith } from "../support/scenarios";

const SUITE = suiteWith(STANDARD);
const hasDelay = ({ steps }) => steps.some(({ actions = [] }) => actions.some(({ verb }) => verb === "delay"));

test.each(SUITE.filter(({ scenario }) => !scenario.only && !scenario.protobufOnly))(
  "$title",
  async ({ title, scenario }) => {
    for (const role of ["bss", "msc"]) {
      for (const place of some(castsOf(scenario, { role })[0].places, title)) {
        const { first } = await playVaried(scenario, place, [], new Manner());
        // A foreign element's message is traced after its link's delay, which a flow line may notice, and a rule must not.
        const alarms = first.failures.filter(({ kind }) => kind !== "expectation" || !hasDelay(scenario));
        expect(alarms.flatMap((failure) => [place, ...failureLines(failure, first)]).join("\n")).toBe("");
      }
    }
  },
);

test.each([
  ["north-2", "UPLINK_REQUEST_CONFIRM", "talker-confirmed"],
  ["north-2", "UPLINK_RELEASE_INDICATION", "release-passed"],
  ["north", "UPLINK_SEIZED_COMMAND", "uplink-announced"],
  ["north", "UPLINK_REQUEST_ACKNOWLEDGE", "uplink-answered"],
])("a foreign %s that sends no %s breaks %s", async (place, type, rule) => {
  const { scenario } = SUITE.find(({ title }) => title === "uplink/in-the-anchor-area.yaml");
  const dropping = ways.each((sending) => (sending.message.type === type ? [] : sending));
  const { first } = await playVaried(scenario, place, [dropping], new Manner());
  expect(first.failures).toContainEqual(expect.objectContaining({ rule, element: place }));
});
