import { readTopology } from "@vgcs/inputs";
import { isTraceMessage } from "@vgcs/protocol";
import { folderWith, readLines, readText, ROOT } from "../../support/command";
import { example, startVgcs, succeeds, trial } from "../support";
import { describeWithEngine, tool } from "./support";

const ip = (words: string) => tool(ROOT, "ip", ...words.split(" "));

describeWithEngine()("a lab on two hosts", () => {
  const override = example("two-hosts.yaml");
  const token = { VGCS_TOKEN: "token-of-this-test" };
  /** The second host's clock is five minutes ahead. */
  const HOSTS: Record<string, string[]> = {
    "192.0.2.1": ["ip", "netns", "exec", "a"],
    "192.0.2.2": ["ip", "netns", "exec", "b", "unshare", "--time", "--monotonic=300"],
  };

  beforeAll(async () => {
    for (const host of ["a", "b"]) await ip(`netns add ${host}`);
    await ip("link add wire netns a type veth peer name wire netns b");
    for (const [index, host] of ["a", "b"].entries()) {
      await ip(`-n ${host} address add 192.0.2.${index + 1}/24 dev wire`);
      for (const device of ["lo", "wire"]) await ip(`-n ${host} link set ${device} up`);
    }
  });
  afterAll(() => Promise.all(["a", "b"].map((host) => ip(`netns delete ${host}`))));

  it("passes a scenario, with each cause before its effect though the clocks are minutes apart", async () => {
    const [cwd, topology] = [folderWith(), example("topology.yaml")];
    const nodes = [...readTopology(topology, { override }).elements.values()].map(({ name, address }) =>
      startVgcs(cwd, ["node", name, "--topology", topology, "--override", override], token, HOSTS[address?.host ?? ""]),
    );
    try {
      const args = ["run", example("relay.yaml"), "--on", "attach", "--override", override];
      await succeeds(startVgcs(cwd, args, token, HOSTS["192.0.2.1"]));
    } finally {
      for (const { child } of nodes) child.kill();
    }
    expect((await Promise.all(nodes.map(succeeds))).join("")).not.toContain(token.VGCS_TOKEN);
    const messages = readLines(cwd, "vgcs-out/relay/trace.jsonl").slice(1).filter(isTraceMessage);
    const preparation = messages.filter(({ message }) => /^(PREPARE_GROUP_CALL.*|IAM|ANM)$/.test(message));
    expect(preparation.map(({ from }) => from)).toEqual(["north", "south", "north", "south"]);
    const times = messages.map(({ t }) => t);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(times.at(-1)).toBeLessThan(150_000);
    expect(readText(cwd, "vgcs-out/relay/logs/south.log")).toContain('"link up"');
  });
});

// Here, since a name is looked up only within the namespaces.
describeWithEngine()("a name that never resolves", () => {
  it("ends a run with exit code 3, and a line with the element, the address and the fix", async () => {
    const cwd = folderWith(trial({ hlr: { address: "nowhere.invalid:7500" } }));
    const { code, output } = await startVgcs(cwd, ["run", "trial.json", "--on", "attach"], {
      VGCS_START_TIMEOUT: "0.2",
    }).ended;
    expect(output).toMatch(
      /cannot reach hlr at nowhere.invalid:7500 .* does not resolve: correct elements.hlr.address/,
    );
    expect(code).toBe(3);
  });
});
