/** A vector for each message of GCC, MM, CC and SMS. */
import type { Direction, Layer3Message, RpMessage } from "../index";
import { bytes, vector } from "./vector";

const going = (direction: Direction) => (text: string, message: Layer3Message, name?: string) => ({
  ...vector(text, message, name),
  direction,
});
export const [up, down] = [going("uplink"), going("downlink")];

export const MOBILE = "03531f02 05f412345678";
export const mobile = { classmark2: bytes("531f02"), identity: { tmsi: 0x12345678 } };
export const area = { mcc: "262", mnc: "01", lac: 0x1234 };
const { classmark2, identity } = mobile;
const imsi = "001010000000011";
const RAND = "00112233445566778899aabbccddeeff";
const transactionFlag = true;
const userUser = { protocol: 4, info: bytes("4869") };
const call = { reference: "12345299", priority: 5 };

export const GCC_VECTORS = [
  down("8033 178bfa7a 21 d2", {
    type: "GCC_CONNECT",
    transactionFlag,
    call,
    talkerPriority: "emergency",
    originator: true,
    smsIndications: { confidentiality: true },
  }),
  down("8039 1705f412345678", { type: "GCC_GET_STATUS", transactionFlag, identity }),
  up(`0031 31 ${MOBILE} 0000257a`, {
    type: "GCC_IMMEDIATE_SETUP",
    keySequence: 3,
    talkerPriority: "privileged",
    ...mobile,
    call: { reference: "299", priority: 5 },
  }),
  up("003b 70 03531f02 12345678 00002560 1cbe991a14", {
    type: "GCC_IMMEDIATE_SETUP_2",
    classmark2,
    tmsi: 0x12345678,
    call: { reference: "299" },
    compressedInfo: "123456789012",
  }),
  down("203a 0e", {
    type: "GCC_SET_PARAMETER",
    transactionId: 2,
    attributes: { downlinkAttached: true, uplinkAttached: true, communication: true },
  }),
  up("1072 00001900 7e03044869 c2", {
    type: "GCC_SETUP",
    transactionId: 1,
    sequence: 1,
    call: { reference: "200" },
    userUser,
    talkerPriority: "emergency",
  }),
  up("0038 019e aa b7", {
    type: "GCC_STATUS",
    cause: 30,
    callState: 10,
    attributes: { uplinkAttached: true, communication: true, originator: true },
  }),
  down("8034 0190", { type: "GCC_TERMINATION", transactionFlag, cause: 16 }),
  down("8036 0197", { type: "GCC_TERMINATION_REJECT", transactionFlag, cause: 23 }),
  up("0035 178bfa7a c0", { type: "GCC_TERMINATION_REQUEST", call, talkerPriority: "normal" }),
];

export const MM_VECTORS = [
  down("0511", { type: "AUTHENTICATION_REJECT" }),
  down(`0512 02 ${RAND} 2010${RAND}`, {
    type: "AUTHENTICATION_REQUEST",
    keySequence: 2,
    rand: bytes(RAND),
    autn: bytes(RAND),
  }),
  up("0594 01020304 2104 05060708", {
    type: "AUTHENTICATION_RESPONSE",
    sequence: 2,
    sres: bytes("01020304"),
    extension: bytes("05060708"),
  }),
  up(`051c 15 220e ${RAND.slice(4)}`, { type: "AUTHENTICATION_FAILURE", cause: 21, auts: bytes(RAND.slice(4)) }),
  down("0521", { type: "CM_SERVICE_ACCEPT" }),
  down("0522 21", { type: "CM_SERVICE_REJECT", cause: 33 }),
  up("0523", { type: "CM_SERVICE_ABORT" }),
  down("0529 06", { type: "ABORT", cause: 6 }),
  up(`0524 79 ${MOBILE} 85`, { type: "CM_SERVICE_REQUEST", service: 9, ...mobile, priority: 5 }),
  down("0518 03", { type: "IDENTITY_REQUEST", identityType: 3 }),
  up("0519 09 3335940096783301f2", { type: "IDENTITY_RESPONSE", identity: { imeisv: "3534900698733102" } }),
  up("0519 08 3a35940096783391", { type: "IDENTITY_RESPONSE", identity: { imei: "353490069873319" } }),
  up("0501 53 05f412345678", { type: "IMSI_DETACH_INDICATION", classmark1: 0x53, identity }),
  down("0502 62f2101234 1705f412345678 a1", {
    type: "LOCATION_UPDATING_ACCEPT",
    area,
    identity,
    followOnProceed: true,
  }),
  down("0504 02", { type: "LOCATION_UPDATING_REJECT", cause: 2 }),
  up("0508 1a 62f2101234 53 080910100000000011 3303531f02", {
    type: "LOCATION_UPDATING_REQUEST",
    keySequence: 1,
    followOnRequest: true,
    updatingType: "imsiAttach",
    area,
    classmark1: 0x53,
    identity: { imsi },
    classmark2,
  }),
  down("0532 430382c834 450382c834 4640 47 62101021000040 490101", {
    type: "MM_INFORMATION",
    fullName: bytes("82c834"),
    shortName: bytes("82c834"),
    timeZone: 0x40,
    timeAndZone: bytes("62101021000040"),
    daylightSaving: 1,
  }),
  down("0531 61", { type: "MM_STATUS", cause: 97 }),
  down("051a 62f2101234 05f412345678", { type: "TMSI_REALLOCATION_COMMAND", area, identity }),
  up("055b", { type: "TMSI_REALLOCATION_COMPLETE", sequence: 1 }),
];

