/** Subscribers and dispatchers, with their identities. */
import type { NetworkSettings, Right } from "@vgcs/protocol";
import { dictionary } from "./dictionary";
import { checkElementName, type Infrastructure } from "./elements";
import type { Names } from "./names";
import { digitsOf, Numbering, serial } from "./numbering";
import { MAX_SUBSCRIBERS, type SubscriberKeys, type TopologyFile } from "./shape";
import { SubscriberSeries, type Series } from "./subscribers";
import type { Dispatcher, Subscribers } from "./types";

/**
 * The first digits of derived numbers, after CC and NDC. Neither range may begin like the group call prefix, and a
 * million subscribers run on into the next digit.
 */
export function numberRanges({ countryCode, ndc, groupCallPrefix }: NetworkSettings) {
  return {
    subscribers: countryCode + ndc + (/^[12]/.test(groupCallPrefix) ? "6" : "1"),
    groupCallNumbers: countryCode + ndc + (groupCallPrefix.startsWith("9") ? "8" : "9"),
  };
}

export interface Terminals {
  subscribers: Subscribers;
  dispatchers: Map<string, Dispatcher>;
  numbers: Numbering;
}

interface Building extends Infrastructure {
  names: Names;
  imsis: Numbering;
  numbers: Numbering;
}

/** Equal tables of groups are shared: V8 takes a key such as "200" for an index, and gives the object that many slots. */
function traitsOf(keys: Partial<SubscriberKeys>, tables: Map<string, Record<string, Right[]>>): Series["traits"] {
  const entries = (keys.groups ?? []).map(({ key, value }): [string, Right[]] => [key, value ?? []]);
  const signature = entries.join(";");
  const groups = tables.get(signature) ?? dictionary(entries);
  tables.set(signature, groups);
  return {
    groups,
    ...(keys.info && { info: keys.info }),
    ...(keys.roaming && { roaming: true }),
    ...(keys.wrongKey && { wrongKey: true }),
    ...(keys.groupKeys === false && { noGroupKeys: true }),
    ...(keys.receivers === 1 && { singleReceiver: true }),
    ...(keys.nchMonitoring === "reduced" && { reducedNchMonitoring: true }),
    ...(keys.acknowledges === false && { noAcknowledgement: true }),
  };
}

function cellsOf({ cell, cells, $ }: SubscriberKeys, building: Building, everyCell: string[]): string[] {
  if (cell && cells) $.at("cells").fail("give `cell` or `cells`, not both");
  else if (cells && !$.find("count")) $.at("cells").fail("`cells` goes with `count`: for one subscriber, write `cell`");
  else if (!$.find("cell") && !$.find("cells"))
    $.fail(`the key "${$.find("count") ? "cells" : "cell"}" is missing: add it`);
  if (cells === "all" && everyCell.length === 0) $.at("cells").fail("the topology has no cell: add one to a BSS");
  if (cells === "all") return everyCell;
  // A cell may come twice here: it is then dealt twice as many.
  return (cells ?? (cell ? [cell] : [])).flatMap(
    (each) => building.names.find(each, "cell", building.cells)?.name ?? [],
  );
}

function subscribersOf(file: TopologyFile, building: Building): Subscribers {
  const everyCell = [...building.cells.keys()];
  const tables = new Map<string, Record<string, Right[]>>();
  let total = 0;
  const series = (file.subscribers ?? []).map(({ key: name, keyField, value }): Series => {
    const count = value?.count ?? 1;
    const start = total;
    total += count;
    if (start <= MAX_SUBSCRIBERS && total > MAX_SUBSCRIBERS) {
      (value?.$.find("count") ?? keyField).fail("this makes more than 1,000,000 subscribers, which is the limit");
    }
    building.names.claim(name, "subscriber", keyField);
    if (value?.count !== undefined) building.names.claimSeries(name, count, keyField);
    return {
      name,
      numbered: value?.count !== undefined,
      count,
      start,
      imsi: value?.imsi ? serial(value.imsi) : building.imsis.derive(count),
      msisdn: value?.msisdn ? serial(value.msisdn) : building.numbers.derive(count),
      cells: value ? cellsOf(value, building, everyCell) : [],
      traits: traitsOf(value ?? {}, tables),
    };
  });
  return new SubscriberSeries(series, building.fleets);
}

/** Each fixed dispatcher is added to the elements. */
function dispatchersOf(file: TopologyFile, building: Building): Map<string, Dispatcher> {
  const dispatchers = new Map<string, Dispatcher>();
  for (const { key: name, keyField, value } of file.dispatchers ?? []) {
    const named = building.names.claim(name, "dispatcher", keyField);
    const number = value?.number ?? "";
    if (value && (value.line ?? (value.$.find("cell") ? "mobile" : "fixed")) === "mobile") {
      if (!value.$.find("cell")) value.$.fail('the key "cell" is missing: a mobile dispatcher needs one');
      const cell = (value.cell && building.names.find(value.cell, "cell", building.cells)?.name) ?? "";
      const imsi = value.imsi ?? digitsOf(building.imsis.derive(1));
      const { groups } = traitsOf({ groups: value.groups }, new Map());
      dispatchers.set(name, { name, number, element: building.fleets[0] ?? "", line: "mobile", cell, imsi, groups });
      continue;
    }
    for (const key of ["cell", "imsi", "groups"] as const) {
      if (value?.[key]) value.$.at(key).fail(`a fixed line has no ${key}: remove it, or write \`line: mobile\``);
    }
    checkElementName(name, keyField);
    dispatchers.set(name, { name, number, element: name, line: "fixed" });
    if (named) building.elements.set(name, { name, role: "dispatcher" });
  }
  return dispatchers;
}

export function terminals(
  file: TopologyFile,
  network: NetworkSettings,
  parts: Infrastructure,
  names: Names,
): Terminals {
  const imsis = new Numbering("IMSI", serial((network.mcc + network.mnc).padEnd(15, "0")) + 1);
  const numbers = new Numbering("number", serial(`${numberRanges(network).subscribers}000001`));
  for (const { value } of file.subscribers ?? []) {
    if (value?.imsi) imsis.give(value.imsi, value.count ?? 1, value.$.at("imsi"));
    if (value?.msisdn) numbers.give(value.msisdn, value.count ?? 1, value.$.at("msisdn"));
  }
  for (const { value } of file.dispatchers ?? []) {
    if (value?.imsi) imsis.give(value.imsi, 1, value.$.at("imsi"));
  }
  for (const { value } of [...(file.dispatchers ?? []), ...(file.network?.sms?.smpp?.accounts ?? [])]) {
    if (value?.number) numbers.give(value.number, 1, value.$.at("number"));
  }
  imsis.close();
  numbers.close();
  const building = { ...parts, names, imsis, numbers };
  return { subscribers: subscribersOf(file, building), dispatchers: dispatchersOf(file, building), numbers };
}
