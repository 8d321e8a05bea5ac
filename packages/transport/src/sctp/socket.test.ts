import { closeAll, collect, eventually, expectSame, numbered, relayTo, sctpEnd, seeded } from "../testing/wire";
import * as wire from "./wire";

afterEach(closeAll);

const typeOf = (packet) => packet[wire.COMMON_HEADER];

async function pair() {
  const [client, server] = [await sctpEnd(), await sctpEnd()];
  const relay = await relayTo(server.address);
  const near = collect(await client.socket.dial(relay.address));
  return { client, server, relay, near, far: server.accepted[0] };
}

async function expectCarried(from, to, messages) {
  for (const message of messages) from.connection.send(message);
  await eventually(() => to.messages.length >= messages.length && from.connection.backlog === 0);
  expectSame(to.messages.splice(0), messages);
}

/** Sends one message, and returns the packet that carried it. */
async function dataPacket({ relay, near, far }) {
  let kept;
  relay.tamper = (packet) => ((kept ??= Buffer.from(packet)), [packet]);
  await expectCarried(near, far, numbered(1));
  return kept;
}

describe("an SCTP association", () => {
  it("bundles the messages of one turn, within the packet size, and keeps their boundaries", async () => {
    const { relay, near, far } = await pair();
    const sizes = [];
    relay.tamper = (packet, toTarget) => (toTarget && sizes.push(packet.length), [packet]);
    await expectCarried(near, far, numbered(500));
    expect(sizes.length).toBeLessThan(50);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(8192);
  });

  it("uses stream 0 and protocol 0, or else a plan's, with a sequence for each stream", async () => {
    const ends = await pair();
    /** The stream, its sequence number and the payload protocol. */
    const labels = async () => (await dataPacket(ends)).subarray(20, 28).toString("hex");
    expect(await labels()).toBe("0000" + "0000" + "00000000");
    const streams = [1, 0, 1, 99];
    ends.near.connection.useStreams({ payloadProtocol: 3, streamOf: () => streams.shift() });
    expect([await labels(), await labels(), await labels(), await labels()]).toEqual([
      "0001" + "0000" + "00000003",
      "0000" + "0001" + "00000003",
      "0001" + "0001" + "00000003",
      // The last of the 16 streams that the peer takes.
      "000f" + "0000" + "00000003",
    ]);
  });

  it("sends its acknowledgement with the answer", async () => {
    const { relay, near, far } = await pair();
    const back = [];
    relay.tamper = (packet, toTarget) => (toTarget || back.push(packet), [packet]);
    far.connection.handler.message = (bytes) => far.connection.send(bytes);
    await expectCarried(near, near, numbered(1));
    expect([typeOf(back[0]), back[0][wire.COMMON_HEADER + 16]]).toEqual([wire.SACK, wire.DATA]);
  });

  it.each([
    [2000, 600],
    [60, 20_000],
  ])("delivers %d messages of %d octets each way, in order, under loss and reordering", async (count, size) => {
    const { relay, near, far } = await pair();
    const random = seeded(count);
    const held = [[], []];
    relay.tamper = (packet, toTarget) => {
      const [fate, late] = [random(), held[Number(toTarget)]];
      if (fate < 0.05) return [];
      if (fate < 0.1) return (late.push(packet), []);
      return fate < 0.15 ? [packet, packet] : [packet, ...late.splice(0)];
    };
    await Promise.all([
      expectCarried(near, far, numbered(count, size)),
      expectCarried(far, near, numbered(count, size)),
    ]);
  });

  it("delivers the very first message although its packet was lost", async () => {
    const { relay, near, far } = await pair();
    let packets = 0;
    relay.tamper = (packet) => (packets++ === 0 ? [] : [packet]);
    await expectCarried(near, far, numbered(3, 5000));
  });

  it("carries a message of 64 KiB, drops a longer one, and goes on", async () => {
    const { near, far } = await pair();
    near.connection.send(Buffer.alloc(65_537));
    await expectCarried(near, far, numbered(2, 65_536));
    expect(far.damaged).toEqual(["oversized"]);
  });

  it("goes on past the wrap of the stream sequence number", async () => {
    const { near, far } = await pair();
    await expectCarried(near, far, numbered(66_000, 4));
  });

  it("takes data on any stream and with any payload protocol", async () => {
    const { relay, near, far } = await pair();
    relay.tamper = (packet) => {
      if (typeOf(packet) !== wire.DATA) return [packet];
      packet.writeUInt16BE(3, wire.COMMON_HEADER + 8);
      packet.writeUInt32BE(46, wire.COMMON_HEADER + 12);
      wire.seal(packet);
      return [packet];
    };
    await expectCarried(near, far, numbered(2));
  });

  it("does not deliver a payload with a flipped bit", async () => {
    const { relay, server, near, far } = await pair();
    let packets = 0;
    relay.tamper = (packet) => {
      if (packets++ === 0) packet[packet.length - 1] ^= 1;
      return [packet];
    };
    await expectCarried(near, far, numbered(1));
    expect(server.damaged).toBe(1);
  });

  it("hears the answer to a probe", async () => {
    const { near } = await pair();
    const before = near.connection.heardAt;
    near.connection.probe();
    await eventually(() => near.connection.heardAt > before);
    expect(near.messages).toEqual([]);
  });

  it("delivers what was sent before it closes, though a packet is lost, and then tells the peer", async () => {
    const { relay, near, far } = await pair();
    await expectCarried(near, far, numbered(1));
    let packets = 0;
    relay.tamper = (packet) => (packets++ === 0 ? [] : [packet]);
    for (const message of numbered(5)) near.connection.send(message);
    await near.connection.close();
    await eventually(() => far.closed);
    expectSame(far.messages, numbered(5));
  });
});

