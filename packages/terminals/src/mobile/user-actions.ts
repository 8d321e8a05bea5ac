/** What a user does to a mobile. Unless an action is forced, the mobile refuses what it knows to be in vain. */
import type { TerminalAction, UserCause } from "@vgcs/element";
import type { Cell } from "../cell";
import type { GroupChannel } from "../group-channel";
import { canDecipher, isSubscribed, notifiedCalls, passOver, setLeft, want } from "./call-selection";
import type { Mobile } from "./mobile";
import { RadioLink } from "./radio-link";
import { UplinkAttempt, type Outcome } from "./uplink-attempt";

type Of<Verb> = TerminalAction & { verb: Verb };

export function perform(mobile: Mobile, action: TerminalAction, cells?: ReadonlyMap<string, Cell>): void {
  const { activity } = mobile;
  if (action.verb !== "monitor") mobile.cause = undefined;
  if (activity.name === "settingUp" && ["release", "end", "leave"].includes(action.verb)) {
    if (action.verb !== "release" || !activity.then) activity.then = action;
    return;
  }
  const refusal = attemptAction(mobile, action, cells);
  if (refusal) mobile.cause = refusal;
  if (action.verb !== "press") mobile.resumePending();
}

function attemptAction(
  mobile: Mobile,
  action: TerminalAction,
  cells?: ReadonlyMap<string, Cell>,
): UserCause | undefined {
  switch (action.verb) {
    case "call":
      return call(mobile, action);
    case "press":
      return void press(mobile, action);
    case "release":
      return void release(mobile);
    case "resetEmergency":
      return resetEmergency(mobile, { ...action, verb: "resetEmergency" });
    case "end":
      return end(mobile, action.force);
    case "leave":
      return void leave(mobile);
    case "join":
      return join(mobile, action.call);
    case "activate":
    case "deactivate":
      return setActive(mobile, action.group, action.verb === "activate");
    case "move":
      return void (mobile.location = cells?.get(action.to) ?? mobile.location);
    case "loseRadio":
      mobile.hasRadio = false;
      return void mobile.loseContact();
    case "regainRadio":
      if (!mobile.hasRadio) mobile.campOn(mobile.location);
      return void (mobile.hasRadio = true);
    case "speak":
    case "monitor":
      return void mobile.audio.act(action);
    case "sms":
      return void mobile.sms.act(action);
    default:
      // `answer` takes a call before a short message.
      return void (mobile.phone.act(action) || mobile.parts?.sms?.act(action));
  }
}

function call(mobile: Mobile, { group: groupId, immediate, info, force }: Of<"call">): UserCause | undefined {
  const { activity } = mobile;
  if (!force && !isSubscribed(mobile, groupId)) return "notSubscribed";
  if (!mobile.hasRadio) return "radioLost";
  if (activity.name === "settingUp") return "busy";
  if (activity.name === "talking" && mobile.channel?.notification.groupId === groupId && !force) return "busy";

  mobile.choices?.deactivated?.delete(groupId);
  const link = new RadioLink(mobile, mobile.cell, true);
  if (!immediate) link.send({ type: "SETUP", groupId, info });
  mobile.start({ name: "settingUp", link }, true, ({ cell: { name: cell } }) =>
    immediate
      ? { type: "IMMEDIATE_SETUP", cell, identity: mobile.identity, groupId, info: info?.padStart(12, "0") }
      : { type: "CM_SERVICE_REQUEST", cell, identity: mobile.identity, service: "groupCall" },
  );
  return undefined;
}

/** PRI-5, TS 43.068 4.2.2.1: unless it is forced, a mobile asks only for a priority to which it has the right. */
export function press(mobile: Mobile, action: Of<"press">): void {
  const { activity, fleet, name: by } = mobile;
  const report = (outcome: Outcome, sent: boolean) => {
    const cause = "cause" in outcome ? outcome.cause : undefined;
    fleet.host.signal({ kind: "press", by, outcome: outcome.name, local: !sent, cause });
    if (cause) mobile.cause = cause;
  };
  const deny = (cause: UserCause) => report({ name: "denied", cause }, false);
  const { priority = "normal", force } = action;

  if (activity.name === "errand" && !activity.telephony && !activity.then) {
    activity.then = action;
    return fleet.host.signal({ kind: "pressed", by });
  }
  if (activity.name === "talking" && priority !== "normal") return pressAgain(mobile, action, deny);
  // It has the uplink, or is about to: nothing has failed.
  if (activity.name === "talking" || (activity.name === "settingUp" && priority === "normal")) {
    return fleet.host.signal({ kind: "press", by, outcome: "denied", local: true, cause: "busy" });
  }
  if (activity.name === "requesting" && activity.attempt.yieldsTo(priority, action)) mobile.giveUp();
  else if (activity.name !== "passive") return deny("busy");
  const channel = targetChannel(mobile, force);
  if (!channel) return deny(mobile.hasRadio && mobile.cell.inService ? "noSuchCall" : "radioLost");
  if (priority !== "normal" && !force && !isSubscribed(mobile, channel.notification.groupId, priority)) {
    return deny("notAuthorized");
  }
  const requestKind = fleet.talkerPriorities || force ? priority : "normal";
  const attempt = new UplinkAttempt(mobile, channel, requestKind, action, (outcome, sent) => {
    report(outcome, sent);
    if (outcome.name !== "granted") return mobile.becomePassive();
    const { call, instance } = channel.notification;
    const link = new RadioLink(mobile, channel.cell, false);
    link.priority = channel.notification.priority;
    link.begin(outcome.turn);
    mobile.become({ name: "talking", link, call, instance, muted: true, ending: false });
    link.transmit({ type: "TALKER_INDICATION", turn: outcome.turn, identity: mobile.identity });
    for (const each of mobile.applications) each.resume?.();
  });
  mobile.tune(channel);
  mobile.become({ name: "requesting", attempt });
  attempt.start();
}

