/**
 * Behind the standard A interface each BSS numbers the lives of a call by itself. A real mobile takes the same reference
 * in the next cell for the same call. To the same end, the fleet gives one `instance` to what is on the air together.
 */
import { type Message, RecentMap, type Reference } from "@vgcs/protocol";
import type { Cell } from "./cell";

interface Life {
  instance: number;
  /** The BSSs that have numbered it. A new number from one of them is a new life. */
  stations: Set<string>;
  cells: Set<Cell>;
  /** Whether some cell has released it. */
  released: boolean;
}

interface Named {
  call: Reference;
  instance: number;
}

export class CallLives {
  private readonly latest = new Map<Reference, Life>();
  private readonly byNumber = new RecentMap<string, Life>();

  /** The message, with the fleet's `instance` in place of the BSS's. */
  read(cell: Cell, message: Message, group?: Reference): Message {
    switch (message.type) {
      case "NOTIFICATION_NCH":
      case "NOTIFICATION_FACCH":
      case "CONNECT":
        return this.renamed(cell, message, message.type === "NOTIFICATION_NCH");
      case "SYSTEM_INFORMATION":
        if (!message.inService) this.lose(cell);
        return message;
      case "CHANNEL_RELEASE":
      case "ASSIGNMENT_COMMAND":
      case "PHYSICAL_INFORMATION": {
        if (message.groupChannel) return { ...message, groupChannel: this.renamed(cell, message.groupChannel) };
        const isBroadcast = message.type === "CHANNEL_RELEASE" && message.connection === undefined;
        const life = isBroadcast ? this.latest.get(message.call ?? group ?? "") : undefined;
        if (life?.cells.delete(cell)) life.released = true;
        return message;
      }
      default:
        return message;
    }
  }

  /** A BSS that returns to a call numbers it anew. */
  lose(cell: Cell): void {
    for (const { stations, cells } of this.latest.values()) {
      cells.delete(cell);
      if (![...cells].some(({ bss }) => bss === cell.bss)) stations.delete(cell.bss);
    }
  }

  private renamed<T extends Named>(cell: Cell, named: T, isUpHere = false): T {
    const { call, instance } = named;
    const key = `${call} ${instance}`;
    const life = this.byNumber.set(key, this.byNumber.get(key) ?? this.lifeFor(cell.bss, named));
    life.stations.add(cell.bss);
    if (isUpHere) life.cells.add(cell);
    return { ...named, instance: life.instance };
  }

  private lifeFor(bss: string, { call, instance }: Named): Life {
    const life = this.latest.get(call);
    if (life && !life.stations.has(bss) && (life.cells.size > 0 || !life.released)) return life;
    const begun = { instance, stations: new Set<string>(), cells: new Set<Cell>(), released: false };
    this.latest.set(call, begun);
    return begun;
  }
}
