import type { UserCause } from "@vgcs/element";
import type { Cause } from "@vgcs/protocol";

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
