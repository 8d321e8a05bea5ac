/** What each part of a BSS can reach of the others. */
import type { Host } from "@vgcs/element";
import type { Message, NetworkSettings, Reference } from "@vgcs/protocol";
import type { Arrivals } from "./arrivals";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { RadioLinkTable } from "./radio-link-table";
import type { Transceiver } from "./transceiver";

export interface BssContext {
  readonly host: Host;
  readonly network: NetworkSettings;
  readonly msc: string;
  readonly radio: Transceiver;
  readonly cells: ReadonlyMap<string, Cell>;
  readonly calls: Map<Reference, BssCall>;
  readonly links: RadioLinkTable;
  readonly arrivals: Arrivals;
  toMsc(message: Message): void;
  /** A number that has not been used before, for a channel or for a change of notification. */
  nextSerial(): number;
}

/** A mobile station, and the fleet through which it is reached. */
export interface Station {
  fleet: string;
  name: string;
}
