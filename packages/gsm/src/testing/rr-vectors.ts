/** A vector for each message of radio resource management. */
import { area, down, MOBILE, mobile, up } from "./layer3-vectors";
import { bytes, hex } from "./vector";

const channel = { channelType: 1, timeslot: 2, trainingSequence: 7, arfcn: 50 };
const hopping = { channelType: 9, timeslot: 1, trainingSequence: 3, hopping: { maio: 5, hsn: 33 } };
const call = { reference: "12345299", priority: 5 };
const frame = { t1: 1, t3: 2, t2: 3 };
const refusal = { request: { access: 0xe5, ...frame }, wait: 10 };
const talkerIdentity = { info: bytes("4142") };
const RESULTS = "3636 01c0 00000000 00000000 00000000";

export const RR_VECTORS = [
  down("062e 0ae032 07 6301 7c0843 95 010144", {
    type: "ASSIGNMENT_COMMAND",
    channel,
    powerCommand: 7,
    channelMode: 1,
    startingTime: frame,
    cipherAlgorithm: 3,
    targetMode: { mode: "groupTransmit", keyNumber: 1 },
  }),
  up("0629 00", { type: "ASSIGNMENT_COMPLETE", cause: 0 }),
  up("062f 09", { type: "ASSIGNMENT_FAILURE", cause: 9 }),
  down("0610 0ae032 01", { type: "CHANNEL_MODE_MODIFY", channel, channelMode: 1 }),
  up("0617 0ae032 01", { type: "CHANNEL_MODE_MODIFY_ACKNOWLEDGE", channel, channelMode: 1 }),
  down("060d 05 74030ae032 81 7903004142 7a0101", {
    type: "CHANNEL_RELEASE",
    cause: 5,
    groupChannel: { channel },
    keyNumber: 1,
    talkerIdentity,
    status: { talkerPriority: "privileged" },
  }),
  down("0635 11", { type: "CIPHERING_MODE_COMMAND", imeisvRequest: true, cipherAlgorithm: 1 }),
  up("0632 1709 3335940096783301f2", { type: "CIPHERING_MODE_COMPLETE", identity: { imeisv: "3534900698733102" } }),
  up("0616 03531f02 20026014", { type: "CLASSMARK_CHANGE", classmark2: mobile.classmark2, classmark3: bytes("6014") }),
  down("0613 100180", { type: "CLASSMARK_ENQUIRY", mask: 0x80 }),
  down("062b d567 497161 2a 00 d0 72010f 90", {
    type: "HANDOVER_COMMAND",
    cell: { arfcn: 871, bsic: 21 },
    channel: hopping,
    handoverReference: 42,
    synchronization: 0,
    mobileAllocation: bytes("0f"),
    cipherAlgorithm: 0,
  }),
  up("062c 00 7703010200", { type: "HANDOVER_COMPLETE", cause: 0, timeDifference: bytes("010200") }),
  up("0628 03", { type: "HANDOVER_FAILURE", cause: 3 }),
  up(`0615 ${RESULTS}`, { type: "MEASUREMENT_REPORT", results: bytes(RESULTS) }),
  up(`0626 ${MOBILE} 178bfa7500`, { type: "NOTIFICATION_RESPONSE", ...mobile, call }),
  up(`0627 02 ${MOBILE}`, { type: "PAGING_RESPONSE", keySequence: 2, ...mobile }),
  down("062d 03", { type: "PHYSICAL_INFORMATION", timingAdvance: 3 }),
  up("0612 6f", { type: "RR_STATUS", cause: 0x6f }),
  down(
    "061e 0065 62f2101234 27 ff e3 2b2b2b2b2b2b",
    {
      type: "SYSTEM_INFORMATION_6",
      ci: 101,
      area,
      cellOptions: 0x27,
      nccPermitted: 0xff,
      pagingAndNotification: { restructuring: true, listNumber: 2 },
    },
    "System Information Type 6",
  ),
  up(`0611 ${MOBILE} b2`, { type: "TALKER_INDICATION", ...mobile, keySequence: 2 }),
  up("0666 e5 deadbeef 178bfa70 05f412345678", {
    type: "PRIORITY_UPLINK_REQUEST",
    access: 0xe5,
    token: 0xdeadbeef,
    call: { reference: "12345299" },
    identity: mobile.identity,
  }),
  down("062a 31018a 32deadbeef 3303004142 81", {
    type: "UPLINK_BUSY",
    status: { emergency: true, byRach: true, talkerPriority: "emergency" },
    token: 0xdeadbeef,
    talkerIdentity,
    uplinkAccess: true,
  }),
  up("060e 0b", { type: "UPLINK_RELEASE", cause: 11 }),
  down("0609 c50843 01", { type: "VGCS_UPLINK_GRANT", request: { access: 0xc5, ...frame }, timingAdvance: 1 }),
];

const PADDING = "00101011";
const bitsOf = (text: string) => [...bytes(text)].map((octet) => octet.toString(2).padStart(8, "0")).join("");

/** A block of 23 octets: first these octets, then these bits of CSN.1 with L and H, then padding. */
function block(text: string, csn1 = ""): string {
  const bits = [...(bitsOf(text) + csn1.replace(/\s/g, "")).padEnd(23 * 8, "L")].map((bit, at) => {
    const low = Number(PADDING[at % 8]);
    return { L: low, H: 1 - low }[bit] ?? bit;
  });
  return hex(Uint8Array.from(bits.join("").match(/.{8}/g), (octet) => parseInt(octet, 2)));
}

