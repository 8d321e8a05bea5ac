/** The messages for one recipient or one group call, and when to try them. */
import { type Host, StateMachine, type Timer } from "@vgcs/element";
import { type Millis, type Msisdn, seconds } from "@vgcs/protocol";
import type { StoredMessage } from "./stored-message";

const FIRST_RETRY = seconds(1);
const LONGEST_RETRY = seconds(300);
/** How long the parts of a text to a group call wait for each other. */
const GATHERING = seconds(30);

type QueueState =
  /** Nothing to send yet, no link to send it on, or no room in the window. */
  | { state: "idle" }
  /** `alerted`: the recipient has shown itself during this attempt, so a failure is old news. */
  | { state: "sending"; messages: readonly StoredMessage[]; alerted: boolean; more: boolean }
  | { state: "backingOff"; timer: Timer };

export const RECIPIENT_QUEUE = new StateMachine<QueueState["state"]>("recipientQueue", {
  idle: ["sending"],
  sending: ["idle", "backingOff"],
  backingOff: ["idle"],
});

export class RecipientQueue {
  readonly messages: StoredMessage[] = [];
  status: QueueState = { state: "idle" };
  failures = 0;
  /** The timer for the next expiry of a message, or for the end of the wait for a text's parts. */
  alarm?: { at: number; timer: Timer };

  constructor(
    private readonly host: Host,
    readonly to: Msisdn,
    readonly peer: string,
  ) {}

  get retryAfter(): Millis {
    return Math.min(FIRST_RETRY * 2 ** (this.failures - 1), LONGEST_RETRY);
  }

  enter(status: QueueState): void {
    RECIPIENT_QUEUE.step(this.host, this.status.state, status.state);
    this.status = status;
  }

  /** A copy of a group message is made late, and goes before what has arrived since. */
  insert(stored: StoredMessage): void {
    this.messages.splice(this.messages.findLastIndex(({ serial }) => serial <= stored.serial) + 1, 0, stored);
  }

  remove(stored: StoredMessage): void {
    const at = this.messages.indexOf(stored);
    if (at === 0) this.messages.shift();
    else if (at > 0) this.messages.splice(at, 1);
  }

  /**
   * What the next attempt carries. The parts of a text to a group call go as one, since the call may start or end
   * between two of them. Other senders do not wait for a text that is not whole yet. A mobile sends its texts
   * one after another, so its next one shows that it has given the rest of this one up.
   */
  next(now: number, isMobile: (number: Msisdn) => boolean): StoredMessage[] {
    const gathering = new Set<Msisdn>();
    for (const stored of this.messages) {
      const { text, from } = stored;
      if (gathering.has(from)) continue;
      if (!text) return [stored];
      const parts = this.messages.filter((other) => other.text?.key === text.key).slice(0, text.count);
      if (parts.length === text.count || now >= gatheredBy(stored)) return parts;
      const follows = (other: StoredMessage) =>
        other.from === from && other.serial > stored.serial && !parts.includes(other);
      if (isMobile(from) && this.messages.some(follows)) return parts;
      gathering.add(from);
    }
    return [];
  }
}

const gatheredBy = ({ taken }: StoredMessage): number => taken + GATHERING;

/** When time alone next changes something for this message. */
export const nextEvent = (stored: StoredMessage, now: number): number =>
  stored.text && now < gatheredBy(stored) ? Math.min(gatheredBy(stored), stored.expires) : stored.expires;
