import { DecodingError, decodeIpa, decodeRsl, encodeIpa, encodeRsl, type IpaFrame, type RslMessage } from "../index";
import { checkCodec, outcome } from "../testing/codec-checks";
import { bytes, vector } from "../testing/vector";
import { RSL_MESSAGES } from "./messages";

const rsl = vector<RslMessage>;
const [channel, link] = [0x09, {}];
const SI3 = "49061b000100f1100001c90305274700e50400292b2b2b";
const ASSIGNMENT = "2d063f0320e3671e028200002b2b2b2b2b2b2b2b2b2b2b";
const local = { channel, stream: 0, localHost: "127.0.0.1", localPort: 0x4000 };

/** osmo-bsc 1.13 and osmo-bts 1.9 sent these. */
const RECORDED = [
  rsl("03010120 0200 0b0002 0521", { type: "DATA_REQUEST", channel: 0x20, link, layer3: bytes("0521") }),
  rsl("03020109 0200 0b0003 060e0b", { type: "DATA_INDICATION", channel, link, layer3: bytes("060e0b") }),
  rsl("02060109 0200", { type: "ESTABLISH_INDICATION", channel, link }),
  rsl("02060109 0200 0b000c 061103301e0105f4008c55a0", {
    type: "ESTABLISH_INDICATION",
    channel,
    link,
    layer3: bytes("061103301e0105f4008c55a0"),
  }),
  rsl("02070109 0200 1401", { type: "RELEASE_REQUEST", channel, link, mode: "localEnd" }),
  rsl("02080109 0200", { type: "RELEASE_CONFIRM", channel, link }),
  rsl("02090109 0200", { type: "RELEASE_INDICATION", channel, link }),
  rsl("030a0109 0200 0b0002 062a", { type: "UNIT_DATA_REQUEST", channel, link, layer3: bytes("062a") }),
  rsl("08210109 0381 060400011801 05066409e3677200 0400 0d07 1800 1f00", {
    type: "CHANNEL_ACTIVATION",
    channel,
    activation: { reactivation: true, purpose: 1 },
    mode: { use: "speech", rateAndType: 0x18, coding: 1 },
    identification: bytes("6409e3677200"),
    bsPower: 0,
    msPower: 7,
    timingAdvance: 0,
    msPowerParameters: bytes(""),
  }),
  rsl("08220109 08152b", { type: "CHANNEL_ACTIVATION_ACK", channel, frame: { t1: 2, t3: 41, t2: 11 } }),
  rsl("08250120", { type: "DEACTIVATE_SACCH", channel: 0x20 }),
  rsl("082e0109", { type: "RF_CHANNEL_RELEASE", channel }),
  rsl("08330109", { type: "RF_CHANNEL_RELEASE_ACK", channel }),
  rsl("08350109 1100", { type: "TALKER_DETECTION", channel, accessDelay: 0 }),
  rsl(`0c110180 1e03 2717${SI3}`, { type: "BCCH_INFORMATION", channel: 0x80, informationType: 3, block: bytes(SI3) }),
  rsl("0c120190 0fffff", { type: "CCCH_LOAD_INDICATION", channel: 0x90, pagingLoad: 0xffff }),
  rsl("0c130188 131e0282 1100", {
    type: "CHANNEL_REQUIRED",
    channel: 0x88,
    request: { access: 0x1e, t1: 0, t3: 20, t2: 2 },
    accessDelay: 0,
  }),
  rsl(`0c160190 2b17${ASSIGNMENT}`, { type: "IMMEDIATE_ASSIGN_COMMAND", channel: 0x90, block: bytes(ASSIGNMENT) }),
  rsl("0c1f0190 320100 2f050000191000 300309e367", {
    type: "NOTIFICATION_COMMAND",
    channel: 0x90,
    command: "start",
    call: { reference: "200" },
    groupChannel: { channelType: 1, timeslot: 1, trainingSequence: 7, arfcn: 871 },
  }),
  rsl("1019 1504 28a0 0940", {
    type: "RF_RESOURCE_INDICATION",
    resources: [
      { channel: 0x28, interference: 5 },
      { channel, interference: 2 },
    ],
  }),
  rsl("101a 1e0d", { type: "SACCH_FILLING", informationType: 0x0d }),
  rsl("1060 0d00 0400", { type: "MEASUREMENT_DEFAULTS", msPower: 0, bsPower: 0 }),
  rsl("7e700109 f410 f203", { type: "CRCX", channel, speechMode: { direction: 1 }, payloadType: 3 }),
  rsl("7e710109 f80000 f57f000001 f34000", { type: "CRCX_ACK", ...local }),
  rsl("7e730109 f80000 f07f000001 f10fa4 f400 f203", {
    type: "MDCX",
    channel,
    stream: 0,
    remoteHost: "127.0.0.1",
    remotePort: 4004,
    speechMode: {},
    payloadType: 3,
  }),
  rsl("7e740109 f80000 f57f000001 f34000", { type: "MDCX_ACK", ...local }),
];

