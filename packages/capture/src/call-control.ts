/** The testbed's call control for telephone calls, as that of TS 24.008. */
import { ccCause, type CcMessage, SPEECH_BEARER, type Transaction } from "@vgcs/gsm";
import { type Encoders, isUplink, type Sent } from "./context";
import { international, userUser } from "./elements";
import { checkedDigits } from "./octets";

const TRANSACTION_IDS = 7;

const keyOf = ({ f }: Sent) => `${f.number("connection")} ${f.number("transaction")}`;

function transaction(m: Sent): Transaction {
  const { id = 0, byMobile = true } = m.net.transactions.get(keyOf(m)) ?? {};
  return { transactionId: id, transactionFlag: byMobile !== isUplink(m) };
}

/** Transactions are numbered in turn on each connection. */
function begin(m: Sent): void {
  const { echoes, transactions } = m.net;
  if (transactions.get(keyOf(m))) return;
  const counter = `transactions ${m.f.number("connection")}`;
  const id = echoes.get(counter) ?? 0;
  echoes.set(counter, (id + 1) % TRANSACTION_IDS);
  transactions.set(keyOf(m), { id, byMobile: isUplink(m) });
}

export const CALL_CONTROL: Encoders<CcMessage> = {
  CC_SETUP(m) {
    const { f } = m;
    begin(m);
    return {
      type: "CC_SETUP",
      ...transaction(m),
      bearer: SPEECH_BEARER,
      calling: f.text("calling") ? international(f.text("calling")) : undefined,
      called: f.text("called") ? { digits: checkedDigits(f.text("called")) } : undefined,
      userUser: userUser(f.text("info")),
      priority: !isUplink(m) && f.has("priority") ? f.number("priority") : undefined,
    };
  },
  ALERTING: (m) => ({ type: "CC_ALERTING", ...transaction(m) }),
  CC_CONNECT: (m) => ({ type: "CC_CONNECT", ...transaction(m) }),
  HOLD: (m) => ({ type: "CC_HOLD", ...transaction(m) }),
  RETRIEVE: (m) => ({ type: "CC_RETRIEVE", ...transaction(m) }),
  RELEASE: (m) => ({ type: "CC_RELEASE", ...transaction(m), cause: { value: ccCause(m.f.cause()) } }),
  START_DTMF: (m) => ({ type: "CC_START_DTMF", ...transaction(m), key: m.f.text("digit") }),
  STOP_DTMF: (m) => ({ type: "CC_STOP_DTMF", ...transaction(m) }),
};
