/** The form of the MSC's routing tables, and the look-up of a message in one. */
import type { ConnectionMessage, Message, MessageOf } from "@vgcs/protocol";
import type { MobileConnection } from "../connections/mobile-connection";
import type { MscContext } from "../context";

/** What a handler returns to refuse its message, which the host then counts as unexpected. */
export const REFUSED = Symbol("refused");

export const refuse = () => REFUSED;

/** Takes a message from a peer, which is known by its name, or from a mobile's connection. */
export type Handler<M, From = string> = (msc: MscContext, from: From, message: M) => unknown;

type Table<Type extends Message["type"], From> = { readonly [T in Type]?: Handler<MessageOf<T>, From> };

export type Routes = Table<Message["type"], string>;
export type ConnectionRoutes = Table<ConnectionMessage["type"], MobileConnection>;

export interface PeerRoutes {
  byType: Routes;
  /** Takes every type that `byType` lacks. */
  otherwise: Handler<Message>;
}

/** Hands a message to its handler, and returns whether it was expected. */
export function dispatch<From>(
  table: Table<Message["type"], From>,
  otherwise: Handler<Message, From>,
  msc: MscContext,
  from: From,
  message: Message,
): boolean {
  // The table pairs each type with a handler of that type, which the compiler cannot see through a union.
  const handler = (table[message.type] ?? otherwise) as Handler<Message, From>;
  return handler(msc, from, message) !== REFUSED;
}
