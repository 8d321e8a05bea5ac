import fc from "fast-check";
import { ANNA, BERT, CALL, DESK, GROUP, startRig, textIn } from "./testing/rig";

const LONG = "0123456789".repeat(40);

describe("a submission", () => {
  it("is acknowledged with its destination, whichever way that was dialled", async () => {
    const { write, pass, desk } = await startRig();
    for (const to of [GROUP, "1835501200", "501200", ANNA, "11"]) write(to, "x");
    await pass();
    expect(desk.all("SUBMIT_REPORT").map(({ call, recipient }) => call ?? recipient)).toEqual([
      CALL,
      CALL,
      CALL,
      ANNA,
      ANNA,
    ]);
  });

  it("is refused with its cause, and the next one is taken", async () => {
    const { write, compose, submit, pass, causes, attempts } = await startRig();
    const [good] = compose(ANNA, "good");
    write("501299", "no such call");
    write("4999", "no such number");
    submit({ ...good, shortMessage: { ...good.shortMessage, tpdu: good.shortMessage.tpdu.subarray(0, 9) } });
    submit({ ...good, originator: BERT, shortMessage: { ...good.shortMessage, id: `${BERT}-1` } });
    submit({ ...good, shortMessage: { ...good.shortMessage, id: `${BERT}-1` } });
    submit(good);
    await pass();
    const forged = "requestedOptionNotAuthorized";
    expect(causes()).toEqual(["noSuchCall", "noSuchCall", "unspecified", forged, forged, undefined]);
    expect(attempts(ANNA).map(textIn)).toEqual(["good"]);
  });

  it("is refused while the store is full, with all its parts", async () => {
    const { write, compose, submit, pass, causes, world, hlr, stored } = await startRig({ capacity: 3 });
    world.causes.set(ANNA, "absentSubscriber");
    write(ANNA, "first");
    await pass();
    const [first, ...rest] = compose(ANNA, LONG);
    const whole = { ...first, furtherParts: rest.map(({ shortMessage }) => shortMessage) };
    submit(whole);
    await pass();
    expect([causes(), stored()]).toEqual([[undefined, "congestion"], 1]);
    world.causes.clear();
    hlr.host.send("sms-gmsc", { type: "ALERT_SERVICE_CENTRE", msisdn: ANNA });
    await pass();
    submit(whole);
    await pass();
    expect(causes()).toEqual([undefined, "congestion", undefined]);
  });

  it("is neither acknowledged nor delivered while the disk refuses it", async () => {
    const { compose, submit, pass, causes, world, attempts, stored } = await startRig();
    const [submission] = compose(ANNA, "x");
    world.diskFull = true;
    submit(submission);
    await pass(3000);
    expect([causes(), attempts(ANNA)]).toEqual([["networkFailure"], []]);
    world.diskFull = false;
    submit(submission);
    await pass(3000);
    expect([causes(), attempts(ANNA).length, stored()]).toEqual([["networkFailure", undefined], 1, 0]);
  });

  it("is acknowledged again when it is repeated, and delivered once", async () => {
    const { compose, submit, pass, causes, attempts } = await startRig();
    const [submission] = compose(ANNA, "x");
    submit(submission, submission);
    await pass();
    submit(submission);
    await pass();
    expect([causes(), attempts(ANNA).length]).toEqual([[undefined, undefined, undefined], 1]);
  });

  it("shares its commit with those that arrive with it", async () => {
    const { write, pass, causes, world } = await startRig();
    world.causes.set(ANNA, "absentSubscriber");
    for (let count = 0; count < 200; count++) write(ANNA, "x");
    await pass();
    expect(causes()).toHaveLength(200);
    expect(world.commits).toBeLessThan(20);
  });
});

