/** Makes a message from fields that are spelled as in a trace. */
import { Reader } from "protobufjs/minimal";
import type { MessageType } from "./frame-trace";
import { type FieldInfo, type Message, MESSAGE_FIELDS, MESSAGE_TAGS, readBody } from "./generated/envelope";

type Holder = Record<string, unknown>;

function valueOf({ kind, item = kind, blank }: FieldInfo, text: string): unknown {
  if (item === "number") return Number(text);
  if (item === "flag") return text === "true";
  if (item === "octets") return Buffer.from(text, "hex");
  return blank?.() ?? text;
}

function set(holder: Holder, fields: FieldInfo["fields"], [name = "", ...inner]: string[], text: string): void {
  const info = fields?.[name];
  if (!info) throw new Error(`There is no field ${name}.`);
  const list = info.kind === "list" ? (holder[name] as unknown[]) : undefined;
  if (inner.length > 0) {
    const nested = list ? (list[0] ??= info.blank?.()) : (holder[name] ??= info.blank?.());
    set(nested as Holder, info.fields, inner, text);
  } else if (list) list.push(valueOf(info, text));
  else holder[name] = valueOf(info, text);
}

/** A dotted name reaches into a nested message, or into the first of a list of them. Other fields are left unset. */
export function composeMessage(type: MessageType, fields: readonly (readonly [name: string, text: string])[]): Message {
  const message = readBody(Reader.create(Uint8Array.of(0)), MESSAGE_TAGS[type]) as Message;
  for (const [name, text] of fields) set(message as unknown as Holder, MESSAGE_FIELDS[type], name.split("."), text);
  return message;
}
