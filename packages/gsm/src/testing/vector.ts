/** A message, and the octets that the specification gives it. Spaces in the octets are for reading only. */
export interface Vector<Message> {
  octets: Uint8Array;
  message: Message;
  /** Wireshark's name for the message, where that is not our own. */
  name?: string;
}

export const bytes = (text: string) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ""), "hex"));
export const hex = (octets: Uint8Array) => Buffer.from(octets).toString("hex");

export const vector = <Message>(text: string, message: Message, name?: string): Vector<Message> => ({
  octets: bytes(text),
  message,
  name,
});

const isLeaf = (value) => typeof value !== "object" || ArrayBuffer.isView(value);

/** Each number, text, flag and octet string in a message, with the keys that lead to it. */
export const leavesOf = (value, path = []) =>
  isLeaf(value)
    ? [{ path, value }]
    : Object.entries(value).flatMap(([key, member]) => leavesOf(member, [...path, key]));
