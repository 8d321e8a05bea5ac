import { DecodingError, decodeM3ua, encodeM3ua, m3uaLength, readPointCode, showPointCode } from "../index";
import { checkCodec, outcome } from "../testing/codec-checks";
import { M3UA_VECTORS } from "../testing/signalling-vectors";
import { bytes, hex } from "../testing/vector";
import { M3UA_MESSAGES } from "./messages";

function reframe(octets: Uint8Array) {
  const mended = Buffer.from(octets);
  if (mended.length >= 8) mended.writeUInt32BE(mended.length, 4);
  return mended;
}

describe("M3UA", () => {
  checkCodec({
    vectors: M3UA_VECTORS,
    types: Object.keys(M3UA_MESSAGES),
    decode: (octets) => decodeM3ua(octets),
    encode: encodeM3ua,
    framed: true,
    reframe,
  });

  it.each([
    ["02000301 00000008", { fault: "invalidElement", element: "version" }],
    ["01000309 00000008", { fault: "unknownType", code: 0x0309 }],
    ["01000301 00000008 00000000", { fault: "overlong", type: "ASPUP" }],
    ["01000101 00000008", { fault: "missingElement", element: "protocolData" }],
    ["01000301 0000000c 00110000", { fault: "invalidElement", element: "aspIdentifier", offset: 8 }],
    ["01000301 00000010 00110006 00010000", { fault: "invalidElement", element: "aspIdentifier" }],
    ["01000901 00000014 0207000c 020a0008 00000001", { fault: "missingElement", element: "destination" }],
  ])("says what is wrong with %s", (text, error) => {
    expect(outcome(DecodingError, () => decodeM3ua(bytes(text)))).toMatchObject(error);
  });

  it("passes over an unknown parameter and its padding", () => {
    expect(decodeM3ua(bytes("01000301 00000018 7fff0005 aa000000 00110008 00000004"))).toMatchObject({
      aspIdentifier: 4,
      skipped: [{ tag: 0x7fff, offset: 8 }],
    });
  });

  it.each(["01000303 0000000d 00090005 aa", "01000303 0000000d 00090005 aa000000"])(
    "takes a length that leaves out the last padding: %s",
    (text) => {
      expect(decodeM3ua(bytes(text))).toMatchObject({ type: "BEAT", heartbeat: bytes("aa") });
    },
  );

  it("writes a long message whole", () => {
    const heartbeat = Uint8Array.from({ length: 5000 }, (_, index) => index);
    expect(hex(encodeM3ua({ type: "BEAT", heartbeat }))).toBe(`01000303000013940009138c${hex(heartbeat)}`);
  });
});

describe("the length of a message in a stream", () => {
  it("is known from the eighth octet on", () => {
    expect(m3uaLength(bytes("01000101 000001"))).toBeUndefined();
    expect(m3uaLength(bytes("01000101 0000012c"))).toBe(300);
  });

  it.each(["01000101 00000007", "01000101 00010001", "47455420 2f204854"])("is refused for %s", (text) => {
    expect(() => m3uaLength(bytes(text))).toThrow(DecodingError);
  });
});

describe("a point code", () => {
  it.each([
    ["0.23.1", 185],
    ["0.0.0", 0],
    ["7.255.7", 16383],
  ])("%s is %d", (text, code) => {
    expect([readPointCode(text), readPointCode(String(code)), showPointCode(code)]).toEqual([code, code, text]);
  });

  it.each(["", "8.0.0", "0.256.0", "0.0.8", "0.23", "16384", "-1", "0.23.1 "])("is not %j", (text) => {
    expect(readPointCode(text)).toBeUndefined();
  });
});
