import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parse, parseAllDocuments } from "yaml";
import { folderWith, readText, ROOT, vgcs } from "../support/command";
import { example, printedBy } from "./support";

const TARGETS = ["compose", "kubernetes"];
const TOPOLOGY = example("topology.yaml");

const objectsIn = (text: string) => parseAllDocuments(text, { version: "1.1" }).map((each) => each.toJS());

describe("vgcs deploy", () => {
  // To renew one: npx vgcs deploy compose examples/lab/topology.yaml > deploy/compose.yaml
  it.each(TARGETS)("prints what deploy/%s.yaml holds", (target) => {
    expect(printedBy(folderWith(), "deploy", target, TOPOLOGY)).toBe(readText(ROOT, "deploy", `${target}.yaml`));
  });

  it.each(TARGETS)("keeps the token, the key seed and passwords out of what it prints for %s", (target) => {
    const smpp = { address: "127.0.0.1:2775", accounts: { app: { password: "pw4711", number: "4930999" } } };
    const cwd = folderWith({ "secret.json": { network: { keySeed: "seed-of-this-test", sms: { smpp } } } });
    const args = ["deploy", target, TOPOLOGY, "--override", "secret.json"];
    const open = printedBy(cwd, ...args) + readText(cwd, "vgcs-lab/topology.json");
    const token = readText(cwd, "vgcs-lab/secrets/token");
    expect(token).toMatch(/^[\da-f]{32}\n$/);
    for (const secret of [token.trim(), "seed-of-this-test", "pw4711"]) expect(open).not.toContain(secret);
    expect(JSON.parse(readText(cwd, "vgcs-lab/secrets/keys.json")).network).toEqual({
      keySeed: "seed-of-this-test",
      sms: { smpp: { accounts: { app: { password: "pw4711" } } } },
    });
    expect(statSync(join(cwd, "vgcs-lab/secrets")).mode & 0o777).toBe(0o700);
    printedBy(cwd, ...args);
    expect(readText(cwd, "vgcs-lab/secrets/token")).toBe(token);
  });

  it("gives a cluster the Secret that the pods mount, with the runner's token", () => {
    const cwd = folderWith();
    const pods = objectsIn(printedBy(cwd, "deploy", "kubernetes", TOPOLOGY)).filter(({ kind }) => kind === "Pod");
    const [{ metadata, data }] = objectsIn(readText(cwd, "vgcs-lab/secrets/kubernetes.yaml"));
    expect(pods.map(({ spec }) => spec.volumes[0].secret.secretName)).toEqual(Array(12).fill(metadata.name));
    expect(Buffer.from(data.token, "base64").toString()).toBe(readText(cwd, "vgcs-lab/secrets/token"));
  });

  it("keeps names as text, and gives each element a host name of its own", () => {
    const names = ["no", "Köln $HOME", "köln $(HOME)"];
    const cwd = folderWith({ "odd.json": { mscs: Object.fromEntries(names.map((name) => [name, {}])) } });
    const { services } = parse(printedBy(cwd, "deploy", "compose", "odd.json"), { version: "1.1" });
    expect(["no", "koln-home", "koln-home-2"].map((host) => services[host].command[1])).toEqual([
      "no",
      "Köln $$HOME",
      "köln $$(HOME)",
    ]);
    const pods = objectsIn(printedBy(cwd, "deploy", "kubernetes", "odd.json")).filter(({ kind }) => kind === "Pod");
    expect(pods.map(({ spec }) => spec.containers[0].args[1])).toEqual(
      expect.arrayContaining(["no", "Köln $HOME", "köln $$(HOME)"]),
    );
  });

  it("runs a foreign element from the user's image, without the lab token", async () => {
    const cwd = folderWith({ "own.json": { elements: { "south-gcr": { command: ["/gcr", "-v"] } } } });
    const args = ["deploy", "compose", TOPOLOGY, "--override", "own.json"];
    expect(await vgcs(cwd, ...args)).toEqual({ code: 2, output: expect.stringContaining("--foreign-image") });
    const { services } = parse(printedBy(cwd, ...args, "--foreign-image", "own:1"), { merge: true });
    const secrets = ["south-gcr.config.json"];
    expect(services["south-gcr"]).toMatchObject({ image: "own:1", entrypoint: ["/gcr", "-v"], secrets });
    expect(JSON.parse(readText(cwd, "vgcs-lab/secrets", ...secrets))).toMatchObject({
      provisioning: { role: "gcr", msc: "south" },
      peers: [{ name: "south", address: { host: "south" }, dial: false }],
    });
  });

  it.each([
    [["swarm", TOPOLOGY], "Choose compose or kubernetes"],
    [["compose", TOPOLOGY, "--dir", "mine"], "mine holds files that vgcs deploy did not write"],
  ])("refuses %j, and writes nothing", async (args, text) => {
    const cwd = folderWith({ "mine/notes.txt": "Mine" });
    expect(await vgcs(cwd, "deploy", ...args)).toEqual({ code: 2, output: expect.stringContaining(text) });
    expect(readdirSync(cwd, { recursive: true })).toEqual(["mine", "mine/notes.txt"]);
  });
});
