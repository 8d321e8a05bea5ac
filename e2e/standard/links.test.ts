/** The standard A interface between real processes. */
import { planNetwork, topologyFrom } from "@vgcs/inputs";
import { ProcessLauncher, RemoteTestbed, reservePorts, SharedProcess } from "@vgcs/lab";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { conformance, eventually, printedBy, startVgcs, succeeds } from "../lab/support";
import { folderWith, readText, ROOT, VGCS, vgcs } from "../support/command";

const WAYS = [
  { transport: "sctp", dialer: "bss" },
  { transport: "sctp", dialer: "msc" },
  { transport: "tcp", dialer: "bss" },
  { transport: "tcp", dialer: "msc" },
];
const REFERENCE = [process.execPath, VGCS, "node", "--foreign"];

const SMALL = {
  mscs: { m: { bss: { a: { cells: ["a1"] }, b: { cells: ["b1"] } } } },
  groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "m", cells: "all" } },
  subscribers: { ann: { cell: "a1", groups: [200] }, bob: { cell: "b1", groups: [200] } },
};
const CALL = [
  { call: { by: "ann", group: 200 } },
  { expect: { ann: "talking", bob: "listening" }, within: "10s" },
  { end: "ann" },
  { expect: { ann: "idle", bob: "idle" } },
];

const standard = (m3ua = {}, elements = {}) => ({ network: { aInterface: "3gpp", m3ua }, elements });
const trial = (override, steps = CALL) => ({ "trial.json": { topology: SMALL, override, steps } });
const run = (files, variables = {}) => startVgcs(folderWith(files), ["run", "trial.json"], variables);

const toEnd = [];
afterEach(async () => {
  for (const end of toEnd.splice(0).reverse()) await end();
});

/** The built-in elements share one process. */
async function started(...overrides) {
  const shared = new SharedProcess();
  const testbed = new RemoteTestbed(planNetwork(topologyFrom(SMALL, ...overrides)), new ProcessLauncher(shared));
  toEnd.push(
    () => shared.close(),
    () => testbed.stop(),
  );
  await testbed.start();
  return testbed;
}

async function expectCallToWork(testbed) {
  const bob = { element: "mobiles", subject: "bob" };
  await testbed.watch([bob]);
  await testbed.act([{ element: "mobiles", action: { verb: "call", by: "ann", group: "200" } }]);
  await testbed.until(() => testbed.view(bob)?.state === "listening", 10_000);
  expect(testbed.view(bob)).toMatchObject({ state: "listening" });
}

describe.each(WAYS)("over $transport, dialled by the $dialer,", (m3ua) => {
  it("a call crosses three MSCs", async () => {
    const cwd = folderWith({ "wire.json": standard(m3ua) });
    await succeeds(startVgcs(cwd, ["run", conformance("relay-forwarding.yaml"), "--override", "wire.json"]));
  });

  it("either end restarts, and the next call works", async () => {
    const restarts = ["a", "m"].flatMap((element) => [{ kill: element }, { start: element }, ...CALL]);
    await succeeds(run(trial(standard(m3ua), [...CALL, ...restarts])));
  });

  it.each(["b", "m"])("a foreign %s is waited for at each start, and the next call works", async (element) => {
    const testbed = await started(standard(m3ua, { [element]: { command: REFERENCE } }));
    await testbed.fault({ verb: "kill", element });
    await testbed.fault({ verb: "start", element });
    await expectCallToWork(testbed);
  });

  it("a peer with another point code ends the run, which names both values", async () => {
    const program = `
      const { readFileSync, writeFileSync } = require("node:fs");
      const config = JSON.parse(readFileSync(process.env.VGCS_CONFIG, "utf8"));
      Object.assign(config.provisioning.standard.pointCodes, { b: 191 });
      writeFileSync(process.env.VGCS_CONFIG, JSON.stringify(config));
      process.argv.splice(1, Infinity, ...${JSON.stringify(REFERENCE.slice(1))});
      require(${JSON.stringify(VGCS)});`;
    const b = { command: [process.execPath, "wrong.cjs"], pointCode: "0.23.3" };
    const { code, output } = await run({ ...trial(standard(m3ua, { b })), "wrong.cjs": program }).ended;
    expect(output).toMatch(/does not match a peer: .*point code 0\.23\.7, where .*0\.23\.3/);
    expect(code).toBe(3);
  });
});

