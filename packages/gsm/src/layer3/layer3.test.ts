import fc from "fast-check";
import {
  decodeLayer3,
  decodeRp,
  DecodingError,
  encodeLayer3,
  encodeRp,
  EncodingError,
  layer3Protocol,
  smsSegments,
} from "../index";
import { checkCodec, outcome } from "../testing/codec-checks";
import { CC_VECTORS, CP_VECTORS, GCC_VECTORS, MM_VECTORS, RP_VECTORS } from "../testing/layer3-vectors";
import { COMMON_CHANNEL_VECTORS, RR_VECTORS, SHORT_HEADER_VECTORS } from "../testing/rr-vectors";
import { bytes } from "../testing/vector";
import { CC_MESSAGES } from "./cc";
import { GCC_MESSAGES } from "./gcc";
import { MM_MESSAGES } from "./mm";
import { RR_MESSAGES } from "./rr";
import { COMMON_CHANNEL_MESSAGES, SHORT_HEADER_MESSAGES } from "./rr-blocks";
import { CP_MESSAGES } from "./sms";

describe.each([
  ["GCC", "", GCC_VECTORS, GCC_MESSAGES],
  ["MM", "", MM_VECTORS, MM_MESSAGES],
  ["CC", "", CC_VECTORS, CC_MESSAGES],
  ["SMS", "", CP_VECTORS, CP_MESSAGES],
  ["RR", "", RR_VECTORS, RR_MESSAGES],
  ["RR", " on the common channels", COMMON_CHANNEL_VECTORS, COMMON_CHANNEL_MESSAGES],
  ["RR", " with the short header", SHORT_HEADER_VECTORS, SHORT_HEADER_MESSAGES],
])("%s%s", (protocol, _, vectors, tables) => {
  checkCodec({
    vectors,
    types: Object.keys(tables),
    decode: (octets, { direction }) => decodeLayer3(octets, direction),
    encode: encodeLayer3,
    framed: false,
  });

  it("is the protocol of its messages", () => {
    expect(new Set(vectors.map(({ message }) => layer3Protocol(message.type)))).toEqual(new Set([protocol]));
  });
});

describe("the relay layer", () => {
  checkCodec({
    vectors: RP_VECTORS,
    types: ["RP_DATA", "RP_ACK", "RP_ERROR", "RP_SMMA"],
    decode: (octets) => decodeRp(octets),
    encode: encodeRp,
    framed: false,
  });

  it("has no RP-SMMA on the downlink", () => {
    expect(outcome(DecodingError, () => decodeRp(bytes("0701")))).toMatchObject({ fault: "unknownType" });
    expect(() => encodeRp({ type: "RP_SMMA", direction: "downlink", reference: 1 })).toThrow(EncodingError);
  });
});

describe("a faulty message of layer 3", () => {
  it.each([
    ["0b3b", { fault: "unknownType", element: "protocol discriminator" }],
    ["053f", { fault: "unknownType", code: 0x3f }],
    ["0521", { fault: "unknownType", type: "CM_SERVICE_ACCEPT" }],
    ["151b", { fault: "invalidElement", element: "skip indicator" }],
    ["7318", { fault: "invalidElement", element: "transactionId" }],
    ["0335", { fault: "missingElement", element: "key" }],
    ["0335 2c", { element: "key" }],
    ["0519 04 091a1000", { fault: "invalidElement", element: "identity", offset: 2 }],
    ["0032 000019", { fault: "cut", type: "GCC_SETUP", element: "call" }],
  ])("such as %s from a mobile is named", (text, error) => {
    expect(outcome(DecodingError, () => decodeLayer3(bytes(text), "uplink"))).toMatchObject(error);
  });
});

describe("what others write differently", () => {
  const call = { reference: "200" };
  const groupChannel = { channel: { channelType: 1, timeslot: 1, trainingSequence: 7, arfcn: 871 } };

  it.each([
    ["Osmocom's GCC cause", "8034 0110", { type: "GCC_TERMINATION", cause: 16 }],
    ["Osmocom's empty NCH", "0906208b", { type: "NOTIFICATION_NCH", listNumber: 0 }],
    ["Osmocom's NCH", "090620b00001910084f1b38b", { listNumber: 1, calls: [{ call, groupChannel }] }],
    ["Osmocom's FACCH", "0400000c8804278d9d", { notification: { form: "groupCall", call, groupChannel } }],
    ["UPLINK FREE without padding", "08", { type: "UPLINK_FREE" }],
    ["a cause with a recommendation", "8325 03 628090", { cause: { location: 2, value: 16 } }],
    ["unknown elements of both kinds", "0305 b1 7402817e 85", { priority: 5, skipped: [{ tag: 0xb1 }, { tag: 0x74 }] }],
    ["an element of fixed size", "062e 0ae032 00 64 6301ff 6301", { channelMode: 1, skipped: [{ tag: 0x64 }] }],
  ])("is read and written again: %s", (_, text, expected) => {
    const message = decodeLayer3(bytes(text), "downlink");
    expect(message).toMatchObject(expected);
    expect(encodeLayer3(message)).toEqual(bytes(text));
  });
});

describe("a value", () => {
  it("of compressed information comes back as twelve digits", () => {
    const fields = { classmark2: bytes("531f02"), tmsi: 1, call: { reference: "200" } };
    const write = (compressedInfo) => encodeLayer3({ type: "GCC_IMMEDIATE_SETUP_2", ...fields, compressedInfo });
    expect(decodeLayer3(write("258"), "uplink")).toMatchObject({ compressedInfo: "000000000258" });
    expect(() => write("9999999999999")).toThrow(EncodingError);
  });

  it("that overfills a block is refused", () => {
    const calls = Array(5).fill({ call: { reference: "200" } });
    expect(encodeLayer3({ type: "NOTIFICATION_NCH", calls: calls.slice(1) })).toHaveLength(23);
    expect(() => encodeLayer3({ type: "NOTIFICATION_NCH", calls })).toThrow("does not fit a block");
  });
});

it("cuts a group's short message into segments that join up again", () => {
  const bitsOf = (octets) => [...octets].map((octet) => octet.toString(2).padStart(8, "0")).join("");
  const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 255, size: "max" }), (octets) => {
    const segments = smsSegments(5, octets).map(
      (sms) => decodeLayer3(encodeLayer3({ type: "VGCS_SMS_INFORMATION", sms }), "downlink").sms,
    );
    expect(segments.map(({ segment, more = false }) => [segment, more])).toEqual(
      segments.map((_, index) => [index, index < segments.length - 1]),
    );
    const joined = segments.map(({ bits, content }) => bitsOf(content).slice(0, bits)).join("");
    expect(joined.slice(0, octets.length * 8)).toBe(bitsOf(octets));
    expect(joined.length - octets.length * 8).toBeLessThan(8);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
