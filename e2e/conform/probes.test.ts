/** A probe finds what no other scenario reaches, and blames no right element. */
import { folderWith, readText, vgcs } from "../support/command";
import { changed, rowOf, sending } from "./support";

const ARRIVAL = /^Probe: A talker from another BSS is accepted/;

async function conform(program, ...options) {
  const cwd = folderWith();
  const { code } = await vgcs(cwd, "conform", "bss", "--only", "NOT-14", "--jobs", "2", ...options, "--", ...program);
  const results = JSON.parse(readText(cwd, "vgcs-out/results.json"));
  return { code, results, probe: results.scenarios.find(({ name }) => ARRIVAL.test(name)) };
}

/** Only a scripted MSC refuses a handover in this way. */
const neverRefuses = `(host, create, provisioning) => {
  const send = host.send.bind(host);
  host.send = (peer, message, ...more) =>
    message.type === "HANDOVER_FAILURE" && message.connection === 52 ? undefined : send(peer, message, ...more);
  return create(host, provisioning);
}`;

test("a fault that only a probe reaches fails its requirement, and is blamed on the element", async () => {
  const { code, results, probe } = await conform(changed("bss", neverRefuses), "--bail");
  expect(probe.failures).toMatchObject([{ element: "home", kind: "expectation" }]);
  expect([code, rowOf(results, "NOT-14").status]).toEqual([1, "failed"]);
}, 180_000);

test("--no-probes leaves them out, also from the command that repeats a requirement", async () => {
  const { code, results, probe } = await conform(changed("bss", neverRefuses), "--no-probes");
  expect([code, probe]).toEqual([0, undefined]);
  expect(rowOf(results, "NOT-14").command).toContain("--no-probes");
}, 180_000);

test("a probe accepts another cause, and earns nothing", async () => {
  const otherCause = sending(
    `(it) => (it.type === "HANDOVER_FAILURE" && it.connection === 52 ? { ...it, cause: "congestion" } : it)`,
  );
  const { code, results, probe } = await conform(changed("bss", otherCause));
  expect([code, probe.failures, probe.played]).toEqual([0, [], []]);
  expect(rowOf(results, "NOT-14").status).toBe("passed");
}, 180_000);
