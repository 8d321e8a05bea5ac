/** `npm run mutate`, on one small file of the HLR. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, startCommand, VGCS } from "./support/command";

const topology = {
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } }, south: { bss: { "south-1": { cells: ["s1"] } } } },
  subscribers: { anna: { cell: "n1" }, bert: { cell: "s1" } },
};
const telephoneCall = [
  { dial: { by: "anna", to: "bert" } },
  { expectFlow: ["hlr -> north SEND_ROUTING_INFO_RES msc=south cause=none"] },
];

const FILES = {
  "idle.json": { topology, steps: [{ expect: { anna: "idle" } }] },
  "call.json": { topology, steps: telephoneCall },
  "wrong.json": { topology, steps: [{ expect: { anna: "talking" } }] },
};

const node = (folder, ...args) => startCommand(folder, process.execPath, args).ended;
const mutate = (folder, ...args) =>
  node(
    folder,
    join(__dirname, "../scripts/mutate.mjs"),
    "--file",
    "call-routing.ts",
    "--out",
    ".",
    "--jobs",
    "1",
    ...args,
  );
const resultsIn = (folder) => JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
const idsOf = ({ mutants }) => mutants.map(({ id }) => id);
const change = ({ mutants }, original, replacement) =>
  mutants.find((mutant) => mutant.original === original && mutant.replacement === replacement);

test("a mutant survives until a scenario looks at it, and then fails that scenario as a foreign program too", async () => {
  const folder = folderWith(FILES);
  const weak = await mutate(folder, "--scenarios", "idle.json");
  const survivor = change(resultsIn(folder), "!msc", "msc");
  expect(survivor).toMatchObject({ status: "survived", reachedBy: 0 });
  expect(weak.output).toContain(`call-routing.ts:${survivor.line} ${survivor.id}  !msc  =>  msc`);
  expect(weak.code).toBe(1);

  await mutate(folder, "--again", "--scenarios", "call.json");
  const results = resultsIn(folder);
  expect(change(results, "!msc", "msc")).toMatchObject({
    id: survivor.id,
    found: { by: "expectation" },
    changesWire: true,
  });
  expect(change(results, '"SEND_ROUTING_INFO_RES"', '""').found.by).toBe("exception");
  expect(change(results, '"unknownSubscriber"', '""')).toMatchObject({ status: "survived", changesWire: false });

  const silent = change(results, 'message.type !== "SEND_ROUTING_INFO"', "true");
  const program = (await mutate(folder, "--program", silent.id)).output.trim();
  const foreign = { ...topology, elements: { hlr: { command: [process.execPath, program] } } };
  const lab = folderWith({ "call.json": { topology: foreign, steps: telephoneCall } });
  const run = await node(lab, VGCS, "run", "call.json");
  expect(run.output).toContain("no SEND_ROUTING_INFO_RES");
  expect(run.code).toBe(1);
});

test("the seed alone decides the sample", async () => {
  const folder = folderWith(FILES);
  const sample = async (seed) => {
    await mutate(folder, "--scenarios", "idle.json", "--count", "5", "--seed", seed);
    return idsOf(resultsIn(folder));
  };
  const first = await sample("a");
  expect(first).toHaveLength(5);
  expect(await sample("a")).toEqual(first);
  expect(await sample("b")).not.toEqual(first);
});

test("a scenario that fails without a mutant gives no rate", async () => {
  const { code, output } = await mutate(folderWith(FILES), "--scenarios", "wrong.json");
  expect(output).toContain("wrong.json fails without a mutant");
  expect(code).toBe(3);
});
