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

/** Nothing if the fields do not fill the PDU exactly. The package reads past the end of a short one in silence. */
export function readPdu(octets: Buffer): Pdu | undefined {
  try {
    const pdu = new RawPdu(octets);
    if (pdu.isResponse() || pdu.command === "unknown") return pdu;
    pdu.command_status = 0;
    const hasAll = Object.keys(commands[pdu.command]?.params ?? {}).every((name) => name in pdu);
    const unknownTlvs = Object.entries(pdu).filter(([tag]) => /^\d+$/.test(tag)) as [string, Buffer][];
    const length = unknownTlvs.reduce((sum, [, value]) => sum + 4 + value.length, pdu.toBuffer().length);
    return hasAll && length === octets.length ? pdu : undefined;
  } catch {
    return undefined;
  }
}
