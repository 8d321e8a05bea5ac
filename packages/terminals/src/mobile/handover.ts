/** A link's move to another cell. The old channel stays in use until the network has accepted the new one. */
import type { Timer } from "@vgcs/element";
import type { Millis, PhysicalInformation } from "@vgcs/protocol";
import type { Cell } from "../cell";
import type { Mobile } from "./mobile";
import type { RadioLink } from "./radio-link";

const LIMIT: Millis = 10_000;

export class Handover {
  private sent = false;
  private readonly deadline: Timer;
  private readonly call?: string;

  constructor(
    private readonly mobile: Mobile,
    private readonly link: RadioLink,
    readonly target: Cell,
  ) {
    const { activity, fleet } = mobile;
    this.call = activity.name === "talking" ? activity.call : undefined;
    this.deadline = fleet.host.after(LIMIT, () => this.fail());
  }

  /**
   * NOT-14, not specified: the mobile asks the new cell to take its link. A talker registers first, since the MSC there
   * must know who it is.
   */
  proceed(): void {
    const { mobile, link, target, call } = this;
    const { activity } = mobile;
    if (!target.inService) return this.fail();
    if (this.sent) return;
    if (call !== undefined) {
      mobile.fleet.locationUpdater.register(mobile, target);
      if (mobile.registeredIn !== target.area) return;
    }
    this.sent = true;
    mobile.transmit(target, {
      type: "HANDOVER_ACCESS",
      connection: link.id,
      fromCell: link.cell.name,
      area: link.area,
      identity: mobile.identity,
      call,
      talkerPriority: activity.name === "talking" ? mobile.talkerPriority : undefined,
      dedicated: link.dedicated,
    });
  }

  complete({ dedicated = false, groupChannel }: PhysicalInformation): void {
    const { mobile, link, target } = this;
    this.finish();
    if (target.bss !== link.cell.bss) {
      if (this.call === undefined) link.transmit({ type: "DISCONNECT", connection: link.id, cause: "leftArea" });
      else link.confirmed = false;
    }
    link.cell = target;
    link.dedicated = dedicated;
    if (groupChannel) target.onNotification(groupChannel, false);
    mobile.campOn(target);
    link.flush();
    mobile.resumePending();
  }

  /** NOT-2, TS 42.068 4 j1: a talker that leaves the area leaves the call. */
  fail(): void {
    this.link.close(this.target.inService ? "leftArea" : "radioInterfaceFailure");
  }

  /** The link has ended, which the new cell must hear too. */
  abandon(): void {
    const { mobile, link, target, call } = this;
    this.finish();
    if (!this.sent) return;
    const cause = "normalClearing";
    if (call === undefined) mobile.transmit(target, { type: "DISCONNECT", connection: link.id, cause }, "facch", true);
    else mobile.transmit(target, { type: "UPLINK_RELEASE", cause, turn: link.id, call });
  }

  private finish(): void {
    this.deadline.cancel();
    this.link.handover = undefined;
  }
}
