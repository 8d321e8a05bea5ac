import { type Air, encodeFrame, isTraced, type Message, type ReceivedFrame } from "@vgcs/protocol";
import type { Link } from "../links/link";
import { EntryKind, type Micros } from "./messages";
import type { Observers } from "./observers";

const partOf = (air: Air | undefined) => (air ? "radio" : "trace");

/** Puts an element's messages into the trace of each runner that wants them. */
export class MessageTracer {
  constructor(private readonly observers: Observers) {}

  /** The stamp for a message that is about to leave or has just come; none if it is not to be traced. */
  stamp(message: Message, air: Air | undefined): Micros | undefined {
    return this.observers.wants(partOf(air)) && isTraced(message.type) ? this.observers.clock.stamp() : undefined;
  }

  /** `clear` is the frame before any ciphering. */
  sent(link: Link, stamp: Micros, clear: Uint8Array, air: Air | undefined, ciphered: boolean): void {
    this.observers.trace({ stamp, kind: EntryKind.sent, peer: link.index, ciphered, bytes: clear }, partOf(air));
  }

  received(link: Link, { message, air, clock, ciphered = false }: ReceivedFrame, bytes: Uint8Array): void {
    const { observers } = this;
    if (!observers.wants(partOf(air))) return;
    observers.clock.witness(clock);
    if (!message || !isTraced(message.type)) return;
    const stamp = link.peer.foreign ? observers.clock.stamp() : clock;
    if (!stamp) return;
    const kind = link.peer.foreign ? EntryKind.fromForeign : EntryKind.copy;
    const clear = ciphered ? encodeFrame({ message, air }) : bytes;
    observers.trace({ stamp, kind, peer: link.index, ciphered, bytes: clear }, partOf(air));
  }

  /** A message that a gateway has read. A built-in peer has traced it already, and no stamp comes with it for a copy. */
  delivered(link: Link, message: Message, air: Air | undefined): void {
    const stamp = link.peer.foreign ? this.stamp(message, air) : undefined;
    if (stamp === undefined) return;
    const bytes = encodeFrame({ message, air });
    this.observers.trace({ stamp, kind: EntryKind.fromForeign, peer: link.index, ciphered: false, bytes }, partOf(air));
  }
}
