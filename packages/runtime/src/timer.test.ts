import { setTimeout as sleep } from "node:timers/promises";
import { startTimer } from "./timer";

it("never fires early", async () => {
  const lateness = await Promise.all(
    Array.from({ length: 200 }, (_, index) => {
      const due = performance.now() + index / 10;
      return new Promise((resolve) =>
        startTimer(index / 10, () => resolve(performance.now() - due), { keepAlive: true }),
      );
    }),
  );
  expect(Math.min(...lateness)).toBeGreaterThanOrEqual(0);
});

it("does not fire once cancelled, nor at once for a delay beyond Node's longest", async () => {
  const task = jest.fn();
  startTimer(0, task).cancel();
  startTimer(1, task).cancel();
  const long = startTimer(2 ** 40, task);
  await sleep(20);
  long.cancel();
  expect(task).not.toHaveBeenCalled();
});
