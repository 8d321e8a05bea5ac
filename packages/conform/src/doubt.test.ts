import { readScenario } from "@vgcs/inputs";
import { join } from "node:path";
import { withForeign } from "./casting";
import { playProbe } from "./doubt";
import { Manner } from "./manner";
import { probeOf, withoutOwnActions } from "./probe";
import { withStandIns } from "./rehearsal";
import { varied } from "./varied";
import { each, reworded, slow, without } from "./ways";

const scenarioAt = (path) => readScenario(join(__dirname, "../../../e2e/scenarios", path));
const probe = withForeign(probeOf(scenarioAt("cells/talker-arrives.yaml"), "bss"), "home");
const mute = each((sending) => (sending.message.type === "HANDOVER_FAILURE" ? [] : sending));

/** Each list holds the variations of the plays in turn, and its last entry stands for the rest. */
async function verdict(element, builtIn = [[]], manner = new Manner()) {
  const counts = { element: 0, builtIn: 0 };
  const play = (who, plays) => () =>
    withStandIns(probe, { isProbe: true, wrap: varied("home", plays[counts[who]++] ?? plays.at(-1)) });
  const trials = { withElement: play("element", element), withBuiltIn: play("builtIn", builtIn) };
  return { ...(await playProbe(probe, "home", manner, trials)), counts };
}

test("a right element plays a probe once, and earns nothing", async () => {
  expect(await verdict([[]])).toMatchObject({ status: "passed", played: [], counts: { element: 1, builtIn: 0 } });
});

test("a fault counts when it has shown four times, beside three passes of the built-in element", async () => {
  expect(await verdict([[mute]])).toMatchObject({ status: "failed", counts: { element: 4, builtIn: 3 } });
});

test.each([
  ["does not recur", [[mute], [mute], []], [[]], "did not end in the same way"],
  ["the built-in element shares", [[mute]], [[], [mute]], "the built-in element fails this probe too"],
])("a failure that %s is set aside", async (_what, element, builtIn, reason) => {
  const result = await verdict(element, builtIn);
  expect(result).toMatchObject({ status: "notTestable", failures: [], reason: expect.stringContaining(reason) });
});

test("a probe that needs a value which the element has not sent is not testable", async () => {
  const needy = scenarioAt("cells/priority-bursts.yaml").steps.find(({ text }) => text.includes("=last"));
  const stuck = { ...probe, steps: [needy, ...probe.steps] };
  const play = () => withStandIns(stuck, { isProbe: true });
  const result = await playProbe(stuck, "home", new Manner(), { withElement: play, withBuiltIn: play });
  expect(result).toMatchObject({ status: "notTestable", reason: expect.stringContaining("no recent message has had") });

  const withElement = () => withStandIns(probe, { isProbe: true, wrap: varied("home", [mute]) });
  const { reason } = await playProbe(probe, "home", new Manner(), { withElement, withBuiltIn: play });
  expect(reason).toContain("the built-in element fails this probe too");
});

test("a right element that would fail a later line of the flow is no excuse", async () => {
  const script = withForeign(probeOf(scenarioAt("calls/each-leg-is-told-once.yaml"), "msc"), "south");
  const play = (edit) => () => withStandIns(script, { isProbe: true, wrap: varied("south", edit ? [edit] : []) });
  const verdictOn = (edit) =>
    playProbe(script, "south", new Manner(), { withElement: play(edit), withBuiltIn: play() });
  expect((await verdictOn(reworded(["IAM"], () => ({ calling: "1" })))).status).toBe("failed");
  expect((await verdictOn(without("SEND_GROUP_CALL_END_SIGNAL", "imsi"))).reason).toContain("is terse");
});

test("a slow element is not blamed by a probe", async () => {
  const [manner, ordinary] = [new Manner(), withForeign(scenarioAt("relay-forwarding.yaml"), "south-1")];
  const observer = manner.observer(ordinary.topology, "south-1");
  await withStandIns(ordinary, { wrap: varied("south-1", [slow(80)]), observer });
  expect((await verdict([[mute]], [[]], manner)).reason).toMatch(/^home takes 8\d ms to react/);
});

test("a probe's silence is broken by a change of the uplink's state, and not by a repeat of it", async () => {
  const script = withoutOwnActions(probeOf(scenarioAt("cells/dedicated-talkers-link.yaml"), "bss"), "home");
  const play = (change) => {
    let shown;
    const echo = each((sending) => {
      const { message, air } = sending;
      if (/^UPLINK_(FREE|BUSY)$/.test(message.type) && air.cell === "here") shown = sending;
      const isCue = message.type === "CHANNEL_RELEASE" && message.connection === 1;
      return isCue ? [sending, { ...shown, message: { ...shown.message, ...change } }] : sending;
    });
    return withStandIns(withForeign(script, "home"), { isProbe: true, wrap: varied("home", [echo]) });
  };
  expect((await play({})).failures).toEqual([]);
  expect((await play({ emergency: false })).failures).toMatchObject([{ summary: expect.stringContaining("was sent") }]);
});

test.each(["mistakes/at-a-bss.yaml", "cells/frames-that-are-never-lost.yaml"])("%s gives no probe", (path) => {
  expect(probeOf(scenarioAt(path), "bss")).toBeUndefined();
});
