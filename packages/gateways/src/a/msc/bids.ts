/**
 * Which turn each uplink message of a BSS is about. BSSMAP names none, so that follows from the order of the messages
 * and from their talker priority (TS 43.068 4.2.2.1).
 */
import type { Cause, Identity, TalkerPriority } from "@vgcs/protocol";

/** A turn that the BSS has asked for, or has been given. */
export interface Bid {
  readonly turn: number;
  readonly priority: TalkerPriority;
  cell?: string;
  /** Whom its request has named. */
  readonly identity?: Identity;
  /** A `refusal` is a rejection that waits behind the answer to an earlier request. */
  answer?: "accepted" | "rejected" | { refusal: Cause };
  isReleased?: boolean;
  isConfirmed?: boolean;
  /** Emergency mode has been reset since it was accepted, so its BSS may call it normal. */
  isReset?: boolean;
}

/** Answered bids are kept for messages that cross the end of their turn. */
const MOST_ANSWERED = 16;
const MOST_OPEN = 64;

const isOpen = ({ answer }: Bid) => typeof answer !== "string";

export class Bids {
  private bids: Bid[] = [];

  get isFull(): boolean {
    return this.bids.length >= MOST_OPEN + MOST_ANSWERED;
  }

  add(bid: Bid): Bid {
    const { bids } = this;
    const oldest = bids.length >= MOST_ANSWERED ? bids.findIndex((each) => !isOpen(each)) : -1;
    if (oldest >= 0) bids.splice(oldest, 1);
    bids.push(bid);
    return bid;
  }

  unanswered(turn: number): Bid | undefined {
    return this.bids.find((bid) => bid.turn === turn && !bid.answer);
  }

  /** A BSS takes an answer for that of its oldest request of that priority, so the answers must leave in that order. */
  *dueRefusals(): Generator<[Bid, Cause]> {
    for (const bid of this.bids) {
      if (typeof bid.answer !== "object") continue;
      if (this.bids.find((each) => isOpen(each) && each.priority === bid.priority) !== bid) continue;
      const { refusal } = bid.answer;
      bid.answer = "rejected";
      yield [bid, refusal];
    }
  }

  /**
   * A release is that of the latest turn of its priority, even if that has been rejected or pre-empted meanwhile. So one
   * that crosses a pre-emption does not end the new talker's turn.
   */
  released(priority: TalkerPriority | undefined): Bid | undefined {
    const held = this.bids.filter(({ isReleased }) => !isReleased);
    const fits = (bid: Bid) =>
      bid.priority === (priority ?? "normal") || (bid.isReset === true && priority !== "emergency");
    const bid = held.findLast(fits) ?? (priority === undefined ? held.at(-1) : undefined);
    if (bid) bid.isReleased = true;
    return bid;
  }

  /** A confirmation is for the latest accepted turn, unless that one's request has named another mobile. */
  confirmed({ imsi, tmsi }: Identity): Bid | undefined {
    const { bids } = this;
    const due = bids.filter(
      (bid) => bid.answer === "accepted" && !bid.isConfirmed && (!bid.isReleased || bid === bids.at(-1)),
    );
    const bid =
      due.findLast(({ identity }) => !identity || (identity.imsi === imsi && identity.tmsi === tmsi)) ?? due.at(-1);
    if (!bid) return undefined;
    bid.isConfirmed = true;
    // The BSS has had this turn's acknowledgement, so it has no more to say of the turns before.
    const index = bids.indexOf(bid);
    this.bids = bids.filter((each, at) => at >= index || isOpen(each));
    return bid;
  }

  /** A BSS lets a mobile speak before the MSC has answered, and before it says in which cell. */
  speakingIn(cell: string): Bid | undefined {
    return this.bids.findLast(
      (bid) => (bid.cell ?? cell) === cell && (bid.answer === "accepted" || bid.priority === "normal"),
    );
  }
}
