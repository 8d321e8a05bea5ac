/** What a user does to a mobile. Unless an action is forced, the mobile refuses what it knows to be in vain. */
import type { TerminalAction } from "@vgcs/element";
import type { Cell } from "../air/cell";
import { NO_CALL, NO_RADIO, type Refusal } from "../dropped";
import { isSubscribed, notifiedCalls, passOver, setLeft, targetChannel, want } from "./call-selection";
import { resetEmergency } from "./emergency-reset";
import type { Mobile } from "./mobile";
import { loseRadio, regainRadio } from "./mobility";
import { press } from "./press";
import { RadioLink } from "./radio-link";
import { hasKey } from "./reception";

type Of<Verb> = TerminalAction & { verb: Verb };

const NOT_SUBSCRIBED: Refusal = { cause: "notSubscribed", why: "it is not subscribed to that group" };

export function perform(mobile: Mobile, action: TerminalAction, cells?: ReadonlyMap<string, Cell>): void {
  const { activity } = mobile;
  if (action.verb !== "monitor") mobile.cause = undefined;
  if (activity.name === "settingUp" && ["release", "end", "leave"].includes(action.verb)) {
    if (action.verb !== "release" || !activity.then) activity.then = action;
    mobile.press?.end({ name: "withdrawn" });
    return;
  }
  const refusal = attemptAction(mobile, action, cells);
  if (refusal) mobile.drop(action.verb, refusal);
  if (action.verb !== "press") mobile.resumePending();
}

function attemptAction(mobile: Mobile, action: TerminalAction, cells?: ReadonlyMap<string, Cell>): Refusal | undefined {
  switch (action.verb) {
    case "call":
      return call(mobile, action);
    case "press":
      return void press(mobile, action);
    case "release":
      if (mobile.activity.name === "talking" || mobile.press) return void release(mobile);
      return { why: "it neither has the uplink nor is asking for it" };
    case "resetEmergency":
      return resetEmergency(mobile, action);
    case "end":
      return end(mobile, action.force);
    case "leave":
      return leave(mobile);
    case "join":
      return join(mobile, action.call);
    case "activate":
      return activate(mobile, action.group);
    case "deactivate":
      return deactivate(mobile, action);
    case "move":
      return void (mobile.location = cells?.get(action.to) ?? mobile.location);
    case "loseRadio":
      return void loseRadio(mobile);
    case "regainRadio":
      return void regainRadio(mobile);
    case "speak":
      mobile.audio.act(action);
      if (mobile.activity.name === "talking" || mobile.activity.name === "telephone") return undefined;
      return { why: "it has neither the uplink nor a telephone call, so its speech goes nowhere" };
    case "monitor":
      return void mobile.audio.act(action);
    case "sms":
      return void mobile.sms.act(action);
    default:
      // `answer` takes a call before a short message.
      return mobile.phone.act(action) || mobile.parts?.sms?.act(action) ? undefined : { why: "nothing is ringing" };
  }
}

function call(mobile: Mobile, { group: groupId, immediate, info, force }: Of<"call">): Refusal | undefined {
  const { activity } = mobile;
  if (!force && !isSubscribed(mobile, groupId)) return NOT_SUBSCRIBED;
  if (!mobile.hasRadio) return NO_RADIO;
  if (activity.name === "settingUp" && activity.groupId === groupId)
    return { cause: "busy", why: "it is setting that call up already" };
  if (activity.name === "talking" && activity.groupId === groupId && !force)
    return { cause: "busy", why: "it is talking in that call already" };

  mobile.parts?.sms?.uplinkWanted();
  mobile.choices?.deactivated?.delete(groupId);
  const link = new RadioLink(mobile, mobile.cell, true);
  if (!immediate) link.send({ type: "SETUP", groupId, info });
  mobile.start({ name: "settingUp", link, groupId }, ({ cell: { name: cell } }) =>
    immediate
      ? { type: "IMMEDIATE_SETUP", cell, identity: mobile.identity, groupId, info: info?.padStart(12, "0") }
      : { type: "CM_SERVICE_REQUEST", cell, identity: mobile.identity, service: "groupCall" },
  );
  if (mobile.choices?.declined?.groupId === groupId) mobile.choices.declined = undefined;
  return undefined;
}

