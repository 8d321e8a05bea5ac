/** The called and calling party addresses of SCCP: Q.713 3.4. */
import { littleEndian, rest, type Value } from "../coding/values";

/** 3.4.2.2. */
export const SSN = { management: 1, hlr: 6, vlr: 7, msc: 8, bssap: 254 } as const;

export interface SccpAddress {
  pointCode?: number;
  ssn?: number;
  /** The indicator, from 1 to 15, says which fields the octets hold. */
  globalTitle?: { indicator: number; octets: Uint8Array };
  /** If absent, the message is routed on the subsystem number. */
  routeOnGlobalTitle?: boolean;
  /** The bit that is reserved for national use. */
  national?: boolean;
}

const twoOctets = littleEndian(2);
const title = rest();

/** 3.4.2.1. */
export const pointCode: Value<number> = {
  read(reader) {
    const code = twoOctets.read(reader);
    if (code >= 2 ** 14) reader.irregular = true;
    return code & 0x3fff;
  },
  write(writer, code) {
    if (code >= 2 ** 14) writer.fail(`has the point code ${code}, which does not fit 14 bits`);
    twoOctets.write(writer, code);
  },
};

export const address: Value<SccpAddress> = {
  read(reader) {
    const result: SccpAddress = {};
    const first = reader.bits(8);
    const indicator = (first >> 2) & 0xf;
    if (first & 0x01) result.pointCode = pointCode.read(reader);
    if (first & 0x02) result.ssn = reader.bits(8);
    if (indicator) result.globalTitle = { indicator, octets: title.read(reader) };
    if (!(first & 0x40)) result.routeOnGlobalTitle = true;
    if (first & 0x80) result.national = true;
    return result;
  },
  write(writer, given) {
    const { pointCode: code, ssn, globalTitle, routeOnGlobalTitle, national } = given ?? writer.fail("is missing");
    if (globalTitle?.indicator === 0) writer.fail("has a global title with the indicator 0");
    writer.bits((national ? 2 : 0) | (routeOnGlobalTitle ? 0 : 1), 2);
    writer.bits(globalTitle?.indicator ?? 0, 4);
    writer.bits((ssn === undefined ? 0 : 2) | (code === undefined ? 0 : 1), 2);
    if (code !== undefined) pointCode.write(writer, code);
    if (ssn !== undefined) writer.bits(ssn, 8);
    if (globalTitle) title.write(writer, globalTitle.octets);
  },
};
