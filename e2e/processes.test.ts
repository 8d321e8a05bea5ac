/** Elements as processes: under the process launcher, and one by one with `vgcs node`. */
import { planNetwork, topologyFrom } from "@vgcs/inputs";
import { ProcessLauncher, RemoteTestbed, reservePorts } from "@vgcs/lab";
import { installed } from "@vgcs/runtime";
import { ElementDied, TestbedError } from "@vgcs/testbed";
import { closeAll, closeLater, eventually } from "@vgcs/transport/testing";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const TOPOLOGY = { mscs: { m: { bss: { b: { cells: ["c"] } } } }, subscribers: { s: { cell: "c" } } };
const folder = mkdtempSync(join(tmpdir(), "vgcs-test-"));

afterEach(closeAll);
afterAll(() => rmSync(folder, { recursive: true }));

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container, nobody may collect a process whose parent has gone.
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** The HLR and its link to the SMS gateway: two processes are enough for most of this. */
function twoElements(elements = {}, patience?: number) {
  const whole = planNetwork(topologyFrom({ ...TOPOLOGY, elements }));
  const plan = {
    network: whole.network,
    elements: { hlr: whole.elements.hlr, "sms-gmsc": whole.elements["sms-gmsc"] },
    links: [{ dialer: "sms-gmsc", listener: "hlr", transport: "sctp" }],
  };
  const launcher = Object.assign(new ProcessLauncher(), { patience });
  const [testbed, logs] = [new RemoteTestbed(plan, launcher), []];
  testbed.observe({ log: (element, line) => logs.push({ element, line }) });
  closeLater({ close: () => testbed.stop() });
  return { testbed, launcher, logs };
}

function node(args: string[]) {
  const child = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, VGCS_TOKEN: "", VGCS_TOKEN_FILE: "" },
  });
  const run = { child, output: "", code: once(child, "close").then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (run.output += text));
  closeLater({ close: () => (child.kill("SIGKILL"), run.code) });
  return run;
}

