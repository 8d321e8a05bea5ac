/** The elements and cells of a topology, and the links between elements. */
import type { LinkPlan, Role } from "@vgcs/protocol";
import { type Field, quote } from "../reader/field";
import { addressText } from "../reader/scalars";
import type { Names } from "./names";
import type { TopologyFile } from "./shape";
import type { Topology, TopologyCell, TopologyElement, TopologyMsc } from "./types";

export const HLR = "hlr";
export const SMSC = "smsc";
/** The name of the only fleet. In a step it also stands for several. */
export const ALL_FLEETS = "mobiles";
export const SMS_GMSC = "sms-gmsc";
export const gcrOf = (msc: string): string => `${msc}-gcr`;
export const vlrOf = (msc: string): string => `${msc}-vlr`;

/** Every pair of MSCs has a link, so their number has to stop somewhere. */
const MAX_MSCS = 250;

/** An element's name is also that of its log file, and an argument of `vgcs node`. */
export function checkElementName(name: string, field: Field): void {
  if (/[/\\]|^[.-]/.test(name)) {
    field.fail(`${quote(name)} names an element and its log file: use no / or \\, and do not begin with . or -`);
  }
}

export interface Infrastructure {
  fleets: string[];
  mscs: Map<string, TopologyMsc>;
  cells: Map<string, TopologyCell>;
  elements: Map<string, TopologyElement>;
}

type PendingCell = Omit<TopologyCell, "id"> & { id?: number; field: Field };

/** A cell without an identity gets the lowest that no other cell has. */
function identify(pending: PendingCell[]): Map<string, TopologyCell> {
  const given = new Map<string, Field>();
  for (const { lac, id, field } of pending) {
    if (id === undefined) continue;
    const first = given.get(`${lac}/${id}`);
    if (first) field.at("id").fail(`duplicate cell identity ${id} in location area ${lac}, also at ${first.place}`);
    given.set(`${lac}/${id}`, field);
  }
  const taken = new Set(pending.map(({ id }) => id));
  let last = 0;
  const derive = (field: Field) => {
    do last++;
    while (taken.has(last));
    if (last === 65536) field.fail("more than 65,535 cells need an identity, which is the limit");
    return last;
  };
  return new Map(pending.map(({ field, ...cell }) => [cell.name, { ...cell, id: cell.id ?? derive(field) }]));
}

export function infrastructure(file: TopologyFile, names: Names): Infrastructure {
  const count = file.network?.fleets ?? 1;
  const fleets = count === 1 ? [ALL_FLEETS] : Array.from({ length: count }, (_, index) => `${ALL_FLEETS}-${index + 1}`);
  const shared: TopologyElement[] = [
    { name: HLR, role: "hlr" },
    { name: SMSC, role: "smsc" },
    { name: SMS_GMSC, role: "smsGmsc" },
    ...fleets.map((name) => ({ name, role: "fleet" as const })),
  ];
  for (const { name } of shared) names.reserve(name);

  const mscs = new Map<string, TopologyMsc>();
  const elements: TopologyElement[] = [];
  const cells: PendingCell[] = [];
  if (file.mscs?.length === 0) file.$.at("mscs").fail("is empty: give at least one MSC");
  for (const { key: msc, keyField, value } of file.mscs ?? []) {
    names.claim(msc, "MSC", keyField);
    checkElementName(msc, keyField);
    if (mscs.size === MAX_MSCS) keyField.fail(`more than ${MAX_MSCS} MSCs, which is the limit`);
    const stations = value?.bss ?? [];
    mscs.set(msc, {
      name: msc,
      bss: stations.map(({ key }) => key),
      groupCallNumbers: value?.groupCallNumbers ?? 1000,
    });
    elements.push({ name: msc, role: "msc" }, { name: gcrOf(msc), role: "gcr", msc });
    elements.push({ name: vlrOf(msc), role: "vlr", msc });
    names.reserve(gcrOf(msc), keyField);
    names.reserve(vlrOf(msc), keyField);
    for (const { key: bss, keyField, value } of stations) {
      names.claim(bss, "BSS", keyField);
      checkElementName(bss, keyField);
      elements.push({ name: bss, role: "bss", msc });
      for (const { name, id, lac = mscs.size, capacity, rate = "full", $: field } of value?.cells ?? []) {
        if (!name || !names.claim(name.value, "cell", name.field)) continue;
        cells.push({ name: name.value, bss, msc, lac, id, capacity, rate, field });
      }
    }
  }
  return {
    fleets,
    mscs,
    cells: identify(cells),
    elements: new Map([...elements, ...shared].map((element) => [element.name, element])),
  };
}

/** Whether a peer dials this element by M3UA. */
const takesM3ua = (name: string, standard: Topology["standard"]): boolean =>
  Object.entries(standard?.links ?? {}).some(([bss, { msc, dialer }]) => name === (dialer === "bss" ? msc : bss));

