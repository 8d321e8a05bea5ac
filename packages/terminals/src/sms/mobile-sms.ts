/** A mobile's short messages (11.3.9). */
import type { Message, PagingRequest, Reference, ShortMessage, SubscriberView, TerminalAction } from "@vgcs/protocol";
import type { Link } from "../mobile/link";
import type { Mobile } from "../mobile/mobile";
import type { Application, Depot } from "../seams";

export class MobileSms implements Application {
  /** It has been paged for a message, and waits for `answer`. */
  waiting = false;

  constructor(readonly mobile: Mobile) {}

  act(_action: TerminalAction): boolean {
    return false;
  }

  receive(_link: Link, _message: Message): boolean {
    return false;
  }

  paged(_paging: PagingRequest): void {}

  /** TS 42.068 4 l. The times are on the wall clock. */
  acknowledge(_call: Reference, _start: number, _end: number): void {}

  view(): Pick<SubscriberView, "inbox" | "report" | "acknowledgedBy"> {
    return { inbox: [], acknowledgedBy: [] };
  }
}

/** A broadcast on a group channel. */
export function deliverToGroup(_depot: Depot, _mobiles: Iterable<Mobile>, _message: ShortMessage): void {}