describe("an absent recipient", () => {
  it("is tried at doubling intervals, up to five minutes", async () => {
    const { write, pass, world, attempts } = await startRig();
    world.causes.set(ANNA, "absentSubscriber");
    write(ANNA, "x");
    await pass(1_200_000);
    const times = attempts(ANNA).map(({ t }) => t);
    const pauses = times.slice(1).map((t, at) => Math.round((t - times[at]) / 1000));
    expect(pauses).toEqual([1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]);
  });

  it.each(["alert", "smsc", "sms-gmsc", "hlr", "msc"])("gets all at once and in order after: %s", async (event) => {
    const { write, pass, world, attempts, hlr, restart, stored } = await startRig();
    world.causes.set(ANNA, "absentSubscriber");
    for (const text of ["a", "b", "c"]) write(ANNA, text);
    write(BERT, "not held up");
    await pass(70_000);
    expect(attempts(BERT)).toHaveLength(1);
    expect(hlr.all("REPORT_SM_DELIVERY_STATUS").at(-1)).toMatchObject({ msisdn: ANNA, sequence: 1 });
    const failed = attempts(ANNA).length;
    world.causes.clear();
    if (event === "alert") hlr.host.send("sms-gmsc", { type: "ALERT_SERVICE_CENTRE", msisdn: ANNA });
    else await restart(event);
    await pass();
    expect([attempts(ANNA).slice(failed).map(textIn), stored()]).toEqual([["a", "b", "c"], 0]);
  });

  it("loses a message at the end of its validity, across a restart too, and the sender is told", async () => {
    const { write, pass, world, desk, restart, stored } = await startRig({ validity: "60s" });
    world.causes.set(ANNA, "absentSubscriber");
    write(ANNA, "x");
    await pass(30_000);
    await restart();
    await pass(40_000);
    const [report, ...others] = desk.all("MESSAGE_TRANSFER");
    expect([textIn(report), report.shortMessage.about, others, stored()]).toEqual(["status 46", `${DESK}-1.1`, [], 0]);
    expect(Math.round((report.t - desk.all("SUBMIT_REPORT")[0].t) / 1000)).toBe(60);
    expect(world.records[0]).toMatchObject({ record: "shortMessage", to: ANNA, outcome: "expired" });
  });
});

describe("a message to a group call", () => {
  it("is copied to the dispatchers if the call is up, and to the members too if it is not", async () => {
    const { write, pass, world, desk, attempts } = await startRig();
    world.ongoing = [true, false];
    write(GROUP, "up");
    write(GROUP, "down");
    await pass();
    expect(desk.all("MESSAGE_TRANSFER").map(textIn)).toEqual(["up", "down"]);
    expect([attempts(ANNA).map(textIn), attempts(BERT).map(textIn)]).toEqual([["down"], ["down"]]);
    expect(attempts(ANNA)[0].shortMessage.id).toBe(`${DESK}-2.1`);
  });

  it("fails without point-to-point copies if the call is not up", async () => {
    const { write, pass, world, desk, attempts } = await startRig({ pointToPoint: false });
    world.ongoing = [true, false];
    write(GROUP, "up", true);
    write(GROUP, "down");
    await pass();
    expect([desk.all("MESSAGE_TRANSFER").map(textIn), attempts(ANNA)]).toEqual([["status 1", "status 43"], []]);
  });

  it("is copied whole if the call ends between two parts", async () => {
    const { write, pass, world, attempts } = await startRig();
    world.ongoing = [true, false];
    write(GROUP, LONG);
    await pass();
    expect(attempts(ANNA).map(textIn).join("")).toBe(LONG);
  });

  it("waits for its missing parts, but not for ever", async () => {
    const { compose, submit, pass, msc } = await startRig();
    submit(compose(GROUP, LONG)[0]);
    await pass(29_000);
    expect(msc.all("MT_FORWARD_SM_FOR_VGCS_REQ")).toHaveLength(0);
    await pass(2000);
    expect(msc.all("MT_FORWARD_SM_FOR_VGCS_REQ")).toHaveLength(1);
  });

  it("is not overtaken by its sender's next message to a member", async () => {
    const { write, pass, attempts } = await startRig();
    write(GROUP, "first");
    write(ANNA, "second");
    await pass();
    expect(attempts(ANNA).map(textIn)).toEqual(["first", "second"]);
  });
});

it("forgets everything at a reset", async () => {
  const { write, pass, world, simulation, attempts, stored } = await startRig();
  world.causes.set(ANNA, "absentSubscriber");
  write(ANNA, "old");
  await pass();
  await simulation.act(["smsc", "sms-gmsc"].map((element) => ({ element, action: { verb: "reset" } })));
  world.causes.clear();
  write(ANNA, "new");
  await pass(10_000);
  expect([attempts(ANNA).map(textIn), stored()]).toEqual([["old", "new"], 0]);
});

it("delivers every acknowledged message in order, whatever is killed and when", async () => {
  const step = fc.record({
    to: fc.constantFrom(ANNA, BERT, GROUP),
    after: fc.nat(60),
    kill: fc.constantFrom(undefined, "smsc", "sms-gmsc", "hlr", "msc"),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 5 }), fc.nat(), async (steps, seed) => {
    const { write, pass, restart, desk, attempts, stored } = await startRig({}, seed);
    for (const { to, after, kill } of steps) {
      write(to, "x");
      await pass(after);
      if (kill) await restart(kill);
    }
    await pass(5000);
    const received = [...new Set(attempts(ANNA).map(({ shortMessage }) => shortMessage.id))];
    for (const route of [ANNA, CALL]) {
      const taken = desk.all("SUBMIT_REPORT").filter(({ call, recipient }) => (call ?? recipient) === route);
      const ids = taken.map(({ id }) => id);
      expect(received.filter((id) => ids.includes(id))).toEqual(ids);
    }
    expect(stored()).toBe(0);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});