/** Forced, a mobile that is in no call turns to one in its cell: of its own groups if it can, then the highest. */
function targetChannel(mobile: Mobile, force?: boolean): GroupChannel | undefined {
  if (mobile.channel || !force || !mobile.hasRadio) return mobile.channel;
  const own = ({ notification }: GroupChannel) => Number(isSubscribed(mobile, notification.groupId));
  const active = [...mobile.cell.channels.values()].filter((channel) => channel.active);
  return active.sort((a, b) => own(b) - own(a) || b.notification.priority - a.notification.priority)[0];
}

/** A talker raises its priority, for one to declare an emergency, by giving the uplink up and asking anew. */
function pressAgain(mobile: Mobile, action: Of<"press">, deny: (cause: UserCause) => void): void {
  const { channel, talkerPriority } = mobile;
  const { priority = "normal" } = action;
  if (!channel || !talkerPriority || priority === talkerPriority || talkerPriority === "emergency") return deny("busy");
  // Not even forced: it would cost the talker its turn before the network could refuse.
  if (priority === "normal" || !isSubscribed(mobile, channel.notification.groupId, priority))
    return deny("notAuthorized");
  mobile.giveUp();
  press(mobile, action);
}

function release(mobile: Mobile): void {
  const { activity, fleet, name: by } = mobile;
  if (activity.name === "talking") mobile.parts?.sms?.abort();
  if (activity.name === "requesting" || activity.name === "talking") mobile.giveUp();
  else if (activity.name === "errand" && activity.then) {
    activity.then = undefined;
    fleet.host.signal({ kind: "press", by, outcome: "withdrawn", local: true });
  }
}

/** 4.2.2.1. The request changes no talker, so the mobile goes on with what it is doing. */
function resetEmergency(mobile: Mobile, action: Of<"resetEmergency">): UserCause | undefined {
  const channel = targetChannel(mobile, action.force);
  if (!channel) return mobile.hasRadio ? "noSuchCall" : "radioLost";
  if (!action.force) {
    if (!isSubscribed(mobile, channel.notification.groupId, "emergencyReset")) return "notAuthorized";
    if (!channel.emergency) return undefined;
  }
  mobile.emergencyReset?.giveUp({ name: "withdrawn" });
  mobile.emergencyReset = new UplinkAttempt(
    mobile,
    channel,
    "reset",
    action,
    () => (mobile.emergencyReset = undefined),
  );
  mobile.emergencyReset.start();
  return undefined;
}

/** Figure 7. Forced by one who lacks the uplink, the request goes over a connection of its own. */
function end(mobile: Mobile, force = false): UserCause | undefined {
  const { activity } = mobile;
  const channel = targetChannel(mobile, force);
  if (activity.name === "talking") {
    if (!force && mobile.originated !== activity.instance) return "notAuthorized";
    activity.ending = true;
    activity.link.send({ type: "TERMINATION_REQUEST", call: activity.call });
    return undefined;
  }
  if (!channel) return mobile.hasRadio ? "noSuchCall" : "radioLost";
  if (!force) return "notAuthorized";
  mobile.openLink("groupCall").send({ type: "TERMINATION_REQUEST", call: channel.notification.call });
  return undefined;
}

function leave(mobile: Mobile): void {
  const { activity, channel } = mobile;
  const instance = activity.name === "talking" ? activity.instance : channel?.notification.instance;
  if (instance === undefined) return;
  setLeft(mobile, instance, true);
  release(mobile);
  mobile.tune(undefined);
}

function join(mobile: Mobile, reference: string): UserCause | undefined {
  const channel = notifiedCalls(mobile).find(({ notification }) => notification.call === reference);
  if (!channel) {
    const groupId = mobile.cell.channels.get(reference)?.notification.groupId;
    if (!mobile.hasRadio) return "radioLost";
    return groupId === undefined || isSubscribed(mobile, groupId) ? "noSuchCall" : "notSubscribed";
  }
  if (!canDecipher(mobile, channel)) return "notAuthorized";
  if (channel === mobile.channel) return undefined;
  const { activity } = mobile;
  if (activity.name !== "errand" || activity.telephony) mobile.giveUp();
  setLeft(mobile, channel.notification.instance, false);
  passOver(mobile, reference);
  want(mobile, reference);
  return undefined;
}

/** NOT-11, TS 42.068 4 m: the user deactivates a group ID, unless that must always be active. */
function setActive(mobile: Mobile, groupId: string, active: boolean): UserCause | undefined {
  if (!isSubscribed(mobile, groupId)) return "notSubscribed";
  if (active) return void mobile.choices?.deactivated?.delete(groupId);
  if (mobile.fleet.network.alwaysActiveGroups.includes(groupId)) return "notAuthorized";
  ((mobile.choices ??= {}).deactivated ??= new Set()).add(groupId);
  if (mobile.channel?.notification.groupId !== groupId) return undefined;
  release(mobile);
  return void mobile.tune(undefined);
}
