/**
 * A user's wish to end emergency mode (4.2.2.1). The request changes no talker, so a listener or a talker goes on with
 * what it is doing. A mobile that cannot ask at once holds the wish.
 */
import type { Forcing, Timer } from "@vgcs/element";
import type { Reference } from "@vgcs/protocol";
import { NO_CALL, NO_RADIO, type Refusal } from "../dropped";
import { isInEmergency, isSubscribed, targetChannel } from "./call-selection";
import type { Mobile } from "./mobile";
import { register } from "./mobility";
import { HOLD_LIMIT } from "./press";
import { UplinkAttempt } from "./uplink-attempt";

/** PRI-10, TS 43.068 4.2.2.1: unless it is forced, a mobile asks only if it has the right to. */
export function resetEmergency(mobile: Mobile, forcing: Forcing): Refusal | undefined {
  const call = mobile.call ?? targetChannel(mobile, forcing.force)?.notification;
  if (!call) return mobile.hasRadio ? NO_CALL : NO_RADIO;
  if (!forcing.force && !isSubscribed(mobile, call.groupId, "emergencyReset"))
    return { cause: "notAuthorized", why: "it lacks the right emergencyReset" };
  mobile.emergencyReset?.end({ why: "a later one took its place" });
  mobile.emergencyReset = new EmergencyReset(mobile, call.call, forcing);
  if (mobile.activity.name === "talking") mobile.activity.hasReset = true;
  const isDue = forcing.force || isInEmergency(mobile, call.call);
  if (isDue && mobile.activity.name === "transaction") mobile.endActivity();
  if (isDue) register(mobile, true);
  return undefined;
}

export class EmergencyReset {
  attempt?: UplinkAttempt;
  private hold?: Timer;
  private sent = false;

  constructor(
    private readonly mobile: Mobile,
    private readonly call: Reference,
    private readonly forcing: Forcing,
  ) {}

  /** PRI-10, TS 43.068 4.2.2.1: unless it is forced, the request goes out only while emergency mode is shown. */
  proceed(): void {
    const { mobile, call, forcing } = this;
    const { activity } = mobile;
    if (this.attempt) return this.attempt.proceed();
    const channel = targetChannel(mobile, forcing.force);
    if ((mobile.call ?? channel?.notification)?.call !== call) return this.end({ why: "it is no longer in that call" });
    if (!forcing.force && !mobile.sought && !isInEmergency(mobile, call))
      return this.end({ why: "it has not been shown emergency mode" });
    const isFree = activity.name === "talking" ? !activity.link.handover : activity.name === "passive";
    if (!channel || !isFree || mobile.press || !mobile.registered) {
      this.hold ??= mobile.fleet.host.after(HOLD_LIMIT, () => {
        mobile.cause = "congestion";
        this.end({ why: "it was not free to ask in time" });
        mobile.resumePending();
      });
      return;
    }
    const attempt = new UplinkAttempt(mobile, channel, "reset", forcing, (_outcome, sent) => {
      this.sent ||= sent;
      if (attempt !== this.attempt) return;
      this.end();
      mobile.resumePending();
    });
    this.hold?.cancel();
    this.hold = undefined;
    this.attempt = attempt;
    mobile.retune();
    attempt.start();
  }

  /** The mobile needs its radio for something else, and asks again afterwards. */
  suspend(): void {
    const { attempt } = this;
    this.attempt = undefined;
    attempt?.giveUp({ name: "withdrawn" });
  }

  end(refusal: Refusal = { why: "something else happened before it could ask" }): void {
    this.suspend();
    if (!this.sent) this.mobile.drop("resetEmergency", refusal);
    this.hold?.cancel();
    this.mobile.emergencyReset = undefined;
    this.mobile.retune();
  }
}
