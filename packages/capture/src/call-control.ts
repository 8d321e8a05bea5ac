/** Call control for telephone calls: TS 24.008. */
import { type Encoders, isUplink, type Sent } from "./context";
import { callCause, e164, userToUser } from "./elements";
import { type Hex, join, refuse, tbcd, tlv, uint, utf8 } from "./octets";

const SPEECH = tlv("04", "a0");
const TRANSACTION_IDS = 7;

const keyOf = ({ f }: Sent) => `transaction ${f.number("connection")} ${f.number("transaction")}`;

/** The first octet. What is kept is the one that the mobile sends; the network's has the other flag. */
function head(m: Sent): Hex {
  return uint(parseInt(m.net.echoes.get(keyOf(m)) ?? "03", 16) ^ (isUplink(m) ? 0 : 0x80));
}

/** Transactions are numbered in turn on each connection, and the side that begins one sends the flag 0. */
function begin(m: Sent): void {
  const { echoes } = m.net;
  if (echoes.get(keyOf(m)) !== undefined) return;
  const counter = `transactions ${m.f.number("connection")}`;
  const id = Number(echoes.get(counter) ?? 0);
  echoes.set(counter, uint((id + 1) % TRANSACTION_IDS));
  echoes.set(keyOf(m), uint((isUplink(m) ? 0 : 0x80) + id * 16 + 3));
}

export const CALL_CONTROL: Encoders<Hex> = {
  CC_SETUP(m) {
    const { f } = m;
    begin(m);
    return join(
      head(m),
      "05",
      SPEECH,
      f.text("calling") && tlv("5c", e164(f.text("calling"))),
      f.text("called") && tlv("5e", "81", tbcd(f.text("called"))),
      userToUser("7e", f.text("info")),
      !isUplink(m) && f.has("priority") && uint(0x80 + (f.number("priority") % 8)),
    );
  },
  ALERTING: (m) => join(head(m), "01"),
  CC_CONNECT: (m) => join(head(m), "07"),
  HOLD: (m) => join(head(m), "18"),
  RETRIEVE: (m) => join(head(m), "1c"),
  RELEASE: (m) => join(head(m), "2d", tlv("08", "e0", uint(0x80 + callCause(m.f)))),
  START_DTMF: (m) =>
    join(head(m), "352c", /^[\dA-D*#]$/.test(m.f.text("digit")) ? utf8(m.f.text("digit")) : refuse("no key")),
  STOP_DTMF: (m) => join(head(m), "31"),
};
