/** A vector for each message of BSSMAP, and for DTAP. */
import type { BssapMessage } from "../index";
import { bytes, vector } from "./vector";

export const AGREED_CODES = { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 };

/** `text` begins at the message type. */
export const framed = (text: string) => `00 ${bytes(text).length.toString(16).padStart(2, "0")} ${text}`;
const bssmap = (text: string, message: BssapMessage, name?: string) => vector(framed(text), message, name);

const KEY = "00112233445566778899aabbccddeeff";
const [CGI, cell] = ["0508 00 62f210 1234 0065", { form: "cgi", mcc: "262", mnc: "01", lac: 0x1234, ci: 101 } as const];
const [SPEECH, channelType] = ["0b03 010801", { form: "speech" as const, rate: 8, versions: [1] }];
const [CALL, call] = ["3705 178bfa7d10", { reference: "12345299", acknowledge: true, priority: 5, keyNumber: 1 }];
const [ADDRESS, address] = ["7c06 c0000202 0fa2", { host: "192.0.2.2", port: 4002 }];
const [IMSI, imsi] = ["0808 0910100000000011", "001010000000011"];
const [TALKER, talkerIdentity] = ["6c03 00 4142", { info: bytes("4142") }];
const [A5_3, encryption] = ["0a09 09 0102030405060708", { algorithms: [0, 3], key: bytes("0102030405060708") }];
const [PRIORITY, priority] = ["0601 4d", { mayPreempt: true, level: 3, preemptable: true }];
const codec = { fullIp: true, codec: 0 };
const chosenChannel = { mode: 9, channel: 8 };
const classmark2 = bytes("531f02");
const TALKER_INDICATION = "061103531f0205f412345678";
const HANDOVER_COMMAND = "062b 3f32 0ae032 05 00";
const SMS = "01 07914477000900 01 00 15 040c9144770009101000006210102100000002c834";

