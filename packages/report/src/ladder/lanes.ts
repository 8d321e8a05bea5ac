/** The columns of a ladder, and their order. */
import type { Parties, PartyKind } from "@vgcs/protocol";

/** A column of the ladder. */
export interface Lane {
  key: string;
  name: string;
  /** What the specification's figures would call it. */
  caption: string;
}

/** These keys cannot be names, which never begin with a space. */
export const CELLS = " cells";
export const OTHER_MOBILES = " mobiles";

const CAPTIONS: Record<PartyKind, string> = {
  mobile: "MS",
  fleet: "MSs",
  cell: "MSs",
  bss: "BSS",
  msc: "MSC",
  vlr: "VLR",
  gcr: "GCR",
  dispatcher: "FNT",
  hlr: "HLR",
  smsGmsc: "SMS-GMSC",
  smsc: "SC",
};

/**
 * As in figure 2: the mobiles that act, the listeners, the BSSs, the anchor with its registers, fixed network
 * users, then each relay with its registers.
 */
export function orderLanes(parties: Parties, used: ReadonlySet<string>, anchor: string | undefined): Lane[] {
  const areas = parties.named("msc").sort((a, b) => Number(b === anchor) - Number(a === anchor));
  const of = (msc: string, kind: PartyKind) =>
    parties.named(kind).filter((name) => parties.header.elements[name]?.msc === msc);
  const [first = [], ...others] = areas.map((msc) => [msc, ...of(msc, "vlr"), ...of(msc, "gcr")]);
  const order = [
    ...[...used].filter((key) => parties.kind(key) === "mobile"),
    OTHER_MOBILES,
    CELLS,
    ...areas.flatMap((msc) => of(msc, "bss")),
    ...first,
    ...parties.named("dispatcher"),
    ...others.flat(),
    ...parties.named("hlr"),
    ...parties.named("smsGmsc"),
    ...parties.named("smsc"),
    ...used,
  ];
  return [...new Set(order)].filter((key) => used.has(key)).map((key) => lane(parties, key, anchor));
}

function lane(parties: Parties, key: string, anchor: string | undefined): Lane {
  if (key === CELLS) return { key, name: "cells", caption: "MSs" };
  if (key === OTHER_MOBILES) return { key, name: "others", caption: "MS" };
  const kind = parties.kind(key);
  if (kind === "msc" && anchor !== undefined) return { key, name: key, caption: key === anchor ? "MSC-A" : "MSC-R" };
  return { key, name: key, caption: kind ? CAPTIONS[kind] : "" };
}
