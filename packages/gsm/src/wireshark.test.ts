/** Wireshark's decoders read what our encoders write. */
import { dissect, exportedPdus, FAULT_FIELDS, isMalformed } from "@vgcs/capture/testing";
import { describeWith } from "../../../e2e/support/tools";
import {
  encodeBssap,
  encodeLayer3,
  encodeM3ua,
  encodeRp,
  encodeSccp,
  encodeSccpManagement,
  isStandardBssmapCode,
  SSN,
} from "./index";
import { AGREED_CODES } from "./testing/bssap-samples";
import { BSSAP_VECTORS } from "./testing/bssap-vectors";
import { CC_VECTORS, CP_VECTORS, GCC_VECTORS, MM_VECTORS, RP_VECTORS } from "./testing/layer3-vectors";
import { COMMON_CHANNEL_VECTORS, RR_VECTORS, SHORT_HEADER_VECTORS } from "./testing/rr-vectors";
import { M3UA_VECTORS, MANAGEMENT_VECTORS, SCCP_VECTORS } from "./testing/signalling-vectors";
import { hex, leavesOf } from "./testing/vector";
import {
  BSSAP_FIELDS,
  LAYER_3_FIELDS,
  M3UA_FIELDS,
  MANAGEMENT_FIELDS,
  RP_FIELDS,
  SCCP_FIELDS,
} from "./testing/wireshark-fields";

const inM3ua = (data) => encodeM3ua({ type: "DATA", protocolData: { opc: 187, dpc: 185, data } });
const inUnitData = (ssn, data) => inM3ua(encodeSccp({ type: "UDT", called: { ssn }, calling: { ssn }, data }));
const onConnection = (data) => inM3ua(encodeSccp({ type: "CR", source: 1, called: { ssn: SSN.bssap }, data }));
const bssap = (message) => encodeBssap(message, AGREED_CODES);
const dtap = (message) => bssap({ type: "DTAP", layer3: encodeLayer3(message) });
const NON_ACCESS = [...GCC_VECTORS, ...MM_VECTORS, ...CC_VECTORS, ...CP_VECTORS];

const GROUPS = [
  ["m3ua", M3UA_VECTORS, encodeM3ua, M3UA_FIELDS],
  ["m3ua", SCCP_VECTORS, (message) => inM3ua(encodeSccp(message)), SCCP_FIELDS],
  [
    "m3ua",
    MANAGEMENT_VECTORS,
    (message) => inUnitData(SSN.management, encodeSccpManagement(message)),
    MANAGEMENT_FIELDS,
  ],
  ["bssap", BSSAP_VECTORS, bssap, BSSAP_FIELDS],
  ["m3ua", BSSAP_VECTORS, (message) => inUnitData(SSN.bssap, bssap(message)), BSSAP_FIELDS],
  ["gsm_a_dtap", [...NON_ACCESS, ...RR_VECTORS], encodeLayer3, LAYER_3_FIELDS],
  ["m3ua", NON_ACCESS, (message) => onConnection(dtap(message)), LAYER_3_FIELDS],
  ["gsm_a_ccch", COMMON_CHANNEL_VECTORS, encodeLayer3, LAYER_3_FIELDS],
  ["gsm_a_sacch", SHORT_HEADER_VECTORS, encodeLayer3, []],
  ["gsm_a_rp", RP_VECTORS, encodeRp, RP_FIELDS],
] as const;

/** tshark 4.0 does not know these types. */
const UNKNOWN = /^(EMERGENCY_RESET_\w+|GCC_IMMEDIATE_SETUP_2|PRIORITY_UPLINK_REQUEST)$/;
/** It names these, and leaves their bodies undecoded. */
const UNDECODED = /^(NOTIFICATION_(RESPONSE|NCH)|UPLINK_BUSY)$/;
/** It loses its place after a Resource Indication Method, and looks for the wrong tag in NOTIFICATION DATA. */
const MISREAD = /^(RESOURCE_(REQUEST|INDICATION)|NOTIFICATION_DATA)$/;

const words = (name: string) => name.replace(/^(GCC|CC)_|\/VBS|VBS\/|[^a-z\d]/gi, "").toLowerCase();

