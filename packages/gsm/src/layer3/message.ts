/** How a message of layer 3 is declared: TS 24.007 clause 11. */
import { type Fields, fixedBits, LENGTH_OCTET, NO_VALUE, Table } from "../coding/table";

/** The uplink leads from the mobile to the network. */
export type Direction = "uplink" | "downlink";

export interface Declaration {
  code: number;
  direction: Direction | "both";
  table: Table;
}

/**
 * 11.2.4. An unknown element is one octet if its tag has bit 8 set, and has a length otherwise. `fixed` gives the
 * octets after the tag for those elements of the message that have no length and that the table leaves out.
 */
export function message<F extends Fields>(
  code: number,
  direction: Declaration["direction"],
  fields: F,
  fixed: Record<number, number> = {},
) {
  function unknown(tag: number) {
    const octets = fixed[tag];
    if (octets !== undefined) return fixedBits(octets * 8);
    return tag & 0x80 ? NO_VALUE : LENGTH_OCTET;
  }
  return { code, direction, fields, table: new Table({ tagBits: 8, unknown, lenient: true }, fields) };
}
