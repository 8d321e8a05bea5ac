/** What all the codecs share: messages by name and by code, and the return of received octets. */
import { Reader, type SkippedElement } from "./reader";
import type { Members, Plain, Shape } from "./struct";
import { Writer } from "./writer";

/** What a decoder adds to a message that is not written as the encoder would write it. */
export interface AsReceived {
  /** The elements that were passed over. */
  skipped?: SkippedElement[];
  /**
   * The message's octets, if they have skipped elements, another order of elements or other spare bits. The encoder
   * gives them back as long as no field has been changed.
   */
  received?: Uint8Array;
}

/** The tagged union of the messages in a set of tables. Each has the members of `Header` too. */
export type MessageOf<Tables extends Record<string, { fields: object }>, Header = unknown> = {
  [Type in keyof Tables]: Plain<{ type: Type } & Header & Shape<Tables[Type]["fields"]> & AsReceived>;
}[keyof Tables];

export type Message = Members & { type: string };

/** Finds a message's declaration by its name or its type code. */
export class Catalogue<Declaration extends { code: number }> {
  private readonly byType = new Map<string, Declaration & { type: string }>();
  private readonly byCode = new Map<number, Declaration & { type: string }>();

  constructor(declarations: Record<string, Declaration>) {
    for (const [type, declaration] of Object.entries(declarations)) {
      const entry = { ...declaration, type };
      this.byType.set(type, entry);
      this.byCode.set(entry.code, entry);
    }
  }

  named(type: string): Declaration | undefined {
    return this.byType.get(type);
  }

  /** The declaration for a code that has just been read. The reader's errors name the message from now on. */
  found(reader: Reader, code: number): Declaration & { type: string } {
    reader.code = code;
    const entry = this.byCode.get(code) ?? reader.fail("unknownType", `0x${code.toString(16)} is unknown`);
    reader.type = entry.type;
    return entry;
  }

  wanted(writer: Writer, type: string): Declaration {
    return this.byType.get(type) ?? writer.fail("has an unknown type");
  }
}

function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || one === null || other === null) return one === other;
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...keys].every((key) => isSame((one as Members)[key], (other as Members)[key]));
}

/** A faster way for a protocol's commonest message. It gives what the tables would, or else nothing. */
export interface Shortcut<M> {
  read(octets: Uint8Array): M | undefined;
  write(message: M): Uint8Array | undefined;
}

interface Protocol<M, Context> {
  shortcut?: Shortcut<M>;
  read(reader: Reader, context?: Context): Message;
  write(writer: Writer, message: Message, context?: Context): void;
}

export function codec<M extends { type: string } & AsReceived, Context = never>(
  name: string,
  protocol: Protocol<M, Context>,
) {
  function decode(octets: Uint8Array, context?: Context): M {
    const usual = protocol.shortcut?.read(octets);
    if (usual) return usual;
    const reader = new Reader(name, octets);
    const message = protocol.read(reader, context);
    if (reader.skipped) message.skipped = reader.skipped;
    if (reader.irregular || reader.left > 0) message.received = reader.view(0, octets.length);
    return message as M;
  }

  function encode(message: M, context?: Context): Uint8Array {
    const { received } = message;
    if (received && isUnchanged(message, received, context)) return Uint8Array.from(received);
    const usual = protocol.shortcut?.write(message);
    if (usual) return usual;
    const writer = new Writer(name, message.type);
    protocol.write(writer, message as Message, context);
    return writer.done();
  }

  function isUnchanged(message: M, received: Uint8Array, context?: Context): boolean {
    try {
      return isSame(message, decode(received, context));
    } catch {
      return false;
    }
  }

  return { decode, encode };
}
