/** How the parts of a BSS reach each other. */
import type { Host } from "@vgcs/element";
import type { Message, NetworkSettings, Reference } from "@vgcs/protocol";
import type { Call } from "./call";
import type { Cell } from "./cell";
import type { Links } from "./links";
import type { Transceiver } from "./transceiver";

export interface Site {
  readonly host: Host;
  readonly network: NetworkSettings;
  readonly msc: string;
  readonly radio: Transceiver;
  readonly cells: ReadonlyMap<string, Cell>;
  readonly calls: Map<Reference, Call>;
  readonly links: Links;
  toMsc(message: Message): void;
  /** A number that has not been used before, for a channel or for a change of notification. */
  nextSerial(): number;
}

/** A mobile, and the way to it. */
export interface Station {
  fleet: string;
  name: string;
}
