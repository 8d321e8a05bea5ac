/**
 * No false alarms: a right element passes however it differs from the built-in one. Each scenario is played with a BSS,
 * an MSC and one other element as the foreign one, each in one character. With VGCS_SEEDS it is played with every
 * element that serves it, in every character.
 */
import { castsOf, CHARACTERS, Manner, playVaried, ways } from "@vgcs/conform/testing";
import { failureLines } from "@vgcs/report";
import { IS_FULL, some, SUITE } from "./support/scenarios";

const NO_CELL = "does not say that it has no cell";
const GROUPS = [["bss"], ["msc"], ["gcr", "vlr", "hlr", "smsc", "smsGmsc", "dispatcher", "fleet"]];

/** The elements that the steps name, or that serve a terminal or cell which they name. */
function serving({ topology, steps }) {
  const text = steps.map((step) => step.text).join(" ");
  const names = text.split(/[^\w-]+/).flatMap((word) => {
    const cell = topology.cells.get((topology.subscribers.get(word) ?? topology.dispatchers.get(word))?.cell ?? word);
    return cell ? [cell.bss, cell.msc, `${cell.msc}-gcr`, `${cell.msc}-vlr`] : [word];
  });
  return new Set([...names, "hlr", ...topology.fleets, ...(/\bsms\b/.test(text) ? ["smsc", "sms-gmsc"] : [])]);
}

const appearances = (original, role) =>
  castsOf(original, { role }).flatMap(({ scenario, places }) =>
    places.filter((place) => serving(scenario).has(place)).map((place) => ({ scenario, place, role })),
  );

const tookEffect = new Set();
const noted = (name, variation) => ({
  host: variation.host && ((host) => (tookEffect.add(name), variation.host(host))),
  rewrite: (sent, occasion) => {
    const changed = variation.rewrite?.(sent, occasion) ?? sent;
    if (changed.length !== sent.length || changed.some((it, index) => it !== sent[index])) tookEffect.add(name);
    return changed;
  },
});

const manners = new Map();
const tally = { played: 0, excused: 0 };

async function verdict({ scenario, place, role }, name) {
  const { variations, mayBeExcused } = CHARACTERS[name];
  const manner = manners.get(`${role} ${name}`) ?? new Manner();
  manners.set(`${role} ${name}`, manner);
  const watched = Object.entries(variations).map((entry) => noted(...entry));
  const { first, final } = await playVaried(scenario, place, watched, manner);
  tally.played += first.runs;
  // The rules hold at any pace.
  const isExcused =
    mayBeExcused && final.status !== "failed" && first.failures.every((it) => it.kind === "expectation");
  if (first.failures.length > 0 && isExcused) tally.excused++;
  const lines = isExcused ? [] : first.failures.flatMap((failure) => failureLines(failure, first));
  return lines.length > 0 ? [`with ${place} ${name}`, ...lines] : [];
}

test.each(SUITE.filter(({ scenario }) => !scenario.only))("$title", async ({ title, scenario }) => {
  const isIdeal = scenario.topology.network.radio === "ideal";
  const names = Object.keys(CHARACTERS).filter((name) => isIdeal || !CHARACTERS[name].needsIdealRadio);
  const alarms = [];
  for (const group of GROUPS) {
    const roles = IS_FULL ? group : [some(group, title)[0]];
    for (const appearance of some(
      roles.flatMap((role) => appearances(scenario, role)),
      `${title} ${group}`,
    ))
      for (const name of some(names, `${title} ${appearance.place}`)) alarms.push(...(await verdict(appearance, name)));
  }
  expect(alarms.join("\n")).toBe("");
});

describe("the second opinion", () => {
  const play = async (title, place, ...variations) => {
    const { scenario } = SUITE.find((entry) => entry.title === title);
    return playVaried(scenario, place, variations, new Manner());
  };
  const dropping = (type) => ways.each((sending) => (sending.message.type === type ? [] : sending));

  test("sets aside a scenario that times the MSC when the BSS is slow, and gives no credit for it", async () => {
    const { first, final } = await play("dispatchers/alerting-bound.yaml", "north-1", ways.slow(150));
    expect(first.status).toBe("failed");
    expect(final).toMatchObject({ status: "notTestable", failures: [], played: [], expectations: 0 });
    // A reaction is timed from the sending of its cause, so it includes that message's way.
    expect(final.reason).toMatch(/^north-1 takes up to 1[56]\d ms to react/);
  });

  test("sets aside a scenario that needs noCell from a relay that does not send it", async () => {
    const silent = noted(NO_CELL, CHARACTERS.terse.variations[NO_CELL]);
    const { final } = await play("calls/last-cell-lost.yaml", "south", silent);
    expect(final).toMatchObject({ status: "notTestable", reason: expect.stringContaining("optional noCell") });
  });

  test.each([
    ["a prompt element's fault", [dropping("UPLINK_REQUEST_CONFIRM")]],
    ["a slow element's fault", [ways.slow(150), dropping("UPLINK_REQUEST_CONFIRM")]],
    ["an answer that is later than Txx", [ways.slowTo("VGCS_ASSIGNMENT_RESULT", 3500)]],
    ["an element that takes seconds for everything", [ways.slow(1200)]],
  ])("does not excuse %s", async (_what, variations) => {
    expect((await play("uplink/in-the-anchor-area.yaml", "north-2", ...variations)).final.status).toBe("failed");
  });
});

test("an anchor that counts its instances may begin again at the first after a restart", async () => {
  const { scenario } = SUITE.find(({ title }) => title === "cells/without-the-msc.yaml");
  expect((await playVaried(scenario, "msc", [ways.counting], new Manner())).first.failures).toEqual([]);
});

describe("links that are out of step hide no fault", () => {
  const { scenario } = SUITE.find(({ title }) => title === "relay-forwarding.yaml");

  test("of an anchor that does not tell one BSS of a talker", async () => {
    let count = 0;
    const forgetful = ways.each((sending) =>
      sending.peer === "north-2" && sending.message.type === "UPLINK_SEIZED_COMMAND" && ++count === 2 ? [] : sending,
    );
    const { final } = await playVaried(scenario, "north", [ways.slowOn("down", 100), forgetful], new Manner());
    expect(final.failures.map(({ rule }) => rule)).toContain("uplink-announced");
  });
});

test("every variation has changed something, and few runs needed a second opinion", () => {
  const all = Object.values(CHARACTERS).flatMap(({ variations }) => Object.keys(variations));
  expect(all.filter((name) => !tookEffect.has(name))).toEqual([]);
  expect(tally.excused / tally.played).toBeLessThan(0.05);
});
