/** What a terminal has yet to send. One part is under way at a time, which keeps the order. */
import type { Host, UserCause } from "@vgcs/element";
import {
  acknowledgementData,
  type CallAcknowledgement,
  encodeTpdu,
  isAddress,
  isFailure,
  type SmsStatusReport,
  splitData,
  submissionId,
  referenceIn,
  textData,
  TpduError,
  type UserData,
} from "@vgcs/gsm";
import type { Cause, Msisdn, ShortMessage } from "@vgcs/protocol";
import type { MessageReferences } from "./message-references";

const MOST_WAITING = 1000;

interface OutgoingText {
  /** The ids of its parts are this, a full stop and the part's number, unless their TPDUs name them. */
  id: string;
  to: string;
  parts: ShortMessage[];
  /** How many of them the service centre has taken. */
  accepted: number;
}

const USER_CAUSES: Partial<Record<Cause, UserCause>> = {
  noSuchCall: "noSuchCall",
  unknownSubscriber: "noSuchCall",
  congestion: "congestion",
  networkFailure: "congestion",
  requestedOptionNotAuthorized: "notAuthorized",
  authenticationFailure: "notAuthorized",
  radioInterfaceFailure: "radioLost",
};

export class Outbox {
  /** The outcome of the last message. */
  report?: "accepted" | "failed";
  private readonly waiting: OutgoingText[] = [];
  private lastId?: string;
  private lastParts: readonly ShortMessage[] = [];
  /** A random number that keeps this outbox's ids and references apart from those used before a restart. */
  private readonly life: number;
  private count = 0;

  /** With `references`, a part has the id that the MSC derives from its TPDU on the standard A interface. */
  constructor(
    private readonly host: Host,
    private readonly number: Msisdn,
    private readonly failed: (cause: UserCause) => void,
    private readonly references?: MessageReferences,
  ) {
    this.life = host.random();
  }

  get first(): OutgoingText | undefined {
    return this.waiting[0];
  }

  /** The part to send now. */
  get next(): ShortMessage | undefined {
    return this.first?.parts[this.first.accepted];
  }

  /** Whether anything follows `next`. */
  get more(): boolean {
    return this.waiting.length > 1 || this.next !== this.first?.parts.at(-1);
  }

  write(to: string, text: string): void {
    this.add(to, textData(text));
  }

  acknowledge(to: Msisdn, acknowledgement: CallAcknowledgement): void {
    this.add(to, acknowledgementData(acknowledgement));
  }

  /** The service centre has taken `next`. */
  accept(): void {
    const { first } = this;
    if (!first || ++first.accepted < first.parts.length) return;
    this.waiting.shift();
    if (first.id === this.lastId) this.report ??= "accepted";
  }

  /** Gives up the first message, with all its parts. */
  refuse(cause: Cause): void {
    const first = this.waiting.shift();
    if (first) this.fail(first.id, cause);
  }

  refuseAll(cause: Cause): void {
    for (const { id } of this.waiting.splice(0)) this.fail(id, cause);
  }

  onStatusReport(about: string, { status, reference }: SmsStatusReport): void {
    const isAboutLast = this.references
      ? this.lastParts.some(({ id }) => referenceIn(id) === reference)
      : about.startsWith(`${this.lastId}.`);
    if (isFailure(status) && isAboutLast) this.report = "failed";
  }

  private add(to: string, data: UserData): void {
    const reference = (this.life + ++this.count) & 0xffff;
    const id = `${this.number}-${this.life.toString(36)}-${this.count}`;
    this.lastId = id;
    this.lastParts = [];
    this.report = undefined;
    if (!isAddress(to)) return this.fail(id, "noSuchCall");
    if (this.waiting.length >= MOST_WAITING) return this.fail(id, "congestion");
    try {
      const parts = splitData(data, reference).map((part, at) => {
        const numbering = this.references?.next() ?? { reference: (reference + at) & 0xff };
        const tpdu = encodeTpdu({ kind: "submit", ...numbering, to, wantsReport: false, protocol: 0, data: part });
        return { id: this.references ? this.number + submissionId(tpdu) : `${id}.${at + 1}`, tpdu };
      });
      this.lastParts = parts;
      this.waiting.push({ id, to, parts, accepted: 0 });
    } catch (error) {
      if (!(error instanceof TpduError)) throw error;
      this.fail(id, "unspecified", error.message);
    }
  }

  private fail(id: string, cause: Cause, why?: string): void {
    this.host.log("warn", "short message not sent", { id, cause, why });
    if (id !== this.lastId) return;
    this.report = "failed";
    const shown = USER_CAUSES[cause];
    if (shown) this.failed(shown);
  }
}
