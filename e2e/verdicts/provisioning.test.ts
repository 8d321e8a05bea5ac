/** A lab that is up takes a scenario's timers, calls and subscribers for the time of a run. */
import { readTopology } from "@vgcs/inputs";
import { reservePorts } from "@vgcs/lab";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { eventually, example, resultsIn, startVgcs } from "../lab/support";
import { folderWith, readText } from "../support/command";

const TOPOLOGY = example("topology.yaml");
const names = [...readTopology(TOPOLOGY).elements.keys()];
const home = folderWith();
const [addresses, secrets] = [join(home, "addresses.json"), join(home, "lab.json")];
let reserved: Awaited<ReturnType<typeof reservePorts>>;
let nodes: ReturnType<typeof startVgcs>[] = [];
const logs = new Map<string, string>();

const addressOf = (name: string): string => `127.0.0.1:${reserved.ports[names.indexOf(name)]}`;

async function isReady(): Promise<boolean> {
  const answers = names.map((name) =>
    fetch(`http://${addressOf(name)}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    ),
  );
  return (await Promise.all(answers)).every(Boolean);
}

function attach(...scenarios: { steps: object[]; override?: object }[]) {
  const cwd = folderWith(
    Object.fromEntries(scenarios.map((keys, index) => [`${index}.json`, { topology: TOPOLOGY, ...keys }])),
  );
  return { cwd, ...startVgcs(cwd, ["run", ".", "--on", "attach", "--override", addresses]) };
}

beforeAll(async () => {
  reserved = await reservePorts(names.length + 1);
  const elements = Object.fromEntries(names.map((name) => [name, { address: addressOf(name) }]));
  const smpp = {
    address: `127.0.0.1:${reserved.ports.at(-1)}`,
    accounts: { app: { password: "secret", number: "777" } },
  };
  writeFileSync(addresses, JSON.stringify({ elements }));
  writeFileSync(secrets, JSON.stringify({ elements, network: { keySeed: "known to the lab alone", sms: { smpp } } }));
  nodes = names.map((name) => {
    const node = startVgcs(home, ["node", name, "--topology", TOPOLOGY, "--override", secrets]);
    node.child.stdout.on("data", (text) => logs.set(name, (logs.get(name) ?? "") + text));
    return node;
  });
  await eventually(isReady);
});

afterAll(async () => {
  for (const { child } of nodes) child.kill();
  await Promise.all(nodes.map(({ ended }) => ended));
  reserved.release();
});

const override = {
  network: { timers: { txx: "7s" } },
  groupCalls: { yard: { groupId: 300, areaId: 2, anchor: "south", cells: "all", ciphered: true, noActivity: "1s" } },
  subscribers: { anna: null, olga: { cell: "n1", groups: [300] }, piet: { cell: "s1", groups: [300] } },
};
const lent = {
  override,
  steps: [
    { call: { by: "olga", group: 300 } },
    { expect: { olga: "talking", piet: "listening" }, within: "10s" },
    { sms: { by: "piet", to: "olga", text: "Lent" } },
    { expect: { piet: { report: "accepted" } }, within: "10s" },
    { release: "olga" },
    { expect: { yard: "none", olga: { inbox: ["Lent"] } }, within: "10s" },
  ],
};
const own = {
  steps: [{ call: { by: "anna", group: 200 } }, { expect: { anna: "talking", sven: "listening" }, within: "10s" }],
};

/** An SMPP application that has bound as a transceiver. */
async function boundApplication() {
  const socket = connect(reserved.ports.at(-1), "127.0.0.1");
  let sequence = 0;
  const ask = async (command: number, body = "") => {
    const header = Buffer.alloc(16);
    [16 + body.length, command, 0, ++sequence].forEach((word, at) => header.writeUInt32BE(word, 4 * at));
    socket.write(Buffer.concat([header, Buffer.from(body, "latin1")]));
    const [answer] = await once(socket, "data");
    return answer.readUInt32BE(8);
  };
  expect(await ask(0x09, "app\0secret\0\0\x34\0\0\0")).toBe(0);
  return { socket, enquireLink: () => ask(0x15) };
}

test("each scenario runs with its own provisioning, and SMPP applications stay bound", async () => {
  const application = await boundApplication();
  try {
    const { cwd, ended } = attach(lent, own);
    expect(await ended).toEqual({ code: 0, output: expect.stringContaining("2 passed") });
    expect(readText(cwd, "vgcs-out/0/trace.jsonl")).toContain('"ciphered":true');
    expect(application.socket.readyState).toBe("open");
    expect(await application.enquireLink()).toBe(0);
  } finally {
    application.socket.destroy();
  }
});

test("an element that is killed and started keeps the scenario's provisioning", async () => {
  const restart = [
    { kill: "mobiles" },
    { start: "mobiles" },
    { expect: { olga: { registered: true }, piet: { registered: true } }, within: "10s" },
  ];
  const { cwd, ended } = attach({ override, steps: [...restart, ...lent.steps.slice(0, 2)] });
  await ended;
  expect(resultsIn(cwd).scenarios).toMatchObject([{ status: "passed", failures: [] }]);
});

test("the lab has its own provisioning again when the runner dies", async () => {
  const all = (text: string) => names.every((name) => logs.get(name)?.includes(text));
  logs.clear();
  const { child, ended } = attach({ override, steps: [...lent.steps.slice(0, 2), { wait: "60s" }] });
  await eventually(async () => all("provisioned by the runner") && (await isReady())).finally(() =>
    child.kill("SIGKILL"),
  );
  await ended;
  await eventually(async () => all("provisioned as at the start") && (await isReady()));
  logs.clear();
  expect(await attach(own).ended).toMatchObject({ code: 0 });
  expect([...logs.values()].join("")).not.toContain("provisioned");
});

test.each([
  [{ dispatchers: { desk: { number: "+49301000" } } }, "has no link to desk, where the scenario has one"],
  [
    { mscs: { north: { bss: { "north-1": null } }, south: { bss: { "north-1": { cells: ["n1"] } } } } },
    "has a link to north-1, which the scenario lacks",
  ],
])("other elements or links are refused by name (%#)", async (other, text) => {
  expect(await attach({ ...own, override: other }).ended).toEqual({ code: 3, output: expect.stringContaining(text) });
});

test("the service centre ends at SIGTERM though its database has been removed", async () => {
  const { child, ended } = nodes[names.indexOf("smsc")];
  rmSync(join(home, "vgcs-out/state"), { recursive: true });
  child.kill();
  expect(await ended).toMatchObject({ output: expect.stringContaining('"stopping"') });
});
