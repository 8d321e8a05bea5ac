import { topologyFrom } from "@vgcs/inputs";
import { runScenario } from "../scenario";

const topology = topologyFrom({
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } } },
  subscribers: { anna: { cell: "n1" } },
});

async function failuresIfSent(sender, peer, message) {
  const wrap = (name, host, create) => {
    if (name === sender) host.after(100, () => host.send(peer, message));
    return create(host);
  };
  const { failures } = await runScenario({ name: "stray", topology, steps: [] }, { on: "virtual", wrap });
  return failures.filter(({ kind }) => kind === "dropped").map(({ summary }) => summary);
}

test("a message that a register never expects fails the run", async () => {
  expect(await failuresIfSent("north", "north-gcr", { type: "READY_FOR_SM", imsi: "1" })).toEqual([
    "north-gcr got a message that it never expects",
  ]);
});

test("a message that cannot be encoded fails the run", async () => {
  expect(await failuresIfSent("north", "hlr", { type: "READY_FOR_SM", imsi: "1".repeat(5_000_000) })).toEqual([
    expect.stringMatching(/^north made a message that cannot be encoded: .*\d+ (bytes|octets)/),
  ]);
});

test("a BSS may drop a message", async () => {
  expect(await failuresIfSent("north", "north-1", { type: "READY_FOR_SM", imsi: "1" })).toEqual([]);
});
