/** How the parts of a fleet reach each other. */
import type { Host, KeyRing, TerminalAction, UserCause } from "@vgcs/element";
import type { Cause, FleetProvisioning, Message, NetworkSettings, PagingRequest } from "@vgcs/protocol";
import type { Link } from "./mobile/link";
import type { Mobile } from "./mobile/mobile";
import type { Registrar } from "./registrar";
import type { Transmitter } from "./transmitter";

export interface Depot {
  readonly host: Host;
  readonly provisioning: FleetProvisioning;
  readonly network: NetworkSettings;
  readonly keys: KeyRing;
  readonly radio: Transmitter;
  readonly registrar: Registrar;
  /** The mobiles that report the audio that they play. */
  readonly monitored: Set<Mobile>;
  /** Assumed until an UPLINK_BUSY comes without a priority (4.2.2.1). */
  talkerPriorities: boolean;
}

/** A mobile's telephone, short messages or audio. Each is made when first needed, so that an idle mobile is small. */
export interface Application {
  /** Returns true for an action that is its own. */
  act(action: TerminalAction): boolean;
  /** A message on the mobile's link, a talker's too, that the mobile itself has no use for. */
  receive?(link: Link, message: Message): boolean;
  /** The mobile has been paged while idle or in a group call. */
  paged?(paging: PagingRequest): void;
  /** The mobile is about to leave this link for a group call (TS 42.068 7.10): last words may be sent. */
  leaving?(link: Link): void;
  linkEnded?(link: Link, cause: Cause): void;
  /** The mobile's state has changed, or it has registered: what had to wait may be possible now. */
  resume?(): void;
  /** The application is being thrown away: stop its timers. */
  stop?(): void;
}

const USER_CAUSES: Partial<Record<Cause, UserCause>> = {
  userBusy: "busy",
  preemption: "preempted",
  requestedOptionNotAuthorized: "notAuthorized",
  authenticationFailure: "notAuthorized",
  notOriginator: "notAuthorized",
  unknownSubscriber: "notAuthorized",
  notSubscribed: "notSubscribed",
  noSuchCall: "noSuchCall",
  congestion: "congestion",
  noRadioResourceAvailable: "congestion",
  radioInterfaceFailure: "radioLost",
  equipmentFailure: "radioLost",
};

/** What the user is shown for a cause on the wire. */
export const userCause = (cause: Cause, otherwise: UserCause): UserCause => USER_CAUSES[cause] ?? otherwise;
