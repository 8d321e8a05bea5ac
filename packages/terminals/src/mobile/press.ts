/**
 * One press of the talk key, from the user's action to its outcome. A mobile that cannot ask at once holds the press,
 * and one that changes cell asks anew there.
 */
import type { Forcing, TerminalAction, Timer, UserCause } from "@vgcs/element";
import { type Millis, type Notification, outranks, type Reference, type TalkerPriority } from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import type { Talking } from "./activity";
import { awaitsCall, isInEmergency, isSubscribed, targetChannel } from "./call-selection";
import type { Mobile } from "./mobile";
import { register } from "./mobility";
import { RadioLink } from "./radio-link";
import { type Outcome, UplinkAttempt } from "./uplink-attempt";

/** How long a mobile holds a request that it cannot send yet. */
export const HOLD_LIMIT: Millis = 5000;

/** How long a talker's press waits for a handover that is stuck in its registration. */
const HANDOVER_WAIT: Millis = 3000;

type PressAction = TerminalAction & { verb: "press" };

/** PRI-9, TS 43.068 4.2.2.1: a talker knows its own priority. An emergency talker is a normal one after a reset. */
export function ownPriority(mobile: Mobile, { priority, call }: Talking): TalkerPriority {
  return priority === "emergency" && !isInEmergency(mobile, call) ? "normal" : priority;
}

export function press(mobile: Mobile, action: PressAction): void {
  const { activity, fleet, name: by } = mobile;
  const { priority = "normal" } = action;
  // The caller has taken back its wish to give up the first turn.
  if (activity.name === "settingUp" && activity.then?.verb === "release") activity.then = undefined;
  const earlier = mobile.press;
  const hasUplink = (activity.name === "talking" || activity.name === "settingUp") && priority === "normal";
  // The mobile has the uplink, or may be about to: nothing has failed, so its user is shown no cause.
  if (hasUplink || (earlier && !earlier.yieldsTo(priority, action))) {
    return fleet.host.signal({ kind: "press", by, outcome: "denied", local: true, cause: "busy" });
  }
  mobile.parts?.sms?.uplinkWanted();
  if (earlier) mobile.atOnce(() => earlier.end({ name: "withdrawn" }));
  mobile.press = new Press(mobile, action, priority);
  mobile.press.proceed();
}

export class Press {
  attempt?: UplinkAttempt;
  /** The mobile is on its way to another cell, but asks in the old one. */
  staysInCell = false;
  /** The call that the user meant, if the mobile was in one. */
  private readonly call?: Reference;
  /** The group whose call the mobile was setting up, if it was. */
  private readonly groupId?: string;
  private holds: Timer[] = [];
  private signalled = false;
  private sent = false;
  private hasAskedToRegister = false;

  constructor(
    private readonly mobile: Mobile,
    private readonly forcing: Forcing,
    private readonly priority: TalkerPriority,
  ) {
    this.call = mobile.call?.call;
    if (mobile.activity.name === "settingUp") this.groupId = mobile.activity.groupId;
  }

  /** Whether a new press takes this one's place: one of a higher priority, or any after a forged request. */
  yieldsTo(priority: TalkerPriority, { token }: Forcing): boolean {
    return outranks(priority, this.priority) || (token ?? this.forcing.token) !== undefined;
  }

  isForAnotherCallThan({ call, groupId }: Pick<Notification, "call" | "groupId">): boolean {
    return (this.call ?? call) !== call || (this.groupId ?? groupId) !== groupId;
  }

  proceed(): void {
    const { mobile } = this;
    if (this.attempt) return this.attempt.proceed();
    const refusal = this.refusal();
    if (refusal) return this.end({ name: "denied", cause: refusal });
    if (this.makeWay()) return mobile.resumePending();
    const isBusy = mobile.activity.name !== "passive" || mobile.coverage.name === "changingCell";
    if (isBusy || mobile.sought) return this.wait();
    // The call's notification may be still to come: after "user busy" (CALL-4), or on an NCH that is not read through.
    if (!mobile.channel && (awaitsCall(mobile) || !mobile.calls.hasReadAll())) return this.wait();
    const channel = targetChannel(mobile, this.forcing.force);
    if (!channel) return this.end({ name: "denied", cause: "noSuchCall" });
    if (mobile.registered) return this.ask(channel);
    if (!this.hasAskedToRegister) register(mobile, true);
    this.hasAskedToRegister = true;
    this.wait();
  }

  /** The mobile is leaving its cell, and withdraws its request there. */
  suspend(): void {
    const { attempt } = this;
    this.attempt = undefined;
    if (!attempt) return;
    attempt.giveUp({ name: "withdrawn" });
    this.mobile.becomePassive();
  }

  end(outcome: Outcome): void {
    if (this.attempt) this.attempt.giveUp(outcome);
    else this.report(outcome);
  }

