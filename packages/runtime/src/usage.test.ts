import { performance } from "node:perf_hooks";
import { Usage } from "./usage";

afterEach(() => jest.restoreAllMocks());

it("is saturated while many messages leave the event loop no rest, and not by a busy start or a short burst", () => {
  let [now, utilization] = [0, 0];
  jest.spyOn(performance, "now").mockImplementation(() => now);
  jest.spyOn(performance, "eventLoopUtilization").mockImplementation(() => ({ idle: 0, active: 0, utilization }));
  const usage = new Usage();
  const after = (millis, messages, busy) => {
    now += millis;
    utilization = busy;
    usage.received += messages;
    return usage.saturated();
  };
  expect(after(1000, 50, 1)).toBe(false);
  expect(after(50, 5000, 1)).toBe(false);
  expect(after(150, 5000, 1)).toBe(true);
  expect(after(200, 5000, 0.95)).toBe(true);
  expect(after(200, 5000, 0.5)).toBe(false);
  expect(after(200, 5000, 0.95)).toBe(false);
});