const general = [
  bssmap(
    `01 ${SPEECH} ${PRIORITY} 010021 1901 1203531f02 ${CALL} 35 ${A5_3} ${ADDRESS} 7d04 80 83ff57 7f04030201 83${KEY}`,
    {
      type: "ASSIGNMENT_REQUEST",
      channelType,
      priority,
      circuit: 0x21,
      downlinkDtxForbidden: true,
      classmark2,
      call,
      talker: true,
      encryption,
      address,
      codecs: [codec, { fullIp: true, codec: 3, configuration: bytes("ff57") }],
      callId: 0x01020304,
      kc128: bytes(KEY),
    },
  ),
  bssmap("01 0b04 010a 9101 0702 0600 6a01", {
    type: "ASSIGNMENT_REQUEST",
    channelType: { form: "speech", rate: 10, versions: [0x11, 1] },
    layer3Header: bytes("0600"),
    talkerPriority: "privileged",
  }),
  bssmap("02 1500 0503 02 0065 2198 2c04 2d01 4001 7c12 20010db8000000000000000000000001 0fa6 7e0180", {
    type: "ASSIGNMENT_COMPLETE",
    rrCause: 0,
    cell: { form: "ci", ci: 101 },
    chosenChannel,
    chosenAlgorithm: 3,
    circuitPool: 1,
    speechVersion: 1,
    address: { host: "2001:db8::1", port: 4006 },
    codec,
  }),
  bssmap("03 040121 1501 7d0180", { type: "ASSIGNMENT_FAILURE", cause: 0x21, rrCause: 1, codecs: [codec] }),
  bssmap("50 0c0a 1c01 0505 01 1234 0065 0d01", {
    type: "RESOURCE_REQUEST",
    periodicity: 10,
    method: "single",
    cell: { form: "lacAndCi", lac: 0x1234, ci: 101 },
    extendedResource: { totalRequested: true },
  }),
  bssmap(`51 1c00 03 00070000 00060001 00050002 00040003 00030004 ${CGI} 22 00190032`, {
    type: "RESOURCE_INDICATION",
    method: "spontaneous",
    resourcesAvailable: [0, 1, 2, 3, 4].map((band) => ({ fullRate: 7 - band, halfRate: band })),
    cell,
    totalResources: { fullRate: 25, halfRate: 50 },
  }),
  bssmap(`52 ${IMSI} 0904 12345678 1a05 05 0001 0002 2402 3805 6703`, {
    type: "PAGING",
    imsi,
    tmsi: 0x12345678,
    cells: [1, 2].map((lac) => ({ form: "lac", lac })),
    channelNeeded: 2,
    emlppPriority: 5,
    pagingInformation: { cause: "sms", groupMember: true },
  }),
  bssmap("52 0808 21261000000000f1 1a01 06", { type: "PAGING", imsi: "26201000000001", cells: [{ form: "all" }] }),
  bssmap(`52 ${IMSI} 1a06 04 130062 0001`, {
    type: "PAGING",
    imsi,
    cells: [{ form: "lai", mcc: "310", mnc: "260", lac: 1 }],
  }),
  bssmap("22 040120", { type: "CLEAR_REQUEST", cause: 0x20 }),
  bssmap("20 040109", { type: "CLEAR_COMMAND", cause: 9 }),
  bssmap("21", { type: "CLEAR_COMPLETE" }),
  bssmap("30 040107", { type: "RESET", cause: 7 }),
  bssmap("31", { type: "RESET_ACKNOWLEDGE" }),
  bssmap("32 040124 0501 03", { type: "OVERLOAD", cause: 0x24, cell: { form: "none" } }),
  bssmap("54 1203531f02 1302 6014", { type: "CLASSMARK_UPDATE", classmark2, classmark3: bytes("6014") }),
  bssmap(`53 ${A5_3} 2301 83${KEY}`, {
    type: "CIPHER_MODE_COMMAND",
    encryption,
    imeisvRequest: true,
    kc128: bytes(KEY),
  }),
  bssmap("55 2002 0632 2c02", { type: "CIPHER_MODE_COMPLETE", layer3Contents: bytes("0632"), chosenAlgorithm: 1 }),
  bssmap(`57 ${CGI} 170d 05247903531f0205f412345678 2181 7d0180`, {
    type: "COMPLETE_LAYER_3_INFORMATION",
    cell,
    layer3: bytes("05247903531f0205f412345678"),
    chosenChannel: { mode: 8, channel: 1 },
    codecs: [codec],
  }),
  bssmap("56", { type: "QUEUING_INDICATION" }),
  bssmap("25 1883 040125", { type: "SAPI_N_REJECT", dlci: { channel: 2, sapi: 3 }, cause: 0x25 }),
  bssmap("26 040152 1f03 01 00 21", {
    type: "CONFUSION",
    cause: 0x52,
    diagnostics: { errorPointer: 1, message: bytes("21") },
  }),
  bssmap("58", { type: "CLASSMARK_REQUEST" }),
  bssmap("59 040140", { type: "CIPHER_MODE_REJECT", cause: 0x40 }),
  bssmap(`2f ${IMSI}`, { type: "COMMON_ID", imsi }),
  bssmap("3d 040120 8008 01000000 02000000", { type: "RESET_IP_RESOURCE", cause: 0x20, callIds: [1, 2] }),
  bssmap("3e 8004 01000000", { type: "RESET_IP_RESOURCE_ACKNOWLEDGE", callIds: [1] }),
];

