import { type Element, Table, type Tagging } from "../coding/table";
import { extentOf } from "./formats";

/** TS 48.008 3.1.19: an element that is not essential is ignored if it is unknown, repeated or invalid. */
const TAGGING: Tagging = { tagBits: 8, unknown: extentOf, lenient: true };

/** Declares a message of BSSMAP by its type code and its elements, in the order of their sending. */
export const message = <F extends Record<string, Element<unknown>>>(code: number, fields: F) => ({
  code,
  fields,
  table: new Table(TAGGING, fields),
});
