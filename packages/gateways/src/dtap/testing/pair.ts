/** The two ends of one connection, joined by a wire that a test can read, on a clock that it moves. */
import { decodeLayer3 } from "@vgcs/gsm";
import type { Message, NetworkSettings } from "@vgcs/protocol";
import { type DtapLink, type DtapSetting, MobileSide, NetworkSide } from "..";

export const [CALL, IMSI, TMSI, NOW] = ["10001200", "001010000000011", 0x4d579c51, Date.UTC(2026, 0, 2)];
export const CALL_NUMBER = `49183550${CALL}`;

const hex = (octets: Uint8Array) => Buffer.from(octets).toString("hex");
export const octets = (text: string) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));

export function world() {
  let now = 0;
  const timers = new Set<{ at: number; task: () => void }>();
  const drops: [reason: string, fields?: object][] = [];
  const aliases: [own: number | string, theirs: number | string][] = [];
  const setting: DtapSetting = {
    host: {
      now: () => now,
      wallClock: () => NOW + now,
      after(delay, task) {
        const timer = { at: now + delay, task };
        timers.add(timer);
        return { cancel: () => void timers.delete(timer) };
      },
      drop: (reason, fields) => void drops.push([reason, fields]),
      log: () => undefined,
      traceAlias: (own, theirs) => void aliases.push([own, theirs]),
    },
    network: { mcc: "001", mnc: "01", countryCode: "49", ndc: "1835", groupCallPrefix: "50" } as NetworkSettings,
    standard: {
      links: {},
      pointCodes: {},
      cells: { here: { bss: "bss", msc: "msc", lac: 1, id: 1 } },
      groupIds: { [CALL]: "200", 10002200: "200", 10001299: "299", 10001007: "007" },
    },
  };
  function pass(time: number) {
    const end = now + time;
    for (;;) {
      const [next] = [...timers].filter(({ at }) => at <= end).sort((one, other) => one.at - other.at);
      now = next?.at ?? end;
      if (!next) return;
      timers.delete(next);
      next.task();
    }
  }
  return { setting, drops, aliases, timers, pass };
}

/** With `joined: false` nothing crosses, and the test plays the peer. */
export function pair({ joined = true, ...more }: Partial<DtapLink> & { joined?: boolean } = {}) {
  const { setting, ...rest } = world();
  const [atMobile, atMsc]: Message[][] = [[], []];
  const passed: { up: boolean; layer3: Uint8Array; sapi: number }[] = [];
  const inFlight: typeof passed = [];
  const finished = jest.fn();
  const link = (up: boolean): DtapLink => ({
    connection: up ? 11 : 22,
    cell: () => "here",
    call: () => undefined,
    instanceOf: () => 77,
    transmit(layer3, sapi) {
      passed.push({ up, layer3, sapi });
      if (joined) inFlight.push({ up, layer3, sapi });
    },
    deliver: (message) => void (up ? atMobile : atMsc).push(message),
    finished,
    ...more,
  });
  const [mobile, network] = [new MobileSide(setting, link(true)), new NetworkSide(setting, link(false))];
  function flush() {
    for (let next = inFlight.shift(); next; next = inFlight.shift()) (next.up ? network : mobile).receive(next.layer3);
  }
  /** Sends a message, lets everything cross, and returns what the other element has been given. */
  const sender = (side: MobileSide | NetworkSide, arrived: Message[]) => (message: { type: string }) => {
    expect(side.send({ connection: 0, ...message } as Message)).toBe(true);
    flush();
    if (message.type === "LOCATION_UPDATING_REQUEST") rest.pass(1);
    return arrived.splice(0);
  };
  return {
    ...rest,
    mobile,
    network,
    atMobile,
    atMsc,
    finished,
    flush,
    up: sender(mobile, atMsc),
    down: sender(network, atMobile),
    /** The octets that have passed since this or `names` was last asked. */
    wire: () => passed.splice(0).map(({ layer3 }) => hex(layer3)),
    names: () =>
      passed
        .splice(0)
        .map(({ up, layer3, sapi }) => {
          const { type } = decodeLayer3(layer3, up ? "uplink" : "downlink");
          return `${up ? ">" : "<"}${type}${sapi ? `/${sapi}` : ""}`;
        })
        .join(" "),
  };
}
