/** Turns the line of an `inject` step into the frame that its sender's host sends. */
import type { Injection } from "@vgcs/element";
import { LAST, type SentLine, type Topology } from "@vgcs/inputs";
import {
  type Air,
  composeMessage,
  encodeFrame,
  MESSAGE_FIELDS,
  type MessageType,
  type TraceMessage,
  type TraceValue,
} from "@vgcs/protocol";
import { type Handover, TestbedError } from "@vgcs/testbed";
import type { RecentMessages } from "./recent-messages";
import { elementsBehind, foreignElements, known, NotTestable } from "./targets";

const given = ({ fields }: SentLine, name: string) => fields.find((field) => field.name === name)?.value;

function valueAt(value: TraceValue | undefined, [name, ...inner]: string[]): TraceValue | undefined {
  if (name === undefined) return value;
  const holder = Array.isArray(value) ? value[0] : value;
  return typeof holder === "object" && !Array.isArray(holder) ? valueAt(holder[name], inner) : undefined;
}

/** A message between the same two parties counts before any other. One about another call does not count. */
function lastValue(line: SentLine, name: string, topology: Topology, recent: RecentMessages): string {
  const call = given(line, "call");
  const valueIn = ({ fields, inferred }: TraceMessage) => valueAt({ ...fields, ...inferred }, name.split("."));
  const fits = (each: TraceMessage) => valueIn(each) !== undefined && (each.call ?? call) === (call ?? each.call);
  const isOnLink = ({ from, to }: TraceMessage) => [from, to].includes(line.from) && [from, to].includes(line.to);
  const found = recent.newest((each) => fits(each) && isOnLink(each)) ?? recent.newest(fits);
  if (found) return String(valueIn(found));
  const why = `${line.text} cannot be sent: no recent message has had ${name}`;
  // Among built-in elements the script is wrong. A foreign one may lawfully have left the value out.
  throw foreignElements(topology).length > 0 ? new NotTestable(why) : new TestbedError(`${why}.`);
}

function airOf(line: SentLine, own: object, topology: Topology, recent: RecentMessages): Air | undefined {
  const party = [line.from, line.to].find((name) => !topology.elements.has(name));
  if (party === undefined) return undefined;
  const station = topology.cells.has(party) ? undefined : party;
  const dispatcher = topology.dispatchers.get(party);
  const home = dispatcher?.line === "mobile" ? dispatcher.cell : topology.subscribers.get(party)?.cell;
  const lastHeard = recent.newest(({ from }) => from === party)?.cell;
  const cell = known(station ? (given(line, "cell") ?? lastHeard ?? home) : party, party);
  const group = given(line, "group");
  const notice = recent.newest(
    ({ message, call, to }) => message === "NOTIFICATION_NCH" && call === group && to === cell,
  );
  const channel = notice?.fields.channel === undefined ? undefined : Number(notice.fields.channel);
  const dedicated = !("channel" in own) && given(line, "channel") === "dedicated";
  return { cell, station, group, channel, dedicated, sacch: given(line, "sacch") === "true" };
}

export function injections(line: SentLine, topology: Topology, recent: RecentMessages): Handover[] {
  const type = line.message as MessageType;
  const own = MESSAGE_FIELDS[type];
  const fields = line.fields
    .filter(({ name }) => name.includes(".") || name in own)
    .map(({ name, value = "" }) => [name, value === LAST ? lastValue(line, name, topology, recent) : value] as const);
  const octets = encodeFrame({ message: composeMessage(type, fields), air: airOf(line, own, topology, recent) });
  const frame = Buffer.from(octets).toString("base64");
  const [element = ""] = elementsBehind(topology, line.from);
  return elementsBehind(topology, line.to).map((peer) => ({
    element,
    action: { verb: "inject", peer, frame } satisfies Injection,
  }));
}
