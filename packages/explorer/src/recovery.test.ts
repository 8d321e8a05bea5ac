import { stepFrom, topologyFrom } from "@vgcs/inputs";
import { isTraceMessage } from "@vgcs/protocol";
import { Session } from "@vgcs/runner";

/** The least network that has every kind of element, with the caller in a relay area. */
const topology = topologyFrom({
  mscs: { anchor: { bss: { "anchor-1": { cells: ["a"] } } }, relay: { bss: { "relay-1": { cells: ["r"] } } } },
  groupCalls: {
    yard: {
      groupId: "200",
      areaId: "1",
      anchor: "anchor",
      cells: "all",
      noActivity: "1s",
      dispatchers: { called: ["desk"] },
    },
  },
  subscribers: { ann: { cell: "r", groups: { 200: [] } }, bob: { cell: "a", groups: { 200: [] } } },
  dispatchers: { desk: { number: "49301000", line: "fixed" } },
});

const steps = (...values) => values.map((value) => stepFrom(value, topology));
const setUp = { call: { by: "ann", group: "200" } };
const pause = { wait: "200ms" };

const PHASES = {
  "a set-up": [steps(), steps(setUp, pause)],
  "a talker change": [steps(setUp, pause), steps({ release: "ann" }, pause, { press: "bob" }, pause)],
  "a release": [steps(setUp, pause), steps({ end: "ann" }, pause)],
};

const NEW_CALL = steps(
  { together: [{ release: "ann" }, { release: "bob" }] },
  { expect: { yard: "none", ann: "idle", bob: "idle", desk: "idle" }, within: "30s" },
  { expect: { ann: { registered: "true" }, bob: { registered: "true" } }, within: "10s" },
  setUp,
  { expect: { ann: "talking", bob: "listening", desk: "connected", yard: { cells: ["a", "r"] } } },
);

/** Gives the failures, or nothing if the phase has fewer messages than `count`. */
async function killAfter(count, element, [before, during]) {
  const session = await Session.open({ name: "recovery", topology }, { on: "virtual", seed: count });
  const simulation = session.testbed;
  const perform = async (list) => {
    for (const step of list) await session.perform(step);
  };
  await simulation.start();
  await perform(before);
  let killed = false;
  const cancel = simulation.afterMessage(
    count,
    () => {
      killed = true;
      simulation.apply({ verb: "kill", element });
    },
    // Copies of a broadcast leave in one event, so a kill cannot fall between them.
    (line) => isTraceMessage(line) && !topology.cells.has(line.to),
  );
  await perform(during);
  cancel();
  if (killed) {
    // Half of the restarts come before the peers have noticed the death.
    await perform([...steps({ wait: count % 2 ? "10ms" : "2500ms" }, { start: element }), ...NEW_CALL]);
    await session.settle();
  }
  const { failures } = await session.close();
  return killed ? failures.map(({ summary, mismatches }) => ({ count, summary, mismatches })) : undefined;
}

describe.each(Object.keys(PHASES))("after each message of %s", (phase) => {
  test.each([...topology.elements.keys()])("%s can be killed, and a new call then works", async (element) => {
    let count = 1;
    for (let failures; count < 200 && (failures = await killAfter(count, element, PHASES[phase])); count++) {
      expect(failures).toEqual([]);
    }
    expect(count).toBeGreaterThan(10);
    expect(count).toBeLessThan(200);
  });
});
