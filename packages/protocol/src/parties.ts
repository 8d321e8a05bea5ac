/** Who is who in a trace, and which interface lies between two of them. */
import type { Role } from "./provisioning";
import type { TraceHeader, TraceMessage } from "./trace";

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
}
