/** What scenarios cannot see of speech: the samples, the packets and the keys. */
import { dtmfAudio, encodeAlaw, encodeRtp, readWav, SILENCE, toneFrame, writeWav } from "@vgcs/media";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withNetwork } from "vgcs-testbed";
import { folderWith } from "./support/command";

const CONTROL_ROOM = join(__dirname, "topologies/control-room.yaml");

/** Notes every frame of speech that an element sends. */
function tap() {
  const [frames, hosts] = [[], {}];
  const wrap = (from, host, create) => {
    const [send, sendRtp] = [host.send.bind(host), host.sendRtp.bind(host)];
    host.send = (peer, message, air, key) => {
      if (message.type === "SPEECH") frames.push({ hop: `${from} ${air.station ?? air.cell}`, key });
      send(peer, message, air, key);
    };
    host.sendRtp = (peer, packet) => (frames.push({ hop: `${from} ${peer}` }), sendRtp(peer, packet));
    hosts[from] = host;
    return create(host);
  };
  return { frames, hosts, options: { on: "virtual", wrap } };
}

async function talkInRelayArea(network, dispatcher) {
  await network.dial({ by: dispatcher, to: "drivers" });
  await network.expect({ [dispatcher]: "connected", driver3: { uplink: "free" } });
  await network.press("driver3");
  await network.expect({ driver3: { state: "talking", muted: false } });
}

function wavFile(alaw) {
  const file = join(folderWith({}), "spoken.wav");
  writeFileSync(file, writeWav(alaw));
  return file;
}

test("a talker's recording reaches a listener and both kinds of dispatcher, sample for sample", async () => {
  const sweep = Buffer.from(encodeAlaw(Array.from({ length: 8000 }, (_, at) => 9000 * Math.sin(1 + at ** 2 / 9000))));
  const [out, hearers] = [folderWith({}), ["driver1", "controller", "inspector"]];
  await withNetwork(CONTROL_ROOM, { on: "virtual", out }, async (network) => {
    await network.dial({ by: "inspector", to: "drivers" });
    await talkInRelayArea(network, "controller");
    await network.expect({ inspector: "connected" });
    for (const by of hearers) await network.record({ by, to: `${by}.wav` });
    await network.speak({ by: "driver3", wav: wavFile(sweep) });
    await network.expect({ driver1: { hears: [] } }, { within: "0s", for: "1500ms" });
  });
  for (const by of hearers) {
    const heard = Buffer.from(readWav(readFileSync(join(out, `${by}.wav`))));
    const start = heard.findIndex((octet) => octet !== SILENCE);
    const wrong = sweep.findIndex((octet, at) => heard[start + at] !== octet);
    expect({ by, wrong }).toEqual({ by, wrong: -1 });
  }
});

test("tones in a dispatcher's audio count as keyed and reach nobody, and a talker's do not count", async () => {
  const { frames, options } = tap();
  await withNetwork(CONTROL_ROOM, options, async (network) => {
    await talkInRelayArea(network, "controller");
    await network.speak({ by: "controller", wav: wavFile(dtmfAudio("0*")) });
    await network.expect({ driver3: { muted: true } });
    await network.wait("1s");
    expect(new Set(frames.map(({ hop }) => hop))).toEqual(new Set(["controller north"]));
    await network.speak({ by: "driver3", wav: wavFile(dtmfAudio("#9")) });
    await network.expect({ drivers: "ongoing" }, { within: "0s", for: "1s" });
  });
});

test("a frame crosses each hop once, only cells with a channel, and under the dispatcher's own key", async () => {
  const { frames, options } = tap();
  const override = {
    groupCalls: { drivers: { channels: "onDemand" } },
    subscribers: { driver2: { cell: "w1" }, crowd: { count: 200, cells: ["n1", "s2"], groups: ["200"] } },
  };
  await withNetwork(CONTROL_ROOM, { ...options, override }, async (network) => {
    await talkInRelayArea(network, "inspector");
    await network.wait("1s");
    expect(frames).toEqual([]);
    await network.speak({ by: "inspector", for: "20ms" });
    await network.wait("1s");
    const hops = {
      mobiles: ["inspector"],
      "west-1": ["west"],
      west: ["north"],
      north: ["north-1", "south", "south"],
      "north-1": ["n1"],
      south: ["south-1", "south-1"],
      "south-1": ["s1", "s2", "driver3"],
    };
    const expected = Object.entries(hops).flatMap(([from, peers]) => peers.map((to) => `${from} ${to}`));
    expect(frames.map(({ hop }) => hop).sort()).toEqual(expected.sort());

    await network.speak({ by: "driver3", for: "20ms" });
    await network.wait("1s");
    const [up, down] = ["mobiles inspector", "west-1 inspector"].map((hop) => frames.find((each) => each.hop === hop));
    expect(up.key).toHaveLength(16);
    expect(Buffer.from(down.key)).toEqual(Buffer.from(up.key));
  });
});

test("the anchor counts RTP that is damaged, doubled, late or from outside the call, and mixes none of it", async () => {
  const { frames, hosts, options } = tap();
  await withNetwork(CONTROL_ROOM, options, async (network) => {
    await talkInRelayArea(network, "controller");
    const packet = (sequence) =>
      encodeRtp({ ssrc: 10001200, sequence, timestamp: sequence * 160, marker: false, alaw: toneFrame(2000) });
    for (const octets of [packet(50), packet(50), packet(30), packet(51).subarray(0, 100)])
      hosts["north-1"].sendRtp("north", octets);
    for (const stranger of ["west", "clerk"]) hosts[stranger].sendRtp("north", packet(52));
    await network.wait("1s");
    const { dropped } = (await network.testbed.status()).find(({ element }) => element === "north");
    expect(dropped).toEqual({ rtpDoubled: 1, rtpLate: 1, rtpDamaged: 1, rtpUnknownStream: 2 });
    expect(frames.filter(({ hop }) => hop === "north controller")).toHaveLength(1);
  });
});
