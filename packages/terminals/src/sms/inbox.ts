/** What a terminal has received: each message once, and a long text when its last part is there. */
import type { Host } from "@vgcs/element";
import {
  acknowledgementIn,
  type Part,
  partOf,
  type SmsDeliver,
  type SmsStatusReport,
  textOf,
  type Tpdu,
  tryDecodeTpdu,
  type UserData,
} from "@vgcs/gsm";
import type { Msisdn, ShortMessage } from "@vgcs/protocol";

/** Beyond these the oldest is forgotten. */
const MOST_TEXTS = 10_000;
const MOST_IDS = 20_000;
const MOST_UNFINISHED = 256;
/** Parts that the service centre took further apart than this only share their reference by chance. */
const ONE_TEXT_WITHIN = 3_600_000;

export type Arrival =
  | { kind: "text"; text: string }
  | { kind: "report"; about: string; report: SmsStatusReport }
  /** Taken, with nothing to show: a repetition, a part or a call acknowledgement. */
  | { kind: "silent" }
  | { kind: "damaged" };

type Delivered = Pick<SmsDeliver, "kind" | "from" | "time" | "data">;

/** A broadcast is read once, however many listen. */
const readings = new WeakMap<ShortMessage, { tpdu?: Tpdu; text?: string }>();

function read(message: ShortMessage): { tpdu?: Tpdu; text?: string } {
  const reading = readings.get(message) ?? { tpdu: tryDecodeTpdu(message.tpdu) };
  readings.set(message, reading);
  return reading;
}

function forgetOldest(collection: Set<string> | Map<string, unknown>, limit: number): void {
  if (collection.size > limit) collection.delete(collection.keys().next().value ?? "");
}

export class Inbox {
  /** Replaced at each change, so that a view that holds one stays as it was. */
  texts: readonly string[] = [];
  acknowledgedBy: readonly Msisdn[] = [];
  private readonly receivedIds = new Set<string>();
  private unfinished?: Map<string, { time: number; parts: Map<number, UserData> }>;

  constructor(
    private readonly host: Host,
    private readonly number: Msisdn,
  ) {}

  take(message: ShortMessage): Arrival {
    const reading = read(message);
    const { tpdu } = reading;
    if (!tpdu || tpdu.kind === "submit") return { kind: "damaged" };
    return this.file(message, tpdu, reading);
  }

  /** Takes a message that this terminal has submitted, as if it had been delivered to it. */
  takeOwn(message: ShortMessage): Arrival {
    const tpdu = tryDecodeTpdu(message.tpdu);
    if (tpdu?.kind !== "submit") return { kind: "damaged" };
    return this.file(message, { kind: "deliver", from: this.number, time: this.host.wallClock(), data: tpdu.data }, {});
  }

  private file(message: ShortMessage, tpdu: Delivered | SmsStatusReport, reading: { text?: string }): Arrival {
    if (this.receivedIds.has(message.id)) return { kind: "silent" };
    // A foreign service centre may give no ids.
    if (message.id !== "") forgetOldest(this.receivedIds.add(message.id), MOST_IDS);
    if (tpdu.kind === "statusReport") return { kind: "report", about: message.about ?? "", report: tpdu };
    if (this.takeAcknowledgement(tpdu)) return { kind: "silent" };

    const part = partOf(tpdu.data);
    const text = part ? this.assemble(tpdu, part) : (reading.text ??= textOf([tpdu.data]));
    if (text === undefined) return { kind: "silent" };
    this.texts = (this.texts.length < MOST_TEXTS ? this.texts : this.texts.slice(1)).concat(text);
    return { kind: "text", text };
  }

  private takeAcknowledgement({ from, data }: Delivered): boolean {
    const acknowledgement = acknowledgementIn(data);
    if (!acknowledgement) return false;
    if (!this.acknowledgedBy.includes(from)) this.acknowledgedBy = [...this.acknowledgedBy, from];
    this.host.record({ record: "callAcknowledged", by: from, to: this.number, ...acknowledgement });
    return true;
  }

  private assemble({ from, time, data }: Delivered, { reference, count, number }: Part): string | undefined {
    const unfinished = (this.unfinished ??= new Map<string, { time: number; parts: Map<number, UserData> }>());
    const key = `${from} ${reference} ${count}`;
    let text = unfinished.get(key);
    if (!text || text.parts.has(number) || Math.abs(time - text.time) > ONE_TEXT_WITHIN) {
      text = { time, parts: new Map() };
      forgetOldest(unfinished.set(key, text), MOST_UNFINISHED);
    }
    if (text.parts.set(number, data).size < count) return undefined;
    unfinished.delete(key);
    return textOf([...text.parts].sort(([one], [other]) => one - other).map(([, part]) => part));
  }
}
