/** The line of an `inject` step: a whole message, between two parties that have a link. */
import { type FieldInfo, MESSAGE_FIELDS, type MessageType } from "@vgcs/protocol";
import { refine } from "../reader/shapes";
import { linked } from "../topology/elements";
import type { Topology } from "../topology/types";
import { messageLine } from "./flow";
import type { FlowField, SentLine } from "./types";

const RADIO_FIELDS = ["cell", "channel", "group", "sacch"];

function infoOf(message: string, name: string): FieldInfo | undefined {
  const whole: FieldInfo | undefined = { kind: "message", fields: MESSAGE_FIELDS[message as MessageType] };
  return name.split(".").reduce<FieldInfo | undefined>((info, part) => info?.fields?.[part], whole);
}

function linkProblem(from: string, to: string, { elements, cells }: Topology): string | undefined {
  const [sender, receiver] = [elements.get(from), elements.get(to)];
  const hasRadio = (sender ?? receiver)?.role === "bss" && (!cells.has(to) || cells.get(to)?.bss === from);
  if (sender && receiver ? linked(sender, receiver) : hasRadio) return undefined;
  return `there is no link between ${from} and ${to}: name two parties that have one`;
}

function fieldProblem({ name, value }: FlowField, message: string, isRadio: boolean): string | undefined {
  const info = infoOf(message, name);
  if (!info && !(isRadio && RADIO_FIELDS.includes(name))) return `${message} has no ${name} to send: leave it out`;
  if (value === undefined)
    return name === "sacch" || info?.kind === "flag" || info?.fields ? undefined : `give ${name} a value`;
  if (info?.item === "message") return `${name} has fields of its own: write ${name}.FIELD=value`;
  return info?.item === "number" && !/^\d+$/.test(value) ? `${name} holds numbers: give one` : undefined;
}

export const sentLine = refine(messageLine(true), (line, field): SentLine | undefined => {
  const { from, to, message } = line;
  const { topology } = field.context;
  if (from === undefined || to === undefined) return field.fail("a message has one sender and one receiver: name both");
  const isRadio = !topology?.elements.has(from) || !topology.elements.has(to);
  const fields = line.fields.filter(({ value, orAbsent }) => !(orAbsent && value === "none"));
  const problem =
    (topology && linkProblem(from, to, topology)) ??
    fields.map((each) => fieldProblem(each, message, isRadio)).find(Boolean);
  if (problem) return field.fail(problem);
  return { ...line, from, to, fields: fields.map(({ name, value = "true" }) => ({ name, value })) };
});
