/** Steps that routes share: each finds the leg or connection that a message names, or deals with an unknown one. */
import { type CircuitUse, hasConnection, type Message, type MessageOf } from "@vgcs/protocol";
import { AnchorCall } from "../calls/anchor-call";
import type { BssLeg } from "../calls/bss-leg";
import type { GroupCall } from "../calls/group-call";
import type { RelayLeg } from "../calls/relay-leg";
import { type Handler, REFUSED } from "./dispatch";

type CallMessage = Message & { call?: string; instance?: number };

const dropStale: Handler<Message> = (msc, peer, message) => msc.calls.dropStale(peer, message);

/** For a message from a BSS about a group call. `otherwise` takes it if that BSS has no part in such a call. */
export function onBssLeg<M extends CallMessage>(
  take: (call: GroupCall, leg: BssLeg, message: M) => void,
  otherwise: Handler<M> = dropStale,
): Handler<M> {
  return (msc, bss, message) => {
    const call = msc.calls.find(message);
    const leg = call?.bssLegs.get(bss);
    return call && leg ? take(call, leg, message) : otherwise(msc, bss, message);
  };
}

/** For a message from a relay to its anchor. `otherwise` takes it if the sender is no relay of such a call. */
export function onRelayLeg<M extends CallMessage>(
  take: (call: AnchorCall, leg: RelayLeg, message: M) => void,
  otherwise: Handler<M> = dropStale,
): Handler<M> {
  return (msc, peer, message) => {
    const call = msc.calls.find(message);
    const leg = call instanceof AnchorCall && call.relays.get(peer);
    return leg ? take(call, leg, message) : otherwise(msc, peer, message);
  };
}

/** Drops a BSS's message, of whatever type, that names a group call in which that BSS has no part. */
export function unlessCallUnknown(next: Handler<Message>): Handler<Message> {
  return (msc, bss, message) => {
    const namesCall = "instance" in message && message.instance !== undefined;
    const unknown = namesCall && !msc.calls.find(message)?.bssLegs.has(bss);
    return (unknown ? dropStale : next)(msc, bss, message);
  };
}

/** A connection that a handover has brought here is still controlled by another MSC, so its messages only pass. */
export function unlessInTransit<M extends Message>(next: Handler<M>): Handler<M> {
  return (msc, peer, message) => msc.connections.transit.pass(peer, message) || next(msc, peer, message);
}

/** Hands a message to the connection that it names, and refuses one that names none. */
export const toConnection = unlessInTransit<Message>(
  (msc, peer, message) => (hasConnection(message) && msc.connections.deliver(peer, message)) || REFUSED,
);

export function byCircuitUse(handlers: Record<CircuitUse, Handler<MessageOf<"IAM">>>): Handler<MessageOf<"IAM">> {
  return (msc, peer, iam) => handlers[iam.use](msc, peer, iam);
}
