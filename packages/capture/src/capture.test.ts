import { folderWith, header, sent } from "@vgcs/inputs/testing";
import { MESSAGE_FIELDS } from "@vgcs/protocol";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../../../e2e/support/tools";
import { Capture, FILE_HEADER } from "./capture";
import { SAMPLES } from "./testing/samples";
import { dissect, FAULT_FIELDS, isMalformed } from "./testing/tshark";
import { writeCapture } from "./write";

const call = "12345299";
const identity = { tmsi: 0x12345678 };
const network = { ...header, cells: { ...header.cells, n1: { bss: "north-1", lac: 1, id: 101 } } };
const padded = (hex, octets = 23) => hex.padEnd(2 * octets, "2b");

/** The payload of the last of these messages. */
function payload(...messages) {
  const capture = new Capture(network);
  return messages.map(([route, fields]) => capture.packet(sent(route, fields, { call })).payload).at(-1);
}

describe("what tshark cannot judge", () => {
  it.each([
    [
      "north-1 north UPLINK_REQUEST",
      { talkerPriority: "emergency", cell: "n1", identity },
      "00141f 6a02 05080000f11000010065 2905f412345678",
    ],
    ["north north-1 UPLINK_SEIZED_COMMAND", { talkerPriority: "privileged" }, "00064d 040109 6a01"],
    ["north north-1 UPLINK_SEIZED_COMMAND", { talkerPriority: "emergency", emergency: true }, "00074d 040109 6a02 6b"],
    ["north north-1 UPLINK_REQUEST_ACKNOWLEDGE", { talkerPriority: "emergency", emergency: true }, "000427 6a02 6b"],
    ["north north-1 UPLINK_REQUEST_ACKNOWLEDGE", { talkerPriority: "normal" }, "000127"],
    [
      "north-1 n1 UPLINK_BUSY",
      { talkerPriority: "emergency", emergency: true, token: 0xdeadbeef },
      "062a 31018a 32deadbeef",
    ],
    ["north-1 n1 UPLINK_BUSY", {}, "062a"],
    ["north-1 n1 UPLINK_FREE", {}, padded("08")],
    ["north-1 n1 UPLINK_FREE", { emergency: true }, padded("081b")],
    ["north-1 n1 UPLINK_FREE", { replyRequest: true }, padded("08ab")],
    ["north-1 n1 ADDITIONAL_INFO", { talkerInfo: "AB" }, padded("20104142")],
    ["north-1 n1 VGCS_RECONFIGURE", { channel: 49 * 8 + 3 }, padded("180be032000000")],
    ["north-1 driver1 CHANNEL_RELEASE", { groupChannel: { channel: 49 * 8 + 2 } }, "060d 00 74030ae032"],
    ["north-1 driver1 CONNECT", { priority: 5, smsConfidentiality: true }, "8033 178bfa7a 01 d2"],
    ["driver1 north-1 UPLINK_ACCESS", { access: 64 + 5 }, "c5"],
    ["driver1 north-1 UPLINK_ACCESS", { access: 5, talkerPriority: "privileged" }, "a5"],
    ["driver1 north-1 UPLINK_ACCESS", { access: 5, emergencyReset: true }, "05"],
    ["driver1 north-1 UPLINK_ACCESS", { reply: true }, "25"],
    [
      "driver1 north-1 PRIORITY_UPLINK_REQUEST",
      { access: 5, talkerPriority: "emergency", token: 0xdeadbeef, identity },
      "0666 e5 deadbeef 178bfa70 05f412345678",
    ],
    [
      "driver1 north-1 IMMEDIATE_SETUP",
      { identity, groupId: "299", info: "000000000258" },
      "003b 70 03531f02 12345678 00002560 0000000102",
    ],
  ])("encodes %s %j", (route, fields, expected) => {
    expect(payload([route, fields])).toBe(expected.replaceAll(" ", ""));
  });

  it("repeats the access octet and its frame number in the grant", () => {
    const access = 1327 * 32 + 5;
    const request = ["driver1 north-1 UPLINK_ACCESS", { access, talkerPriority: "emergency" }];
    expect(payload(request, ["north-1 n1 VGCS_UPLINK_GRANT", { access }])).toBe("0609e5082100");
  });

  it("repeats the set-up's priority and key number in the assignment and the notification response", () => {
    const setup = ["north north-1 VGCS_SETUP", { priority: 5, cipher: { keyNumber: 1, vstkRand: "23553cbe90" } }];
    expect(payload(setup, ["north north-1 VGCS_ASSIGNMENT_REQUEST", { cell: "n1", immediate: true }])).toBe(
      "002307" + "0b03010801" + "3301" + "05080000f11000010065" + "3705178bfa7510" + "0a0108" + "650523553cbe90",
    );
    expect(payload(setup, ["driver1 north-1 NOTIFICATION_RESPONSE", { identity }])).toBe(
      "062603531f0205f412345678178bfa7510",
    );
  });

  const bitsOf = (hex) => [...hex].map((digit) => parseInt(digit, 16).toString(2).padStart(4, "0")).join("");
  const notified = { priority: 5, channel: 49 * 8 + 2, emergency: true, smsPrivacy: true };
  const callInformation = `${bitsOf("178bfa750")} 1 ${bitsOf("0ae032")} 0`;

  it("packs a notification on the NCH", () => {
    // No list number; one call; L; H, emergency, RACH, no AMR, and the two SMS indications.
    const rest = `0 1 ${callInformation} 0 0 0 1 1 0 1 0 0 1 0 1`.replaceAll(" ", "");
    const expected = bitsOf("050620") + rest + bitsOf(padded("", 20)).slice(rest.length);
    expect(bitsOf(payload(["north-1 n1 NOTIFICATION_NCH", notified]))).toBe(expected);
  });

  it("packs a notification on the FACCH", () => {
    // One call; L; H, RACH (L), emergency (H), no AMR, no paging cause, and the two SMS indications.
    const rest = `0 ${callInformation} 1 1 0 0 0 0 1 0 1`.replaceAll(" ", "");
    const expected = bitsOf("04") + rest + bitsOf(padded("", 22)).slice(rest.length);
    expect(bitsOf(payload(["north-1 n1 NOTIFICATION_FACCH", notified]))).toBe(expected);
  });

  it("cuts a short message of any length into segments that join up again", () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 10, maxLength: 175 }), (octets) => {
        const tpdu = Buffer.from(octets).toString("hex");
        const blocks = payload(["north-1 n1 VGCS_SMS_INFORMATION", { shortMessage: { id: "m", tpdu } }]).match(
          /.{46}/g,
        );
        const content = blocks.map(bitsOf).map((bits, index) => {
          expect([bits.slice(0, 9), parseInt(bits.slice(13, 17), 2)]).toEqual(["001001001", index]);
          expect(bits[17]).toBe(index === blocks.length - 1 ? "1" : "0");
          return bits[17] === "0" ? bits.slice(18) : bits.slice(26, 26 + parseInt(bits.slice(18, 26), 2));
        });
        // After the relay layer's reference and its two addresses.
        const userData = content.join("").slice(8 * 10, 8 * (11 + octets.length));
        expect(userData).toBe(bitsOf(octets.length.toString(16).padStart(2, "0") + tpdu));
      }),
      { seed: 1 },
    );
  });
});