function release(mobile: Mobile): void {
  const isTalker = mobile.activity.name === "talking";
  if (!isTalker) return mobile.atOnce(() => mobile.press?.end({ name: "withdrawn" }));
  mobile.parts?.sms?.abort();
  mobile.giveUp();
}

/** Figure 7. Forced by one who lacks the uplink, the request goes over a connection of its own. */
function end(mobile: Mobile, force = false): Refusal | undefined {
  const { activity } = mobile;
  const channel = targetChannel(mobile, force);
  if (activity.name === "talking") {
    if (!force && mobile.originated !== activity.instance)
      return { cause: "notAuthorized", why: "it did not set the call up" };
    activity.ending = true;
    activity.link.send({ type: "TERMINATION_REQUEST", call: activity.call });
    return undefined;
  }
  if (!channel && !mobile.sought) return mobile.hasRadio ? NO_CALL : NO_RADIO;
  if (!channel || !force) return { cause: "notAuthorized", why: "it does not have the uplink" };
  mobile.openLink("groupCall").send({ type: "TERMINATION_REQUEST", call: channel.notification.call });
  return undefined;
}

function leave(mobile: Mobile): Refusal | undefined {
  const { call } = mobile;
  if (!call) return { why: NO_CALL.why };
  setLeft(mobile, call.instance, true);
  leaveCall(mobile);
  return undefined;
}

function leaveCall(mobile: Mobile): void {
  mobile.atOnce(() => {
    release(mobile);
    mobile.emergencyReset?.end();
    mobile.join(undefined);
  });
}

function join(mobile: Mobile, reference: string): Refusal | undefined {
  const notification = notifiedCalls(mobile).find(({ call }) => call === reference);
  if (reference === mobile.call?.call) return { why: "it is in that call already" };
  if (!notification) {
    const groupId = mobile.calls.notice(reference)?.notification?.groupId;
    if (!mobile.hasRadio) return NO_RADIO;
    if (groupId !== undefined && !isSubscribed(mobile, groupId)) return NOT_SUBSCRIBED;
    return { cause: "noSuchCall", why: "it has not been notified of that call" };
  }
  if (!hasKey(mobile, notification)) return { cause: "notAuthorized", why: "it lacks the group key" };
  const { name } = mobile.activity;
  mobile.atOnce(() => {
    if (name === "transaction" || name === "updating") release(mobile);
    else mobile.giveUp();
    setLeft(mobile, notification.instance, false);
    passOver(mobile, reference);
    want(mobile, reference);
    mobile.join(undefined);
  });
  return undefined;
}

/** NOT-11, TS 42.068 4 m: the user deactivates a group ID, unless that must always be active. */
function deactivate(mobile: Mobile, action: Of<"activate" | "deactivate">): Refusal | undefined {
  const { activity } = mobile;
  const { group: groupId } = action;
  if (!isSubscribed(mobile, groupId)) return NOT_SUBSCRIBED;
  if (mobile.fleet.network.alwaysActiveGroups.includes(groupId))
    return { cause: "notAuthorized", why: "that group ID is always active" };
  ((mobile.choices ??= {}).deactivated ??= new Set()).add(groupId);
  if (activity.name === "settingUp" && activity.groupId === groupId) activity.then = action;
  else if (mobile.call?.groupId === groupId) leaveCall(mobile);
  return undefined;
}

function activate(mobile: Mobile, groupId: string): Refusal | undefined {
  const { activity } = mobile;
  if (!isSubscribed(mobile, groupId)) return NOT_SUBSCRIBED;
  mobile.choices?.deactivated?.delete(groupId);
  const undoes = activity.name === "settingUp" && activity.groupId === groupId && activity.then?.verb === "deactivate";
  if (undoes) activity.then = undefined;
  return undefined;
}
