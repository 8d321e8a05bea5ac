import { readTopology, stepFrom } from "@vgcs/inputs";
import { join } from "node:path";
import { expectFlow } from "./expect-flows";
import { RecentMessages } from "./recent-messages";

const topology = readTopology(join(__dirname, "../../../../e2e/topologies/three-msc.yaml"));

/** Whether a flow of these lines holds for a trace that has them in the order given by `order`. */
async function holds(texts: string[], order: number[]) {
  const { lines } = stepFrom({ expectFlow: texts }, topology);
  const recent = new RecentMessages();
  for (const { from, to, message } of order.map((at) => lines[at]))
    recent.add({ t: 0, from, to: to ?? "n1", message, fields: {} });
  const testbed = { until: async (done) => done(), flush: async () => {} };
  return (await expectFlow({ testbed, topology, recent }, lines, 0)) === undefined;
}

const REQUEST = "north-1 -> north UPLINK_REQUEST";
const ACKNOWLEDGE = "north -> north-1 UPLINK_REQUEST_ACKNOWLEDGE";
const SEIZED = "north -> north-2 UPLINK_SEIZED_COMMAND";
const FORWARD = "north -> south FORWARD_GROUP_CALL_SIGNALLING";

test.each([
  ["on one link", REQUEST, "north-1 -> north UPLINK_REQUEST_CONFIRM"],
  ["a request and its answer", REQUEST, ACKNOWLEDGE],
  ["an answer listed before its request", ACKNOWLEDGE, REQUEST],
  ["a broadcast and a mobile's reply", "north-1 -> n1 VGCS_UPLINK_GRANT", "driver1 -> north-1 TALKER_INDICATION"],
  ["a cause and its far effect", "driver1 -> north-1 UPLINK_RELEASE", "south-1 -> s1 UPLINK_FREE"],
  ["a far effect listed before its cause", "north -> south PREPARE_GROUP_CALL", "driver1 -> north-1 SETUP"],
  ["a line whose link is not known", REQUEST, "north-1 -> any UPLINK_BUSY"],
])("the order is demanded for %s", async (_what, ...lines) => {
  expect([await holds(lines, [0, 1]), await holds(lines, [1, 0])]).toEqual([true, false]);
});

test.each([
  ["one sender's messages on two links", ACKNOWLEDGE, SEIZED],
  ["a BSS's messages to its MSC and on the air", REQUEST, "north-1 -> n1 UPLINK_BUSY"],
  ["the like answers of two BSSs", "north-1 -> north CLEAR_COMPLETE", "north-2 -> north CLEAR_COMPLETE"],
  ["two branches of one broadcast", SEIZED, "south-1 -> s1 UPLINK_BUSY"],
  ["the broadcasts of two BSSs", "north-1 -> n1 UPLINK_BUSY", "south-1 -> s1 UPLINK_BUSY"],
])("either order passes for %s, but both must come", async (_what, ...lines) => {
  const orders = [[0, 1], [1, 0], [0], [1]];
  expect(await Promise.all(orders.map((order) => holds(lines, order)))).toEqual([true, true, false, false]);
});

test("each branch of a longer flow keeps its own order", async () => {
  const lines = [REQUEST, FORWARD, SEIZED, "south-1 -> s1 UPLINK_BUSY", "north-2 -> n3 UPLINK_BUSY"];
  expect(await holds(lines, [0, 2, 4, 1, 3])).toBe(true);
  expect(await holds(lines, [0, 1, 3, 2, 4])).toBe(true);
  expect(await holds(lines, [0, 3, 1, 2, 4])).toBe(false);
  expect(await holds(lines, [0, 1, 4, 2, 3])).toBe(false);
  expect(await holds(lines, [2, 0, 1, 3, 4])).toBe(false);
});

test("two like lines need two messages", async () => {
  expect([await holds([REQUEST, REQUEST], [0]), await holds([REQUEST, REQUEST], [0, 1])]).toEqual([false, true]);
});
