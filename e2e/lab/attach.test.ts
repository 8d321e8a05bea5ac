import { readTopology } from "@vgcs/inputs";
import { reservePorts } from "@vgcs/lab";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type ClientOptions, WebSocket } from "ws";
import { folderWith, readText, ROOT, startCommand } from "../support/command";
import { eventually, example, expectLoadCarried, printedBy, resultsIn, startVgcs, succeeds } from "./support";

const TOKEN = "token-of-this-test";
const TOPOLOGY = example("topology.yaml");
const EXTERNAL = "south-gcr";

const scenario = (steps: object[], override = {}) => ({ name: "Trial", topology: TOPOLOGY, override, steps });

describe("--on attach, to elements that were started one by one, one of them external,", () => {
  const home = folderWith({ token: `${TOKEN}\n` });
  const [override, token] = [join(home, "lab.json"), { VGCS_TOKEN_FILE: join(home, "token") }];
  const names = [...readTopology(TOPOLOGY).elements.keys()];
  let reserved: Awaited<ReturnType<typeof reservePorts>>;
  let nodes: ReturnType<typeof startCommand>[] = [];

  const addressOf = (name: string): string => `127.0.0.1:${reserved.ports[names.indexOf(name)]}`;
  const attach = (cwd: string, args: string[], variables: Record<string, string> = token) =>
    startVgcs(cwd, [...args, "--on", "attach", "--override", override], variables);
  const readiness = (name: string) =>
    fetch(`http://${addressOf(name)}/readyz`).then(
      (response) => response.text(),
      () => "absent",
    );

  beforeAll(async () => {
    reserved = await reservePorts(names.length);
    const elements = names.map((name) => [name, { address: addressOf(name), external: name === EXTERNAL }]);
    writeFileSync(override, JSON.stringify({ elements: Object.fromEntries(elements) }));
    nodes = names.map((name) => {
      const args = ["node", name, "--topology", TOPOLOGY, "--override", override];
      if (name !== EXTERNAL) return startVgcs(home, args, token);
      writeFileSync(join(home, "gcr.json"), printedBy(home, ...args, "--print-config"));
      return startCommand(home, "env", ["VGCS_CONFIG=gcr.json", process.execPath, join(ROOT, "examples/gcr/gcr.js")]);
    });
  });

  afterAll(async () => {
    for (const { child } of nodes) child.kill();
    reserved.release();
    expect((await Promise.all(nodes.map(succeeds))).join("")).not.toContain(TOKEN);
  });

  it("waits for the lab, and gives each scenario a clean one, whatever the last has left", async () => {
    const cwd = folderWith({
      "1-untidy.json": scenario([
        { call: { by: "sven", group: 200 } },
        { expect: { sven: "talking", anna: "listening" } },
        { sms: { by: "anna", to: "drivers", text: "Left over" } },
        { expect: { sven: { inbox: ["Left over"] } } },
        { cut: ["north", "south"] },
        { kill: "south-1" },
        { expect: { anna: "talking" }, within: "0s" },
      ]),
    });
    await attach(cwd, ["run", "1-untidy.json", example("relay.yaml")]).ended;
    const outcomes = resultsIn(cwd).scenarios.map(({ status, failures }) => [
      failures.find(({ kind }) => kind === "testbed")?.summary ?? status,
      failures[0]?.step,
    ]);
    expect(outcomes).toEqual([
      ["failed", 6],
      ["passed", undefined],
    ]);
    expect(readText(cwd, "vgcs-out/relay/logs/north.log")).toContain('"link up"');
    for (const name of names) if (name !== EXTERNAL) expect([name, await readiness(name)]).toEqual([name, "ok\n"]);
  });

  it("takes a load", async () => {
    const cwd = folderWith();
    await succeeds(attach(cwd, ["load", example("load.yaml")]));
    expectLoadCarried(cwd);
  });

  it("refuses a second runner, and mends the lab when the first is killed", async () => {
    const cwd = folderWith({ "long.json": scenario([{ cut: ["north", "south"] }, { wait: "60s" }]) });
    const first = attach(cwd, ["run", "long.json"]);
    try {
      await eventually(async () => (await readiness("north")) === "no link to south\n");
      const { code, output } = await attach(folderWith(), ["run", example("relay.yaml")]).ended;
      expect(output).toContain(`hlr at ${addressOf("hlr")} is in use by another run`);
      expect(code).toBe(3);
    } finally {
      first.child.kill("SIGKILL");
    }
    await eventually(async () => (await readiness("north")) === "ok\n");
  });

  it("takes a timer in which the external element has no part", async () => {
    const steps = [{ call: { by: "sven", group: 200 } }, { expect: { sven: "talking" } }];
    const cwd = folderWith({ "other.json": scenario(steps, { network: { timers: { txx: "7s" } } }) });
    await succeeds(attach(cwd, ["run", "other.json"]));
  });

  it("refuses a scenario for which the external element would need other provisioning", async () => {
    const cwd = folderWith({ "other.json": scenario([{ wait: "1ms" }], { network: { timers: { linkLoss: "7s" } } }) });
    const { code, output } = await attach(cwd, ["run", "other.json"]).ended;
    expect(output).toMatch(/another topology than the scenario.*south-gcr has .*linkLoss.*where the scenario has 7/s);
    expect(code).toBe(3);
  });

  it.each(["", "another-token"])("ends with exit code 3 when the runner's token is %j", async (VGCS_TOKEN) => {
    const { code, output } = await attach(folderWith(), ["run", example("relay.yaml")], { VGCS_TOKEN }).ended;
    expect(output).toContain(`north at ${addressOf("north")} refuses the runner's control link. Set VGCS_TOKEN`);
    expect(code).toBe(3);
  });

  const bearer = { authorization: `Bearer ${TOKEN}` };
  it.each<[string, string, ClientOptions, string]>([
    ["with the token", "/control", { headers: bearer }, "open"],
    ["without it", "/control", {}, "401"],
    ["with it, from a web page", "/control", { headers: bearer, origin: "https://example.org" }, "403"],
    ["for the radio, from a web page", "/", { origin: "https://example.org" }, "403"],
  ])("answers a WebSocket %s", async (_case, path, options, answer) => {
    const socket = new WebSocket(`ws://${addressOf("north-1")}${path}`, options);
    const outcome = await once(socket, "open").then(() => "open", String);
    socket.terminate();
    expect(outcome).toContain(answer);
  });
});
