/** The library as a user's Jest test meets it. */
import { readWav, SILENCE, SPEAKER_TONES } from "@vgcs/media";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, ScenarioFailed, startNetwork, withNetwork } from "vgcs-testbed";
import { folderWith, THREE_MSC } from "./support/command";

const YARD = {
  mscs: { yard: { bss: { hump: { cells: ["east", "west"] } } } },
  groupCalls: { shunting: { groupId: "020", areaId: 7, anchor: "yard", cells: "all" } },
  subscribers: { ada: { cell: "east", groups: { "020": [] } }, ben: { cell: "west", groups: { "020": [] } } },
};

/** Changes some of one element's methods. */
const altering = (victim: string, alter) => (name, host, create) => {
  const element = create(host);
  return name === victim ? Object.assign(element, alter(element, host)) : element;
};

async function talk(network) {
  await network.call({ by: "ada", group: "020" });
  await network.expect({ ada: "talking", ben: { state: "listening", uplink: "busy" } });
}

test.each(["virtual", "processes"])("a test starts a network, acts, expects and reads the trace (%s)", async (on) => {
  const result = await withNetwork(YARD, { on }, async (network) => {
    await talk(network);
    await network.release("ada");
    await network.expect({ ada: { uplink: "free" }, ben: { uplink: "free" } });
    await network.together({ press: "ada" }, { press: "ben" });
    const talker = await network.expectTalker(["ada", "ben"], { for: "200ms" });
    await network.expectFlow([`${talker} -> hump TALKER_INDICATION`]);
    await network.expectNo(["any -> any TERMINATION"], { for: "50ms" });

    expect(await network.view(talker)).toMatchObject({ state: "talking", call: "shunting" });
    expect(await network.view("shunting")).toMatchObject({ status: "ongoing", cells: ["east", "west"] });
    expect(await network.messages("ada -> hump SETUP")).toMatchObject([{ fields: { groupId: "020" } }]);
    expect(await network.trace()).toContainEqual(expect.objectContaining({ event: "action", verb: "release" }));
    expect(await network.records()).toContainEqual(expect.objectContaining({ element: "yard", call: "7020" }));
  });
  expect(result).toMatchObject({ status: "passed", failures: [] });
});

test("a failed expectation rejects with what was seen, and stop does not repeat it", async () => {
  const network = await startNetwork(THREE_MSC, {
    on: "virtual",
    override: { subscribers: { guard: { cell: "s3" } } },
  });
  const failure = network.expect({ guard: { cell: "n2" } });
  await expect(failure).rejects.toThrow(ScenarioFailed);
  await expect(failure).rejects.toThrow(/expected +cell: n2\n +seen +cell: s3/);
  await expect(network.press("nobody")).rejects.toThrow(InputError);
  expect((await network.stop()).status).toBe("failed");
  await expect(network.press("guard")).rejects.toThrow("stopped");
});

test("a broken rule fails the run although every step held", async () => {
  const wrap = (name, host, create) => {
    const send = (peer, message, ...rest) => message.type !== "VGCS_TERMIN" && host.send(peer, message, ...rest);
    return create(name === "yard" ? { ...host, send } : host);
  };
  const run = withNetwork(YARD, { on: "virtual", wrap }, async (network) => {
    await talk(network);
    await network.end("ada");
    await network.expect({ ada: "idle", ben: "idle" });
  });
  const { failures } = await run.catch((error) => error);
  expect(failures).toContainEqual(expect.objectContaining({ kind: "rule", element: "yard" }));
});

test("state for a call is a failure only once the call has ended", async () => {
  const wrap = altering("hump", () => ({ holdings: () => [{ call: "7020", what: "a timer" }] }));
  await withNetwork(YARD, { on: "virtual", wrap }, talk);
  const ending = withNetwork(YARD, { on: "virtual", wrap }, (network) => talk(network).then(() => network.end("ada")));
  await expect(ending).rejects.toThrow(/who +hump\n +expected +nothing of shunting\n +seen +a timer/);
});

test("traffic that never stops is a failure", async () => {
  const wrap = altering("hump", (_element, host) => {
    const chatter = () => {
      host.send("yard", { type: "CELL_AVAILABLE", cell: "east" });
      host.after(100, chatter);
    };
    chatter();
  });
  await expect(withNetwork(YARD, { on: "virtual", wrap }, talk)).rejects.toThrow("did not settle");
});

test("an exception in an element fails the step that is running, with the stack", async () => {
  const wrap = altering("yard-gcr", (element) => {
    const receive = element.receive.bind(element);
    return { receive: (peer, message) => (message.type === "VGCS_ATR_REQ" ? JSON.parse("{") : receive(peer, message)) };
  });
  await expect(withNetwork(YARD, { on: "virtual", wrap }, talk)).rejects.toThrow(
    /yard-gcr died[^]*SyntaxError[^]* at /,
  );
});

describe("after the last step, traffic is left to settle", () => {
  async function settlingTime(last): Promise<number> {
    const network = await startNetwork(YARD, { on: "virtual" });
    await talk(network);
    await last(network);
    const from = network.testbed.now();
    await network.stop();
    return (await network.trace()).find(({ event }) => event === "settled").t - from;
  }

  test("briefly, if nothing is pending", async () => {
    expect(await settlingTime((network) => network.release("ada"))).toBeLessThan(400);
  });

  test("beyond a link's delay", async () => {
    const last = (network) => network.together({ delay: { between: ["hump", "yard"], by: "800ms" } }, { end: "ada" });
    expect(await settlingTime(last)).toBeGreaterThan(3 * 800);
  });

  test("until peers have noticed a kill", async () => {
    expect(await settlingTime((network) => network.kill("yard"))).toBeGreaterThan(2000);
  });
});

test("what a listener heard is saved with its silences, and can be spoken again", async () => {
  const out = folderWith();
  const { recordings } = await withNetwork(YARD, { on: "virtual", out }, async (network) => {
    await talk(network);
    await network.record({ by: "ben", to: "heard.wav" });
    await network.wait("1s");
    await network.speak({ by: "ada", for: "500ms" });
    await network.wait("1s");
  });
  expect(recordings).toMatchObject([{ by: "ben", file: "heard.wav" }]);
  const samples = [...readWav(readFileSync(join(out, "heard.wav")))];
  const isSound = (sample) => sample !== SILENCE;
  const [from, to] = [samples.findIndex(isSound), samples.findLastIndex(isSound)].map((index) => index / 8);
  expect(from).toBeGreaterThanOrEqual(1000);
  expect(from).toBeLessThan(1200);
  expect(Math.abs(to - from - 500)).toBeLessThanOrEqual(40);

  await withNetwork(YARD, { on: "virtual" }, async (network) => {
    await talk(network);
    await network.speak({ by: "ada", wav: join(out, "heard.wav") });
    await network.expect({ ben: { hears: [] } }, { within: "0s", for: "900ms" });
    await network.wait("500ms");
    expect((await network.view("ben")).hears).toEqual([`${SPEAKER_TONES[0]} Hz`]);
  });
});