const CALL = bitsOf("178bfa7500").slice(0, 36);
const CALL_AND_CHANNEL = `${CALL} 1 ${bitsOf("0ae032")} 0`;
const VSTK_RAND = bitsOf("23553cbe90").slice(0, 36);
const vstkRand = bytes("23553cbe90");

export const COMMON_CHANNEL_VECTORS = [
  down(block("2d063f 03 28e367 e5030e 00 00"), {
    type: "IMMEDIATE_ASSIGNMENT",
    pageMode: 3,
    channel: { channelType: 5, timeslot: 0, trainingSequence: 7, arfcn: 871 },
    request: { access: 0xe5, t1: 0, t3: 24, t2: 14 },
  }),
  down(block("3d063f 00 497161 e50843 02 010f 7c0843"), {
    type: "IMMEDIATE_ASSIGNMENT",
    channel: hopping,
    request: { access: 0xe5, ...frame },
    timingAdvance: 2,
    mobileAllocation: bytes("0f"),
    startingTime: frame,
  }),
  down(block(`4d063a 03 ${"e50843 0a".repeat(4)}`), {
    type: "IMMEDIATE_ASSIGNMENT_REJECT",
    pageMode: 3,
    first: refusal,
    second: refusal,
    third: refusal,
    fourth: refusal,
  }),
  down(block("05062045e2fe9d4215c064"), { type: "NOTIFICATION_NCH", calls: [{ call, groupChannel: { channel } }] }),
  down(
    block(
      "050620",
      `1 10  1 ${CALL} 0 0  H 1 01 1 ${CALL.slice(0, 28)} 0 1 0 1 ${VSTK_RAND} 0  H 1 1 0 1 0 1 1 0011 0 1 0 1`,
    ),
    {
      type: "NOTIFICATION_NCH",
      listNumber: 2,
      calls: [{ call }],
      ciphering: { cellGlobalCount: 1, reducedReferences: [{ reference: "12345299" }], vstkRands: [{ vstkRand }] },
      release7: {
        emergency: [true],
        priorityAccessByGroupChannel: false,
        amr: { fullRate: 3 },
        smsIndications: { privacy: true },
      },
    },
  ),
  down(
    block("4d0621 60 05f412345678 1708 0910100000000011", "H 11 1 H 101 H 001"),
    {
      type: "PAGING_REQUEST_1",
      secondChannelNeeded: 1,
      channelNeeded: 2,
      identity: mobile.identity,
      secondIdentity: { imsi: "001010000000011" },
      notificationList: { listNumber: 3, listStatus: true },
      priority: 5,
      secondPriority: 1,
    },
    "Paging Request Type 1",
  ),
  down(
    block("150621 00 01f0", `L L L H ${CALL_AND_CHANNEL}`),
    { type: "PAGING_REQUEST_1", identity: {}, groupCall: { call, groupChannel: { channel } } },
    "Paging Request Type 1",
  ),
  down(
    block("49061b 0065 62f2101234 490000 27 4000 e50400"),
    {
      type: "SYSTEM_INFORMATION_3",
      ci: 101,
      area,
      controlChannel: bytes("490000"),
      cellOptions: 0x27,
      cellSelection: bytes("4000"),
      rachControl: bytes("e50400"),
    },
    "System Information Type 3",
  ),
];

export const SHORT_HEADER_VECTORS = [
  down(block("04", `0 ${CALL_AND_CHANNEL} H 1 10 1 1 ${VSTK_RAND} H L H 0 0 1 1 0`), {
    type: "NOTIFICATION_FACCH",
    notification: { form: "groupCall", call, groupChannel: { channel } },
    ciphering: { counts: { cellGlobalCount: 2, b22Count: 1 }, vstkRand },
    release7: { emergency: true, smsIndications: { confidentiality: true } },
  }),
  down(block("04", `1 ${bitsOf("05f412345678")} 10 1 101 L H H L 0 1 01 0`), {
    type: "NOTIFICATION_FACCH",
    notification: { form: "paging", identity: mobile.identity, channelNeeded: 2, priority: 5 },
    release7: { priorityAccessByGroupChannel: true, pagingCause: "sms" },
  }),
  down(block("18 497161", `1 0 ${bitsOf("010f 0843")} 1 000000`), {
    type: "VGCS_RECONFIGURE",
    groupChannel: { channel: hopping, frequencies: { form: "mobileAllocation", octets: bytes("0f") } },
    startingTime: frame,
    moreSegments: true,
  }),
  down(block("08"), { type: "UPLINK_FREE" }),
  down(block("08", "H H 101010 H 1 1"), {
    type: "UPLINK_FREE",
    replyRequest: true,
    uplinkIdentityCode: 42,
    emergency: true,
  }),
  down(block("20 10 4142"), { type: "VGCS_ADDITIONAL_INFO", talkerIdentity }),
  down(block("24", "0 00001100 0011 101010111100"), {
    type: "VGCS_SMS_INFORMATION",
    sms: { reference: 3, bits: 12, content: bytes("abc0") },
  }),
  down(block("24", `1 0011 0001 0 ${"1".repeat(166)}`), {
    type: "VGCS_SMS_INFORMATION",
    sms: { reference: 3, segment: 1, more: true, bits: 166, content: bytes(`${"ff".repeat(20)}fc`) },
  }),
  down(block("24", "1 0011 0010 1 00000010 10"), {
    type: "VGCS_SMS_INFORMATION",
    sms: { reference: 3, segment: 2, bits: 2, content: bytes("80") },
  }),
];
