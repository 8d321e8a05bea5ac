/** Who is who in a trace, and which interface lies between two of them. */
import type { Role, TraceHeader, TraceMessage } from "@vgcs/protocol";

export const INTERFACES = {
  radio: "Radio",
  a: "A",
  msc: "MSC–MSC",
  gcr: "GCR",
  vlr: "VLR, HLR",
  sms: "SMS",
  line: "Fixed line",
} as const;

export type Interface = keyof typeof INTERFACES;

export type PartyKind = Role | "mobile" | "cell";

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

export class Parties {
  private readonly kinds = new Map<string, PartyKind>();

  constructor(readonly header: TraceHeader) {
    for (const name of Object.keys(header.mobiles)) this.kinds.set(name, "mobile");
    for (const name of Object.keys(header.cells)) this.kinds.set(name, "cell");
    for (const [name, { role }] of Object.entries(header.elements)) this.kinds.set(name, role);
  }

  /** For a header that leaves the mobiles out, as that of a large live lab does. */
  addMobile(name: string): void {
    this.kinds.set(name, "mobile");
  }

  /** A party that the header lacks is an application of the service centre, or a foreign fleet's mobile. */
  kind(name: string): PartyKind | undefined {
    return this.kinds.get(name);
  }

  named(...kinds: PartyKind[]): string[] {
    return [...this.kinds].filter(([, kind]) => kinds.includes(kind)).map(([name]) => name);
  }

  callName(reference: string): string | undefined {
    return Object.hasOwn(this.header.calls, reference) ? this.header.calls[reference]?.name : undefined;
  }

  interfaceOf({ from, to, channel }: TraceMessage): Interface {
    const [one, other] = [this.kind(from), this.kind(to)];
    const has = (kind: PartyKind) => one === kind || other === kind;
    if (channel !== undefined || has("mobile") || has("cell") || has("fleet")) return "radio";
    if (has("bss")) return "a";
    if (has("smsc") || has("smsGmsc")) return "sms";
    if (has("gcr")) return "gcr";
    if (has("vlr") || has("hlr")) return "vlr";
    return has("dispatcher") ? "line" : "msc";
  }

  /**
   * As in figure 2: the mobiles that act, the listeners, the BSSs, the anchor with its registers, fixed network
   * users, then each relay with its registers.
   */
  lanes(used: ReadonlySet<string>, anchor: string | undefined): Lane[] {
    const areas = this.named("msc").sort((a, b) => Number(b === anchor) - Number(a === anchor));
    const of = (msc: string, kind: PartyKind) =>
      this.named(kind).filter((name) => this.header.elements[name]?.msc === msc);
    const [first = [], ...others] = areas.map((msc) => [msc, ...of(msc, "vlr"), ...of(msc, "gcr")]);
    const order = [
      ...[...used].filter((key) => this.kind(key) === "mobile"),
      OTHER_MOBILES,
      CELLS,
      ...areas.flatMap((msc) => of(msc, "bss")),
      ...first,
      ...this.named("dispatcher"),
      ...others.flat(),
      ...this.named("hlr"),
      ...this.named("smsGmsc"),
      ...this.named("smsc"),
      ...used,
    ];
    return [...new Set(order)].filter((key) => used.has(key)).map((key) => this.lane(key, anchor));
  }

  private lane(key: string, anchor: string | undefined): Lane {
    if (key === CELLS) return { key, name: "cells", caption: "MSs" };
    if (key === OTHER_MOBILES) return { key, name: "others", caption: "MS" };
    const kind = this.kind(key);
    if (kind === "msc" && anchor !== undefined) return { key, name: key, caption: key === anchor ? "MSC-A" : "MSC-R" };
    return { key, name: key, caption: kind ? CAPTIONS[kind] : "" };
  }
}
