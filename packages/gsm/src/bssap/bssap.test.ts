import fc from "fast-check";
import {
  type BssapMessage,
  confusionFor,
  decodeBssap,
  DecodingError,
  encodeBssap,
  EncodingError,
  isStandardBssmapCode,
  SCCP_DATA_LIMIT,
} from "../index";
import { AGREED_CODES, framed } from "../testing/bssap-samples";
import { BSSAP_VECTORS } from "../testing/bssap-vectors";
import { checkCodec, outcome } from "../testing/codec-checks";
import { bytes, hex } from "../testing/vector";
import { GENERAL_MESSAGES } from "./general-messages";
import { EMERGENCY_RESET_MESSAGES, GROUP_CALL_MESSAGES } from "./group-call-messages";
import { HANDOVER_MESSAGES } from "./handover-messages";

const STANDARD = { ...GENERAL_MESSAGES, ...HANDOVER_MESSAGES, ...GROUP_CALL_MESSAGES };
const read = (text: string) => decodeBssap(bytes(framed(text)));
const errorFor = (octets: Uint8Array) => outcome(DecodingError, () => decodeBssap(octets)) as DecodingError;

function reframe(octets: Uint8Array) {
  const at = octets[0] === 1 ? 2 : 1;
  return octets.length > at ? octets.with(at, octets.length - at - 1) : octets;
}

describe("BSSAP", () => {
  checkCodec({
    vectors: BSSAP_VECTORS,
    types: [...Object.keys({ ...STANDARD, ...EMERGENCY_RESET_MESSAGES }), "DTAP"],
    decode: (octets) => decodeBssap(octets, AGREED_CODES),
    encode: (message: BssapMessage) => encodeBssap(message, AGREED_CODES),
    framed: true,
    reframe,
  });

  it("reads a message that lies inside a larger buffer", () => {
    expect(decodeBssap(Buffer.from("ffff0100020521ff", "hex").subarray(2, 7))).toEqual({
      type: "DTAP",
      layer3: bytes("0521"),
    });
  });

  it("keeps a cause of two octets, and a cell of another radio network", () => {
    const message = {
      type: "OVERLOAD",
      cause: 0x9001,
      cell: { form: "other", discriminator: 9, octets: bytes("0102") },
    } as const;
    expect(read("32 04029001 0503090102")).toEqual(message);
    expect(hex(encodeBssap(message))).toBe("000a32040290010503090102");
  });

  it.each([
    [{ type: "CLEAR_COMMAND" }, "BSSAP CLEAR_COMMAND: cause is missing"],
    [{ type: "BLOCK" }, "has an unknown type"],
    [
      { type: "VGCS_SETUP", call: { reference: "999999999" } },
      "call has the value 999999999, which does not fit 27 bits",
    ],
    [{ type: "UPLINK_REJECT_COMMAND", cause: 9, rejectedPriority: "normal" }, "needs currentPriority before it"],
    [{ type: "UPLINK_REQUEST", identity: { imsi: "001010000000001", tmsi: 1 } }, "more than one identity"],
    [{ type: "PAGING", imsi: "001010000000001", cells: [{ form: "ci", ci: 1 }, { form: "all" }] }, "mixes forms"],
    [{ type: "CIPHER_MODE_COMMAND", encryption: { algorithms: [8] } }, "needs algorithms from 0 to 7"],
    [{ type: "VGCS_SMS", sms: new Uint8Array(253) }, "the message is too long"],
  ])("refuses to write wrong message %#", (message, why) => {
    expect(outcome(EncodingError, () => encodeBssap(message as BssapMessage))).toMatchObject({
      message: expect.stringContaining(why),
    });
  });
});

describe("an element that a message can do without", () => {
  it.each([
    ["unknown", "ee 03 040120"],
    ["only a tag", "8f"],
    ["of one octet", "3f 04"],
    ["of two octets", "27 0401"],
    ["of three octets", "94 040120"],
    ["of five octets", "96 0401200401"],
    ["of twenty octets", `03 ${"04".repeat(20)}`],
    ["with a length of two octets", "49 0003 040120"],
    ["invalid", "05 02 0001"],
  ])("is passed over if it is %s, and written again", (_, element) => {
    const message = read(`32 ${element} 040109`);
    const octets = bytes(framed(`32 ${element} 040109`));
    expect(message).toEqual({
      type: "OVERLOAD",
      cause: 9,
      skipped: [{ tag: octets[3], offset: 3, octets: bytes(element) }],
      received: octets,
    });
    expect(encodeBssap(message)).toEqual(octets);
  });

  it("counts only the first time", () => {
    expect(read("20 040109 040120")).toMatchObject({ cause: 9, skipped: [{ tag: 4, offset: 6 }] });
  });

  it("does not let the second talker priority stand for an invalid first one", () => {
    const message = read("4b 040109 6a03 6a01");
    expect(message).toMatchObject({ rejectedPriority: "privileged" });
    expect(message).not.toHaveProperty("currentPriority");
  });

  it("is left out once a field of the message has been changed", () => {
    expect(hex(encodeBssap({ ...read("20 040109 8f"), cause: 0x20 } as BssapMessage))).toBe("000420040120");
  });
});

