/** PDUs from and to octets. The package's own sessions are not used, since they stop reading after one damaged PDU. */
import { commands, errors, type Fields, PDU, type Pdu, type Status } from "smpp";

export const HEADER_LENGTH = 16;
/** Room for the longest `message_payload`. */
export const LONGEST_PDU = 66_560;
PDU.maxLength = LONGEST_PDU;

/** It keeps user data as octets. The package would decode them, and put spaces for what it does not know. */
export class RawPdu extends PDU {
  override _filter(): void {}
}

export const statusCode = (status: Status): number => errors[`ESME_${status}`];

export const writePdu = (command: string, fields: Fields): Buffer => new RawPdu(command, fields).toBuffer();

/** Where the optional parameters begin, by the lengths that the PDU states. */
function mandatoryEnd(pdu: Pdu, octets: Buffer): number {
  const names = Object.keys(commands[pdu.command]?.params ?? {});
  if (!names.every((name) => name in pdu)) return Infinity;
  const fields = Object.fromEntries(names.map((name) => [name, pdu[name as keyof Fields]]));
  const end = writePdu(pdu.command, fields).length;
  if (!pdu.short_message) return end;
  const start = end - pdu.short_message.length;
  return start + octets.readUInt8(start - 1);
}

/** Nothing if the fields do not fill the PDU exactly. The package reads past the end of a short one in silence. */
export function readPdu(octets: Buffer): Pdu | undefined {
  try {
    const pdu = new RawPdu(octets);
    if (pdu.isResponse() || pdu.command === "unknown") return pdu;
    let end = mandatoryEnd(pdu, octets);
    while (end < octets.length) end += 4 + octets.readUInt16BE(end + 2);
    return end === octets.length ? pdu : undefined;
  } catch {
    return undefined;
  }
}
