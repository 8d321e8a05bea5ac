/** What a ciphered call puts on the air, and what each end does with a peer that does not encipher. */
import { join } from "node:path";
import { readScenario, runScenario } from "vgcs-testbed";

const scenario = (path) => readScenario(join(__dirname, "scenarios", path));

async function play(path, wrap?) {
  const lines = [];
  const observer = { trace: (line) => lines.push(line) };
  const result = await runScenario(scenario(path), { on: "virtual", seed: 1, observer, wrap });
  return { lines, status: result.status };
}

/** The element sends these frames on a group channel without their key. */
const inClear = (element, type) => (name, host, create) => {
  if (name !== element) return create(host);
  const send = (peer, message, air, key) =>
    host.send(peer, message, air, air?.group && message.type === type ? undefined : key);
  return create({ ...host, send });
};

test("a call's release is enciphered on every channel but the common one", async () => {
  const { lines, status } = await play("security/ciphered-handover.yaml");
  const releases = lines.filter(({ message }) => message === "CHANNEL_RELEASE");
  expect(status).toBe("passed");
  expect(new Set(releases.map(({ channel, ciphered = false }) => `${channel} ${ciphered}`))).toEqual(
    new Set(["dedicated true", "group true", "common false"]),
  );
});

test("a BSS takes no talker that names itself in clear", async () => {
  const { lines } = await play("token.yaml", inClear("mobiles", "TALKER_INDICATION"));
  expect(lines).toContainEqual(expect.objectContaining({ message: "TALKER_INDICATION" }));
  expect(lines).toContainEqual(expect.objectContaining({ event: "dropped", element: "west-1", reason: "notCiphered" }));
  expect(lines).not.toContainEqual(expect.objectContaining({ message: "UPLINK_REQUEST_CONFIRM" }));
});

test("a mobile takes no token that comes in clear", async () => {
  const { lines, status } = await play("token.yaml", inClear("west-1", "UPLINK_BUSY"));
  expect(lines).toContainEqual(expect.objectContaining({ event: "dropped", element: "mobiles", reason: "unexpected" }));
  expect(status).toBe("failed");
});
