/** Which messages have `instance` and `turn`, and the numbers that stand for them where the wire has none. */
import { MESSAGE_FIELDS, type Millis, RecentMap, type TraceMessage } from "@vgcs/protocol";
import { signalIn } from "./signals";

const having = (field: string) =>
  new Set(Object.entries(MESSAGE_FIELDS).flatMap(([message, fields]) => (field in fields ? [message] : [])));
const [WITH_INSTANCE, WITH_TURN] = [having("instance"), having("turn")];

export function numberIn({ fields }: TraceMessage, name: string): number | undefined {
  const value = fields[name];
  return typeof value === "number" ? value : undefined;
}

export function hasInstance({ message, call, fields }: TraceMessage): boolean {
  if (call === undefined || !WITH_INSTANCE.has(message)) return false;
  if (message === "IAM") return fields.use === "relayLeg";
  return !message.startsWith("CLEAR_") || fields.connection === undefined;
}

/** Whether the message must name a life of its call, and does not. */
export const lacksInstance = (line: TraceMessage): boolean => line.fields.instance === undefined && hasInstance(line);

/** Whether the message must name a turn, and does not. IAM and UPLINK_RELEASE need not. */
export function lacksTurn(line: TraceMessage): boolean {
  const { message, fields } = line;
  if (fields.turn !== undefined || !WITH_TURN.has(message)) return false;
  if (!message.endsWith("_SIGNALLING")) return message !== "IAM" && message !== "UPLINK_RELEASE";
  const kind = signalIn(line);
  if (kind) return kind !== "free" && kind !== "reset" && kind !== "askReset";
  return fields.releaseGroupCall === true || fields.additionalInfo !== undefined;
}

/** The talker priority as a number, so that higher is greater. */
export const levelOf = ({ fields }: TraceMessage): number =>
  fields.talkerPriority === "emergency" ? 2 : Number(fields.talkerPriority === "privileged");

export function identityIn({ fields: { identity } }: TraceMessage): string | undefined {
  if (typeof identity !== "object" || identity === null || Array.isArray(identity)) return undefined;
  const name = identity.imsi ?? identity.tmsi;
  return typeof name === "object" ? undefined : name?.toString();
}

/** A life of a call, or a turn. */
export interface Numbered {
  /** The number that some link has for it. */
  given?: number;
  /** The number by which it has been reported, which never changes. */
  reported?: number;
}

export class Turn implements Numbered {
  given?: number;
  reported?: number;
  /** When its mobile gave it up on the air. */
  left?: Millis;

  constructor(private readonly serial: number) {}

  toJSON(): number {
    return this.serial;
  }
}

/** Elements draw their numbers below this one. */
const FIRST_INVENTED = 2 ** 31;

export class Numbers<Thing extends Numbered> {
  private readonly things = new RecentMap<number, Thing>();
  private invented = 0;

  find(given: number | undefined): Thing | undefined {
    return given === undefined ? undefined : this.things.get(given);
  }

  give(thing: Thing, given: number): void {
    if (thing.given === undefined) this.things.set((thing.given = given), thing);
  }

  /** `likely` is a number that is not yet certain to be this thing's. */
  report(thing: Thing, likely?: number): number {
    return (thing.reported ??= thing.given ?? likely ?? FIRST_INVENTED + (this.invented++ % FIRST_INVENTED));
  }
}