/** tshark's text and our value in one form. */
function plain(value): string {
  if (ArrayBuffer.isView(value)) return plain(hex(value as Uint8Array));
  const text = String(typeof value === "boolean" ? Number(value) : value).replace(/^(True|False)$/, (word) =>
    word === "True" ? "1" : "0",
  );
  return /^(0x[\da-f]+|\d+)$/.test(text) ? BigInt(text).toString() : text;
}

describeWith("tshark")("tshark", () => {
  const cases = GROUPS.flatMap(([dissector, vectors, encode, rows]) =>
    vectors.map(({ message, name }) => ({ dissector, octets: encode(message), message, name, rows })),
  );
  const allRows = [...new Set(GROUPS.flatMap(([, , , rows]) => rows))];
  const everyCode = Array.from({ length: 256 }, (_, code) => ({
    dissector: "bssap",
    octets: Uint8Array.of(0, 1, code),
  }));
  let [packets, codes] = [[], []];

  beforeAll(() => {
    const fields = [...new Set([...FAULT_FIELDS, ...allRows.map(([, theirs]) => theirs)])];
    [packets, codes] = dissect([exportedPdus(cases), exportedPdus(everyCode)], fields);
    expect(packets).toHaveLength(cases.length);
  });

  const typesWhere = (test) => [
    ...new Set(cases.filter((each, index) => test(packets[index], each)).map(({ message }) => message.type)),
  ];

  it("gives each message its name", () => {
    const misnamed = typesWhere(
      (packet, { message, name }) => !words(packet["_ws.col.Info"][0]).includes(words(name ?? message.type)),
    );
    expect(misnamed).toEqual(typesWhere((_, { message }) => UNKNOWN.test(message.type)));
  });

  it("finds nothing malformed, and remarks only on what it cannot read", () => {
    expect(typesWhere(isMalformed)).toEqual([]);
    expect(
      typesWhere(
        (packet, { message }) =>
          "_ws.expert.message" in packet && !("_ws.malformed" in packet) && !MISREAD.test(message.type),
      ),
    ).toEqual([
      // It shows all of this one, and then calls it unknown.
      "SSC",
      // It does not decode their lists of cells, or the description of a group channel.
      "VGCS_AREA_CELL_INFO",
      "VGCS_ASSIGNMENT_STATUS",
      "CHANNEL_RELEASE",
      "PAGING_REQUEST_1",
    ]);
  });

  it("finds the same values in the fields", () => {
    const used = new Set();
    const differences = cases.flatMap(({ message, rows }, index) => {
      if ([UNKNOWN, UNDECODED, MISREAD].some((types) => types.test(message.type))) return [];
      const leaves = leavesOf(message);
      // It reads nothing after a BSSMAP Talker Priority.
      const end =
        "_ws.malformed" in packets[index]
          ? leaves.findIndex(({ path }) => /^(talker|current)Priority$/.test(path[0])) + 1
          : leaves.length;
      const unclaimed = structuredClone(packets[index]);
      return leaves.slice(0, end).flatMap(({ path, value }) => {
        const name = [message.type, ...path].join(".");
        const row = rows.find(([ours]) => new RegExp(`\\b${ours}$`).test(name));
        if (!row) return [];
        used.add(row);
        const [, theirs, convert = (same) => same] = row;
        const at = (unclaimed[theirs] ?? []).map(plain).indexOf(plain(convert(value)));
        // A field that comes several times must have its values in our order.
        if (at >= 0) unclaimed[theirs].splice(0, at + 1);
        return at >= 0 ? [] : `${name} is ${plain(convert(value))}, but ${theirs} is ${packets[index][theirs]}`;
      });
    });
    expect(differences).toEqual([]);
    expect(allRows.filter((row) => !used.has(row))).toEqual([]);
  });

  it("has a name for exactly the BSSMAP type codes that count as taken", () => {
    const named = codes.map((packet) => !/^\(BSSMAP\)\s*(Unallocated|$)/.test(packet["_ws.col.Info"][0]));
    // The code 0 is reserved.
    expect(named.flatMap((isNamed, code) => (isNamed === isStandardBssmapCode(code) ? [] : code))).toEqual([0]);
  });
});
