/**
 * No false alarms where a BSS or an MSC is foreign, so that the trace has only what its peers read on the standard wire.
 * Each scenario is played with one BSS or MSC as the foreign one or, with VGCS_SEEDS, with each.
 */
import { castsOf, Manner, playVaried, ways } from "@vgcs/conform/testing";
import { failureLines } from "@vgcs/report";
import { some, STANDARD, suiteWith } from "../support/scenarios";

const SUITE = suiteWith(STANDARD);
const hasDelay = ({ steps }) => steps.some(({ actions = [] }) => actions.some(({ verb }) => verb === "delay"));

test.each(SUITE.filter(({ scenario }) => !scenario.only && !scenario.protobufOnly))(
  "$title",
  async ({ title, scenario }) => {
    for (const role of some(["bss", "msc"], `${title} role`)) {
      for (const place of some(castsOf(scenario, { role })[0].places, title)) {
        const { first } = await playVaried(scenario, place, [], new Manner());
        // A foreign element's message is traced after its link's delay, which a flow line may notice, and a rule must not.
        const alarms = first.failures.filter(({ kind }) => kind !== "expectation" || !hasDelay(scenario));
        expect(alarms.flatMap((failure) => [place, ...failureLines(failure, first)]).join("\n")).toBe("");
      }
    }
  },
);

const twice = (sending) => [sending, sending];
const changed = (fields) => (sending) => ({ ...sending, message: { ...sending.message, ...fields } });

test.each([
  ["north-2", "UPLINK_REQUEST_CONFIRM", "has-cause", twice],
  ["north-1", "SETUP", "passed-on", changed({ groupId: "299" })],
  ["north", "UPLINK_REQUEST_ACKNOWLEDGE", "uplink-answered-once", twice],
  ["north", "VGCS_SETUP", "call-attributes", changed({ priority: 6 })],
])("a foreign %s with a fault in its %s breaks %s", async (place, type, rule, fault) => {
  const { scenario } = SUITE.find(({ title }) => title === "uplink/in-the-anchor-area.yaml");
  const faulty = ways.each((sending) => (sending.message.type === type ? fault(sending) : sending));
  const { first } = await playVaried(scenario, place, [faulty], new Manner());
  expect(first.failures.map((it) => `${it.element} ${it.rule}`)).toContain(`${place} ${rule}`);
});
