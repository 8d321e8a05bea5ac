import type { Cause } from "@vgcs/protocol";
import type { RadioLink } from "./radio-link";

/** A mobile's telephone, short messages or audio. Each is made when first needed, so that an idle mobile is small. */
export interface Application {
  linkEnded?(link: RadioLink, cause: Cause): void;
  /** The mobile's state has changed, or it has registered: what had to wait may be possible now. */
  resume?(): void;
  /** The application is being thrown away: stop its timers. */
  stop?(): void;
}
