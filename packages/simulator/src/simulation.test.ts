import { ElementDied } from "@vgcs/testbed";
import { startPair } from "./testing/pair";

test("an exception in an element ends every wait and later call, with the stack", async () => {
  const { simulation, probes, pass } = await startPair();
  probes.b.host.after(5, function explode() {
    throw new Error("no such leg");
  });
  const died = await pass(100).catch((error) => error);
  expect(died).toBeInstanceOf(ElementDied);
  expect(died.element).toBe("b");
  expect(died.logTail.join("\n")).toMatch(/no such leg\n\s+at explode/);
  await expect(simulation.status()).rejects.toBe(died);
  await simulation.stop();
});

test("an element that sets timers without end dies instead of hanging the run", async () => {
  const { probes, pass } = await startPair();
  const spin = () => probes.a.host.after(0, spin);
  spin();
  await expect(pass(1)).rejects.toMatchObject({ element: "a" });
});

test("a kill ends an element's timers and keeps its store", async () => {
  const { simulation, probes, pass } = await startPair();
  const task = jest.fn();
  probes.b.host.after(100, task);
  probes.b.host.store().write(Object.entries({ first: "1", second: "2", third: "3" }));
  probes.b.host.store().write(Object.entries({ first: "4", second: undefined }));
  await simulation.fault({ verb: "kill", element: "b" });
  await simulation.fault({ verb: "start", element: "b" });
  await pass(200);
  expect(task).not.toHaveBeenCalled();
  expect(probes.b.host.store().load()).toEqual(Object.entries({ first: "4", third: "3" }));
});

test("unexpected and oversized messages are counted and dropped", async () => {
  const { simulation, probes, pass } = await startPair();
  probes.a.host.send("b", { type: "CELL_AVAILABLE", cell: "n1" });
  probes.a.host.send("b", { type: "CELL_AVAILABLE", cell: "n".repeat(70_000) });
  await pass(20);
  expect((await simulation.status()).map(({ dropped }) => dropped)).toEqual([{ unsendable: 1 }, { unexpected: 1 }]);
});

test("a task set for the Nth message runs before the next is sent", async () => {
  const { simulation, probes, pass } = await startPair();
  for (const number of [1, 2, 3, 4]) probes.a.host.after(number * 20, () => probes.a.say(number));
  simulation.afterMessage(3, () => simulation.apply({ verb: "kill", element: "b" }));
  await pass(200);
  expect(probes.b.numbers).toEqual([1, 2]);
});

test("waits that overlap each end at their own time", async () => {
  const { simulation, pass } = await startPair();
  const start = simulation.now();
  const ends = await Promise.all([300, 100, 200].map((time) => pass(time).then(() => simulation.now() - start)));
  expect(ends).toEqual([300, 100, 200]);
});

test("stopping ends a wait that would never end by itself", async () => {
  const { simulation, probes, pass } = await startPair();
  const tick = () => probes.a.host.after(1, tick);
  tick();
  setImmediate(() => simulation.stop());
  await expect(pass(Infinity)).rejects.toThrow("stopped");
});
