/** What is wrong with a message, in the classes that TS 48.008 3.1.19 and TS 24.008 clause 8 answer differently. */
export type DecodingFault = "unknownType" | "missingElement" | "invalidElement" | "cut" | "overlong";

/** How far a decoder had come. */
interface Place {
  protocol: string;
  type?: string;
  code?: number;
  element?: string;
  offset: number;
}

/** The octets are no message that the codec knows. A decoder throws nothing else. */
export class DecodingError extends Error {
  readonly protocol: string;
  /** The message's name, if its type code was read and is known. */
  readonly type?: string;
  /** The type code, if it was read. M3UA's has the class in its high octet. */
  readonly code?: number;
  /** The name of the field at fault. */
  readonly element?: string;
  /** Where the element at fault begins in the octets, counted from 0. For a missing element it is their end. */
  readonly offset: number;

  constructor(
    readonly fault: DecodingFault,
    why: string,
    { protocol, type, code, element, offset }: Place,
  ) {
    super(`${[protocol, type].join(" ").trim()}: ${element ?? "the message"} ${why}, at offset ${offset}`);
    this.protocol = protocol;
    this.type = type;
    this.code = code;
    this.element = element;
    this.offset = offset;
  }
}

/** A value does not fit its element, or a message does not fit its frame. */
export class EncodingError extends Error {}
