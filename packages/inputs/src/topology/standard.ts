/** The standard A interface: which BSSs have it, how each is reached, and the point codes. */
import { showPointCode } from "@vgcs/gsm";
import type { AbisLink, BssmapCodes, StandardLink, StandardNetwork } from "@vgcs/protocol";
import { type Field, quote, suggest } from "../reader/field";
import { dictionary } from "./dictionary";
import type { BssKeys, NetworkKeys, TopologyFile } from "./shape";
import { DEFAULT_ABIS_ADDRESS, HIGHEST_POINT_CODE } from "./standard-shape";
import type { Topology } from "./types";

/** 0.23.1, which Osmocom's MSC has by default. */
const FIRST_POINT_CODE = 185;

const NEEDS_3GPP = "this has no effect without `aInterface: 3gpp`";

export function bssmapCodes({ bssmapCodes: given }: NetworkKeys): BssmapCodes | undefined {
  if (!given) return undefined;
  const { emergencyResetIndication, emergencyResetCommand, $ } = given;
  if (emergencyResetIndication === undefined || emergencyResetCommand === undefined) return undefined;
  if (emergencyResetIndication === emergencyResetCommand) {
    $.at("emergencyResetCommand").fail("emergencyResetIndication has the same code: change one");
  }
  return { emergencyResetIndication, emergencyResetCommand };
}

/** A cell without a unit ID gets the lowest that no other cell has. */
function abisLink({ abis, cells: listed = [] }: BssKeys): AbisLink {
  const cells = listed.flatMap(({ name }) => name?.value ?? []);
  const owners = new Map<number, string>();
  for (const { key: cell, keyField, value: unit } of abis?.units ?? []) {
    if (!cells.includes(cell)) keyField.fail(`this BSS has no cell ${quote(cell)}: ${suggest(cell, cells)}`);
    if (!unit) continue;
    const first = owners.get(unit.value);
    if (first === undefined) owners.set(unit.value, cell);
    else unit.field.fail(`duplicate unit ID ${unit.value}, also of ${quote(first)}: change one`);
  }
  const given = new Map(Array.from(owners, ([unit, cell]) => [cell, unit]));
  let last = 0;
  const derive = () => {
    do last++;
    while (owners.has(last));
    return last;
  };
  const units = dictionary(cells.map((cell) => [cell, given.get(cell) ?? derive()]));
  return { ...(abis?.address ?? DEFAULT_ABIS_ADDRESS), units };
}

function checkAbis(field: Field, bss: string, file: TopologyFile): void {
  const element = file.elements?.find(({ key }) => key === bss)?.value;
  if (!element?.command && !element?.external) {
    field.fail(`the built-in BSS has no Abis: give elements.${bss} a \`command\`, or \`external: true\``);
  }
  if ((file.network?.fleets ?? 1) > 1) {
    field.fail("a cell has one RSL connection, so only one fleet can reach it: remove network.fleets");
  }
}

function standardLinks(file: TopologyFile): Map<string, StandardLink> {
  const { aInterface: usual = "protobuf", m3ua: common } = file.network ?? {};
  const links = new Map<string, StandardLink>();
  for (const { key: msc, value } of file.mscs ?? []) {
    for (const { key: bss, value: keys } of value?.bss ?? []) {
      if (!keys) continue;
      const { aInterface = usual, m3ua, abis } = keys;
      if (aInterface !== "3gpp") {
        m3ua?.$.warn(NEEDS_3GPP);
        abis?.$.fail("a real BSC has the standard A interface: add `aInterface: 3gpp`");
        continue;
      }
      if (abis) checkAbis(abis.$, bss, file);
      const routingContext = m3ua?.routingContext ?? common?.routingContext;
      links.set(bss, {
        msc,
        transport: m3ua?.transport ?? common?.transport ?? "sctp",
        dialer: m3ua?.dialer ?? common?.dialer ?? "bss",
        ...(routingContext !== undefined && { routingContext }),
        ...(abis && { abis: abisLink(keys) }),
      });
    }
  }
  return links;
}

/** An end without a point code gets the next that no other has. */
function pointCodes(file: TopologyFile, links: Map<string, StandardLink>): Record<string, number> {
  const ends = new Set(Array.from(links, ([bss, { msc }]) => [msc, bss]).flat());
  const given = new Map<string, number>();
  const taken = new Map<number, Field>();
  for (const { key, value } of file.elements ?? []) {
    if (value?.pointCode === undefined) continue;
    const field = value.$.at("pointCode");
    const first = taken.get(value.pointCode);
    if (!ends.has(key)) field.warn(`this has no effect, since ${quote(key)} has no link with \`aInterface: 3gpp\``);
    else if (first)
      field.fail(`duplicate point code ${showPointCode(value.pointCode)}, also at ${first.place}: change one`);
    else {
      taken.set(value.pointCode, field);
      given.set(key, value.pointCode);
    }
  }
  if (ends.size > HIGHEST_POINT_CODE) {
    file.$.at("mscs").fail("more than 16,383 elements need a point code, which is the limit");
    return {};
  }
  let last = FIRST_POINT_CODE - 1;
  const derive = () => {
    do last = (last % HIGHEST_POINT_CODE) + 1;
    while (taken.has(last));
    return last;
  };
  return dictionary(Array.from(ends, (name) => [name, given.get(name) ?? derive()]));
}

/** TS 44.068 9.4.1 codes a group ID as a number. A reference has been checked already, and always fits. */
function checkGroupIds(file: TopologyFile): void {
  for (const { value } of file.groupCalls ?? []) {
    if (!value?.groupId || !/^0./.test(value.groupId)) continue;
    value.$.at("groupId").fail(
      `the group ID ${value.groupId} begins with 0, which \`aInterface: 3gpp\` cannot carry: begin with 1 to 9`,
    );
  }
}

/** Absent if every BSS speaks protobuf. */
export function standardParts(file: TopologyFile): Topology["standard"] {
  const links = standardLinks(file);
  const codes = pointCodes(file, links);
  if (links.size === 0) return undefined;
  checkGroupIds(file);
  return { links: dictionary(links), pointCodes: codes };
}

/** What the gateways are told. Absent if every BSS speaks protobuf. */
export function standardNetwork({ standard, cells, groupCalls }: Topology): StandardNetwork | undefined {
  return (
    standard && {
      ...standard,
      cells: dictionary(Array.from(cells.values(), ({ name, bss, msc, lac, id }) => [name, { bss, msc, lac, id }])),
      groupIds: dictionary(Array.from(groupCalls.values(), ({ reference, groupId }) => [reference, groupId])),
    }
  );
}