/** An association serves one link, and an STP could not tell which of two from one point code a message is for. */
function checkSharedAddresses(
  file: TopologyFile,
  elements: Map<string, TopologyElement>,
  standard: Topology["standard"],
): void {
  const dialled = new Set<string>();
  for (const [bss, { msc, dialer }] of Object.entries(standard?.links ?? {})) {
    const [from, address] = [elements.get(msc), elements.get(bss)?.address];
    if (dialer !== "msc" || !address || from?.command || from?.external) continue;
    const text = addressText(address).toLowerCase();
    if (dialled.has(`${text} ${msc}`)) {
      const field = file.elements?.find(({ key }) => key === bss)?.value?.$.at("address");
      field?.fail(`${quote(msc)} would dial two peers at ${text}, and an association serves only one: change a port`);
    }
    dialled.add(`${text} ${msc}`);
  }
}

/** Whether any peer dials this element at its `address`. */
function isDialled({ name, role }: TopologyElement, standard: Topology["standard"]): boolean {
  if (standard?.links[name]?.abis) return takesM3ua(name, standard);
  return role !== "fleet" && role !== "dispatcher";
}

/** Applies the file's `elements`. */
export function placeElements(
  file: TopologyFile,
  names: Names,
  elements: Map<string, TopologyElement>,
  standard: Topology["standard"],
): void {
  const addresses = new Map<string, { field: Field; mayShare: boolean }>();
  for (const { key, keyField, value } of file.elements ?? []) {
    const element = names.find({ value: key, field: keyField }, "element", elements);
    if (!value) continue;
    const { address, command, external, $ } = value;
    if (address && address.port !== 0) {
      const text = addressText(address).toLowerCase();
      const first = addresses.get(text);
      // The address of a foreign element may be that of an STP, which tells those behind it apart by point code.
      const mayShare = Boolean(command ?? external) && takesM3ua(key, standard);
      if (first && !(first.mayShare && mayShare)) {
        $.at("address").fail(`duplicate address ${text}, also at ${first.field.place}: change a port`);
      }
      addresses.set(text, { field: $.at("address"), mayShare });
    }
    if ($.at("command").node.kind === "scalar" && /\s/.test(command?.[0] ?? "")) {
      $.at("command").fail("no shell splits a command: write it as a list, such as [node, element.js]");
    }
    if (command && external)
      $.at("external").fail("an external element is not started: remove `command` or `external`");
    const dialled = element && isDialled(element, standard);
    if (external && dialled && !$.find("address")) $.fail("its peers cannot find an external element: add `address`");
    if (element) elements.set(key, { ...element, address, command, external });
  }
  checkSharedAddresses(file, elements, standard);
}

/** The roles that each role dials. `own` limits that to the same MSC's elements. */
const DIALS: Record<Role, readonly { role: Role; own?: true }[]> = {
  bss: [{ role: "msc", own: true }],
  msc: [{ role: "gcr", own: true }, { role: "vlr", own: true }, { role: "hlr" }, { role: "msc" }],
  vlr: [{ role: "hlr" }],
  smsGmsc: [{ role: "hlr" }, { role: "msc" }],
  smsc: [{ role: "smsGmsc" }],
  fleet: [{ role: "bss" }],
  dispatcher: [{ role: "msc" }, { role: "smsc" }],
  gcr: [],
  hlr: [],
};

function dials(from: TopologyElement, to: TopologyElement): boolean {
  if (from.role === to.role && from.name >= to.name) return false;
  const sameMsc = (from.msc ?? from.name) === (to.msc ?? to.name);
  return DIALS[from.role].some(({ role, own }) => role === to.role && (!own || sameMsc));
}

export const linked = (a: TopologyElement, b: TopologyElement): boolean => dials(a, b) || dials(b, a);

function link(from: TopologyElement, to: TopologyElement, standard: Topology["standard"]): LinkPlan {
  const ends = { dialer: from.name, listener: to.name };
  const aInterface = standard?.links[from.name];
  if (aInterface) {
    const turned = aInterface.dialer === "msc" && { dialer: to.name, listener: from.name };
    return { ...ends, ...turned, transport: aInterface.transport, gateway: "m3ua" };
  }
  if (from.role === "fleet" && standard?.links[to.name]?.abis) return { ...ends, transport: "tcp", gateway: "abis" };
  return { ...ends, transport: from.role === "fleet" || from.role === "dispatcher" ? "ws" : "sctp" };
}

export function links({ elements, standard }: Topology): LinkPlan[] {
  const byRole = new Map<Role, TopologyElement[]>();
  for (const element of elements.values()) {
    byRole
      .set(element.role, byRole.get(element.role) ?? [])
      .get(element.role)
      ?.push(element);
  }
  return [...elements.values()].flatMap((from) =>
    DIALS[from.role]
      .flatMap(({ role }) => byRole.get(role) ?? [])
      .filter((to) => dials(from, to))
      .map((to) => link(from, to, standard)),
  );
}