describe("the process launcher", () => {
  it("gives runs at the same time different ports", async () => {
    const runs = await Promise.all(Array.from({ length: 40 }, () => reservePorts(3)));
    runs.forEach(({ release }) => release());
    expect(new Set(runs.flatMap(({ ports }) => ports)).size).toBe(120);
  });

  it("kills an element, starts it again on its port, and leaves no process", async () => {
    const { testbed, launcher, logs } = twoElements();
    await testbed.start();
    const first = launcher.pid("hlr");
    await testbed.fault({ verb: "kill", element: "hlr" });
    expect([isAlive(first), (await testbed.status())[0].running]).toEqual([false, false]);
    await testbed.fault({ verb: "start", element: "hlr" });
    expect((await testbed.status()).map(({ links }) => links)).toEqual([["sms-gmsc"], ["hlr"]]);
    const lives = logs.map(({ line }) => JSON.parse(line)).filter(({ message }) => message === "listening");
    await testbed.stop();
    expect(new Set(lives.map(({ address }) => address)).size).toBe(2);
    expect(lives.map(({ pid }) => isAlive(pid))).toEqual([false, false, false]);
  });

  it("leaves one entry in the compile cache for each role, which the next start does not write again", async () => {
    const cache = join(folder, "cache");
    const start = `const { openTestbed, readTopology } = require(${JSON.stringify(installed("dist/index.js"))});
      process.env.VGCS_CACHE = ${JSON.stringify(cache)};
      openTestbed(readTopology("small.json"), { on: "processes" }).then((testbed) => testbed.start().finally(() => testbed.stop()));`;
    const entries = () => readdirSync(cache).map((name) => [name, statSync(join(cache, name)).mtimeMs]);
    writeFileSync(join(folder, "small.json"), JSON.stringify(TOPOLOGY));
    const roles = Object.values(planNetwork(topologyFrom(TOPOLOGY)).elements).map(
      ({ provisioning }) => provisioning.role,
    );
    expect(await node(["-e", start]).code).toBe(0);
    const first = entries();
    expect(first).toHaveLength(new Set(roles).size);
    expect(await node(["-e", start]).code).toBe(0);
    expect(entries()).toEqual(first);
  });

  it("fails at once with the end of the log when an element dies unasked", async () => {
    const { testbed, launcher } = twoElements();
    await testbed.start();
    process.kill(launcher.pid("hlr"), "SIGKILL");
    const error = await testbed.until(() => false, 30_000).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ElementDied);
    expect([error.element, error.logTail.join()]).toEqual(["hlr", expect.stringContaining("link up")]);
  });

  it("names the element, the address and the fix for a port in use", async () => {
    const server = closeLater(createServer());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const address = `127.0.0.1:${server.address().port}`;
    const error = await twoElements({ hlr: { address } })
      .testbed.start()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TestbedError);
    expect(error.message).toContain(`hlr cannot listen on ${address}: the port is in use. Stop what is using it`);
  });

  it("names a command that does not exist", async () => {
    const { testbed } = twoElements({ hlr: { command: [join(folder, "absent")] } });
    await expect(testbed.start()).rejects.toThrow(
      /Cannot start hlr with .*absent \(ENOENT\). Correct elements.hlr.command/,
    );
  });

  it("tells a foreign element who it is, and ends its children with it", async () => {
    const script = `
      const { pid } = require("child_process").spawn("sleep", ["60"]);
      const { VGCS_NAME, VGCS_ADDRESS, VGCS_CONFIG } = process.env;
      console.log(JSON.stringify({ pid, VGCS_NAME, VGCS_ADDRESS, VGCS_CONFIG, config: require(VGCS_CONFIG) }));`;
    const { testbed, launcher, logs } = twoElements({ hlr: { command: [process.execPath, "-e", script] } });
    const started = testbed.start().catch((error) => error.message);
    await eventually(() => logs.some(({ element }) => element === "hlr"));
    const told = JSON.parse(logs.find(({ element }) => element === "hlr").line);
    expect(told).toMatchObject({
      VGCS_NAME: "hlr",
      VGCS_ADDRESS: `127.0.0.1:${launcher.address("hlr").port}`,
      config: { provisioning: { role: "hlr" }, peers: [{ name: "sms-gmsc", dial: false, transport: "sctp" }] },
    });
    await testbed.stop();
    expect(await started).toBe("The network has been stopped.");
    await eventually(() => !isAlive(told.pid));
    expect(existsSync(dirname(told.VGCS_CONFIG))).toBe(false);
  });

  it.each(["SIGINT", "SIGKILL"])("leaves no process behind when the runner gets %s", async (signal) => {
    const runner = node([
      "-e",
      `const { openTestbed, readTopology } = require(${JSON.stringify(installed("dist/index.js"))});
       require("fs").writeFileSync("small.json", ${JSON.stringify(JSON.stringify(TOPOLOGY))});
       openTestbed(readTopology("small.json"), { on: "processes" }).then(async (testbed) => {
         testbed.observe({ log: (element, line) => console.log(line) });
         await testbed.start();
         console.log("up");
       });`,
    ]);
    await eventually(() => /^up$/m.test(runner.output) || runner.child.exitCode !== null, 50_000);
    const pids = [...runner.output.matchAll(/"pid":(\d+)/g)].map((match) => Number(match[1]));
    expect(pids.filter(isAlive)).toHaveLength(8);
    runner.child.kill(signal);
    await eventually(() => !pids.some(isAlive));
  });
});

describe("vgcs node", () => {
  const vgcsNode = (name, ...more) =>
    node([installed("dist/vgcs.js"), "node", name, "--topology", "lab.json", ...more]);

  it("links up with a peer that starts later, gives metrics, and stops cleanly on SIGTERM", async () => {
    const names = Object.keys(planNetwork(topologyFrom(TOPOLOGY)).elements);
    const { ports, release } = await reservePorts(names.length);
    closeLater({ close: release });
    const elements = Object.fromEntries(names.map((name, index) => [name, { address: `localhost:${ports[index]}` }]));
    writeFileSync(join(folder, "lab.json"), JSON.stringify({ ...TOPOLOGY, elements }));
    const dialer = vgcsNode("m-vlr");
    await eventually(() => dialer.output.includes('"waiting for peer"'));
    const listener = vgcsNode("hlr");
    await eventually(() => dialer.output.includes('"link up"'));
    expect(await (await fetch(`http://127.0.0.1:${ports[names.indexOf("hlr")]}/metrics`)).text()).toContain(
      'vgcs_link_up{peer="m-vlr"',
    );
    listener.child.kill("SIGTERM");
    expect(await listener.code).toBe(0);
    await eventually(() => dialer.output.includes('"link down"'));
    expect(dialer.output).toContain("ended by the peer");
  });

  it.each([
    [["constructor"], 2, /has no element called constructor\. It has .*hlr/],
    [["hlr", "--listen", "a b"], 2, /is not HOST or HOST:PORT/],
    [["hlr", "--listen", "0.0.0.0"], 3, /hlr may listen on 0.0.0.0:\d+ only with a lab token/],
  ])("refuses %j with exit code %d", async (args, code, text) => {
    writeFileSync(join(folder, "lab.json"), JSON.stringify(TOPOLOGY));
    const run = vgcsNode(...args);
    expect(await run.code).toBe(code);
    expect(run.output).toMatch(text);
  });
});
