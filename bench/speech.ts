/** The bridge's speed, the anchor's cost with few and with many listeners, and the delay from mouth to ear. */
import { encodeAlaw, encodeRtp, FRAME_MILLIS, FRAME_SAMPLES, framesOf, RtpPort } from "@vgcs/media";
import { Bridge } from "@vgcs/msc";
import { type Network, withNetwork } from "@vgcs/runner";
import { installed } from "@vgcs/runtime";
import type { Wrap } from "@vgcs/simulator";
import type { Figure } from "./figure";

const ROUNDS = 5;
const TOPOLOGY = installed("e2e/topologies/three-msc.yaml");

/** A second of a voice with a wandering pitch. Its harmonics cross the DTMF bands, so the detector has work to do. */
function voiceLike(pitch: number): Uint8Array[] {
  const phase = (at: number) => (2 * Math.PI * pitch * at) / 8000 + 9 * Math.sin(at / 500);
  const sample = (at: number) => [1, 2, 4, 5, 6, 7, 9].reduce((sum, n) => sum + 1500 * Math.sin(n * phase(at)), 0);
  return framesOf(encodeAlaw(Array.from({ length: 8000 }, (_, at) => sample(at))));
}

/** From RTP in to RTP out: a talker and five dispatchers, all speaking, in a call with four legs. */
function timesRealTime(beats: number): number {
  let [now, sent] = [0, 0];
  let beat: (() => void) | undefined;
  const host = {
    now: () => now,
    after: (_delay: number, task: () => void) => ((beat = task), { cancel: () => undefined }),
    random: () => 1,
    sendRtp: () => void sent++,
    drop(reason: string) {
      throw new Error(`The bridge dropped a frame: ${reason}.`);
    },
  };
  const port = new RtpPort(host);
  const legs = [0, 1, 2, 3].map((leg) => port.open(`leg${leg}`, 0));
  const talker = port.open("peer", 0, (packet) => bridge.talk(1, packet));
  const bridge = new Bridge(host, {
    everyone: (frame) => legs.forEach((leg) => leg.send(frame)),
    dispatchers: (frame) => talker.send(frame),
  });
  for (let ssrc = 1; ssrc <= 5; ssrc++) {
    const line = port.open("peer", ssrc, (packet) => seat.speak(packet));
    const seat = bridge.seat({ present: () => true, hear: (frame) => line.send(frame), onDigit: () => undefined });
  }
  const voices = [110, 140, 170, 200, 230, 260].map(voiceLike);
  const packets = Array.from({ length: beats }, (_, sequence) =>
    voices.map((frames, ssrc) => {
      const alaw = frames[sequence % frames.length] ?? new Uint8Array();
      return encodeRtp({ ssrc, sequence, timestamp: sequence * FRAME_SAMPLES, marker: false, alaw });
    }),
  );

  const began = performance.now();
  for (const arrivals of packets) {
    for (const packet of arrivals) port.receive("peer", packet);
    now += FRAME_MILLIS;
    beat?.();
  }
  const took = performance.now() - began;
  if (sent < 10 * (beats - 2)) throw new Error(`The bridge sent only ${sent} packets in ${beats} beats.`);
  return now / took;
}

/** A talker in one relay's area, with a listener in another's. */
async function takeUplink(network: Network): Promise<void> {
  await network.dial({ by: "controller", to: "drivers" });
  await network.expect({ driver3: { uplink: "free" }, driver4: { uplink: "free" } });
  await network.press("driver3");
  await network.expectFlow(["south-1 -> driver3 SET_PARAMETER"]);
}

/** The time that the anchor spends, and the packets that it sends, on 30 s of two voices. */
async function anchorCost(listeners: number): Promise<{ time: number; packets: number }> {
  const cost = { time: 0, packets: 0 };
  const timed = (task: () => void) => {
    const began = performance.now();
    task();
    cost.time += performance.now() - began;
  };
  const wrap: Wrap = (name, host, create) => {
    if (name !== "north") return create(host);
    const [after, sendRtp] = [host.after.bind(host), host.sendRtp.bind(host)];
    host.after = (delay, task) => after(delay, () => timed(task));
    host.sendRtp = (peer, packet) => (cost.packets++, sendRtp(peer, packet));
    const anchor = create(host);
    const receiveRtp = anchor.receiveRtp?.bind(anchor);
    anchor.receiveRtp = (peer, packet) => timed(() => receiveRtp?.(peer, packet));
    return anchor;
  };
  const override = { subscribers: { crowd: { count: listeners, cells: ["n1", "n3", "s1", "w1"], groups: ["200"] } } };
  await withNetwork(TOPOLOGY, { on: "virtual", override, wrap }, async (network) => {
    await takeUplink(network);
    cost.time = 0;
    await network.together({ speak: { by: "driver3", for: "30s" } }, { speak: { by: "controller", for: "30s" } });
    await network.expect({ [`crowd-${listeners}`]: { hears: ["driver3", "controller"] } });
    await network.wait("31s");
  });
  return cost;
}

/** From handing over `speak` to the first frame that the listener plays. */
async function mouthToEar(): Promise<number[]> {
  const delays: number[] = [];
  await withNetwork(TOPOLOGY, { on: "processes" }, async (network) => {
    const { testbed } = network;
    const played: number[] = [];
    testbed.observe({ signal: (t, _element, { kind }) => void (kind === "audio" && played.push(t)) });
    await takeUplink(network);
    await testbed.act([{ element: "mobiles", action: { verb: "monitor", by: "driver4", on: true } }]);
    for (let round = 0; round < 3 * ROUNDS; round++) {
      const began = testbed.now();
      await network.speak({ by: "driver3", for: "100ms" });
      await network.wait("500ms");
      await testbed.flush();
      const [first] = played.splice(0);
      if (first === undefined) throw new Error("The listener heard nothing.");
      delays.push(first - began);
    }
  });
  return delays;
}

export async function measure(): Promise<Figure[]> {
  timesRealTime(2000);
  const speeds = Array.from({ length: ROUNDS }, () => timesRealTime(5000));
  const costs = [];
  for (let round = 0; round <= ROUNDS; round++) costs.push({ few: await anchorCost(10), many: await anchorCost(1000) });
  const [warmUp] = costs.splice(0, 1);
  return [
    {
      measure: "the bridge against real time, with a talker and five dispatchers speaking",
      values: speeds,
      unit: "times",
      target: { atLeast: 200 },
    },
    {
      measure: "the anchor's time for speech with 1,000 listeners against 10",
      values: costs.map(({ few, many }) => many.time / few.time),
      unit: "times",
      target: { atMost: 1.25 },
      detail: `it sends ${warmUp?.many.packets} packets for 1,000 listeners, and ${warmUp?.few.packets} for 10`,
    },
    {
      measure: "mouth to ear, from one relay's area to another's, on processes",
      values: await mouthToEar(),
      unit: "ms",
      detail: "30 ms of it are the bridge's jitter buffer; a real mobile would add 20 ms to fill its first frame",
    },
  ];
}