  /** PRI-5, TS 43.068 4.2.2.1: unless it is forced, a mobile asks only for a priority to which it has the right. */
  private refusal(): UserCause | undefined {
    const { mobile, priority } = this;
    const { activity, call } = mobile;
    if (activity.name === "telephone") return "busy";
    if (!mobile.hasRadio || (!mobile.cell.inService && mobile.coverage.name === "camped")) return "radioLost";
    if (call ? this.isForAnotherCallThan(call) : this.call !== undefined) return "noSuchCall";
    const isTalker = activity.name === "talking";
    if (isTalker && !this.wouldRaise(activity)) return "busy";
    // Not even forced for a talker: it would lose its turn before the network could refuse.
    const groupId = activity.name === "settingUp" ? activity.groupId : call?.groupId;
    if (priority === "normal" || groupId === undefined || (this.forcing.force && !isTalker)) return undefined;
    return isSubscribed(mobile, groupId, priority) ? undefined : "notAuthorized";
  }

  /** A talker that has asked for a reset can declare a new emergency before it has heard of the old one's end. */
  private wouldRaise(turn: Talking): boolean {
    const { mobile, priority } = this;
    if (!mobile.reception.talkerPriorities) return false;
    return outranks(priority, ownPriority(mobile, turn)) || (priority === "emergency" && turn.hasReset === true);
  }

  /**
   * PRI-8, TS 42.068 4 p: a talker raises its priority, for one to declare an emergency, by giving the uplink up and
   * asking anew. It first completes a handover, and learns where its group channel is, if a second receiver can tell it
   * that: its cell may lie outside the area. A press above normal also breaks off a short message.
   */
  private makeWay(): boolean {
    const { mobile } = this;
    const { activity } = mobile;
    const isThere = mobile.location === mobile.cell || this.staysInCell;
    const isSettled = activity.name === "talking" && !activity.link.handover && isThere;
    const mayRaise = isSettled && (mobile.channel !== undefined || mobile.provisioning.singleReceiver === true);
    if (!mayRaise && !(activity.name === "transaction" && this.priority !== "normal" && mobile.call)) return false;
    mobile.endActivity();
    return true;
  }

  private wait(): void {
    const { mobile } = this;
    const { host } = mobile.fleet;
    this.signal();
    if (this.holds.length > 0) return;
    const stay = () => {
      this.staysInCell = mobile.activity.name === "talking" && mobile.link?.handover?.retreat() === true;
      mobile.resumePending();
    };
    const giveUp = () => {
      this.report({ name: "unanswered", cause: "congestion" });
      mobile.resumePending();
    };
    this.holds = [host.after(HANDOVER_WAIT, stay), host.after(HOLD_LIMIT, giveUp)];
  }

  private stopWaiting(): void {
    for (const timer of this.holds.splice(0)) timer.cancel();
  }

  private ask(channel: GroupChannel): void {
    const { mobile, forcing } = this;
    const kind = mobile.reception.talkerPriorities || forcing.force ? this.priority : "normal";
    const attempt = new UplinkAttempt(mobile, channel, kind, forcing, (outcome, sent) => {
      this.sent ||= sent;
      if (attempt !== this.attempt) return;
      this.report(outcome);
      if (outcome.name === "granted") this.talk(channel, outcome.turn, kind);
      else mobile.becomePassive();
    });
    this.stopWaiting();
    mobile.atOnce(() => {
      // Its user's earlier wish to end emergency mode must not undo this emergency.
      if (kind === "emergency") mobile.emergencyReset?.end();
      mobile.emergencyReset?.suspend();
      mobile.join(channel);
      this.attempt = attempt;
      mobile.become({ name: "requesting" });
    });
    mobile.givenUp.releaseLost(channel);
    attempt.start();
    if (attempt.unsent) this.signal();
    this.signalled = true;
  }

  private talk(channel: GroupChannel, turn: number, priority: TalkerPriority): void {
    const { mobile } = this;
    const { call, instance, groupId } = channel.notification;
    const link = new RadioLink(mobile, channel.cell, false);
    link.priority = channel.notification.priority;
    link.begin(turn);
    mobile.reception.forgetUplink();
    mobile.become({ name: "talking", link, call, instance, groupId, priority, muted: true, ending: false });
    link.transmit({ type: "TALKER_INDICATION", turn, identity: mobile.identity });
    mobile.emergencyReset?.proceed();
    for (const each of mobile.applications) each.resume?.();
  }

  private signal(): void {
    if (!this.signalled) this.mobile.fleet.host.signal({ kind: "pressed", by: this.mobile.name });
    this.signalled = true;
  }

  private report(outcome: Outcome): void {
    const { mobile } = this;
    const cause = "cause" in outcome ? outcome.cause : undefined;
    this.stopWaiting();
    mobile.press = undefined;
    mobile.fleet.host.signal({ kind: "press", by: mobile.name, outcome: outcome.name, local: !this.sent, cause });
    if (cause) mobile.cause = cause;
  }
}