const handover = [
  bssmap(
    `10 ${SPEECH} ${A5_3} 1203531f02 ${CGI} ${PRIORITY} 0503 02 0066 04010c 3118 4001 ${CALL} 35 2c04 ${IMSI} ${ADDRESS} 7d0180 7f01000000 83${KEY}`,
    {
      type: "HANDOVER_REQUEST",
      channelType,
      encryption,
      classmark2,
      servingCell: cell,
      priority,
      targetCell: { form: "ci", ci: 102 },
      cause: 0x0c,
      currentChannel: { mode: 1, channel: 8 },
      speechVersion: 1,
      call,
      talker: true,
      chosenAlgorithm: 3,
      imsi,
      address,
      codecs: [codec],
      callId: 1,
      kc128: bytes(KEY),
    },
  ),
  bssmap(`10 0b03 030100 0a0101 1d53 ${CGI} ${CGI} 3a03 010100 6a02`, {
    type: "HANDOVER_REQUEST",
    channelType: { form: "signalling", rate: 1 },
    encryption: { algorithms: [0] },
    classmark1: 0x53,
    servingCell: cell,
    targetCell: cell,
    oldToNewBss: bytes("010100"),
    talkerPriority: "emergency",
  }),
  bssmap("11 04010c 1b 1a09 01 00010066 00020067 3118 7e0180", {
    type: "HANDOVER_REQUIRED",
    cause: 0x0c,
    responseRequest: true,
    cells: [1, 2].map((lac) => ({ form: "lacAndCi", lac, ci: 101 + lac })),
    currentChannel: { mode: 1, channel: 8 },
    codec,
  }),
  bssmap(`12 1709 ${HANDOVER_COMMAND} 2198 2c01 ${ADDRESS} 7d0180 7e0180`, {
    type: "HANDOVER_REQUEST_ACKNOWLEDGE",
    layer3: bytes(HANDOVER_COMMAND),
    chosenChannel,
    chosenAlgorithm: 0,
    address,
    codecs: [codec],
    codec,
  }),
  bssmap(`13 1709 ${HANDOVER_COMMAND} ${CGI}`, { type: "HANDOVER_COMMAND", layer3: bytes(HANDOVER_COMMAND), cell }),
  bssmap("14 1500 7e0180 2c04 2198", {
    type: "HANDOVER_COMPLETE",
    rrCause: 0,
    codec,
    chosenAlgorithm: 3,
    chosenChannel,
  }),
  bssmap("15", { type: "HANDOVER_SUCCEEDED" }),
  bssmap("16 04010a 1503", { type: "HANDOVER_FAILURE", cause: 0x0a, rrCause: 3 }),
  bssmap(`17 04010c ${CGI} 2198 7d0180 7e0180`, {
    type: "HANDOVER_PERFORMED",
    cause: 0x0c,
    cell,
    chosenChannel,
    codecs: [codec],
    codec,
  }),
  bssmap("1a 040127", { type: "HANDOVER_REQUIRED_REJECT", cause: 0x27 }),
  bssmap("1b 6a00", { type: "HANDOVER_DETECT", talkerPriority: "normal" }),
];

