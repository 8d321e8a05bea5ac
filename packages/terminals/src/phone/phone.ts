/** A mobile's telephone calls. */
import type { DispatcherView, Message, PagingRequest, TerminalAction } from "@vgcs/protocol";
import type { Link } from "../mobile/link";
import type { Mobile } from "../mobile/mobile";
import type { Application } from "../seams";

export class Phone implements Application {
  /** A call waits for `answer`. */
  ringing = false;

  constructor(readonly mobile: Mobile) {}

  act(_action: TerminalAction): boolean {
    return false;
  }

  receive(_link: Link, _message: Message): boolean {
    return false;
  }

  paged(_paging: PagingRequest): void {}

  /** For a mobile dispatcher. */
  view(): Pick<DispatcherView, "state" | "call" | "emergency" | "info" | "waiting" | "held" | "grantTone"> {
    return { state: "idle", emergency: false, waiting: [], held: [], grantTone: false };
  }
}
