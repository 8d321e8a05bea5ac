import { runLoad, searchLoad } from ".";
import { planted } from "./testing/planted";
import { profileOf } from "./testing/profiles";

const run = (keys, options = {}) => runLoad(profileOf({ duration: "6s", ...keys }), { on: "virtual", ...options });
const presses = { rate: "5/s", hold: "100ms" };
const sms = { rate: "1/s" };

/** Once the clock has started, the element sends what `change` makes of a message, if anything. */
const sending = (target, change) =>
  planted(
    target,
    () => {},
    (host, elapsed) => ({
      ...host,
      send: (peer, message, ...rest) => {
        const sent = elapsed() >= 0 ? change(message, peer) : message;
        if (sent) host.send(peer, sent, ...rest);
      },
    }),
  );
const without = (target, ...types) => sending(target, (message) => !types.includes(message.type) && message);
const overloaded = (from, to) =>
  planted(
    "north",
    () => {},
    (host, elapsed) => ({ ...host, overloaded: () => elapsed() >= from && elapsed() < to }),
  );

test.each([
  ["refused", "congestion", { presses }, overloaded(0, Infinity)],
  [
    "refused",
    "noSuchCall",
    { bursts: { every: "6s", size: 5 }, override: { groupCalls: { line: { noActivity: "2s" } } } },
    {},
  ],
  [
    "refused",
    "busyWithoutTalker",
    { presses, override: { network: { timers: { radioLoss: "60s" } } } },
    without("mobiles", "UPLINK_RELEASE"),
  ],
  [
    "cutOff",
    "released",
    { presses: { ...presses, hold: "3s" }, override: { groupCalls: { line: { maxTalk: "1s" } } } },
    {},
  ],
  ["lostMessages", "notAccepted", { sms }, without("sms-gmsc", "MO_FORWARD_SM")],
  ["lostMessages", "notDelivered", { sms }, without("sms-gmsc", "MT_FORWARD_SM_FOR_VGCS_REQ")],
  ["lostMessages", "cellsMissed", { sms }, without("south", "VGCS_SMS")],
  ["failedMoves", "notRegistered", { moves: { rate: "2/s" } }, without("south", "LOCATION_UPDATING_ACCEPT")],
  ["failedSetUps", "congestion", { setUps: { rate: "2/s" } }, overloaded(0, Infinity)],
  ["failedSetUps", "notEnded", { setUps: { rate: "1/s", hold: "100ms" } }, without("mobiles", "TERMINATION_REQUEST")],
])("%s counts %s against the run", async (loss, cause, keys, options) => {
  const { ok, losses, thresholds } = await run(keys, options);
  expect(losses[loss].causes[cause]).toBeGreaterThan(0);
  expect(thresholds).toContainEqual(
    expect.objectContaining({ name: loss, held: false, seen: expect.stringContaining(cause) }),
  );
  expect(ok).toBe(false);
});

test.each([{ refused: "100%" }, { denied: "100%" }])("%j allows refusals", async (thresholds) => {
  const { ok, losses } = await run({ presses, thresholds }, overloaded(0, Infinity));
  expect([ok, losses.refused.count > 0]).toEqual([true, true]);
});

test("recovery excuses losses from the surge on, and none before it", async () => {
  const keys = {
    duration: "10s",
    presses,
    surge: { times: 2, after: "4s", for: "2s" },
    thresholds: { recovery: "2s" },
  };
  expect(await run(keys, overloaded(4000, 7000))).toMatchObject({ ok: true, recoveryMs: 1000 });
  expect(await run(keys, overloaded(4000, Infinity))).toMatchObject({ ok: false, recoveryMs: null });
  expect((await run(keys, overloaded(0, 6000))).thresholds).toContainEqual(
    expect.objectContaining({ name: "refused before the surge", held: false }),
  );
});

test.each([
  ["on the GSM radio", { network: { radio: "gsm" } }],
  [
    "whose members an emergency call draws away",
    { groupCalls: { yard: { priority: 0 } }, subscribers: { crew: { groups: { 300: [] } } } },
  ],
])("a sound network %s loses nothing of any traffic, however many presses it denies", async (_name, override) => {
  const traffic = { sms, moves: { rate: "3/s" }, setUps: { rate: "1/s", hold: "300ms" } };
  const priorities = { privileged: "10%", emergency: "3%" };
  const result = await run({
    override,
    duration: "15s",
    presses: { rate: "6/s", hold: "300ms", priorities },
    ...traffic,
  });
  expect(result.denied).toBeGreaterThan(10);
  expect(Object.values(result.losses).map(({ count, of }) => [count, of > 0])).toEqual(Array(6).fill([0, true]));
});

test("a search counts no rate of set-ups that mostly found every call up", async () => {
  const keys = { duration: "20s", setUps: { rate: "4/s", hold: "200ms" }, thresholds: { setUp: { p99: "2s" } } };
  const { search } = await searchLoad(profileOf(keys), { on: "virtual" });
  expect(search.trials[0].why).toMatch(/found every call up/);
  expect(search.highestRate).toBeLessThan(4);
});