const OTHERS = [
  rsl("02030109 0200 160101", { type: "ERROR_INDICATION", channel, link, cause: 1 }),
  rsl("02040109 0243", { type: "ESTABLISH_REQUEST", channel, link: { sacch: true, sapi: 3 } }),
  rsl("02050120 0203", { type: "ESTABLISH_CONFIRM", channel: 0x20, link: { sapi: 3 } }),
  rsl("08230109 1a013f", { type: "CHANNEL_ACTIVATION_NACK", channel, cause: 0x3f }),
  rsl("08240109 1a0103", { type: "CONNECTION_FAILURE_INDICATION", channel, cause: 3 }),
  rsl("08260109 0709 02 0102030405060708 0200 0b0003 063501", {
    type: "ENCRYPTION_COMMAND",
    channel,
    encryption: { algorithm: 2, key: bytes("0102030405060708") },
    link,
    layer3: bytes("063501"),
  }),
  rsl("08290109 060400030800", { type: "MODE_MODIFY", channel, mode: { use: "signalling", rateAndType: 8 } }),
  rsl("082a0109", { type: "MODE_MODIFY_ACK", channel }),
  rsl("082b0109 1a0130", { type: "MODE_MODIFY_NACK", channel, cause: 0x30 }),
  rsl("082f0109 0d05", { type: "MS_POWER_CONTROL", channel, msPower: 5 }),
  rsl("08300109 0402", { type: "BS_POWER_CONTROL", channel, bsPower: 2 }),
  rsl("08340109 1e0f", { type: "SACCH_INFO_MODIFY", channel, informationType: 0x0f }),
  rsl("08360109", { type: "LISTENER_DETECTION", channel }),
  rsl("0c150190 0e04 0c05f412345678 2802 3305", {
    type: "PAGING_COMMAND",
    channel: 0x90,
    pagingGroup: 4,
    identity: { tmsi: 0x12345678 },
    channelNeeded: 2,
    priority: 5,
  }),
  rsl("101c 1a0161 26020899", { type: "ERROR_REPORT", cause: 0x61, erroneous: bytes("0899") }),
  rsl("7e720109 1a0121", { type: "CRCX_NACK", channel, cause: 0x21 }),
  rsl("7e750109 1a0121", { type: "MDCX_NACK", channel, cause: 0x21 }),
  rsl("7e760109 f80000 1a010f", { type: "DLCX_INDICATION", channel, stream: 0, cause: 0x0f }),
  rsl("7e770109 f80001", { type: "DLCX", channel, stream: 1 }),
  rsl("7e780109 f80001", { type: "DLCX_ACK", channel, stream: 1 }),
];

describe("RSL", () => {
  checkCodec({
    vectors: [...RECORDED, ...OTHERS],
    types: Object.keys(RSL_MESSAGES),
    decode: (octets) => decodeRsl(octets),
    encode: encodeRsl,
    framed: false,
  });

  it.each([
    ["0899 0109", { fault: "unknownType", code: 0x99 }],
    ["0c2e 0109", { fault: "unknownType", type: "RF_CHANNEL_RELEASE" }],
    ["0821 0109 0301", { fault: "missingElement", element: "mode" }],
    ["0301 0109 0200 0b0003 0521", { fault: "cut", element: "layer3" }],
  ])("says what is wrong with %s", (text, error) => {
    expect(outcome(DecodingError, () => decodeRsl(bytes(text)))).toMatchObject(error);
  });

  it("passes over unknown elements, with a length or without", () => {
    expect(decodeRsl(bytes("0835 600140 fa0102 0109"))).toMatchObject({
      channel,
      skipped: [{ tag: 0x60 }, { tag: 0xfa }],
    });
  });
});

describe("IPA", () => {
  const ipa = vector<IpaFrame>;
  const vectors = [
    ipa("0001fe 00", { type: "PING" }),
    ipa("0001fe 01", { type: "PONG" }),
    ipa("0011fe 04 0108 0107 0102 0103 0104 0105 0101 0100", {
      type: "IDENTITY_REQUEST",
      items: [8, 7, 2, 3, 4, 5, 1, 0],
    }),
    ipa("000afe 05 0007 08 312f302f3000", {
      type: "IDENTITY_RESPONSE",
      items: [{ item: 8, value: bytes("312f302f3000") }],
    }),
    ipa("0001fe 06", { type: "IDENTITY_ACK" }),
    ipa("000400 082e0109", { type: "RSL", rsl: bytes("082e0109") }),
  ];

  checkCodec({
    vectors,
    types: ["PING", "PONG", "IDENTITY_REQUEST", "IDENTITY_RESPONSE", "IDENTITY_ACK", "RSL"],
    decode: (octets) => decodeIpa(octets),
    encode: encodeIpa,
    framed: true,
    reframe(octets) {
      const mended = Buffer.from(octets);
      if (mended.length >= 3) mended.writeUInt16BE(mended.length - 3);
      return mended;
    },
  });

  it("knows no stream but that of the first carrier's RSL", () => {
    expect(outcome(DecodingError, () => decodeIpa(bytes("0001ff 80")))).toMatchObject({ element: "stream" });
  });
});