describe("a capture", () => {
  it("frames a message with its time, its decoder and both ends", () => {
    const record = new Capture(header).record(sent("north-2 north CLEAR_COMPLETE", {}, { t: 2001.5 }));
    const tags = "000c0008 6273736170000000 00140004 7f020002 00150004 7f010001 00000000";
    expect(record.toString("hex")).toBe(`02000000 dc050000 23000000 23000000 ${tags} 000121`.replaceAll(" ", ""));
  });

  it.each([
    ["has no standard encoding", sent("north north-gcr VGCS_TERMIN")],
    ["is unknown here", sent("north north-1 SOMETHING_NEW", { n: 1 })],
    ["names a cell that does not exist", sent("north-1 north UPLINK_REQUEST", { cell: "constructor" })],
    ["has a value too long for its encoding", sent("north-1 n1 ADDITIONAL_INFO", { talkerInfo: "x".repeat(40) })],
    ["has letters in an IMSI", sent("driver1 north-1 IDENTITY_RESPONSE", { imsi: "00101abcdef" })],
  ])("gives a message by name, with its fields, if it %s", (_why, line) => {
    const text = new Capture(header).record(line).toString();
    expect(text).toContain(line.message);
    expect(JSON.parse(text.slice(text.indexOf('{"call"')))).toEqual({ call: line.call, ...line.fields });
  });

  it("gives whole octets for any values that a foreign element may send", () => {
    const capture = new Capture(header);
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.nat(),
      fc.constantFrom("n1", "001010000000001", "__proto__"),
    );
    const spoilt = fc.constantFrom(...SAMPLES).chain(({ line }) => {
      const changes = fc.dictionary(fc.constantFrom("other", ...Object.keys(MESSAGE_FIELDS[line.message])), value, {
        maxKeys: 2,
      });
      return changes.map((changed) => ({ ...line, fields: { ...line.fields, ...changed } }));
    });
    fc.assert(
      fc.property(spoilt, (line) => /^([0-9a-f]{2})+$/.test(capture.packet(line).payload)),
      { seed: 1, numRuns: 3000 },
    );
  });

  it("names each address that it used", () => {
    const capture = new Capture(header);
    capture.record(sent("driver2 north-2 UPLINK_ACCESS"));
    capture.record(sent("smpp:a#b smsc MO_FORWARD_SM"));
    expect(capture.hosts()).toBe("127.64.0.2 driver2\n127.2.0.2 north-2\n127.63.0.1 smpp:a_b\n127.7.0.1 smsc\n");
  });
});

