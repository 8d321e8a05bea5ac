/** How a mobile acts on what it knows of the calls in its cell (11.3.1.4; TS 42.068 4 h). */
import { EMERGENCY_LEVEL, type Millis, type Notification } from "@vgcs/protocol";
import type { GroupChannel } from "../air/group-channel";
import { forgetPassedOver, isWanted, joinableCalls, want } from "./call-selection";
import type { Mobile, Search } from "./mobile";
import { RandomAccess } from "./random-access";
import { hasKey } from "./reception";

/** Under `radio: gsm`, a location update that goes well is over in this time, and is not interrupted within it. */
const UPDATE_TIME: Millis = 400;
/** How long a mobile waits for the channel of its call, which a full cell may never give it. */
const CHANNEL_WAIT: Millis = 3000;

/**
 * NOT-1, TS 43.068 11.3.1.4: an idle member joins the best of the notified calls.
 *
 * NOT-4, TS 42.068 4 h, 7.10: a busy mobile leaves what it is doing only for a call of a higher priority. Its user is
 * shown the others.
 */
export function followCalls(mobile: Mobile): void {
  // The level of the call that it is setting up comes with CONNECT.
  if (mobile.activity.name === "settingUp") return;
  const { channel, sought } = mobile;
  if (mobile.cell.channels.size === 0 && !channel && !sought) return;
  checkOwnCall(mobile);
  if (mobile.sought && mobile.activity.name !== "talking") findSoughtCall(mobile, mobile.sought);
  choose(mobile);
  if (mobile.channel === channel && mobile.sought === sought) return;
  mobile.parts?.sms?.callChanged();
  if (mobile.press || mobile.emergencyReset) mobile.resumePending();
}

/** A mobile that has been away from its channel may find that gone, or moved. */
function checkOwnCall(mobile: Mobile): void {
  const { channel, activity, calls, reception } = mobile;
  if (!channel) {
    const own = activity.name === "talking" ? calls.notice(activity.call)?.notification : undefined;
    if (!own || own.instance !== mobile.call?.instance) return;
    return hasKey(mobile, own) ? mobile.join(calls.channelOf(own)) : mobile.link?.close("authenticationFailure");
  }
  if (reception.channel === channel) return;
  const { call, instance } = channel.notification;
  const known = calls.notice(call)?.notification;
  if (known?.instance !== instance) return mobile.loseCall("callControl");
  if (!mobile.needsGroupChannel) return;
  mobile.retune();
  if (reception.channel === channel) return;
  if (activity.name === "talking") mobile.loseCall("callControl");
  else mobile.seekAgain(known);
}

/** NOT-2, TS 42.068 4 c, j1: after a change of cell the mobile goes on with its call, if the new cell notifies that. */
function findSoughtCall(mobile: Mobile, search: Search): void {
  const { calls, fleet } = mobile;
  const { call, instance } = search.call;
  const notice = calls.notice(call);
  const notification = notice?.notification?.instance === instance ? notice.notification : undefined;
  // What the mobile heard before the search may be about an earlier call of that reference.
  if (!notification && (notice?.heardAt ?? 0) < search.since && !calls.hasReadAll()) return;
  if (notification) want(mobile, call);
  if (notification && !calls.channelOf(notification)) {
    if (!isBriefly(mobile)) search.until ??= fleet.host.now() + CHANNEL_WAIT;
    if (fleet.host.now() < (search.until ?? Infinity)) return calls.awaitNotifications();
  }
  mobile.sought = undefined;
}

function choose(mobile: Mobile): void {
  const calls = joinableCalls(mobile);
  const [first] = calls;
  const notification = calls.find((each) => mobile.calls.channelOf(each));
  const best = notification && mobile.calls.channelOf(notification);
  const moves = best && best !== mobile.channel && takesOver(mobile, notification);
  if (moves && forgetPassedOver(mobile, notification)) return choose(mobile);
  if (first && first !== notification && takesOver(mobile, first)) {
    if (first.channel === undefined) sendNotificationResponse(mobile, first);
    else mobile.calls.awaitNotifications();
    mobile.calls.awaitLapse(first.call);
  }
  const { activity } = mobile;
  if (moves) moveTo(mobile, best, notification);
  else if (activity.name === "passive" && !best && mobile.channel) {
    mobile.join(undefined);
    choose(mobile);
  } else if (best && !mobile.channel && isWanted(mobile, notification) && isBriefly(mobile)) mobile.join(best);
}

/** Whether the mobile is away for a moment, and then goes to the call that it is in. */
const isBriefly = ({ activity }: Mobile): boolean => activity.name === "transaction" || activity.name === "updating";

function takesOver(mobile: Mobile, notification: Notification): boolean {
  const { activity, link, sought } = mobile;
  const { priority, call } = notification;
  const level = mobile.call?.priority ?? 0;
  switch (activity.name) {
    case "passive":
      return !sought || call === sought.call.call || priority > level;
    case "transaction":
    case "updating":
      // These have no eMLPP level of their own.
      return priority >= EMERGENCY_LEVEL && priority > level && !isWanted(mobile, notification);
    default:
      return priority > (link?.priority ?? level);
  }
}

/** A mobile that is busy, or whose user has pressed for another call, is pre-empted. */
function moveTo(mobile: Mobile, channel: GroupChannel, notification: Notification): void {
  const { activity, fleet } = mobile;
  if (activity.name === "passive" && !mobile.press?.isForAnotherCallThan(notification)) return mobile.join(channel);
  if (activity.name === "updating") {
    const left = fleet.radio.timed ? activity.since + UPDATE_TIME - fleet.host.now() : 0;
    if (left >= 1) {
      activity.grace?.cancel();
      activity.grace = fleet.host.after(left, () => mobile.selectCall());
      return;
    }
    fleet.locationUpdater.postpone(mobile);
  }
  mobile.atOnce(() => {
    const isNoticed = !isBriefly(mobile) || mobile.press !== undefined;
    mobile.giveUp(isNoticed ? "preempted" : undefined);
    mobile.join(channel);
  });
  mobile.resumePending();
}

/**
 * NOT-7, TS 43.068 4.2.2.1: the mobile asks for a channel for a call that has none. One response brings it for
 * everyone in the cell, so the fleet's other mobiles there send none meanwhile.
 */
function sendNotificationResponse(mobile: Mobile, { call }: Notification): void {
  const { cell, fleet } = mobile;
  const channel = cell.channels.get(call);
  if (!channel) return;
  channel.responder ??= mobile;
  if (fleet.host.now() - channel.demandedAt < fleet.network.timers.notification / 2) return;
  channel.demandedAt = fleet.host.now();
  const respond = (connection: number) => {
    const response = { type: "NOTIFICATION_RESPONSE", connection, call, identity: mobile.identity } as const;
    mobile.transmit(cell, response, "sdcch", true);
  };
  const passOn = () => {
    channel.demandedAt = -Infinity;
    fleet.host.after(0, () => cell.demandAgain(channel));
  };
  new RandomAccess(mobile, cell, respond, passOn);
}
