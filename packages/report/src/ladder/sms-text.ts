import { partOf, textOf, tryDecodeTpdu } from "@vgcs/gsm";
import { isTraceMessage, type TraceLine } from "@vgcs/protocol";
import type { ShownMessage } from "./labels";

/** Adds a short message's text, which the trace has only as a TPDU. It needs Node, so it is done before a page. */
export function withText(line: TraceLine): TraceLine {
  const message = isTraceMessage(line) ? line.fields.shortMessage : undefined;
  if (!isTraceMessage(line) || typeof message !== "object" || Array.isArray(message)) return line;
  const tpdu = typeof message?.tpdu === "string" ? tryDecodeTpdu(Buffer.from(message.tpdu, "hex")) : undefined;
  if (!tpdu || !("data" in tpdu) || !tpdu.data) return line;
  const part = partOf(tpdu.data);
  const shown: ShownMessage = { ...line, text: textOf([tpdu.data]), part: part && `${part.number}/${part.count}` };
  return shown;
}
