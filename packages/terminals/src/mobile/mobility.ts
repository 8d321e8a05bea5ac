/** How a mobile keeps up with where it is: it changes cell, registers, and loses and regains its contact. */
import { chance, CONTROL_MULTIFRAME } from "@vgcs/element";
import type { Cell } from "../air/cell";
import { CAMPED, type Coverage, COVERAGE, PASSIVE } from "./activity";
import type { Mobile } from "./mobile";

/**
 * NOT-10, TS 43.068 4.2.2.2: without radio contact or service, the mobile leaves its call and counts as unregistered.
 */
export function loseContact(mobile: Mobile): void {
  const { activity, link, call } = mobile;
  mobile.atOnce(() => {
    const waits = mobile.hasRadio && link?.pause() === true;
    mobile.fleet.locationUpdater.cancel(mobile);
    mobile.press?.end({ name: "denied", cause: "radioLost" });
    mobile.emergencyReset?.end();
    if (activity.name === "talking" && !mobile.hasRadio) mobile.givenUp.lose(activity.link.id, activity.call);
    if (!waits) link?.end("radioInterfaceFailure");
    if (activity.name === "updating") mobile.become(PASSIVE);
    if (call) mobile.cause = "radioLost";
    forgetCell(mobile);
  });
  mobile.resumePending();
}

export function loseRadio(mobile: Mobile): void {
  if (mobile.hasRadio) cover(mobile, { name: "lost" });
  loseContact(mobile);
}

export function regainRadio(mobile: Mobile): void {
  if (!mobile.hasRadio) mobile.atOnce(() => changeCell(mobile));
}

/** The mobile's cell has come into service. */
export function findService(mobile: Mobile): void {
  mobile.retune();
  mobile.resumePending();
}

/**
 * NOT-2, TS 42.068 4 c, j1: a mobile that changes cell forgets all that the old one has told it, and looks for its
 * call in the new one.
 */
export function campOn(mobile: Mobile, cell: Cell): void {
  const { call } = mobile;
  mobile.atOnce(() => {
    forgetCell(mobile);
    mobile.cell.exit(mobile);
    mobile.cell = cell;
    cell.enter(mobile);
    mobile.seek(call);
  });
}

/**
 * NOT-2, TS 43.068 4.2.6: a mobile in a new location area leaves its group channel until it has registered. One that
 * is opening a link registers first. `urgently` cuts short the pause after a failed attempt.
 */
export function register(mobile: Mobile, urgently = false): void {
  if (mobile.registered || !mobile.camped || mobile.link?.handover || mobile.activity.name === "requesting") return;
  const isUnderWay = mobile.fleet.locationUpdater.register(mobile, mobile.cell, urgently || mobile.link !== undefined);
  if (!isUnderWay || mobile.activity.name !== "passive") return;
  mobile.atOnce(() => {
    mobile.emergencyReset?.suspend();
    mobile.become({ name: "updating", since: mobile.fleet.host.now() });
  });
}

/** A link is handed over. A mobile without one changes cell by itself, and takes its user's request along. */
export function followLocation(mobile: Mobile): void {
  const { activity, link, location } = mobile;
  if (mobile.press?.staysInCell) return;
  if (link) {
    if (activity.name !== "settingUp" && (link.handover || location !== mobile.cell)) link.handOverTo(location);
  } else if (location !== mobile.cell) {
    mobile.atOnce(() => {
      mobile.press?.suspend();
      mobile.endActivity();
      changeCell(mobile);
    });
  }
}

/** Under `radio: gsm`, the system information of the new cell takes one or two control multiframes to find. */
export function changeCell(mobile: Mobile): void {
  const { host, radio, locationUpdater } = mobile.fleet;
  locationUpdater.leftCell(mobile);
  campOn(mobile, mobile.location);
  if (!radio.timed) return void (mobile.hasRadio || cover(mobile, CAMPED));
  const timer = host.after(CONTROL_MULTIFRAME * (1 + chance(host)), () => {
    cover(mobile, CAMPED);
    findService(mobile);
  });
  cover(mobile, { name: "changingCell", timer });
}

function cover(mobile: Mobile, coverage: Coverage): void {
  if (mobile.coverage.name === "changingCell") mobile.coverage.timer.cancel();
  COVERAGE.step(mobile.fleet.host, mobile.coverage.name, coverage.name);
  mobile.coverage = coverage;
}

function forgetCell(mobile: Mobile): void {
  mobile.join(undefined);
  mobile.emergencyReset?.suspend();
  mobile.reception.tune(undefined);
  mobile.calls.forget();
  for (const access of mobile.accesses) access.abandon();
}
