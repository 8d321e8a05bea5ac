import fc from "fast-check";
import { expectSame, numbered } from "../testing/wire";
import { crc32c } from "./crc32c";
import { Receiver } from "./receiver";
import { Sender } from "./sender";
import * as wire from "./wire";

const ROUTE = { sourcePort: 1, destinationPort: 1, tag: 1 };
const MTU = 1200;

/** Runs a sender against a receiver in virtual time. Each packet meets the next of `fates`; after them all arrive. */
function transfer(firstTsn: number, messages: Buffer[], fates: string[]) {
  const [delivered, onTheWay] = [[], []];
  const emit = (packet) => {
    expect(packet.length <= MTU && wire.isSound(packet)).toBe(true);
    const fate = fates.pop();
    if (fate === "overtakes") onTheWay.unshift(packet);
    else if (fate !== "lost") onTheWay.push(...(fate === "doubled" ? [packet, packet] : [packet]));
  };
  const [out, back] = [new wire.PacketWriter(ROUTE, MTU, emit), new wire.PacketWriter(ROUTE, MTU, emit)];
  const sender = new Sender(out, firstTsn, 100_000);
  const receiver = new Receiver(firstTsn, (message) => delivered.push(message));
  for (const message of messages) sender.queue(message);
  for (let now = 0, steps = 0; sender.backlog > 0 && steps < 10_000; steps++) {
    sender.write(now);
    out.finish();
    const packet = onTheWay.shift();
    if (!packet) {
      expect((now = sender.deadline)).toBeLessThan(Infinity);
      sender.onTimeout();
    } else if (packet[12] === wire.SACK) sender.onSack(packet, 12, now);
    else {
      for (let at = 12; at < packet.length; at += wire.padded(wire.chunkLength(packet, at))) {
        const data = packet.subarray(at + 16, at + wire.chunkLength(packet, at));
        receiver.accept(packet.readUInt32BE(at + 4), packet[at + 1], data);
      }
      receiver.writeSack(back);
      back.finish();
    }
  }
  return { delivered, backlog: sender.backlog };
}

it("delivers each message once and in order, whatever befalls the packets, across the wrap of the TSN too", () => {
  const tsns = fc.oneof(fc.integer({ min: 2 ** 32 - 30, max: 2 ** 32 - 1 }), fc.nat());
  const sizes = fc.array(fc.integer({ min: 4, max: 4000 }), { minLength: 1, maxLength: 40, size: "max" });
  const fates = fc.array(fc.constantFrom("arrives", "lost", "doubled", "overtakes"), { maxLength: 150, size: "max" });
  const property = fc.property(tsns, sizes, fates, (tsn, lengths, befalls) => {
    const messages = lengths.map((length, index) => numbered(index + 1, length)[index]);
    const { delivered, backlog } = transfer(tsn, messages, [...befalls]);
    expectSame(delivered, messages);
    expect(backlog).toBe(0);
  });
  fc.assert(property, { seed: 9260, numRuns: 100 });
});

it("holds no more than its window while a chunk is missing", () => {
  let octets = 0;
  const receiver = new Receiver(1, (message) => (octets += message.length));
  for (let tsn = 2; tsn < 1000; tsn++) receiver.accept(tsn, 3, Buffer.alloc(1024));
  receiver.accept(1, 3, Buffer.alloc(1024));
  expect(octets).toBe(257 * 1024);
});

it("computes the checksums of RFC 3720's examples, and the check value of CRC-32C", () => {
  expect(crc32c(Buffer.from(Array.from({ length: 32 }, (_, index) => index)))).toBe(0x46dd794e);
  expect(crc32c(Buffer.from("123456789"))).toBe(0xe3069283);
  const zeros = Buffer.alloc(32);
  wire.seal(zeros);
  expect(zeros.toString("hex", 8, 12)).toBe("aa36918a");
});
