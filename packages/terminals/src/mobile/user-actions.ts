/** What a user does to a mobile. Unless an action is forced, the mobile refuses what it knows to be in vain. */
import type { TerminalAction, UserCause } from "@vgcs/element";
import type { Cell } from "../air/cell";
import { isSubscribed, notifiedCalls, passOver, setLeft, targetChannel, want } from "./call-selection";
import { resetEmergency } from "./emergency-reset";
import type { Mobile } from "./mobile";
import { loseRadio, regainRadio } from "./mobility";
import { press } from "./press";
import { RadioLink } from "./radio-link";
import { hasKey } from "./reception";

type Of<Verb> = TerminalAction & { verb: Verb };

export function perform(mobile: Mobile, action: TerminalAction, cells?: ReadonlyMap<string, Cell>): void {
  const { activity } = mobile;
  if (action.verb !== "monitor") mobile.cause = undefined;
  if (activity.name === "settingUp" && ["release", "end", "leave"].includes(action.verb)) {
    if (action.verb !== "release" || !activity.then) activity.then = action;
    mobile.press?.end({ name: "withdrawn" });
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
      return resetEmergency(mobile, action);
    case "end":
      return end(mobile, action.force);
    case "leave":
      return void leave(mobile);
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
  if (activity.name === "settingUp" && activity.groupId === groupId) return "busy";
  if (activity.name === "talking" && activity.groupId === groupId && !force) return "busy";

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
function end(mobile: Mobile, force = false): UserCause | undefined {
  const { activity } = mobile;
  const channel = targetChannel(mobile, force);
  if (activity.name === "talking") {
    if (!force && mobile.originated !== activity.instance) return "notAuthorized";
    activity.ending = true;
    activity.link.send({ type: "TERMINATION_REQUEST", call: activity.call });
    return undefined;
  }
  if (!channel && !mobile.sought) return mobile.hasRadio ? "noSuchCall" : "radioLost";
  if (!channel || !force) return "notAuthorized";
  mobile.openLink("groupCall").send({ type: "TERMINATION_REQUEST", call: channel.notification.call });
  return undefined;
}

function leave(mobile: Mobile): void {
  const { call } = mobile;
  if (!call) return;
  setLeft(mobile, call.instance, true);
  leaveCall(mobile);
}

function leaveCall(mobile: Mobile): void {
  mobile.atOnce(() => {
    release(mobile);
    mobile.emergencyReset?.end();
    mobile.join(undefined);
  });
}

function join(mobile: Mobile, reference: string): UserCause | undefined {
  const notification = notifiedCalls(mobile).find(({ call }) => call === reference);
  if (reference === mobile.call?.call) return undefined;
  if (!notification) {
    const groupId = mobile.calls.notice(reference)?.notification?.groupId;
    if (!mobile.hasRadio) return "radioLost";
    return groupId === undefined || isSubscribed(mobile, groupId) ? "noSuchCall" : "notSubscribed";
  }
  if (!hasKey(mobile, notification)) return "notAuthorized";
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
function deactivate(mobile: Mobile, action: Of<"activate" | "deactivate">): UserCause | undefined {
  const { activity } = mobile;
  const { group: groupId } = action;
  if (!isSubscribed(mobile, groupId)) return "notSubscribed";
  if (mobile.fleet.network.alwaysActiveGroups.includes(groupId)) return "notAuthorized";
  ((mobile.choices ??= {}).deactivated ??= new Set()).add(groupId);
  if (activity.name === "settingUp" && activity.groupId === groupId) activity.then = action;
  else if (mobile.call?.groupId === groupId) leaveCall(mobile);
  return undefined;
}

function activate(mobile: Mobile, groupId: string): UserCause | undefined {
  const { activity } = mobile;
  if (!isSubscribed(mobile, groupId)) return "notSubscribed";
  mobile.choices?.deactivated?.delete(groupId);
  const undoes = activity.name === "settingUp" && activity.groupId === groupId && activity.then?.verb === "deactivate";
  if (undoes) activity.then = undefined;
  return undefined;
}