const bearer = bytes("a0");
const FACILITY = "a203020101";

export const CC_VECTORS = [
  down("8301 1e02e288 7e03044869", {
    type: "CC_ALERTING",
    transactionFlag,
    progress: { location: 2, description: 8 },
    userUser,
  }),
  up("9348 0401a0 0802e091 15020100", {
    type: "CC_CALL_CONFIRMED",
    transactionFlag,
    transactionId: 1,
    sequence: 1,
    bearer,
    cause: { value: 17 },
    capabilities: bytes("0100"),
  }),
  down("8302 d1 0401a0 0401e0 83", {
    type: "CC_CALL_PROCEEDING",
    transactionFlag,
    repeat: 1,
    bearer,
    secondBearer: bytes("e0"),
    priority: 3,
  }),
  down("8307 4c05 1183 0521f3 7e03044869", {
    type: "CC_CONNECT",
    transactionFlag,
    connected: { digits: "50123", typeOfNumber: 1, presentation: 0, screening: 3 },
    userUser,
  }),
  up("03cf", { type: "CC_CONNECT_ACKNOWLEDGE", sequence: 3 }),
  down("8325 03 e29001", {
    type: "CC_DISCONNECT",
    transactionFlag,
    cause: { location: 2, value: 16, diagnostics: bytes("01") },
  }),
  up(`033a 05${FACILITY} 7f0100`, { type: "CC_FACILITY", facility: bytes(FACILITY), ssVersion: bytes("00") }),
  up("0318", { type: "CC_HOLD" }),
  down("8319", { type: "CC_HOLD_ACKNOWLEDGE", transactionFlag }),
  down("831a 02e09d", { type: "CC_HOLD_REJECT", transactionFlag, cause: { value: 29 } }),
  down("833e 81", { type: "CC_NOTIFY", transactionFlag, notification: 1 }),
  down("8303 02e088", { type: "CC_PROGRESS", transactionFlag, progress: { description: 8 } }),
  up("032d 0802e090 0802e0e6", { type: "CC_RELEASE", cause: { value: 16 }, secondCause: { value: 102 } }),
  down("832a 08028081", { type: "CC_RELEASE_COMPLETE", transactionFlag, cause: { coding: 0, value: 1 } }),
  up("031c", { type: "CC_RETRIEVE" }),
  down("831d", { type: "CC_RETRIEVE_ACKNOWLEDGE", transactionFlag }),
  down("831e 02e0a2", { type: "CC_RETRIEVE_REJECT", transactionFlag, cause: { value: 34 } }),
  down("6305 0401a0 3401 5c0791447700091010 7e03044869 85", {
    type: "CC_SETUP",
    transactionId: 6,
    bearer,
    signal: 1,
    calling: { digits: "447700900101", typeOfNumber: 1 },
    userUser,
    priority: 5,
  }),
  up("0305 0401a0 5e04 80 5a10fb 15020100 4004 00021f00", {
    type: "CC_SETUP",
    bearer,
    called: { digits: "*501#", plan: 0 },
    capabilities: bytes("0100"),
    supportedCodecs: bytes("00021f00"),
  }),
  up("0335 2c23", { type: "CC_START_DTMF", key: "#" }),
  down("8336 2c31", { type: "CC_START_DTMF_ACKNOWLEDGE", transactionFlag, key: "1" }),
  down("8337 02e0bf", { type: "CC_START_DTMF_REJECT", transactionFlag, cause: { value: 63 } }),
  up("033d 02e09e ca 240188", { type: "CC_STATUS", cause: { value: 30 }, callState: 10, auxiliaryStates: 0x88 }),
  down("8334", { type: "CC_STATUS_ENQUIRY", transactionFlag }),
  up("0331", { type: "CC_STOP_DTMF" }),
  down("8332", { type: "CC_STOP_DTMF_ACKNOWLEDGE", transactionFlag }),
  up("0310 03044869 a0", { type: "CC_USER_INFORMATION", userUser, moreData: true }),
];

export const CP_VECTORS = [
  up("1901 02 0207", { type: "CP_DATA", transactionId: 1, rpdu: bytes("0207") }),
  down("9904", { type: "CP_ACK", transactionFlag, transactionId: 1 }),
  down("8910 11", { type: "CP_ERROR", transactionFlag, cause: 17 }),
];

const rp = vector<RpMessage>;
const centre = { digits: "447700900010", typeOfNumber: 1 };
const [SUBMIT, DELIVER] = ["01010a810521432599000002c834", "040c9144770009101000006210102100000002c834"];

export const RP_VECTORS = [
  rp(
    `00 01 00 0791447700090001 0e${SUBMIT}`,
    { type: "RP_DATA", direction: "uplink", reference: 1, destination: centre, tpdu: bytes(SUBMIT) },
    "RP-DATA (MS to Network)",
  ),
  rp(
    `01 02 0791447700090001 00 15${DELIVER}`,
    { type: "RP_DATA", direction: "downlink", reference: 2, originator: centre, tpdu: bytes(DELIVER) },
    "RP-DATA (Network to MS)",
  ),
  rp(
    "02 02 41020000",
    { type: "RP_ACK", direction: "uplink", reference: 2, tpdu: bytes("0000") },
    "RP-ACK (MS to Network)",
  ),
  rp(
    "05 01 022a05",
    { type: "RP_ERROR", direction: "downlink", reference: 1, cause: { value: 42, diagnostic: 5 } },
    "RP-ERROR (Network to MS)",
  ),
  rp("06 09", { type: "RP_SMMA", direction: "uplink", reference: 9 }, "RP-SMMA (MS to Network)"),
];
