/** A vector for each message of M3UA, SCCP and SCCP management. */
import {
  M3UA_TRAFFIC_MODE,
  type M3uaMessage,
  SCCP_ERROR_CAUSE,
  type SccpManagementMessage,
  type SccpMessage,
} from "../index";
import { bytes, vector } from "./vector";

const m3ua = vector<M3uaMessage>;
const affected = [{ pointCode: 187 }];

export const M3UA_VECTORS = [
  m3ua(
    "01000101 00000034 00060008 00000007 02100023 000000bb 000000b9 03020005 090003070b0443b900fe0443bb00fe03000131 00",
    {
      type: "DATA",
      routingContext: 7,
      protocolData: {
        opc: 187,
        dpc: 185,
        networkIndicator: 2,
        sls: 5,
        data: bytes("090003070b0443b900fe0443bb00fe03000131"),
      },
    },
    "UDT",
  ),
  m3ua("01000201 00000014 0012000c 000000bb 030000b8", {
    type: "DUNA",
    affected: [...affected, { mask: 3, pointCode: 184 }],
  }),
  m3ua("01000202 00000018 00060008 00000001 00120008 000000bb", { type: "DAVA", routingContexts: [1], affected }),
  m3ua("01000203 00000018 02000008 00000009 00120008 000000bb", { type: "DAUD", networkAppearance: 9, affected }),
  m3ua("01000204 00000020 00120008 000000bb 02060008 000000b9 02050008 00000002", {
    type: "SCON",
    affected,
    concerned: 185,
    congestionLevel: 2,
  }),
  m3ua("01000205 00000018 00120008 000000bb 02040008 00010003", {
    type: "DUPU",
    affected,
    unavailable: { cause: 1, user: 3 },
  }),
  m3ua("01000206 00000010 00120008 000000bb", { type: "DRST", affected }),
  m3ua("01000301 00000018 00110008 00000004 00040007 62736300", {
    type: "ASPUP",
    aspIdentifier: 4,
    info: bytes("627363"),
  }),
  m3ua("01000304 00000008", { type: "ASPUP_ACK" }),
  m3ua("01000302 00000008", { type: "ASPDN" }),
  m3ua("01000305 00000008", { type: "ASPDN_ACK" }),
  m3ua("01000303 00000014 00090009 0102030405 000000", { type: "BEAT", heartbeat: bytes("0102030405") }),
  m3ua("01000306 00000010 00090008 01020304", { type: "BEAT_ACK", heartbeat: bytes("01020304") }),
  m3ua(
    `01000901 00000048 0207001c 020a0008 00000001 000b0008 00000001 020b0008 000000b9
     02070024 020a0008 00000002 020b0008 000000bb 020c0005 03000000 020e0008 000000b9`,
    {
      type: "REG_REQ",
      keys: [
        { localKey: 1, trafficMode: 1, destination: { pointCode: 185 } },
        { localKey: 2, destination: { pointCode: 187 }, serviceIndicators: [3], origins: [{ pointCode: 185 }] },
      ],
    },
  ),
  m3ua("01000902 00000024 0208001c 020a0008 00000001 02120008 00000000 00060008 00000005", {
    type: "REG_RSP",
    results: [{ localKey: 1, status: 0, routingContext: 5 }],
  }),
  m3ua("01000903 00000014 0006000c 00000005 00000006", { type: "DEREG_REQ", routingContexts: [5, 6] }),
  m3ua("01000904 0000001c 02090014 00060008 00000005 02130008 00000002", {
    type: "DEREG_RSP",
    results: [{ routingContext: 5, status: 2 }],
  }),
  m3ua("01000401 00000018 000b0008 00000002 00060008 00000001", {
    type: "ASPAC",
    trafficMode: M3UA_TRAFFIC_MODE.loadshare,
    routingContexts: [1],
  }),
  m3ua("01000403 00000010 00060008 00000001", { type: "ASPAC_ACK", routingContexts: [1] }),
  m3ua("01000402 00000008", { type: "ASPIA" }),
  m3ua("01000404 00000008", { type: "ASPIA_ACK" }),
  m3ua("01000000 00000018 000c0008 00000006 00070006 0100 0000", { type: "ERR", error: 6, diagnostic: bytes("0100") }),
  m3ua("01000001 00000010 000d0008 00010003", { type: "NTFY", status: 0x1_0003 }),
];

const sccp = vector<SccpMessage>;
const [msc, bsc] = [185, 187].map((pointCode) => ({ pointCode, ssn: 254 }));
const [destination, source] = [0x260900, 0x010203];
const data = bytes("000131");
const title = { ssn: 8, globalTitle: { indicator: 4, octets: bytes("00 12 04 44770009") }, routeOnGlobalTitle: true };

export const SCCP_VECTORS = [
  sccp("01 030201 02 0206 0443bb00fe 04 0443b900fe 0f 03000121 00", {
    type: "CR",
    source,
    called: bsc,
    calling: msc,
    data: bytes("000121"),
  }),
  sccp("02 000926 030201 02 01 03 0443bb00fe 00", { type: "CC", destination, source, called: bsc }),
  sccp("03 000926 13 01 120105 00", { type: "CREF", destination, cause: 0x13, importance: 5 }),
  sccp("04 000926 030201 03 00", { type: "RLSD", destination, source, cause: 3 }),
  sccp("05 000926 030201", { type: "RLC", destination, source }),
  sccp("06 000926 00 01 03000131", { type: "DT1", destination, data }),
  sccp("06 000927 01 01 020001", { type: "DT1", destination: 0x270900, more: true, data: bytes("0001") }),
  sccp("09 81 03070b 0443b900fe 0443bb00fe 03000131", {
    type: "UDT",
    returnOnError: true,
    protocolClass: 1,
    called: msc,
    calling: bsc,
    data,
  }),
  sccp("0a 04 03050e 0242fe 09 12 08 00120444770009 03000131", {
    type: "UDTS",
    cause: 4,
    called: { ssn: 254 },
    calling: title,
    data,
  }),
  sccp("0f 000926 02", { type: "ERR", destination, cause: SCCP_ERROR_CAUSE.pointCodeMismatch }),
  sccp("10 000926 030201 02 0000 00", { type: "IT", destination, source }),
  sccp("11 01 0c 04080c0f 0443b900fe 0443bb00fe 03000131 10 04 c2 030201 00", {
    type: "XUDT",
    protocolClass: 1,
    hopCounter: 12,
    called: msc,
    calling: bsc,
    data,
    segmentation: { first: true, inSequence: true, remaining: 2, reference: source },
  }),
  sccp("12 03 0f 04080c00 0443b900fe 0443bb00fe 03000131", {
    type: "XUDTS",
    cause: 3,
    called: msc,
    calling: bsc,
    data,
  }),
];

const management = vector<SccpManagementMessage>;

export const MANAGEMENT_VECTORS = [
  management("01 fe b900 00", { type: "SSA", ssn: 254, pointCode: 185 }),
  management("02 fe ff3f 02", { type: "SSP", ssn: 254, pointCode: 0x3fff, multiplicity: 2 }),
  management("03 08 bb00 00", { type: "SST", ssn: 8, pointCode: 187 }),
  management("06 fe b900 00 05", { type: "SSC", ssn: 254, pointCode: 185, congestionLevel: 5 }),
];
