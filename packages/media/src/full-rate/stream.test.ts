import fc from "fast-check";
import { encodeRtp, FullRateDecoder, FullRateEncoder, FullRateReceiver, FullRateSender, toneFrame } from "..";
import { sines } from "../spectrum";
import { TestClock } from "../testing";
import { ToneDetector } from "../tone-detector";
import { FULL_RATE_TONES, TONE_PEAK } from "../tones";

const clock = new TestClock();
const alaw = toneFrame(2000);
const hex = (octets) => Buffer.from(octets).toString("hex");

/** The packets of the frames with these numbers. The sequence numbers and the timestamps both wrap after two. */
function packets(frames, ssrc = 7) {
  const sender = new FullRateSender(ssrc, 0xfffe);
  return frames.map((frame) => sender.packet({ timestamp: ((frame - 2) * 160) >>> 0, alaw }));
}

function read(all) {
  const receiver = new FullRateReceiver();
  return all.map((packet) => receiver.read(packet));
}

/** What one decoder makes of these packets' payloads. */
function decoded(all) {
  const decoder = new FullRateDecoder();
  return all.map((packet) => ({ timestamp: packet.readUInt32BE(4), alaw: decoder.decode(packet.subarray(12)) }));
}

describe("a full-rate sender", () => {
  it("starts each talkspurt with the marker and a new encoder", () => {
    const encoder = new FullRateEncoder();
    const [first, second, third] = [0, 1, 2].map(() => hex(encoder.encode(alaw)));
    expect(packets([0, 1, 2, 9, 10]).map(hex)).toEqual([
      `8083fffefffffec000000007${first}`,
      `8003ffffffffff6000000007${second}`,
      `800300000000000000000007${third}`,
      `808300010000046000000007${first}`,
      `800300020000050000000007${second}`,
    ]);
  });
});

it.each([...FULL_RATE_TONES.map((hertz) => [[hertz]]), [[300, 1000]]])(
  "a receiver that has missed the beginning of %j hears it within a second, and without a break from then on",
  (tones) => {
    const [sender, receiver, detector] = [new FullRateSender(7, 0), new FullRateReceiver(), new ToneDetector(clock)];
    for (let frame = 0; frame < 150; frame++) {
      const packet = sender.packet({ timestamp: frame * 160, alaw: sines(tones, TONE_PEAK, 160) });
      if (frame >= 8) detector.play(receiver.read(packet).alaw);
      if (frame >= 50) expect(detector.tones.toSorted((one, other) => one - other)).toEqual(tones);
      clock.run(20);
    }
  },
);

describe("a full-rate receiver", () => {
  const [a, b, c, d] = packets([0, 1, 2, 3]);

  it("starts afresh after a pause, and for another SSRC", () => {
    const [one, other] = [packets([0, 1, 2, 9, 10]), packets([11, 12], 8)];
    expect(read([...one, ...other])).toEqual([one.slice(0, 3), one.slice(3), other].flatMap(decoded));
  });

  it("keeps its decoder through a loss, and leaves it alone for what is late or doubled", () => {
    expect(read([a, c, b, c, d])).toEqual(
      decoded([a, c, d]).toSpliced(2, 0, { reason: "rtpLate" }, { reason: "rtpDoubled" }),
    );
  });

  it("follows a sender that starts again under the same SSRC, from its second packet", () => {
    const again = new FullRateSender(7, 30_000);
    const later = [50, 51].map((frame) => again.packet({ timestamp: frame * 160, alaw }));
    expect(read([a, ...later]).slice(1)).toEqual([{ reason: "rtpOutOfSequence" }, ...decoded(later.slice(1))]);
  });

  it("passes over contributing sources, a header extension and padding", () => {
    const parts = ["b2", hex(a.subarray(1, 12)), "0000000100000002", "bede000111223344", hex(a.subarray(12)), "000003"];
    expect(read([Buffer.from(parts.join(""), "hex")])).toEqual(decoded([a]));
  });

  it("tells a dummy packet, another codec and damage apart", () => {
    const pcma = encodeRtp({ ssrc: 7, sequence: 1, timestamp: 0, marker: true, alaw });
    expect(read([Uint8Array.of(0x23), pcma, a.with(12, 0), a.with(0, 0x40), a.with(0, 0x9f)])).toEqual([
      { reason: "dummy" },
      { reason: "wrongPayloadType", payloadType: 8 },
      ...Array(3).fill({ reason: "rtpDamaged" }),
    ]);
  });

  it("is not disturbed by a packet that is cut or too long", () => {
    const overlong = fc.uint8Array({ minLength: 1 }).map((more) => Buffer.concat([b, more]));
    const short = fc.nat(b.length - 1).map((length) => b.subarray(0, length));
    fc.assert(
      fc.property(fc.oneof(short, overlong), (damaged) => {
        expect(read([a, damaged, b])).toEqual(decoded([a, b]).toSpliced(1, 0, { reason: "rtpDamaged" }));
      }),
      { seed: 1 },
    );
  });

  it("gives a whole frame or a reason for any garbled packet, and then hears the next sender", () => {
    const next = packets([9, 10], 0x5a6b7c8d);
    const changes = fc.array(fc.tuple(fc.nat(b.length - 1), fc.nat(255)), { minLength: 1 });
    fc.assert(
      fc.property(changes, fc.nat(80), (changed, length) => {
        const garbled = changed.reduce((octets, [at, octet]) => octets.with(at, octet), b).subarray(0, length);
        const [, result] = read([a, garbled]);
        expect(result.reason ?? result.alaw.length).toEqual(result.reason ? expect.any(String) : 160);
        expect(read([a, garbled, ...next]).slice(2)).toEqual(decoded(next));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
