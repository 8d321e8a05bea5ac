import { InputError } from "@vgcs/inputs";
import { decodeFromCompressedBase64 } from "hdr-histogram-js";
import { runLoad, searchLoad } from ".";
import { planted } from "./testing/planted";
import { profileOf } from "./testing/profiles";

const run = (keys, options = {}) => runLoad(profileOf(keys), { on: "virtual", ...options });
const presses = { rate: "20/s", hold: "10ms" };
const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
const threshold = (result, name) => result.thresholds.find((one) => one.name === name);

/** From `from` to `to`, what reaches the element by `method` waits. */
const stalled = (target, method, from, to) =>
  planted(target, (element, host, elapsed) => {
    const handle = element[method].bind(element);
    element[method] = (...input) => {
      if (elapsed() < from || elapsed() > to) return handle(...input);
      host.after(to - elapsed(), () => handle(...input));
      return true;
    };
  });

const delayed = (by) => ({ prepare: (testbed) => testbed.fault({ verb: "delay", between: ["north", "south"], by }) });

describe("the figures are true", () => {
  test.each([1, 2])("the counts add up, in whole, by part and over time (seed %d)", async (seed) => {
    const actions = [];
    const settled = new Set();
    const observer = {
      trace: (line) => line.verb === "press" && actions.push(line),
      signal: (_t, _element, { kind, by, access }) => kind === "settled" && settled.add(`${by} ${access}`),
    };
    const priorities = { privileged: "10%", emergency: "2%" };
    const keys = { presses: { rate: "100/s", hold: "30ms", priorities }, bursts: { every: "1s", size: 30 } };
    const result = await run(keys, { seed, observer });
    const { by, latencyMs } = result;
    expect(result).toMatchObject({ ok: true, offered: actions.length, unanswered: 0, violations: 0 });
    expect(result.granted + result.denied).toBe(result.offered);
    for (const key of ["offered", "granted", "denied"]) {
      expect(sum([by.normal, by.privileged, by.emergency], key)).toBe(result[key]);
      expect(sum([by.anchor, by.relay], key)).toBe(result[key]);
      expect(sum(result.timeline, key)).toBe(result[key]);
    }
    expect(result.deniedAfterGrant).toBeGreaterThan(0);
    expect(latencyMs.grant.count).toBe(result.granted + result.deniedAfterGrant);
    expect(latencyMs.settled.count).toBe(settled.size);
    expect(latencyMs.preemption.count).toBeGreaterThan(0);
    expect(latencyMs.generatorLag.max).toBe(0);
    expect(decodeFromCompressedBase64(latencyMs.grant.histogram).totalCount).toBe(latencyMs.grant.count);
  });

  test("granted is the number of turns that the BSSs confirmed to their MSCs", async () => {
    let confirmed = 0;
    const trace = (line) => line.message === "UPLINK_REQUEST_CONFIRM" && confirmed++;
    const result = await run({ presses, bursts: { every: "1s", size: 10 } }, { observer: { trace } });
    expect(result.granted).toBe(confirmed);
  });

  test("a stall of 200 ms in the anchor appears in full", async () => {
    // The one press is due at 1 s.
    const keys = { duration: "2s", bursts: { every: "2s", size: 1 }, thresholds: { settled: { p99: "150ms" } } };
    const calm = await run(keys);
    const result = await run(keys, stalled("north", "receive", 1000, 1200));
    expect(result.latencyMs.settled.p99).toBeGreaterThanOrEqual(200);
    expect(result.latencyMs.settled.p99).toBeLessThan(200 + calm.latencyMs.settled.max + 20);
    expect([calm.ok, result.ok]).toEqual([true, false]);
    expect(threshold(result, "settled p99").generatorAtFault).toBeUndefined();
  });

  test("a stall holds no arrival back, and shows in its own second", async () => {
    const keys = { presses: { rate: "40/s", hold: "1ms" } };
    const calm = await run(keys);
    const result = await run(keys, stalled("north", "receive", 4100, 4300));
    expect(result.timeline.map(({ offered }) => offered)).toEqual(calm.timeline.map(({ offered }) => offered));
    expect(result.timeline.filter(({ settled }) => settled.max > 150).map(({ from }) => from)).toEqual([4000]);
  });

  test("a fleet that stalls is reported as the generator's lag, and the network is not blamed", async () => {
    const keys = { presses, thresholds: { grant: { max: "300ms" } } };
    const result = await run(keys, stalled("mobiles", "act", 2000, 3000));
    expect(result.latencyMs.generatorLag.max).toBeGreaterThan(800);
    expect(result.latencyMs.grant.max).toBeGreaterThan(800);
    expect(result.networkLatencyMs.grant.max).toBeLessThan(50);
    expect(result.generator.keptUp).toBe(false);
    expect(threshold(result, "grant max")).toMatchObject({ held: false, generatorAtFault: true });
    expect(result.warnings.join()).toMatch(/generator did not keep up/);
  });

  test("a link's delay appears as itself, in the relay area's settlement alone", async () => {
    const keys = { duration: "60s", bursts: { every: "1500ms", size: 1 } };
    const [near, far] = [(await run(keys)).latencyMs, (await run(keys, delayed(50))).latencyMs];
    const added = (measure, part) => far[measure].by[part].p50 - near[measure].by[part].p50;
    expect(Math.abs(added("settled", "relay") - 100)).toBeLessThan(5);
    expect(Math.abs(added("settled", "anchor"))).toBeLessThan(5);
    expect(Math.abs(added("grant", "relay"))).toBeLessThan(5);
  });

  test("a distant relay loses every contest, and its early grant overlaps for the time that the news takes", async () => {
    const result = await run({ duration: "40s", bursts: { every: "2s", size: 40 } }, delayed(100));
    expect(result).toMatchObject({ granted: 20, contests: 20, fairness: 0.5 });
    expect(result.areas.map(({ kind, wins }) => [kind, wins])).toEqual([
      ["anchor", 20],
      ["relay", 0],
    ]);
    expect(Math.abs(result.latencyMs.overlap.p90 - 100)).toBeLessThan(20);
  });

  test("one seed gives one result, and another seed another", async () => {
    const figures = async (seed) => ({
      ...(await run({ presses }, { seed })),
      startedAt: "",
      file: "",
      name: "",
      seed: 0,
    });
    expect(await figures(7)).toEqual(await figures(7));
    expect(await figures(8)).not.toEqual(await figures(7));
  });
});

