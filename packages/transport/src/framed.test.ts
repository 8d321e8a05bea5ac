import { once } from "node:events";
import { createServer } from "node:net";
import { dialFramed } from "./framed";
import { closeAll, closeLater, collect, eventually, expectSame, LOOPBACK, seeded } from "./testing/wire";

afterEach(closeAll);

/** Two octets give the whole length. A message of nothing else is a heartbeat. */
const FRAMING = {
  name: "IPA",
  header: 2,
  longest: 1000,
  length: (octets, at) => octets.readUInt16BE(at),
  probe: Uint8Array.of(0, 2),
  answer: (message) => (message.length === 2 ? Uint8Array.of(0, 3, 0xaa) : undefined),
};

async function pair() {
  const server = closeLater(createServer({ noDelay: true }).listen(0, LOOPBACK));
  await once(server, "listening");
  const address = { host: LOOPBACK, port: server.address().port };
  const [connection, [peer]] = await Promise.all([dialFramed(address, FRAMING), once(server, "connection")]);
  closeLater({ close: () => peer.destroy() });
  return { peer, seen: collect(closeLater(connection)) };
}

test.each([1, 2, 3])("messages come whole, wherever the stream is cut (seed %i)", async (seed) => {
  const random = seeded(seed);
  const messages = Array.from({ length: 60 }, (_, index) => {
    const message = Buffer.alloc(index === 0 ? 1000 : 3 + Math.floor(random() * 20), index);
    message.writeUInt16BE(message.length);
    return message;
  });
  const { peer, seen } = await pair();
  const stream = Buffer.concat(messages);
  for (let at = 0; at < stream.length;) {
    peer.write(stream.subarray(at, (at += 1 + Math.floor(random() ** 3 * 60))));
    await new Promise(setImmediate);
  }
  await eventually(() => seen.messages.length >= messages.length);
  expectSame(seen.messages, messages);
});

test.each([
  ["0001", "damaged", "gives its length as 1 octets, where 2 to 1000 are possible"],
  ["03e9", "oversized", "gives its length as 1001 octets"],
])("the length %s ends the connection, after the messages before it", async (length, reason, why) => {
  const { peer, seen } = await pair();
  peer.write(Buffer.from(`000301${length}000302`, "hex"));
  await once(peer.resume(), "close");
  expect(seen).toMatchObject({ messages: [Buffer.of(0, 3, 1)], damaged: [reason] });
  expect(seen.closed).toContain(why);
});

test("a message that the connection's end cuts short is reported", async () => {
  const { peer, seen } = await pair();
  peer.end(Buffer.of(0, 9, 1));
  await eventually(() => seen.closed);
  expect(seen).toMatchObject({ messages: [], damaged: ["damaged"], closed: "ended by the peer" });
});

test("a heartbeat is answered, and not passed on", async () => {
  const { peer, seen } = await pair();
  peer.write(Buffer.of(0, 2));
  expect(await once(peer, "data")).toEqual([Buffer.of(0, 3, 0xaa)]);
  expect(seen.messages).toEqual([]);
});

test("what is sent in one turn leaves together, also before a close", async () => {
  const { peer, seen } = await pair();
  const chunks = [];
  peer.on("data", (chunk) => chunks.push(chunk.toString("hex")));
  seen.connection.send(Uint8Array.of(0, 3, 1));
  seen.connection.probe();
  await seen.connection.close();
  expect(chunks).toEqual(["0003010002"]);
});
