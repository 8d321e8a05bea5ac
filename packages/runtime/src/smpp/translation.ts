/** `submit_sm` as a submission, and a transfer as `deliver_sm`. Sections are those of SMPP 3.4. */
import {
  alphabetOf,
  CODING,
  encodeTpdu,
  fitsOneTpdu,
  informationElements,
  isAddress,
  isFailure,
  partOf,
  type SmsStatusReport,
  splitData,
  textData,
  TP_STATUS,
  TpduError,
  tryDecodeTpdu,
  type UserData,
} from "@vgcs/gsm";
import type { MessageOf, Msisdn, ShortMessage } from "@vgcs/protocol";
import { randomBytes, randomInt } from "node:crypto";
import { type Fields, filters, type Status } from "smpp";

/** Bits of `esm_class` (5.2.12). */
const HAS_HEADER = 0x40;
const RECEIPT = 0x04;
/** Values of `data_coding` (5.2.19). */
const [DEFAULT_ALPHABET, IA5, OCTETS_TOO, LATIN_1] = [0, 1, 2, 3];
const CONCATENATION_16 = 0x08;

export class Refusal extends Error {
  constructor(readonly status: Status) {
    super(status);
  }
}

function headerAndBody(pdu: Fields): { header: Uint8Array; body: Buffer } {
  const { short_message: short = Buffer.alloc(0), message_payload: payload, esm_class: esm = 0 } = pdu;
  if (payload && short.length > 0) throw new Refusal("RINVMSGLEN");
  const octets = payload ?? short;
  if (esm & HAS_HEADER) {
    const end = 1 + (octets[0] ?? 0);
    if (end > octets.length) throw new Refusal("RINVESMCLASS");
    try {
      informationElements(octets.subarray(1, end));
    } catch {
      throw new Refusal("RINVESMCLASS");
    }
    return { header: octets.subarray(1, end), body: octets.subarray(end) };
  }
  const { sar_msg_ref_num: reference, sar_total_segments: count = 0, sar_segment_seqnum: number = 0 } = pdu;
  if (reference === undefined) return { header: new Uint8Array(0), body: octets };
  if (number < 1 || number > count) throw new Refusal("RINVTLVVAL");
  return { header: Uint8Array.of(CONCATENATION_16, 4, reference >> 8, reference, count, number), body: octets };
}

function userData(pdu: Fields): UserData {
  const { header, body } = headerAndBody(pdu);
  const { data_coding: coding = DEFAULT_ALPHABET } = pdu;
  const eightBit = body.some((octet) => octet > 0x7f);
  // Many clients take the default alphabet to be Latin-1.
  if (coding === IA5 || coding === LATIN_1 || (coding === DEFAULT_ALPHABET && eightBit)) {
    const text = { ...textData(body.toString("latin1")), header };
    // A part that the application has cut cannot grow. Terminals show octets as Latin-1.
    return partOf(text) && !fitsOneTpdu(text) ? { coding: CODING.octets, header, body } : text;
  }
  if (coding === OCTETS_TOO) return { coding: CODING.octets, header, body };
  // Below 16 the other values are character sets that GSM lacks. From there up they are GSM's own coding schemes.
  if (coding < 0x10 && !Object.values<number>(CODING).includes(coding)) throw new Refusal("RSUBMITFAIL");
  if (alphabetOf(coding) === "gsm7" && eightBit) throw new Refusal("RSUBMITFAIL");
  if (alphabetOf(coding) === "ucs2" && body.length % 2 === 1) throw new Refusal("RINVMSGLEN");
  return { coding, header, body };
}

function partsOf(data: UserData): UserData[] {
  if (partOf(data) && !fitsOneTpdu(data)) throw new Refusal("RINVMSGLEN");
  try {
    return splitData(data, randomInt(0x10000));
  } catch (error) {
    throw error instanceof TpduError ? new Refusal("RINVMSGLEN") : error;
  }
}

/** Milliseconds from now to a time of 7.1.1, absolute or relative. NaN if it is none. */
const timeUntil = (time: string): number =>
  /^\d{15}[-+R]$/.test(time) ? filters.time.decode(time).getTime() - Date.now() : NaN;

/** The sender is always the account's number, so that replies find their way. Throws Refusal. */
export function submissionOf(pdu: Fields, originator: Msisdn): MessageOf<"MO_FORWARD_SM"> {
  const to = (pdu.destination_addr ?? "").replace(/^\+|[ -]/g, "");
  if (!isAddress(to)) throw new Refusal("RINVDSTADR");
  if (pdu.schedule_delivery_time && !(timeUntil(pdu.schedule_delivery_time) <= 0)) throw new Refusal("RINVSCHED");
  const validity = pdu.validity_period ? timeUntil(pdu.validity_period) : undefined;
  if (validity !== undefined && !(validity > 0)) throw new Refusal("RINVEXPIRY");

  const receipts = (pdu.registered_delivery ?? 0) & 3;
  const submit = {
    kind: "submit",
    reference: 0,
    to,
    wantsReport: receipts % 2 === 1,
    protocol: pdu.protocol_id ?? 0,
  } as const;
  const id = `${originator}-${randomBytes(8).toString("hex")}`;
  const [shortMessage, ...furtherParts] = partsOf(userData(pdu)).map((data, at) => ({
    id: at === 0 ? id : `${id}.${at + 1}`,
    tpdu: encodeTpdu({ ...submit, data }),
  }));
  if (!shortMessage) throw new Refusal("RINVMSGLEN");
  return { type: "MO_FORWARD_SM", originator, shortMessage, furtherParts, silent: receipts === 0, validity };
}

/** Appendix B, and the states of 5.2.28. */
function receipt(id: string, { time, dischargeTime, status }: SmsStatusReport): Fields {
  const date = (at: number) => new Date(at).toISOString().replace(/\D/g, "").slice(2, 12);
  const failure = status === TP_STATUS.expired ? { word: "EXPIRED", state: 3 } : { word: "UNDELIV", state: 5 };
  const { word, state } = isFailure(status) ? failure : { word: "DELIVRD", state: 2 };
  const [delivered, error] = (isFailure(status) ? [0, status] : [1, 0]).map((value) => String(value).padStart(3, "0"));
  const dates = `submit date:${date(time)} done date:${date(dischargeTime)}`;
  const text = `id:${id} sub:001 dlvrd:${delivered} ${dates} stat:${word} err:${error} text:`;
  const short_message = Buffer.from(text, "ascii");
  return { esm_class: RECEIPT, data_coding: 0, short_message, receipted_message_id: id, message_state: state };
}

/** Nothing if the TPDU is damaged. */
export function deliveryOf({ tpdu: octets, about = "" }: ShortMessage, to: Msisdn): Fields | undefined {
  const tpdu = tryDecodeTpdu(octets);
  const route = { source_addr_ton: 1, source_addr_npi: 1, dest_addr_ton: 1, dest_addr_npi: 1, destination_addr: to };
  if (tpdu?.kind === "statusReport") return { ...route, source_addr: tpdu.recipient, ...receipt(about, tpdu) };
  if (tpdu?.kind !== "deliver") return undefined;
  const { coding, header, body } = tpdu.data;
  return {
    ...route,
    source_addr: tpdu.from,
    esm_class: header.length > 0 ? HAS_HEADER : 0,
    protocol_id: tpdu.protocol,
    data_coding: CODING[alphabetOf(coding)],
    short_message: Buffer.concat(header.length > 0 ? [Uint8Array.of(header.length), header, body] : [body]),
  };
}