describe("the verdict", () => {
  test("a threshold on a measure with no samples fails", async () => {
    const thresholds = { sms: { p99: "9s" }, grant: { p99: "9s", emergency: { max: "9s" } }, cpu: "100%" };
    const result = await run({ presses, thresholds });
    expect(result.ok).toBe(false);
    expect(result.thresholds.filter(({ held }) => !held).map(({ name, seen }) => `${name}: ${seen}`)).toEqual([
      "grant max (emergency): no samples",
      "sms p99: no samples",
      "cpu: no samples",
    ]);
  });

  test("requests that the anchor swallows break a rule, and the run fails", async () => {
    const deaf = planted("north", (element, _host, elapsed) => {
      const receive = element.receive.bind(element);
      element.receive = (peer, message) =>
        (elapsed() > 5000 && message.type === "UPLINK_REQUEST") || receive(peer, message);
    });
    const result = await run({ presses }, deaf);
    expect(result.violations).toBeGreaterThan(0);
    expect(result.ok).toBe(false);
    expect(result.granted + result.denied + result.unanswered).toBe(result.offered);
  });

  test("an anchor that acknowledges everyone breaks the one-talker rule", async () => {
    const generous = (host) => ({
      ...host,
      send: (peer, message) => {
        const yes = { ...message, type: "UPLINK_REQUEST_ACKNOWLEDGE", talkerPriority: "normal", emergency: false };
        if (message.type !== "UPLINK_SEIZED_COMMAND")
          host.send(peer, message.type === "UPLINK_REJECT_COMMAND" ? yes : message);
      },
    });
    const result = await run(
      { presses: { rate: "20/s", hold: "500ms" } },
      planted("north", () => {}, generous),
    );
    expect(result.violationDetails.map(({ rule }) => rule).join()).toMatch(/one.?talker/i);
    expect(result.ok).toBe(false);
  });

  test("an element that dies ends the run with the figures so far", async () => {
    const dying = planted("south", (element, _host, elapsed) => {
      const receive = element.receive.bind(element);
      element.receive = (...input) => (elapsed() < 3000 ? receive(...input) : JSON.parse("planted"));
    });
    const result = await run({ presses }, dying);
    expect(result).toMatchObject({ ok: false, ending: { reason: "died", element: "south" } });
    expect(result.durationMs).toBeLessThan(4000);
    expect(result.granted).toBeGreaterThan(10);
    expect(result.granted + result.denied + result.unanswered).toBe(result.offered);
  });

  test("a call that cannot be set up is named, with the cause", async () => {
    const full = (host) => ({ ...host, overloaded: () => true });
    const result = await run(
      { presses },
      planted("north", () => {}, full),
    );
    expect(result).toMatchObject({ ok: false, offered: 0, ending: { reason: "notSetUp", call: "line" } });
    expect(result.ending.why).toMatch(/congestion/);
  });

  test("a call that ends by itself is pointed out", async () => {
    const override = { groupCalls: { line: { noActivity: "2s" } } };
    const result = await run({ override, bursts: { every: "10s", size: 5 } });
    expect(result.warnings).toEqual([expect.stringMatching(/^line ended/)]);
  });

  test.each([
    [{ calls: ["yard"], presses: { ...presses, priorities: { emergency: "1%" } } }, /has the right emergency/],
    [{ presses, override: { subscribers: { crew: { groups: { 200: null, 300: [] } } } } }, /nobody can set up line/],
    [{ presses, calls: [], setUps: { rate: "1/s" } }, /presses: needs subscribers in a call/],
    [{ presses, thresholds: { recovery: "5s" } }, /nothing to recover from/],
    [{ presses, surge: { times: 3, after: "5s", for: "5s" } }, /must end before the run does/],
  ])("a profile that cannot be offered is bad input (%#)", async (keys, message) => {
    const error = await (async () => run(keys))().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe("overload", () => {
  const overloaded = (target, from, to) =>
    planted(
      target,
      () => {},
      (host, elapsed) => ({ ...host, overloaded: () => elapsed() >= from && elapsed() < to }),
    );

  test.each(["north", "south"])("an overloaded %s refuses with a cause, but lets emergencies through", async (name) => {
    const override = { subscribers: { crew: { cells: [`${name[0]}1`, `${name[0]}2`] } } };
    const keys = {
      override,
      duration: "30s",
      presses: { rate: "1/s", hold: "50ms", priorities: { emergency: "50%" } },
    };
    const { by, unanswered, violations } = await run(keys, overloaded(name, 0, Infinity));
    expect([unanswered, violations, by.normal.granted, by.emergency.deniedForCongestion]).toEqual([0, 0, 0, 0]);
    expect(by.normal.deniedForCongestion).toBeGreaterThan(0.8 * by.normal.offered);
    expect(by.emergency.granted).toBeGreaterThan(0.8 * by.emergency.offered);
  });

  test("recovery counts from the end of the surge until the thresholds hold for good", async () => {
    const surge = { times: 3, after: "1s", for: "3s" };
    const override = { subscribers: { crew: { cells: ["n1", "n2"] } } };
    const keys = {
      override,
      presses: { rate: "10/s", hold: "1ms" },
      surge,
      thresholds: { denied: "60%", recovery: "2s" },
    };
    const until = (end) => run(keys, overloaded("north", 1000, end));
    expect(await until(5000)).toMatchObject({ ok: true, recoveryMs: 1000 });
    expect(await until(7000)).toMatchObject({ ok: false, recoveryMs: 3000 });
    expect(await until(Infinity)).toMatchObject({ ok: false, recoveryMs: null });
  });
});

describe("other traffic", () => {
  test("set-ups are paced, timed and ended, and one that finds every call up is counted apart", async () => {
    const { setUps, latencyMs, ok } = await run(
      { duration: "30s", setUps: { rate: "1/s", hold: "500ms" } },
      delayed(40),
    );
    expect(ok).toBe(true);
    expect(setUps.connected).toBeGreaterThan(10);
    expect(setUps.noCallFree).toBeGreaterThan(0);
    expect(setUps.connected + setUps.noCallFree).toBe(setUps.offered);
    expect(latencyMs.setUp.count).toBe(setUps.connected);
    expect(latencyMs.setUp.by.relay.p50).toBeGreaterThan(latencyMs.setUp.by.anchor.p50 + 70);
  });

  test("a short message's latency ends when the last cell has it", async () => {
    const { sms, latencyMs } = await run({ sms: { rate: "1/s" } }, delayed(300));
    expect(sms.offered).toBeGreaterThan(3);
    expect(sms.delivered).toBe(sms.offered);
    expect(sms.recipients).toBeGreaterThan(35 * sms.offered);
    expect(latencyMs.sms.by.anchor.p50).toBeGreaterThan(300);
  });

  test("mobiles move and talkers speak, and every press is still answered", async () => {
    const verbs = [];
    const observer = { trace: (line) => verbs.push(line.verb) };
    const keys = { presses: { rate: "10/s", hold: "200ms" }, moves: { rate: "20/s" }, speech: "50%" };
    const result = await run(keys, { observer });
    const count = (verb) => verbs.filter((other) => other === verb).length;
    expect(result).toMatchObject({ ok: true, unanswered: 0, moves: count("move") });
    expect(result.moves).toBeGreaterThan(150);
    expect(count("speak") / result.granted).toBeGreaterThan(0.25);
    expect(count("speak") / result.granted).toBeLessThan(0.75);
  });

  test("on the GSM radio too every press gets its answer, and no wait in the mobile is the generator's", async () => {
    const override = { network: { radio: "gsm" } };
    const keys = { override, presses: { rate: "10/s", hold: "200ms" }, bursts: { every: "2s", size: 20 } };
    const result = await run(keys);
    expect(result).toMatchObject({ ok: true, unanswered: 0, latencyMs: { generatorLag: { max: 0 } } });
    expect(result.granted).toBeGreaterThan(10);
  });
});

describe("the search", () => {
  const search = (thresholds) =>
    searchLoad(profileOf({ duration: "30s", presses: { rate: "4/s", hold: "200ms" }, thresholds }), { on: "virtual" });

  test("finds the rate at which one uplink denies half the presses, as Erlang's formula has it", async () => {
    const result = await search({ denied: "50%" });
    const { highestRate, limitedBy, trials } = result.search;
    // One server blocks half at one erlang: five turns of 200 ms a second.
    expect(highestRate).toBeGreaterThan(3.8);
    expect(highestRate).toBeLessThan(6.2);
    expect([result.ok, limitedBy]).toEqual([true, "network"]);
    expect(Math.min(...trials.filter(({ ok }) => !ok).map(({ rate }) => rate))).toBeLessThanOrEqual(highestRate * 1.1);
  });

  test("fails if no rate keeps the thresholds, and needs some", async () => {
    expect(await search({ sms: { p50: "1s" } })).toMatchObject({ ok: false, search: { highestRate: null } });
    await expect(search(undefined)).rejects.toThrow(/--search needs/);
  });
});