const standard = {
  ...header,
  elements: { ...header.elements, "north-1": { ...header.elements["north-1"], aInterface: "3gpp", pointCode: 187 } },
};
const RESET_ACK = "010001010000002c02100023000000bb000000b903000000090003070b0443b900fe0443bb00fe0300013100";
const wire = { t: 2001.5, event: "wire", from: "north-1", to: "north", protocol: "m3ua", octets: RESET_ACK };

describe("a link with the standard A interface", () => {
  it("gives the octets that passed", () => {
    const tags = "000c0004 6d337561 00140004 7f020001 00150004 7f010001 00000000";
    expect(new Capture(standard).record(wire).toString("hex")).toBe(
      `02000000 dc050000 48000000 48000000 ${tags} ${RESET_ACK}`.replaceAll(" ", ""),
    );
  });

  it("gives no packet for its message lines, while other links and its radio do", () => {
    const capture = new Capture(standard);
    const routes = ["north-1 north CLEAR_COMPLETE", "north north-1 CM_SERVICE_ACCEPT", "north-1 north CELL_AVAILABLE"];
    const others = ["north-2 north CLEAR_COMPLETE", "north-1 driver1 CM_SERVICE_ACCEPT", "north south ABORT"];
    expect([...routes, ...others].filter((route) => capture.record(sent(route)))).toEqual(others);
  });

  it.each([{ event: "linkUp" }, { protocol: "sip" }, { octets: "010" }, { octets: "zz" }, { octets: 5 }, { to: 5 }])(
    "gives no packet for an event with %j",
    (change) => {
      expect(new Capture(standard).record({ ...wire, ...change })).toBeUndefined();
    },
  );
});

describeWith("tshark")("tshark", () => {
  it("reads a standard A interface down to BSSMAP, in the file that a trace gives", async () => {
    const lines = [standard, sent("north-2 north CLEAR_COMPLETE"), sent("north-1 north CLEAR_COMPLETE"), wire];
    const folder = folderWith({ "trace.jsonl": lines.map((line) => `${JSON.stringify(line)}\n`).join("") });
    await writeCapture(folder);
    const [packets] = dissect([readFileSync(join(folder, "trace.pcap"))], ["_ws.col.Info"]);
    expect(packets.map((packet) => packet["_ws.col.Info"][0].trim())).toEqual([
      "(BSSMAP) Clear Complete",
      "UDT (BSSMAP) Reset Acknowledge",
    ]);
  });

  it("knows a sample of every standard encoding, and finds none malformed", () => {
    const capture = new Capture(header);
    const [packets] = dissect(
      [Buffer.concat([FILE_HEADER, ...SAMPLES.map(({ line }) => capture.record(line))])],
      FAULT_FIELDS,
    );
    expect(packets.map((packet) => packet["_ws.col.Info"]?.[0])).toEqual(
      SAMPLES.map(({ info }) => expect.stringContaining(info)),
    );
    expect(packets.filter(isMalformed)).toEqual([]);
    const remarked = SAMPLES.filter((_, index) => "_ws.expert.message" in packets[index]).map(
      ({ line }) => line.message,
    );
    // tshark does not know the group channel's description, wants an optional element, and trips on talker priority.
    expect(remarked).toEqual(["CHANNEL_RELEASE", "UPLINK_REQUEST_ACKNOWLEDGE", "UPLINK_SEIZED_COMMAND"]);
  });
});
