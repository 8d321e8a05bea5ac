/** ISUP: Q.763. A fixed dispatcher's line is shown as ISUP too. */
import { isupCause } from "./causes";
import type { Encoders, Sent } from "./context";
import { mapPriority } from "./elements";
import { type Hex, join, lv, tbcd, tlv, uint, utf8 } from "./octets";

const IA5_TEXT = "04";
const REMOTE_HOLD = "f9";
const REMOTE_RETRIEVAL = "fa";

/** The low 12 bits of the circuit's number, least significant octet first. */
const circuit = ({ f }: Sent): Hex =>
  uint(f.number("circuit") % 256) + uint(Math.floor(f.number("circuit") / 256) % 16);

/** `plan` is the second octet: E.164, and for a calling number "provided by the network". */
function number({ net }: Sent, digits: string, plan: Hex): Hex {
  const nature = digits.startsWith(net.header.network.countryCode + net.header.network.ndc) ? 4 : 2;
  return join(uint(nature + (digits.length % 2 === 1 ? 0x80 : 0)), plan, tbcd(digits, "0"));
}

/** Levels A and B count as 0 outside their MSC. */
const precedence = (code: number): Hex => tlv("3a", uint(mapPriority(Math.min(code, 5))), "0000000000");

export const ISUP: Encoders<Hex> = {
  IAM(m) {
    const { f } = m;
    const called = lv(number(m, f.text("called"), "10"));
    const optional = join(
      f.has("calling") && tlv("0a", number(m, f.text("calling"), "13")),
      f.text("info") && tlv("20", IA5_TEXT, utf8(f.text("info"))),
      f.number("priority") > 0 && precedence(f.number("priority")),
    );
    const pointer = uint(optional ? called.length / 2 + 1 : 0);
    return join(circuit(m), "01", "00", "2001", "0a", "00", "02", pointer, called, optional && `${optional}00`);
  },
  ACM: (m) => join(circuit(m), "06", "1614", "00"),
  ANM: (m) => join(circuit(m), "09", "00"),
  CPG: (m) =>
    join(
      circuit(m),
      "2c",
      "02",
      m.f.has("held") ? `01${tlv("2c", m.f.flag("held") ? REMOTE_HOLD : REMOTE_RETRIEVAL)}00` : "00",
    ),
  REL: (m) => join(circuit(m), "0c", "0200", lv("80", uint(0x80 + isupCause(m.f)))),
};
