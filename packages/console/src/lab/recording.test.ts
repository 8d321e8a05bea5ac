import { topologyFrom } from "@vgcs/inputs";
import { parse } from "yaml";
import type { NamedTerminalView } from "../messages";
import { Recording } from "./recording";

const topology = topologyFrom({
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } } },
  groupCalls: { drivers: { groupId: "200", areaId: "1", anchor: "north", cells: "all" } },
  subscribers: { ada: { cell: "n1", groups: { 200: [] } }, bob: { cell: "n1", groups: { 200: [] } } },
});

function session() {
  const world = { now: 0, ada: { state: "idle" } as Partial<NamedTerminalView>, status: "none" as "none" | "ongoing" };
  const recording = new Recording(topology, {
    now: () => world.now,
    terminal: () => ({ kind: "subscriber", emergency: false, inbox: [], ...world.ada }) as NamedTerminalView,
    statuses: () => [["drivers", world.status]],
    hasFaults: () => false,
  });
  const at = (now: number, change: Partial<typeof world> = {}) => {
    Object.assign(world, change, { now });
    recording.observe();
    return recording;
  };
  const steps = () => parse(recording.text("test"), { schema: "failsafe" }).steps;
  recording.follow("ada");
  at(5000).add({ verb: "call", by: "ada", group: "200" });
  return { at, steps };
}

const CALL = { call: { by: "ada", group: "200" } };
const UP = { status: "ongoing", ada: { state: "talking", call: "drivers" } } as const;
const IS_UP = { expect: { drivers: "ongoing", ada: { state: "talking", call: "drivers" } } };

test("an action is followed by what changed, and by the rest of the pause", () => {
  const { at, steps } = session();
  at(5100, UP);
  at(25_100).add({ verb: "release", by: "ada" });
  at(25_200, { ada: { state: "listening", call: "drivers" } });
  expect(steps()).toEqual([CALL, IS_UP, { wait: "20s" }, { release: "ada" }, { expect: { ada: "listening" } }]);
});

test("a state that passes by itself is not expected", () => {
  const { at, steps } = session();
  at(5020, { ada: { state: "dedicated" } }).add({ verb: "release", by: "ada" });
  expect(steps()).toEqual([CALL, { wait: "20ms" }, { release: "ada" }]);
});

test("a timer's effect gets the time that it took, and an hour at rest is a second", () => {
  const { at, steps } = session();
  at(5100, UP).add({ verb: "release", by: "ada" });
  at(65_100, { status: "none", ada: { state: "idle" } });
  at(3_600_000).add({ verb: "leave", by: "ada" });
  expect(steps().slice(3)).toEqual([
    { expect: { drivers: "none", ada: { state: "idle", call: "none" } }, within: "63s" },
    { wait: "1s" },
    { leave: "ada" },
  ]);
});

test("speech lasts as long as the key was down", () => {
  const { at, steps } = session();
  at(5000).add({ verb: "speak", by: "ada", for: 600_000 });
  at(6500).endSpeech("ada");
  at(9000);
  expect(steps()).toContainEqual({ speak: { by: "ada", for: "1500ms" } });
});

test("nothing more is expected once others have used the lab, and the file says so", () => {
  const { at, steps } = session();
  at(5100, UP).noteActor("bob");
  expect(steps()).toEqual([CALL]);
  expect(at(5200).text("test")).toMatch(/^# .*others used the lab/m);
});
