import type { TerminalAction } from "@vgcs/element";
import type { Cause, Message, PagingRequest } from "@vgcs/protocol";
import type { RadioLink } from "./radio-link";

/** A mobile's telephone, short messages or audio. Each is made when first needed, so that an idle mobile is small. */
export interface Application {
  /** Returns true for an action that is its own. */
  act(action: TerminalAction): boolean;
  /** A message on the mobile's link, a talker's too, that the mobile itself has no use for. */
  receive?(link: RadioLink, message: Message): boolean;
  /** The mobile has been paged while idle or in a group call. */
  paged?(paging: PagingRequest): void;
  linkEnded?(link: RadioLink, cause: Cause): void;
  /** The mobile's state has changed, or it has registered: what had to wait may be possible now. */
  resume?(): void;
  /** The application is being thrown away: stop its timers. */
  stop?(): void;
}
