/** The keys of a topology that describe the standard A interface. */
import { isStandardBssmapCode, readPointCode } from "@vgcs/gsm";
import { quote } from "../reader/field";
import * as is from "../reader/scalars";
import { about, keyed, located, record, required, type Shape, titled } from "../reader/shapes";

export const HIGHEST_POINT_CODE = 2 ** 14 - 1;
const RSL_PORT = 3003;
export const DEFAULT_ABIS_ADDRESS = { host: "127.0.0.1", port: RSL_PORT };

export const aInterface = is.oneOf("protobuf", "3gpp");

export const pointCode = is.scalar(
  "a point code, such as 0.23.1 or 185",
  {
    anyOf: [
      { type: "integer", minimum: 0, maximum: HIGHEST_POINT_CODE },
      { type: "string", pattern: "^[0-9]+([.][0-9]+[.][0-9]+)?$" },
    ],
  },
  (typed, field, bad) => {
    if (!/^\d+(\.\d+\.\d+)?$/.test(typed)) return bad();
    return (
      readPointCode(typed) ??
      field.fail(`the point code ${quote(typed)} does not fit into 14 bits: the highest is 7.255.7, or 16383`)
    );
  },
);

const typeCode = is.scalar(
  "a number from 1 to 255, such as 240 or 0xf0",
  {
    anyOf: [
      { type: "integer", minimum: 1, maximum: 255 },
      { type: "string", pattern: "^0[xX][0-9A-Fa-f]{1,2}$" },
    ],
  },
  (typed, field, bad) => {
    const code = /^(\d+|0x[\da-f]+)$/i.test(typed) ? Number(typed) : 0;
    if (code < 1 || code > 255) return bad();
    return isStandardBssmapCode(code)
      ? field.fail(`TS 48.008 has given ${typed} to another message: take one such as 0xf0`)
      : code;
  },
);

export const bssmapCodes = record({
  emergencyResetIndication: required(about("The type code of EMERGENCY RESET INDICATION.", typeCode)),
  emergencyResetCommand: required(about("The type code of EMERGENCY RESET COMMAND.", typeCode)),
});

const contextNumber = is.whole(0, 2 ** 32 - 1);

const routingContext = is.scalar<number | "register">(
  "a number, or register",
  { anyOf: [contextNumber.schema, { const: "register" }] },
  (typed, field, bad) => {
    if (typed.toLowerCase() === "register") return "register";
    return /^[+-]?\d/.test(typed) ? contextNumber.read(field) : bad();
  },
);

export const m3ua = titled(
  "m3ua",
  about(
    "How a BSS with aInterface: 3gpp reaches its MSC. A BSS's own keys go before the network's.",
    record({
      transport: about("SCTP in UDP, or TCP. Default sctp.", is.oneOf("sctp", "tcp")),
      dialer: about("The end that opens the association. Default bss.", is.oneOf("bss", "msc")),
      routingContext: about("What the dialer names, or register to be given one. None if absent.", routingContext),
    }),
  ),
);

/** An address whose port may be left out. */
const rslAddress: Shape<{ host: string; port: number }> = {
  schema: { type: "string" },
  read(field) {
    const { node } = field;
    const isBare = node.kind === "scalar" && /^(\[[\da-f:.]+\]|\w[\w.-]*)$/i.test(node.text.trim());
    if (isBare && /^\d+$/.test(node.text.trim())) return field.fail(`has no host: write 127.0.0.1:${node.text.trim()}`);
    const address = is.address.read(isBare ? field.with({ ...node, text: `${node.text.trim()}:${RSL_PORT}` }) : field);
    return address?.port === 0 ? field.fail("port 0 cannot be dialled: give the BSC's port for RSL") : address;
  },
};

export const abis = record({
  address: about("Where the BSC takes RSL, as host or host:port. Default 127.0.0.1:3003.", rslAddress),
  units: about(
    "The IPA unit ID of each cell. Default 1, 2 and so on, in the order of the cells.",
    keyed(is.name, located(is.whole(0, 65534))),
  ),
});
