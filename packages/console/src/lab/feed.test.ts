import type { TraceLine } from "@vgcs/protocol";
import { BURST, Feed, RATE, Tap } from "./feed";

const line = (from: string, call: string, message = "UPLINK_REQUEST"): TraceLine => ({
  t: 0,
  from,
  to: "bss",
  message,
  call,
  fields: {},
});

function opened() {
  const feed = new Feed();
  const tap = new Tap(feed);
  const add = (count: number, one: TraceLine) => Array.from({ length: count }, () => feed.add(one));
  const take = (now: number) => tap.take(now, { terminal: "ada", call: "1" });
  take(0);
  return { feed, add, take };
}

test("a burst of the size of a large set-up is passed on whole", () => {
  const { add, take } = opened();
  add(BURST, line("bob", "2"));
  expect(take(100)).toMatchObject({ thinning: "all", omitted: 0, cursor: BURST });
});

test.each([
  ["noRepeats", line("bob", "1", "UPLINK_FREE"), ["ada", "cy", "dee"]],
  ["ownCall", line("bob", "2"), ["ada", "cy"]],
  ["own", line("bob", "1"), ["ada"]],
])("a flood is thinned to %s, and the rest is counted", (thinning, flood, kept) => {
  const { add, take } = opened();
  for (const one of [line("ada", "1"), line("cy", "1"), line("dee", "2")]) add(1, one);
  add(BURST, flood);
  expect(take(100)).toMatchObject({
    thinning,
    lines: kept.map((from) => ({ from })),
    omitted: BURST + 3 - kept.length,
  });
});

test("a lasting flood is held to the rate, and all is shown again after it", () => {
  const { add, take } = opened();
  let sent = 0;
  for (let now = 100; now <= 20_000; now += 100) {
    add(500, line("bob", "2"));
    sent += take(now).lines.length;
  }
  expect(sent).toBeLessThanOrEqual(BURST + 20 * RATE);
  const later = Array.from({ length: 60 }, (_, step) => take(20_100 + 100 * step).thinning);
  expect([...new Set(later)]).toEqual(["ownCall", "noRepeats", "all"]);
});

test("a page that reconnects goes on where it was", () => {
  const { feed, add, take } = opened();
  add(5, line("bob", "2"));
  const { cursor } = take(100);
  add(1, line("cy", "2"));
  expect(new Tap(feed, cursor).take(200, {}).lines).toMatchObject([{ from: "cy" }]);
});
