/** Which links a trace shows. A rule makes no claim about what may have passed on any other. */
import { INTERFACES, type Interface, Parties, type TraceEvent, type TraceHeader } from "@vgcs/protocol";
import { entry, type Line } from "./fields";

/** Stands for every mobile, cell and fleet, since a BSS has one air. */
const AIR = "";

/** One direction of a link. */
export interface Way {
  kind: Interface;
  hasMessages?: boolean;
  /** Whether an end has reported that the link came up, so that the trace was recorded there. */
  wasUp?: boolean;
  /** Whether its messages have been seen to carry `instance`, and `turn`. */
  hasInstance?: boolean;
  hasTurn?: boolean;
}

export class Sight {
  private readonly ends = new Map<string, string>();
  private readonly ways = new Map<string, Map<string, Way>>();
  private readonly kinds = new Set<Interface>();
  private readonly parties: Parties;
  /** A running lab's links came up before the trace began. */
  private isAttached = false;

  constructor(private readonly header: TraceHeader) {
    this.parties = new Parties({ ...header, mobiles: {}, cells: {} });
    for (const [name, { role }] of Object.entries(header.elements)) if (role !== "fleet") this.ends.set(name, name);
  }

  message(line: Line): Way {
    const way = this.way(line.from, line.to);
    if (!way.hasMessages) this.kinds.add(way.kind);
    way.hasMessages = true;
    return way;
  }

  event({ event, element, peer }: TraceEvent): void {
    if (event === "linkUp") this.way(String(element), String(peer)).wasUp = true;
    this.isAttached ||= this.header.on === "attach" && (event === "step" || event === "action");
  }

  /**
   * A link is seen if it has a message. A silent one is seen if the trace was recorded there and has other links of its
   * kind, so that its only message cannot be lost unnoticed.
   */
  sees(one: string, other: string): boolean {
    const [there, back] = [this.way(one, other), this.way(other, one)];
    if (there.hasMessages || back.hasMessages) return true;
    return this.kinds.has(there.kind) && (this.isAttached || there.wasUp === true || back.wasUp === true);
  }

  seesKind(kind: Interface): boolean {
    return this.kinds.has(kind);
  }

  /** The kinds of link that the network has and the trace lacks, and the unseen links of group calls of other kinds. */
  unseen(): string[] {
    const { elements, calls, cells } = this.header;
    const links: [string, string][] = [];
    for (const [name, { role, msc }] of Object.entries(elements)) {
      if (msc !== undefined) links.push([msc, name]);
      if (role === "bss") links.push([name, AIR]);
    }
    for (const { anchor, cells: area } of Object.values(calls)) {
      const mscs = new Set(area.map((cell) => entry(elements, entry(cells, cell)?.bss)?.msc ?? anchor));
      for (const msc of mscs) if (msc !== anchor) links.push(anchor < msc ? [anchor, msc] : [msc, anchor]);
    }
    const names = links.flatMap(([one, other]) => {
      const { kind } = this.way(one, other);
      if (!this.kinds.has(kind)) return INTERFACES[kind];
      return this.sees(one, other) ? [] : `${one}–${other || "mobiles"}`;
    });
    return [...new Set(names)];
  }

  private way(sender: string, receiver: string): Way {
    const [from, to] = [this.ends.get(sender) ?? AIR, this.ends.get(receiver) ?? AIR];
    const known = this.ways.get(from)?.get(to);
    if (known) return known;
    // A party that is no element is a mobile or a cell, unless it is an application of the service centre.
    const isOnAir = (from === AIR || to === AIR) && this.parties.kind(from || to) !== "smsc";
    const way = { kind: isOnAir ? "radio" : this.parties.interfaceOf({ t: 0, from, to, message: "", fields: {} }) };
    this.ways.set(from, (this.ways.get(from) ?? new Map<string, Way>()).set(to, way));
    return way;
  }
}
