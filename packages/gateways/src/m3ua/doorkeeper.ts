/** M3UA names nobody in its handshake, so a listener with several peers learns who has called only from the first DATA. */
import { decodeM3ua, DecodingError, encodeM3ua, M3UA_ERROR, M3UA_STATUS, type M3uaMessage } from "@vgcs/gsm";
import { withoutKeys } from "./secrets";

/** Far more than a handshake takes. It bounds the transcript. */
const MOST_MESSAGES = 64;
const SUCCESS = 0;

export type Verdict =
  /** The caller has not said who it is yet. */
  | { is: "waiting"; answers: Uint8Array[] }
  /** The message is a DATA from this point code, and is for that link's gateway. */
  | { is: "identified"; pointCode: number }
  | { is: "damaged"; why: string }
  | { is: "refused"; why: string };

/** Plays the server's part of the ASP handshake (RFC 4666 4.3.4) with one caller, until its first DATA. */
export class Doorkeeper {
  /** What has passed, as a trace may have it: without heartbeats and keys. */
  readonly transcript: { direction: "sent" | "received"; octets: Uint8Array }[] = [];
  private asp: "down" | "inactive" | "active" = "down";

  receive(octets: Uint8Array): Verdict {
    let message: M3uaMessage;
    try {
      message = decodeM3ua(octets);
    } catch (error) {
      if (!(error instanceof DecodingError)) throw error;
      return { is: "damaged", why: error.message };
    }
    if (message.type === "DATA" && this.asp === "active")
      return { is: "identified", pointCode: message.protocolData.opc };
    if (message.type === "BEAT") return { is: "waiting", answers: [encodeM3ua({ ...message, type: "BEAT_ACK" })] };
    if (this.transcript.length >= MOST_MESSAGES) return { is: "refused", why: "its M3UA handshake does not end" };
    const answers = this.answer(message).map((answer) => encodeM3ua(answer));
    this.transcript.push(
      { direction: "received", octets: withoutKeys(octets) },
      ...answers.map((answer) => ({ direction: "sent" as const, octets: answer })),
    );
    return { is: "waiting", answers };
  }

  private answer(message: M3uaMessage): M3uaMessage[] {
    const unexpected: M3uaMessage = { type: "ERR", error: M3UA_ERROR.unexpectedMessage };
    switch (message.type) {
      case "ASPUP":
        this.asp = "inactive";
        // 4.3.4.5. Each change of state is followed by a notice.
        return [{ type: "ASPUP_ACK" }, { type: "NTFY", status: M3UA_STATUS.asInactive }];
      case "ASPDN":
        this.asp = "down";
        return [{ type: "ASPDN_ACK" }];
      case "REG_REQ": {
        if (this.asp === "down") return [unexpected];
        // A point code belongs to one caller, and so serves as its routing context.
        const results = message.keys.map(({ localKey, routingContext, destination }) => {
          return { localKey, status: SUCCESS, routingContext: routingContext ?? destination.pointCode };
        });
        return [{ type: "REG_RSP", results }];
      }
      case "ASPAC": {
        if (this.asp === "down") return [unexpected];
        this.asp = "active";
        const { trafficMode, routingContexts } = message;
        return [
          { type: "ASPAC_ACK", trafficMode, routingContexts },
          { type: "NTFY", status: M3UA_STATUS.asActive, routingContexts },
        ];
      }
      case "ASPIA":
        if (this.asp === "down") return [unexpected];
        this.asp = "inactive";
        return [{ type: "ASPIA_ACK", routingContexts: message.routingContexts }];
      case "DATA":
        return [unexpected];
      default:
        return [];
    }
  }
}
