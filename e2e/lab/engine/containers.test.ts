import { readdirSync } from "node:fs";
import { join } from "node:path";
import { withNetwork } from "vgcs-testbed";
import { folderWith, readLines, readText, ROOT, THREE_MSC } from "../../support/command";
import { conformance, eventually, example, expectLoadCarried, resultsIn, startVgcs, succeeds, trial } from "../support";
import { containerOf, describeWithEngine, leftovers, tool } from "./support";

const inContainers = (cwd: string, ...args: string[]) => startVgcs(cwd, [...args, "--on", "containers"]);

describeWithEngine()("--on containers", () => {
  afterEach(async () => expect(await leftovers()).toEqual([]));

  it.each(["relay-forwarding", "contention", "sms-to-group", "relay-failure"])(
    "runs %s on three MSCs unchanged, and collects the trace and the logs",
    async (name) => {
      const cwd = folderWith();
      await succeeds(inContainers(cwd, "run", conformance(`${name}.yaml`)));
      expect(resultsIn(cwd).scenarios).toMatchObject([{ status: "passed", on: "containers" }]);
      const trace = readLines(cwd, "vgcs-out", name, "trace.jsonl");
      expect(trace).toContainEqual(
        expect.objectContaining({ from: "north", to: "west", message: "PREPARE_GROUP_CALL" }),
      );
      const logs = join(cwd, "vgcs-out", name, "logs");
      expect(readdirSync(logs).filter((log) => readText(logs, log).includes('"link up"'))).toHaveLength(19);
      // `kill` and `start` act on the container, not within its process.
      const lives = readLines(logs, "south.log").filter(({ message }) => message === "listening");
      expect(lives).toHaveLength(name === "relay-failure" ? 2 : 1);
    },
  );

  it.each(["sctp", "tcp"])("carries a call and its speech on the standard A interface over %s", async (transport) => {
    const topology = {
      network: { aInterface: "3gpp", m3ua: { transport } },
      mscs: { m: { bss: { a: { cells: ["a1"] }, b: { cells: ["b1"], m3ua: { dialer: "msc" } } } } },
      groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "m", cells: "all" } },
      subscribers: { ann: { cell: "a1", groups: [200] }, bob: { cell: "b1", groups: [200] } },
    };
    const steps = [
      { call: { by: "ann", group: 200 } },
      { expect: { ann: "talking", bob: "listening" } },
      { speak: { by: "ann", for: "5s" } },
      { expect: { bob: { hears: ["ann"] } }, within: "5s" },
    ];
    await succeeds(inContainers(folderWith({ "trial.json": { topology, steps } }), "run", "trial.json"));
  });

  it("drops a relay whose container loses its network, and uses it again when that is back", () =>
    withNetwork(THREE_MSC, { on: "containers" }, async (network) => {
      const south = await containerOf("south");
      expect(south).toMatchObject({ Config: { User: "65532:65532" }, HostConfig: { Privileged: false } });
      expect(south?.NetworkSettings.Ports["7400/tcp"]).toMatchObject([{ HostIp: "127.0.0.1" }]);
      const filter = (rule: string) => tool(ROOT, "nsenter", "--net", `--target=${south?.State.Pid}`, "nft", rule);
      await network.call({ by: "driver1", group: 200 });
      await network.expect({ driver1: "talking" });
      await network.release("driver1");
      await network.expect({ driver3: { uplink: "free" } });
      await network.press("driver3");
      await network.expect({ driver3: "talking", driver4: { uplink: "busy" } });

      // The kernel drops every packet to and from the other containers. Only the runner still gets through.
      const [{ Gateway: runner } = { Gateway: "" }] = Object.values(south?.NetworkSettings.Networks ?? {});
      await filter(`table ip cut {
        chain in { type filter hook input priority 0; ip saddr != ${runner} drop; }
        chain out { type filter hook output priority 0; ip daddr != ${runner} drop; }
      }`);
      await network.expect({ driver3: "idle", driver4: { state: "listening", uplink: "free" } }, { within: "6s" });
      await network.press("driver1");
      await network.expect({ driver1: "talking", driver4: { uplink: "busy" } });
      await network.end("driver1");
      await network.expect({ drivers: { status: "none" }, driver4: "idle" });

      await filter("delete table ip cut");
      const ready = `http://127.0.0.1:${south?.NetworkSettings.Ports["7400/tcp"]?.[0]?.HostPort}/readyz`;
      await eventually(async () => (await fetch(ready)).ok);
      await network.call({ by: "driver4", group: 200 });
      await network.expect({ driver4: "talking", driver3: "listening" });
    }));

  it("carries speech across a relay, whose GCR is a foreign element", async () => {
    const command = ["node", join(ROOT, "examples/gcr/gcr.js")];
    const cwd = folderWith({ "foreign.json": { elements: { "south-gcr": { command } } } });
    // The example reads ../../proto, which the container sees as a part of the working folder.
    const args = ["run", example("relay.yaml"), "--override", join(cwd, "foreign.json")];
    await succeeds(inContainers(ROOT, ...args, "--out", join(cwd, "vgcs-out")));
    const [result] = resultsIn(cwd).scenarios;
    expect(result?.steps.find(({ text }) => text.includes("hears"))?.status).toBe("passed");
    expect(result?.status).toBe("passed");
    expect(readText(cwd, "vgcs-out/relay/logs/south-gcr.log")).toContain("link to south is up");
  });

  it("takes a load", async () => {
    const cwd = folderWith();
    await succeeds(inContainers(cwd, "load", example("load.yaml")));
    expectLoadCarried(cwd);
  });

  it("removes what it made when an element cannot start", async () => {
    const cwd = folderWith(trial({ "m-gcr": { command: ["no-such-program"] } }));
    const { code, output } = await inContainers(cwd, "run", "trial.json").ended;
    expect(output).toMatch(/cannot start m-gcr: .*no-such-program.*Correct its command/);
    expect(code).toBe(3);
  });

  it("removes what it made when the runner is killed during the start", async () => {
    const runner = inContainers(folderWith(trial({}, "60s")), "run", "trial.json");
    await eventually(async () => (await containerOf("m")) !== undefined).finally(() => runner.child.kill("SIGKILL"));
    await eventually(async () => (await leftovers()).length === 0);
  });

  it("says which image it cannot get", async () => {
    const args = ["run", "trial.json", "--on", "containers"];
    const { code, output } = await startVgcs(folderWith(trial()), args, { VGCS_BASE_IMAGE: "localhost/absent" }).ended;
    expect(output).toMatch(/cannot get the image localhost\/absent .* set VGCS_BASE_IMAGE/s);
    expect(code).toBe(3);
  });
});
