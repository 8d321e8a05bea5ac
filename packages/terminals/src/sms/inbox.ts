/** What a terminal has received: each message once, and a long text when its last part is there. */
import type { Host } from "@vgcs/element";
import {
  acknowledgementIn,
  deliveryId,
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
import { OwnTexts } from "./own-texts";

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

interface Reading {
  tpdu?: Tpdu;
  text?: string;
  /** The id that the standard A interface would give it. */
  id?: string;
}

/** A broadcast is read once, however many listen. */
const readings = new WeakMap<ShortMessage, Reading>();

function read(message: ShortMessage): Reading {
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
  private ownTexts?: OwnTexts;

  /** A message is known by its TPDU in a network in which it may come over the standard A interface. */
  constructor(
    private readonly host: Host,
    private readonly number: Msisdn,
    private readonly knownBy: "id" | "tpdu" = "id",
  ) {}

  take(message: ShortMessage): Arrival {
    const reading = read(message);
    const { tpdu } = reading;
    if (!tpdu || tpdu.kind === "submit") return { kind: "damaged" };
    const id = this.knownBy === "id" ? message.id : (reading.id ??= deliveryId(message.tpdu));
    return this.isNew(id, tpdu, "delivered") ? this.file(message, tpdu, reading) : { kind: "silent" };
  }

  /** Takes a message that this terminal has submitted, as if it had been delivered to it. */
  takeOwn(message: ShortMessage): Arrival {
    const tpdu = tryDecodeTpdu(message.tpdu);
    if (tpdu?.kind !== "submit") return { kind: "damaged" };
    const own = { kind: "deliver", from: this.number, time: this.host.wallClock(), data: tpdu.data } as const;
    return this.isNew(message.id, own, "accepted") ? this.file(message, own, {}) : { kind: "silent" };
  }

  private isNew(id: string, tpdu: Delivered | SmsStatusReport, source: "accepted" | "delivered"): boolean {
    if (this.receivedIds.has(id)) return false;
    // A foreign service centre may give no ids.
    if (id !== "") forgetOldest(this.receivedIds.add(id), MOST_IDS);
    if (this.knownBy === "id" || tpdu.kind !== "deliver" || tpdu.from !== this.number) return true;
    return !(this.ownTexts ??= new OwnTexts()).isKnown(source, tpdu);
  }

  private file(message: ShortMessage, tpdu: Delivered | SmsStatusReport, reading: Reading): Arrival {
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
