import { planNetwork, topologyFrom } from "@vgcs/inputs";
import { StandaloneMsc } from "./standalone-msc";

const REAL = {
  network: { aInterface: "3gpp" },
  mscs: { north: { bss: { a: { cells: ["a1"] }, b: { cells: ["b1"] } } } },
  elements: { north: { command: "msc" } },
};
const standalone = (override = {}) => new StandaloneMsc(planNetwork(topologyFrom(REAL, override)));
const upTo = (peer) => ({ running: true, ready: true, links: [{ peer, upSince: 1 }] });

test("only the A interfaces of a real MSC are waited for, until another of its links has been up", () => {
  const msc = standalone();
  msc.watch("a", upTo("north"));
  msc.watch("north-vlr", upTo("hlr"));
  const lacking = () => [msc.lacks("north", "hlr"), msc.lacks("sms-gmsc", "north"), msc.lacks("a", "north")];
  expect(lacking()).toEqual([true, true, false]);
  expect(msc.lacks("north-vlr", "hlr")).toBe(false);
  msc.watch("north-vlr", upTo("north"));
  expect(lacking()).toEqual([false, false, false]);
});

test.each([
  { elements: { north: null } },
  { mscs: { south: { bss: { c: { cells: ["c1"] } } } } },
  { mscs: { north: { bss: { b: { aInterface: "protobuf" } } } } },
])("with %j, every link is waited for", (override) => {
  expect(standalone(override).lacks("north", "hlr")).toBe(false);
});
