/** A link's move to another cell. The old channel stays in use until the network has accepted the new one. */
import { REGISTRATION_WAIT, type Timer } from "@vgcs/element";
import type { Cause, HandoverAnswer, Millis, PhysicalInformation } from "@vgcs/protocol";
import type { Cell } from "../air/cell";
import type { Mobile } from "./mobile";
import { campOn } from "./mobility";
import { ownPriority } from "./press";
import type { RadioLink } from "./radio-link";

const LIMIT: Millis = 10_000;

export class Handover {
  /** `required`: the old BSS has been told, and the network prepares the new cell. `accessing`: the new cell has been asked. */
  private state: "waiting" | "required" | "accessing" = "waiting";
  private readonly timers: Timer[];
  private readonly call?: string;
  private readonly formerArea?: string;

  constructor(
    private readonly mobile: Mobile,
    private readonly link: RadioLink,
    readonly target: Cell,
  ) {
    const { activity, fleet } = mobile;
    this.call = activity.name === "talking" ? activity.call : undefined;
    this.formerArea = mobile.registeredIn;
    target.arriving.add(this);
    this.timers = [fleet.host.after(LIMIT, () => this.fail())];
    if (activity.name === "talking") {
      this.timers.push(fleet.host.after(Math.max(REGISTRATION_WAIT, target.readingTime), () => this.checkArea()));
    }
    // The MSC that the mobile is leaving will soon no longer know it.
    mobile.emergencyReset?.suspend();
    mobile.retune();
  }

  /** The mobile has moved on, or back. That ends a handover of which the network has not been told yet. */
  callOff(): void {
    if (this.state !== "waiting") return;
    this.finish();
    this.mobile.fleet.locationUpdater.leftCell(this.mobile);
  }

  /** The new area does not answer, so the mobile counts on its old registration. Returns whether it could. */
  retreat(): boolean {
    if (this.state !== "waiting") return false;
    this.callOff();
    this.mobile.registeredIn = this.formerArea;
    return true;
  }

  /**
   * NOT-14, not specified: the mobile asks the new cell to take its link. A talker registers first, since the MSC there
   * must know who it is.
   */
  proceed(): void {
    const { mobile, link, target, call } = this;
    if (!target.inService) return this.fail();
    if (this.state !== "waiting") return;
    if (call !== undefined) {
      mobile.fleet.locationUpdater.register(mobile, target, true);
      if (mobile.registeredIn !== target.area) return;
    }
    const links = mobile.fleet.provisioning.standard?.links ?? {};
    link.hasCrossedStandard ||= link.cell.bss in links || target.bss in links;
    if (!link.hasCrossedStandard || target.bss === link.cell.bss) return this.access();
    this.state = "required";
    link.transmit({ type: "HANDOVER_REQUIRED", connection: link.id, cell: target.name });
  }

  /** TS 48.008 3.1.5.3: the network has prepared the new cell, or could not. */
  onAnswer({ reference, cause }: HandoverAnswer): void {
    if (this.state !== "required") return;
    if (reference === undefined) this.fail(cause);
    else this.access(reference);
  }

  private access(reference?: number): void {
    const { mobile, link, target, call } = this;
    const { activity } = mobile;
    this.state = "accessing";
    mobile.transmit(target, {
      type: "HANDOVER_ACCESS",
      connection: link.id,
      fromCell: link.cell.name,
      area: link.area,
      identity: mobile.identity,
      call,
      talkerPriority: activity.name === "talking" ? ownPriority(mobile, activity) : undefined,
      dedicated: link.dedicated,
      reference,
    });
  }

  complete({ dedicated = false, groupChannel, challenge }: PhysicalInformation): void {
    const { mobile, link, target } = this;
    this.finish();
    const isNewBss = target.bss !== link.cell.bss;
    if (isNewBss) {
      if (this.call === undefined) link.transmit({ type: "DISCONNECT", connection: link.id, cause: "leftArea" });
      else link.changeBss(dedicated, challenge);
    }
    link.cell = target;
    link.dedicated = dedicated;
    mobile.atOnce(() => {
      campOn(mobile, target);
      if (groupChannel) mobile.calls.take(groupChannel);
    });
    mobile.selectCall();
    // The new MSC has assigned the talker this channel.
    if (isNewBss && dedicated && this.call !== undefined) link.send({ type: "ASSIGNMENT_COMPLETE" });
    // A request to end the call may have reached an MSC that no longer served the talker.
    const { activity } = mobile;
    if (isNewBss && activity.name === "talking" && activity.ending) {
      link.repeat({ type: "TERMINATION_REQUEST", call: activity.call });
    }
    link.flush();
    mobile.resumePending();
  }

  /** NOT-2, TS 42.068 4 j1: a talker that leaves the area leaves the call. */
  fail(cause?: Cause): void {
    const usual = this.target.inService ? "leftArea" : "radioInterfaceFailure";
    // After HANDOVER_REQUIRED, a network would take "left area" for the sign that the mobile has reached its new cell.
    const isExpected = this.link.hasCrossedStandard && this.call === undefined;
    this.link.close(cause === "preemption" ? cause : usual, isExpected ? "radioInterfaceFailure" : undefined);
  }

  /** The link has ended, which the new cell must hear too. */
  abandon(): void {
    const { mobile, link, target, call } = this;
    this.finish();
    if (this.state !== "accessing") return;
    const cause = "normalClearing";
    if (call === undefined) mobile.transmit(target, { type: "DISCONNECT", connection: link.id, cause }, "facch", true);
    else mobile.transmit(target, { type: "UPLINK_RELEASE", cause, turn: link.id, call });
  }

  /** NOT-2, TS 42.068 4 j1: a talker needs no MSC to tell it that a cell which does not notify its call lacks it. */
  private checkArea(): void {
    const { mobile, target, call = "" } = this;
    if (this.state === "waiting" && target.nch.get(call)?.notification?.instance !== mobile.call?.instance) this.fail();
  }

  private finish(): void {
    for (const timer of this.timers) timer.cancel();
    this.target.arriving.delete(this);
    this.link.handover = undefined;
  }
}