test("garbage at the M3UA port is counted, and stops nothing", async () => {
  const { ports, release } = await reservePorts(1);
  const [port] = ports;
  const udp = createSocket("udp4");
  toEnd.push(release, () => udp.close());
  const mixed = { mscs: { m: { bss: { b: { m3ua: { transport: "tcp" } } } } } };
  const testbed = await started(standard({}, { m: { address: `127.0.0.1:${port}` } }), mixed);
  for (const hex of ["0100010100000001", "0100ffff00000008", "ff00"]) {
    await once(connect(port, "127.0.0.1").end(Buffer.from(hex, "hex")).resume(), "close");
  }
  udp.send("garbage", port, "127.0.0.1");
  const dropped = async () => (await testbed.status()).find(({ element }) => element === "m").dropped;
  await eventually(async () => "damagedPacket" in (await dropped()));
  expect(await dropped()).toEqual({ damaged: 2, refusedCaller: 1, damagedPacket: 1 });
  await expectCallToWork(testbed);
});

describe("the gateways and their codecs", () => {
  it("are in no bundle that hosts an element", () => {
    const roles = readdirSync(join(ROOT, "dist/roles")).map((file) => `roles/${file}`);
    const bundles = ["element.js", "shared.worker.js", ...roles];
    for (const sign of ["ASPUP_ACK", "CONFUSION", "FullRateEncoder", "FramedConnection"]) {
      expect(bundles.filter((file) => readText(ROOT, "dist", file).includes(sign))).toEqual(["roles/gateways.js"]);
    }
  });

  it.each([
    ["protobuf", []],
    ["3gpp", ["b", "m"]],
  ])("are loaded, if one BSS has %s, by %j", async (aInterface, expected) => {
    const notes = folderWith({
      "spy.cjs": `
        const Module = require("node:module");
        const { load } = Module.prototype;
        Module.prototype.load = function (file) {
          if (file.endsWith("gateways.js")) require("node:fs").writeFileSync(__dirname + "/" + process.env.VGCS_NAME, "");
          return load.call(this, file);
        };`,
    });
    const files = trial({ mscs: { m: { bss: { b: { aInterface } } } } });
    await succeeds(run(files, { NODE_OPTIONS: `--require ${join(notes, "spy.cjs")}` }));
    expect(readdirSync(notes).sort()).toEqual([...expected, "spy.cjs"]);
  });
});

describe("a real BSC", () => {
  const real = (address) => ({
    ...standard({ transport: "tcp" }, { m: { address: "192.0.2.1:2905" }, a: { external: true, pointCode: "0.23.3" } }),
    mscs: { m: { bss: { a: { abis: { address } } } } },
  });
  const files = (address) => folderWith({ "lab.json": SMALL, "real.json": real(address) });

  it("is told all that it needs, and the fleet where to reach it", () => {
    const cwd = files("192.0.2.7");
    const config = (name) =>
      JSON.parse(printedBy(cwd, "node", name, "--topology=lab.json", "--override=real.json", "--print-config"));
    const { peers, provisioning } = config("a");
    const address = { host: "192.0.2.1", port: 2905 };
    expect(peers[0]).toMatchObject({ name: "m", gateway: "m3ua", transport: "tcp", dial: true, address });
    expect(provisioning.standard).toMatchObject({ pointCodes: { m: 185, a: 187 }, cells: { a1: { lac: 1, id: 1 } } });
    expect(config("mobiles").peers[0]).toMatchObject({ gateway: "abis", address: { host: "192.0.2.7", port: 3003 } });
  });

  it("is refused by vgcs deploy if its Abis is on loopback", async () => {
    const { code, output } = await vgcs(files("127.0.0.1"), "deploy", "compose", "lab.json", "--override=real.json");
    expect(output).toContain("mscs.m.bss.a.abis.address: in a container, 127.0.0.1:3003 is the container itself");
    expect(code).toBe(2);
  });
});
