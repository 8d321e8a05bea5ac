/** BSSAP's octets, and the handling of erroneous ones (TS 48.008 3.1.19). */
import type { GatewayHost } from "@vgcs/element";
import {
  type BssapMessage,
  BSSMAP_CAUSE,
  confusionFor,
  decodeBssap,
  DecodingError,
  encodeBssap,
  EncodingError,
} from "@vgcs/gsm";
import type { BssmapCodes } from "@vgcs/protocol";
import { decoded, dropOctets } from "../faults";

const CONFUSION = 0x26;
/** 3.2.2.32: the error is in the type of the message, which is all that is sent back. */
const AT_TYPE = 1;

type Reply = (message: BssapMessage) => void;

export class Coder {
  constructor(
    private readonly host: GatewayHost,
    private readonly codes: BssmapCodes | undefined,
  ) {}

  encode(message: BssapMessage): Uint8Array | undefined {
    try {
      return encodeBssap(message, this.codes);
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      const fix = message.type.startsWith("EMERGENCY_RESET") && !this.codes ? ": set network.bssmapCodes" : "";
      return void this.host.drop("unsendable", { type: message.type, why: error.message + fix });
    }
  }

  /** 3.1.19.5: what cannot be read is answered with CONFUSION, unless it is one. */
  decode(octets: Uint8Array, reply: Reply): BssapMessage | undefined {
    const message = decoded(this.host, octets, (given) => decodeBssap(given, this.codes));
    if (message instanceof DecodingError)
      return void (message.code !== CONFUSION && reply(confusionFor(message, octets)));
    if (message.type !== "CONFUSION") return message;
    const type = message.diagnostics.message[0]?.toString(16);
    return void this.host.log("warn", "the peer has answered CONFUSION", { cause: message.cause, about: type });
  }

  /** 3.1.19.2: the message is sound, but has no place here. Its octets are not shown, since it may hold a key. */
  misplaced({ type }: BssapMessage, octets: Uint8Array, reply: Reply): void {
    dropOctets(this.host, "unexpected", `${type} has no place here`, octets.subarray(0, 3));
    const diagnostics = { errorPointer: AT_TYPE, message: octets.subarray(2, 3) };
    if (type !== "DTAP") reply({ type: "CONFUSION", cause: BSSMAP_CAUSE.protocolError, diagnostics });
  }
}