describe("a faulty message", () => {
  it.each([
    ["00 01 7f", { fault: "unknownType", code: 0x7f }, 0x54, 1],
    ["00 01 20", { fault: "missingElement", type: "CLEAR_COMMAND", element: "cause" }, 0x52, 0],
    ["00 08 07 0b03010801 3307", { fault: "invalidElement", element: "requirement", offset: 8 }, 0x53, 7],
    ["00 03 20 0400", { fault: "invalidElement", element: "cause" }, 0x53, 2],
    ["00 04 20 040209", { fault: "cut", element: "cause" }, 0x51, 2],
    ["00 05 20 040109", { fault: "cut", element: "length", code: 0x20 }, 0x51, 255],
    ["00 01 21 00", { fault: "overlong" }, 0x51, 255],
    ["02 01 21", { fault: "invalidElement", element: "discriminator" }, 0x53, 253],
  ])("such as %s is named, and has its CONFUSION", (text, expected, cause, errorPointer) => {
    const octets = bytes(text);
    expect(errorFor(octets)).toMatchObject(expected);
    expect(confusionFor(errorFor(octets), octets)).toEqual({
      type: "CONFUSION",
      cause,
      diagnostics: { errorPointer, message: octets.subarray(2) },
    });
  });

  it("has a CONFUSION that fits one DT1, however long it is", () => {
    const octets = new Uint8Array(1000);
    expect(encodeBssap(confusionFor(errorFor(octets), octets))).toHaveLength(SCCP_DATA_LIMIT.dt1);
  });
});

describe("the emergency reset", () => {
  const command = { type: "EMERGENCY_RESET_COMMAND" } as const;

  it("is neither read nor written without agreed codes", () => {
    expect(errorFor(bytes("0001e1"))).toMatchObject({ fault: "unknownType" });
    expect(() => encodeBssap(command)).toThrow("none has been agreed");
  });

  it("cannot take another message's code", () => {
    expect(decodeBssap(bytes("000121"), { emergencyResetCommand: 0x21 })).toEqual({ type: "CLEAR_COMPLETE" });
    expect(() => encodeBssap(command, { emergencyResetCommand: 0x40 })).toThrow("another message's");
    expect(() => encodeBssap(command, { emergencyResetCommand: 0xe0, emergencyResetIndication: 0xe0 })).toThrow(
      EncodingError,
    );
  });

  it("finds the code of every message of ours taken", () => {
    expect(Object.values(STANDARD).filter(({ code }) => !isStandardBssmapCode(code))).toEqual([]);
  });
});

describe("a transport address", () => {
  const write = (host: string) => encodeBssap({ type: "ASSIGNMENT_COMPLETE", address: { host, port: 1 } });
  const hostAfter = (host: string) => (decodeBssap(write(host)) as { address: { host: string } }).address.host;

  it("comes back in the form that a URL gives it", () => {
    const sparse = fc
      .array(fc.oneof(fc.constant(0), fc.nat(0xffff)), { minLength: 8, maxLength: 8 })
      .map((groups) => groups.map((group) => group.toString(16)).join(":"));
    fc.assert(
      fc.property(
        fc.oneof(fc.ipV6(), sparse),
        (host) => `[${hostAfter(host)}]` === new URL(`http://[${host}]`).hostname,
      ),
      { seed: 1, numRuns: 500 },
    );
    fc.assert(
      fc.property(fc.ipV4(), (host) => hostAfter(host) === host),
      { seed: 1 },
    );
  });

  it.each(["localhost", "1.2.3", "1.2.3.256", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", ":::", "::12345"])(
    "is not %s",
    (host) => {
      expect(() => write(host)).toThrow(EncodingError);
    },
  );
});
