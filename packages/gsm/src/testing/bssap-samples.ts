/** Elements of BSSMAP for the vectors. A name in capitals has the octets of the value beside it. */
import type { BssapMessage } from "../index";
import { bytes, vector } from "./vector";

export const AGREED_CODES = { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 };

/** `text` begins at the message type. */
export const framed = (text: string) => `00 ${bytes(text).length.toString(16).padStart(2, "0")} ${text}`;
export const bssmap = (text: string, message: BssapMessage, name?: string) => vector(framed(text), message, name);

export const KEY = "00112233445566778899aabbccddeeff";
export const [CGI, cell] = [
  "0508 00 62f210 1234 0065",
  { form: "cgi", mcc: "262", mnc: "01", lac: 0x1234, ci: 101 } as const,
];
export const [SPEECH, channelType] = ["0b03 010801", { form: "speech" as const, rate: 8, versions: [1] }];
export const [CALL, call] = [
  "3705 178bfa7d10",
  { reference: "12345299", acknowledge: true, priority: 5, keyNumber: 1 },
];
export const [ADDRESS, address] = ["7c06 c0000202 0fa2", { host: "192.0.2.2", port: 4002 }];
export const [IMSI, imsi] = ["0808 0910100000000011", "001010000000011"];
export const [TALKER, talkerIdentity] = ["6c03 00 4142", { info: bytes("4142") }];
export const [A5_3, encryption] = ["0a09 09 0102030405060708", { algorithms: [0, 3], key: bytes("0102030405060708") }];
export const [PRIORITY, priority] = ["0601 4d", { mayPreempt: true, level: 3, preemptable: true }];
export const codec = { fullIp: true, codec: 0 };
export const chosenChannel = { mode: 9, channel: 8 };
export const classmark2 = bytes("531f02");
export const TALKER_INDICATION = "061103531f0205f412345678";
export const HANDOVER_COMMAND = "062b 3f32 0ae032 05 00";
export const SMS = "01 07914477000900 01 00 15 040c9144770009101000006210102100000002c834";
