/** A subscriber's set-up, as far as the GCR's answer (figures 2 and 3). */
import { type Cause, EMERGENCY_LEVEL, type Reference, type Setup } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import type { MscContext } from "../context";
import type { MarkedCall } from "../gcr-client";

export function refuseSetUp(connection: MobileConnection, cause: Cause, call?: Reference): void {
  connection.send({ type: "TERMINATION", cause, call });
}

/**
 * CALL-1, TS 43.068 fig. 2: the VLR confirms the group ID, and the GCR finds the call from that and the caller's cell.
 *
 * CALL-5, TS 43.068 11.4, 11.5: a refusal by either register goes to the mobile with its cause.
 *
 * SEC-3, TS 43.068 7.3: ciphering starts before a ciphered call is set up, even where authentication may be delayed.
 *
 * `proceed` must hold the connection, and takes over the hold on the GCR's mark.
 */
export function checkSetUp(
  msc: MscContext,
  connection: MobileConnection,
  setup: Setup,
  proceed: (marked: MarkedCall) => void,
): void {
  let held: Reference | undefined;
  const user: ConnectionUser = { closed: () => held !== undefined && msc.gcr.release(held) };
  const finish = () => {
    connection.checkingSetUp = false;
    connection.letGo(user);
  };
  const refuse = (cause: Cause, call?: Reference) => {
    refuseSetUp(connection, cause, call);
    finish();
  };
  connection.checkingSetUp = true;
  connection.hold(user);
  msc.vlr.checkGroup(connection.subscriber?.imsi ?? "", setup.groupId, (refusal) => {
    if (refusal) return refuse(refusal);
    if (!connection.open) return;
    msc.gcr.interrogate({ groupId: setup.groupId, cell: connection.cell }, (result) => {
      if ("cause" in result) return refuse(result.cause, result.call);
      // An overloaded MSC still sets up an emergency call.
      if (!connection.open || (msc.host.overloaded() && result.attributes.priority < EMERGENCY_LEVEL)) {
        msc.gcr.release(result.call);
        return refuse("congestion", result.call);
      }
      const begin = () => {
        held = undefined;
        proceed(result);
        finish();
      };
      if (connection.trusted || !result.attributes.ciphered || !connection.subscriber) return begin();
      held = result.call;
      connection.authenticate(connection.subscriber, begin);
    });
  });
}