const groupCall = [
  bssmap(`04 ${CALL} ${PRIORITY} 690111`, {
    type: "VGCS_SETUP",
    call,
    priority,
    features: { talkerChannelParameter: true, talkerPriority: true },
  }),
  bssmap("04 3705 0000190000", { type: "VGCS_SETUP", call: { reference: "200", broadcast: true } }),
  bssmap("05 69010e", {
    type: "VGCS_SETUP_ACK",
    features: { bssReestablishment: true, linkSharing: true, circuitSharing: true },
  }),
  bssmap("06 040153", { type: "VGCS_SETUP_REFUSE", cause: 0x53 }),
  bssmap(`07 ${SPEECH} 3302 ${CGI} ${CALL} 0a0108 6505 23553cbe90 6610${KEY} ${ADDRESS} 7f01000000 7d0180`, {
    type: "VGCS_ASSIGNMENT_REQUEST",
    channelType,
    requirement: "immediateThenOnDemand",
    cell,
    call,
    encryption: { algorithms: [3] },
    vstkRand: bytes("23553cbe90"),
    vstk: bytes(KEY),
    address,
    callId: 1,
    codecs: [codec],
  }),
  bssmap(`1c ${SPEECH} ${CGI} 2198 ${ADDRESS} 7e0180 7f01000000`, {
    type: "VGCS_ASSIGNMENT_RESULT",
    channelType,
    cell,
    chosenChannel,
    address,
    codec,
    callId: 1,
  }),
  bssmap("1d 040161", { type: "VGCS_ASSIGNMENT_FAILURE", cause: 0x61 }),
  bssmap("1e", { type: "VGCS_QUEUING_INDICATION" }),
  bssmap(`1f 6a02 ${CGI} 170c${TALKER_INDICATION} 2905f412345678`, {
    type: "UPLINK_REQUEST",
    talkerPriority: "emergency",
    cell,
    layer3: bytes(TALKER_INDICATION),
    identity: { tmsi: 0x12345678 },
  }),
  bssmap(`1f ${CGI} 2908 0910100000000011`, { type: "UPLINK_REQUEST", cell, identity: { imsi } }),
  bssmap(`27 6b ${TALKER}`, { type: "UPLINK_REQUEST_ACKNOWLEDGE", emergency: true, talkerIdentity }),
  bssmap(`49 ${CGI} ${TALKER} 170c${TALKER_INDICATION}`, {
    type: "UPLINK_REQUEST_CONFIRMATION",
    cell,
    talkerIdentity,
    layer3: bytes(TALKER_INDICATION),
  }),
  bssmap(`63 ${CGI} 170c${TALKER_INDICATION} 7a0101`, {
    type: "UPLINK_APPLICATION_DATA",
    cell,
    layer3: bytes(TALKER_INDICATION),
    broadcastByBss: true,
  }),
  bssmap("4a 040101 6a01", { type: "UPLINK_RELEASE_INDICATION", cause: 1, talkerPriority: "privileged" }),
  bssmap(`4b 040114 6a02 6a01 ${TALKER}`, {
    type: "UPLINK_REJECT_COMMAND",
    cause: 0x14,
    currentPriority: "emergency",
    rejectedPriority: "privileged",
    talkerIdentity,
  }),
  bssmap("4c 040109", { type: "UPLINK_RELEASE_COMMAND", cause: 9 }),
  bssmap(`4d 040109 6a02 6b ${TALKER}`, {
    type: "UPLINK_SEIZED_COMMAND",
    cause: 9,
    talkerPriority: "emergency",
    emergency: true,
    talkerIdentity,
  }),
  bssmap("60 6c03 04 4140", {
    type: "VGCS_ADDITIONAL_INFORMATION",
    talkerIdentity: { fillerBits: 4, info: bytes("4140") },
  }),
  bssmap("3c 6d06 21 02 0065 0066 3300", {
    type: "VGCS_AREA_CELL_INFO",
    cellSegment: { total: 2, number: 1, cells: [101, 102].map((ci) => ({ form: "ci", ci })) },
    requirement: "delayAllowed",
  }),
  bssmap("3b 7103020065 7203020066 7303020067 7403020068 700102", {
    type: "VGCS_ASSIGNMENT_STATUS",
    establishedCells: [{ form: "ci", ci: 101 }],
    cellsToBeEstablished: [{ form: "ci", ci: 102 }],
    releasedCells: [{ form: "ci", ci: 103 }],
    notEstablishedCells: [{ form: "ci", ci: 104 }],
    cellStatus: "released",
  }),
  bssmap(`61 6e20 ${SMS}`, { type: "VGCS_SMS", sms: bytes(SMS) }),
  bssmap("62 7809 010203040506070809 790105 7b03 214365", {
    type: "NOTIFICATION_DATA",
    applicationData: bytes("010203040506070809"),
    dataIdentity: 5,
    msisdn: bytes("214365"),
  }),
  bssmap(`e0 ${CGI} 170c${TALKER_INDICATION} 2905f412345678`, {
    type: "EMERGENCY_RESET_INDICATION",
    cell,
    layer3: bytes(TALKER_INDICATION),
    identity: { tmsi: 0x12345678 },
  }),
  bssmap("e1", { type: "EMERGENCY_RESET_COMMAND" }),
];

export const BSSAP_VECTORS = [
  ...general,
  ...handover,
  ...groupCall,
  vector<BssapMessage>("01 00 02 0521", { type: "DTAP", layer3: bytes("0521") }),
  vector<BssapMessage>("01 c3 02 8904", { type: "DTAP", channel: 3, sapi: 3, layer3: bytes("8904") }),
];
