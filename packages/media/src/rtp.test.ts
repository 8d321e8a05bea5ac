import fc from "fast-check";
import { decodeRtp, encodeRtp, JitterBuffer, RtpPort, toneFrame } from ".";

const alaw = Buffer.from(toneFrame(2000));
const packet = (sequence, ssrc = 7) => encodeRtp({ ssrc, sequence, timestamp: sequence * 160, marker: false, alaw });

describe("RTP", () => {
  it("has the header of RFC 3550", () => {
    const octets = encodeRtp({ ssrc: 0xa1a2a3a4, sequence: 0x0102, timestamp: 0xf0, marker: true, csrc: 5, alaw });
    expect(Buffer.from(octets).toString("hex", 0, 16)).toBe("81880102000000f0a1a2a3a400000005");
  });

  it("reads what it writes", () => {
    const word = fc.nat(2 ** 32 - 1);
    const csrc = fc.option(word, { nil: undefined });
    const header = fc.record({ ssrc: word, sequence: fc.nat(65535), timestamp: word, marker: fc.boolean(), csrc });
    fc.assert(
      fc.property(
        header,
        (fields) => void expect(decodeRtp(encodeRtp({ ...fields, alaw }))).toEqual({ ...fields, alaw }),
      ),
      { seed: 1 },
    );
  });

  it("passes over a header extension and padding", () => {
    const header = Buffer.from("b00800010000000000000007bede000111223344", "hex");
    expect(decodeRtp(Buffer.concat([header, alaw, Buffer.from([0, 0, 3])])).alaw).toEqual(alaw);
  });

  it("gives a whole frame or nothing, whatever the header says", () => {
    fc.assert(
      fc.property(fc.nat(63), fc.uint8Array({ maxLength: 260, size: "max" }), (flags, rest) => {
        expect([undefined, 160]).toContain(decodeRtp(Uint8Array.of(0x80 | flags, 8, ...rest))?.alaw.length);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("an RTP port", () => {
  function receive(...packets) {
    const seen = [];
    const port = new RtpPort({ sendRtp: () => undefined, drop: (reason) => seen.push(reason) });
    port.open("north", 7, ({ sequence }) => seen.push(sequence));
    for (const each of packets) port.receive(each.from ?? "north", each.octets ?? packet(each));
    return seen;
  }

  it("takes packets that are a little out of order, across the wrap", () =>
    expect(receive(65534, 0, 65535, 1)).toEqual([65534, 0, 65535, 1]));

  it("counts doubled and late packets", () =>
    expect(receive(1, 1, 20, 19, 19, 5)).toEqual([1, "rtpDoubled", 20, 19, "rtpDoubled", "rtpLate"]));

  it("counts damaged packets, and those of a stranger or an unknown stream", () =>
    expect(
      receive({ octets: packet(1).subarray(0, 99) }, { from: "south", octets: packet(1) }, { octets: packet(1, 8) }),
    ).toEqual(["rtpDamaged", "rtpUnknownStream", "rtpUnknownStream"]));

  it("is not led astray by one wild number, but follows a sender that starts anew", () =>
    expect(receive(1, 9000, 2, 500, 501, 502)).toEqual([1, "rtpOutOfSequence", 2, "rtpOutOfSequence", 501, 502]));

  it("follows a sender that starts anew a little behind the former one", () => {
    const first = { octets: encodeRtp({ ssrc: 7, sequence: 440, timestamp: 0, marker: true, alaw }) };
    expect(receive(500, first, 441, 442)).toEqual([500, "rtpOutOfSequence", 441, 442]);
  });

  it("numbers what it sends, and marks the first packet after a pause", () => {
    const sent = [];
    const stream = new RtpPort({ random: () => 65535, sendRtp: (_, octets) => sent.push(decodeRtp(octets)) }).open(
      "north",
      7,
    );
    for (const timestamp of [0, 160, 1600]) stream.send({ timestamp, alaw });
    expect(sent.map(({ sequence, marker }) => `${sequence} ${marker}`)).toEqual(["65535 true", "0 false", "1 true"]);
  });
});

describe("a jitter buffer", () => {
  const frame = (number) => ({ timestamp: (number * 160) >>> 0, alaw });

  it("waits one beat, then hands frames out in order, across the wrap", () => {
    const buffer = new JitterBuffer();
    for (const number of [0, -1, 1]) buffer.put(frame(number));
    expect([1, 2, 3, 4, 5].map(() => buffer.take())).toEqual([undefined, frame(-1), frame(0), frame(1), undefined]);
  });

  it("refuses a frame that it has, or whose turn has passed, but follows a new clock", () => {
    const buffer = new JitterBuffer();
    expect([buffer.put(frame(500)), buffer.put(frame(500))]).toEqual(["kept", "doubled"]);
    buffer.shift();
    expect([buffer.put(frame(499)), buffer.put(frame(3))]).toEqual(["late", "kept"]);
  });
});
