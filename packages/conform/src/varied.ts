/** Makes a built-in element behave as somebody else's might, by changing what it sends. */
import type { Element, Host } from "@vgcs/element";
import type { Air, Message, Millis } from "@vgcs/protocol";
import type { Wrap } from "@vgcs/simulator";

export interface Sending {
  peer: string;
  message: Message;
  air?: Air;
  key?: Uint8Array;
  /** How much later it goes out. What follows it on its link waits for it. */
  late?: Millis;
  /** Only what is about the same thing waits for it. */
  overtaken?: boolean;
}

/** The event in which an element sends. */
export interface Occasion {
  /** Whether a message has set it off, and not a timer, a link or a user. */
  isReaction: boolean;
  /** From 0 up to 1. */
  random(): number;
}

/** Gets all that the element sends in one event, and gives what is to be sent instead. */
export type Rewrite = (sent: Sending[], occasion: Occasion) => Sending[];

export interface Variation {
  rewrite?: Rewrite;
  /** Replaces services of the element's host. It is called at each start. */
  host?(host: Host): Partial<Host>;
}

const SUBJECTS = ["connection", "circuit", "request", "imsi", "recipient"];

function subjectsOf({ message, air }: Sending): Record<string, unknown> {
  const fields: Record<string, unknown> = { call: air?.group, cell: air?.cell, ...withoutGaps(message) };
  return { ...fields, connection: fields.connection ?? fields.turn };
}

const withoutGaps = (message: Message) =>
  Object.fromEntries(Object.entries(message).filter(([, value]) => value !== undefined));

/** Whether two messages on one link are about different things, so that neither needs the other. */
export function areIndependent(one: Sending, other: Sending): boolean {
  const [ones, others] = [subjectsOf(one), subjectsOf(other)];
  const differ = (name: string) =>
    ones[name] !== undefined && others[name] !== undefined && ones[name] !== others[name];
  if (one.air && other.air && one.air.cell !== other.air.cell && !one.air.station && !other.air.station) return true;
  // A connection may be in two calls and two cells, and within a call one turn takes the uplink from another.
  if (ones.connection !== undefined && ones.connection === others.connection) return false;
  if (differ("call") || differ("cell")) return true;
  return ones.call === undefined && others.call === undefined && SUBJECTS.some(differ);
}

/** Messages that wait for their time. */
class Outbox {
  private held: (Sending & { due: Millis })[] = [];

  constructor(private readonly host: Host) {}

  add(sendings: Sending[]): void {
    const now = this.host.now();
    for (const sending of sendings.filter(({ peer }) => this.host.isUp(peer))) {
      const ahead = this.held.filter(
        (it) => it.peer === sending.peer && !(it.overtaken && areIndependent(it, sending)),
      );
      const due = Math.max(now + (sending.late ?? 0), ...ahead.map((it) => it.due));
      if (due > now && !this.held.some((it) => it.due === due)) this.host.after(due - now, () => this.flush(due));
      this.held.push({ ...sending, due });
    }
    this.flush(now);
  }

  forget(peer: string): void {
    this.held = this.held.filter((it) => it.peer !== peer);
  }

  private flush(until: Millis): void {
    const ready = this.held.filter(({ due }) => due <= until).sort((one, other) => one.due - other.due);
    this.held = this.held.filter(({ due }) => due > until);
    for (const { peer, message, air, key } of ready) this.host.send(peer, message, air, key);
  }
}

export function varied(place: string, variations: readonly Variation[]): Wrap {
  return (name, host, create) => {
    if (name !== place) return create(host);
    const outbox = new Outbox(host);
    const random = () => host.random() / 2 ** 32;
    let sent: Sending[] = [];
    const event = <T>(work: () => T, isReaction = false): T => {
      const result = work();
      const occasion = { isReaction, random };
      if (sent.length > 0)
        outbox.add(variations.reduce((it, variation) => variation.rewrite?.(it, occasion) ?? it, sent));
      sent = [];
      return result;
    };
    const collecting: Host = {
      ...host,
      after: (delay, task) => host.after(delay, () => event(task)),
      send: (peer, message, air, key) => void sent.push({ peer, message, air, key }),
    };
    const element = create(variations.reduce((it, variation) => ({ ...it, ...variation.host?.(it) }), collecting));
    return {
      receive: (...frame) => event(() => element.receive(...frame), true),
      receiveRtp: (peer, packet) => event(() => element.receiveRtp?.(peer, packet)),
      linkUp: (peer) => event(() => element.linkUp(peer)),
      linkDown: (peer) => {
        outbox.forget(peer);
        event(() => element.linkDown(peer));
      },
      act: (action) => event(() => element.act?.(action)),
      cipherKey: (peer, air) => element.cipherKey?.(peer, air),
      // Nobody can ask a foreign element whether it is ready, or what it holds.
    } satisfies Element;
  };
}
