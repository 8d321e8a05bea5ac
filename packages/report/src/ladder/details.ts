/** All that is known of one row. */
import type { Parties, TraceValue } from "@vgcs/protocol";
import { INTERFACES } from "@vgcs/protocol/browser";
import { type Child, h } from "@vgcs/web/browser";
import { describeMessage } from "./catalogue";
import { counted, eventText, flatFields, fieldValueText } from "./labels";
import type { MessageRow, Row } from "./model";

/** Names beside values; a pair without a value is left out. */
export function pairList(pairs: [name: string, value: Child][]): HTMLElement {
  const given = pairs.filter(([, value]) => value !== undefined && value !== false);
  return h("dl.pairs", {}, ...given.flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
}

const fieldList = (fields: [string, TraceValue][]): Child =>
  fields.length > 0 && pairList(fields.map(([name, value]) => [name, h("code", {}, fieldValueText(value))]));

function messageDetails({ line, via, copies, again, until }: MessageRow, parties: Parties): Child[] {
  const { t, from, message, call, cell, channel, ciphered, fields } = line;
  const known = describeMessage(message);
  const callName = call === undefined ? undefined : parties.callName(call);
  return [
    h("h3", {}, message),
    known && h("p.muted", {}, known.purpose),
    pairList([
      ["Route", `${from} → ${[line, ...copies].map(({ to }) => to).join(", ")}`],
      ["Interface", h(`span.badge.via-${via}`, {}, [INTERFACES[via], known?.protocol].filter(Boolean).join(" · "))],
      ["Clause", known?.clause],
      ["Call", callName === undefined ? call : `${callName} (${call})`],
      ["Channel", channel && `${channel}${copies.length > 0 ? "" : ` in ${cell}`}${ciphered ? ", enciphered" : ""}`],
      [line.part ? `Text ${line.part}` : "Text", line.text],
      ["Sent", `${t} ms${again > 0 ? `; again ${counted(again, "time")} until ${until} ms` : ""}`],
    ]),
    fieldList(flatFields(fields)),
  ];
}

export function rowDetails(row: Row, parties: Parties): HTMLElement {
  if (row.kind === "message") return h("div.message-details", {}, ...messageDetails(row, parties));
  const { t, event, text: _text, index, ...rest } = row.line;
  const title = event === "step" ? `Step ${Number(index) + 1}` : event;
  const parts = [h("h3", {}, title), h("p", {}, eventText(row.line)), pairList([["At", `${t} ms`]])];
  return h("div.message-details", {}, ...parts, fieldList(flatFields(rest)));
}
