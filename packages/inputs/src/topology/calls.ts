/** Group calls: their references, areas, relays and dispatchers. */
import { groupCallAddress, type Msisdn, type NetworkSettings, type Reference } from "@vgcs/protocol";
import { quote, suggest } from "../reader/field";
import { numberDigits } from "../reader/scalars";
import type { Located } from "../reader/shapes";
import type { Infrastructure } from "./elements";
import type { Names } from "./names";
import { NEEDS_CIPHERING } from "./network";
import type { GroupCallKeys, TopologyFile } from "./shape";
import type { Terminals } from "./terminals";
import type { GroupCall } from "./types";

type Known = Infrastructure & Terminals & { names: Names; network: NetworkSettings };

/** Empty if it is bad. */
function referenceOf({ groupId, areaId: given, $ }: GroupCallKeys, hasAreaIds = true): Reference {
  // A group ID of 8 digits leaves no room for an area ID.
  const needsAreaId = hasAreaIds && groupId?.length !== 8;
  const areaId = hasAreaIds ? given : undefined;
  if (needsAreaId && !$.find("areaId")) return $.fail('the key "areaId" is missing: add it') ?? "";
  if (groupId === undefined || (needsAreaId && areaId === undefined)) return "";
  const reference = (areaId ?? "") + groupId;
  const field = $.at(areaId === undefined ? "groupId" : "areaId");
  if (reference.length > 8) {
    field.fail(
      `the reference ${reference} has ${reference.length} digits: areaId and groupId may have 8 digits together`,
    );
  } else if (reference.startsWith("0")) {
    field.fail(`the reference ${reference} begins with 0, which the radio interface cannot carry: begin with 1 to 9`);
  } else return reference;
  return "";
}

/** A dispatcher may be listed by its number. */
function dispatcherNumbers(listed: Located<string>[] = [], { dispatchers, names }: Known): Msisdn[] {
  const byName = listed.map(({ value, field }) => {
    const number = dispatchers.has(value) ? undefined : numberDigits(value);
    return { field, value: [...dispatchers.values()].find((each) => each.number === number)?.name ?? value };
  });
  return names.findAll(byName, "dispatcher", dispatchers).flatMap((name) => dispatchers.get(name)?.number ?? []);
}

function recipient({ value, field }: Located<string>, { dispatchers, subscribers }: Known): Msisdn | undefined {
  const number = dispatchers.get(value)?.number ?? subscribers.get(value)?.msisdn ?? numberDigits(value);
  return number ?? field.fail(`unknown dispatcher ${quote(value)}: ${suggest(value, dispatchers.keys())}`);
}

function groupCall(name: string, keys: Partial<GroupCallKeys>, reference: Reference, known: Known): GroupCall {
  const { names, mscs } = known;
  const anchor = (keys.anchor && names.find(keys.anchor, "MSC", mscs)?.name) ?? "";
  const cells = names.findAll(keys.cells ?? [], "cell", known.cells);
  const originateFrom = keys.originateFrom ? names.findAll(keys.originateFrom, "cell", known.cells) : cells;
  const involved = new Set([...cells, ...originateFrom].map((cell) => known.cells.get(cell)?.msc));
  const relays = [...mscs.keys()].filter((msc) => msc !== anchor && involved.has(msc));
  const unknownAt = names.findAll(keys.unknownAt ?? [], "MSC", mscs);
  for (const msc of unknownAt.filter((each) => !relays.includes(each))) {
    const fix = relays.length > 0 ? `its relays are ${relays.join(", ")}` : "it has none";
    keys.$?.at("unknownAt").fail(`${quote(msc)} is not a relay of this call: ${fix}`);
  }
  if (keys.ciphered && known.network.ciphering === false) keys.$?.at("ciphered").fail(NEEDS_CIPHERING);
  return {
    name,
    reference,
    groupId: keys.groupId ?? "",
    anchor,
    relays,
    cells,
    originateFrom,
    priority: keys.priority ?? "4",
    noActivity: keys.noActivity ?? 60_000,
    maxTalk: keys.maxTalk ?? undefined,
    ciphered: keys.ciphered ?? false,
    keyNumber: keys.keyNumber === "2" ? 2 : 1,
    channels: keys.channels ?? "everyCell",
    acknowledgeTo: keys.acknowledgeTo ? recipient(keys.acknowledgeTo, known) : undefined,
    unknownAt,
    dispatchers: {
      called: dispatcherNumbers(keys.dispatchers?.called, known),
      mayOriginate: dispatcherNumbers(keys.dispatchers?.mayOriginate, known),
      mayTerminate: dispatcherNumbers(keys.dispatchers?.mayTerminate, known),
    },
  };
}

/** The checks in which one call can clash with those before it. */
class Clashes {
  readonly references = new Map<Reference, GroupCall>();
  /** By group ID and cell, which is how a GCR finds a call (TS 43.068 11.4). */
  private readonly origins = new Map<string, string>();
  private readonly reserved = new Map<string, number>();

  constructor(private readonly known: Known) {}

  check(call: GroupCall, { $ }: GroupCallKeys): void {
    const first = this.references.get(call.reference);
    if (first) $.at("areaId").fail(`duplicate reference ${call.reference}, also of ${quote(first.name)}: change an ID`);
    else if (call.reference) {
      this.references.set(call.reference, call);
      const owner = this.known.numbers.owner(groupCallAddress(this.known.network, call.reference));
      owner?.fail(`this is the number of the group call ${quote(call.name)}: change it`);
    }

    const shared = new Map<string, string[]>();
    for (const cell of call.groupId ? call.originateFrom : []) {
      const other = this.origins.get(`${call.groupId} ${cell}`);
      if (other === undefined) this.origins.set(`${call.groupId} ${cell}`, call.name);
      else
        shared
          .set(other, shared.get(other) ?? [])
          .get(other)
          ?.push(cell);
    }
    for (const [other, cells] of shared) {
      const where = `${cells.length > 1 ? "cells" : "cell"} ${cells.slice(0, 8).join(", ")}${cells.length > 8 ? ", ..." : ""}`;
      ($.find("originateFrom") ?? $.at("cells")).fail(
        `from ${where}, group ID ${call.groupId} would set up two calls, ${quote(other)} and ${quote(call.name)}: ` +
          "give each cell to one of them with `originateFrom`",
      );
    }

    for (const name of call.channels === "reserved" ? call.cells : []) {
      const cell = this.known.cells.get(name);
      const used = (this.reserved.get(name) ?? 0) + (cell?.rate === "half" ? 0.5 : 1);
      this.reserved.set(name, used);
      if (used > (cell?.capacity ?? Infinity)) {
        $.at("channels").fail(`cell ${quote(name)} has no channel left to reserve: raise its capacity`);
      }
    }
  }
}

export function groupCalls(file: TopologyFile, known: Known) {
  const clashes = new Clashes(known);
  const calls = new Map<string, GroupCall>();
  for (const { key: name, keyField, value } of file.groupCalls ?? []) {
    known.names.claim(name, "group call", keyField);
    const call = groupCall(name, value ?? {}, value ? referenceOf(value, file.network?.areaIds) : "", known);
    if (value) clashes.check(call, value);
    calls.set(name, call);
  }
  return { groupCalls: calls, references: clashes.references };
}