describe("an SCTP socket", () => {
  it("serves many peers on one port, reached by name", async () => {
    const server = await sctpEnd();
    const clients = await Promise.all(numbered(30).map(() => sctpEnd()));
    const dialled = await Promise.all(
      clients.map(({ socket }) => socket.dial({ ...server.address, host: "localhost" })),
    );
    dialled.forEach((connection, index) => connection.send(Uint8Array.of(index)));
    await eventually(() => server.accepted.every(({ messages }) => messages.length === 1));
    expect(new Set(server.accepted.map(({ messages }) => messages[0][0])).size).toBe(30);
  });

  it("takes a client that has restarted on the same port, and ends its old association", async () => {
    const [client, server] = [await sctpEnd(), await sctpEnd()];
    await client.socket.dial(server.address);
    await client.socket.close();
    const again = collect(await (await sctpEnd(client.address.port)).socket.dial(server.address));
    expect(server.accepted[0].closed).toBe("the peer has restarted");
    await expectCarried(again, server.accepted[1], numbered(3));
  });

  it("tells a client at its next packet that the server has restarted", async () => {
    const [client, server] = [await sctpEnd(), await sctpEnd()];
    const near = collect(await client.socket.dial(server.address));
    await server.socket.close();
    await sctpEnd(server.address.port);
    near.connection.probe();
    await eventually(() => near.closed);
    expect(near.closed).toBe("ended by the peer");
  });

  it("gives up a dial whose cookie is lost, leaves nothing half open, and can dial again", async () => {
    const [client, server] = [await sctpEnd(), await sctpEnd()];
    const relay = await relayTo(server.address);
    relay.tamper = (packet) => (typeOf(packet) === wire.COOKIE_ECHO ? [] : [packet]);
    await expect(client.socket.dial(relay.address)).rejects.toThrow("no answer");
    expect(server.accepted).toEqual([]);
    let packets = 0;
    relay.tamper = (packet) => (packets++ === 0 ? [] : [packet]);
    await expectCarried(collect(await client.socket.dial(relay.address)), server.accepted[0], numbered(3));
  });

  it("refuses an INIT with a parameter of length 0", async () => {
    const { relay, server } = await pair();
    const init = wire.controlChunk(wire.INIT, 0, Buffer.from("00000001000fffff000100010000000180080000", "hex"));
    await relay.inject(wire.packetOf({ sourcePort: 1, destinationPort: 1, tag: 0 }, init));
    await eventually(() => server.damaged > 0);
    expect(server.damaged).toBe(1);
  });

  it("ignores data far ahead, a SACK for what was never sent, and an ABORT with a wrong tag", async () => {
    const ends = await pair();
    const data = await dataPacket(ends);
    const route = { sourcePort: 1, destinationPort: 1, tag: data.readUInt32BE(4) };
    data.writeUInt32BE((data.readUInt32BE(16) + 100_000) >>> 0, 16);
    wire.seal(data);
    await ends.relay.inject(data);
    await ends.relay.inject(wire.packetOf(route, wire.controlChunk(wire.SACK, 0, Buffer.alloc(12).fill(7, 0, 8))));
    await ends.relay.inject(wire.packetOf({ ...route, tag: (route.tag + 1) >>> 0 }, wire.controlChunk(wire.ABORT)));
    await expectCarried(ends.near, ends.far, numbered(3));
    await expectCarried(ends.far, ends.near, numbered(3));
  });

  it("survives random, cut and mutated packets, which disturb no other association", async () => {
    const [client, bystander, server] = [await sctpEnd(), await sctpEnd(), await sctpEnd()];
    const other = collect(await bystander.socket.dial(server.address));
    const relay = await relayTo(server.address);
    const samples = [];
    relay.tamper = (packet) => (samples.push(Buffer.from(packet)), [packet]);
    await expectCarried(collect(await client.socket.dial(relay.address)), server.accepted[1], numbered(3));
    const random = seeded(1);
    const below = (bound) => Math.floor(random() * bound);
    for (let round = 0; round < 4000; round++) {
      const packet = Buffer.from(samples[round % samples.length]);
      for (let changes = 1 + below(4); changes > 0; changes--)
        packet[12 + below(packet.length - 12)] = below(3) * below(128);
      if (round % 7 > 0) wire.seal(packet);
      await relay.inject(round % 5 === 0 ? packet.subarray(0, 1 + below(packet.length)) : packet);
      if (round % 20 === 0) await new Promise(setImmediate);
    }
    expect(server.damaged).toBeGreaterThan(500);
    await expectCarried(other, server.accepted[0], numbered(3));
  });

  it("leaves no timer behind when it is closed in the middle of a dial and a transfer", async () => {
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
    const before = timers();
    const { client, relay, near } = await pair();
    relay.tamper = () => [];
    near.connection.send(numbered(1)[0]);
    const dial = client.socket.dial(relay.address).catch((error) => error.message);
    await new Promise(setImmediate);
    await closeAll();
    expect(await dial).toBe("closed");
    expect(timers()).toBeLessThanOrEqual(before);
  });
});
