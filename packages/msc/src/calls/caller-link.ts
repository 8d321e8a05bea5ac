/** The dedicated connection from a relay to the anchor, for a subscriber who sets up a call there (figure 3). */
import type { Timer } from "@vgcs/element";
import { type Cause, groupCallAddress } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";
import type { MscContext } from "../context";
import type { MarkedCall } from "../gcr-client";
import { refuseSetUp } from "./set-up-check";

/** How much longer than Txx the anchor's answer may take. */
const ANSWER_MARGIN = 15_000;

export class CallerLink implements ConnectionUser {
  readonly call: string;
  readonly anchor: string;
  private timer?: Timer;
  private open = true;

  constructor(
    private readonly msc: MscContext,
    readonly connection: MobileConnection,
    private readonly marked: MarkedCall,
    private readonly onEnd: () => void,
  ) {
    this.call = marked.call;
    this.anchor = marked.attributes.anchor;
  }

  /** CALL-2, TS 43.068 fig. 3, 11.5: the relay passes its caller's set-up to the anchor in an IAM. */
  start(info?: string): void {
    const { host, provisioning } = this.msc;
    const { call, connection } = this;
    const { network } = provisioning;
    connection.hold(this);
    if (!host.isUp(this.anchor)) return this.released("networkFailure");
    this.timer = host.after(network.timers.txx + ANSWER_MARGIN, () => connection.close("timerExpiry"));
    host.send(this.anchor, {
      type: "IAM",
      circuit: connection.id,
      use: "callerLink",
      called: groupCallAddress(network, call),
      calling: network.ndc + network.groupCallPrefix + call,
      call,
      priority: this.marked.attributes.priority,
      imsi: connection.subscriber?.imsi,
      info,
    });
  }

  answered(): void {
    this.timer?.cancel();
    this.connection.talksIn?.talker?.connect();
  }

  /**
   * The anchor has released the link. Once the caller is the call's talker, the call decides what becomes of its
   * connection.
   */
  released(cause: Cause): void {
    if (!this.connection.talksIn) refuseSetUp(this.connection, cause, this.call);
    this.end();
  }

  release(cause: Cause): void {
    if (this.open)
      this.msc.host.send(this.anchor, { type: "REL", circuit: this.connection.id, call: this.call, cause });
    this.end();
  }

  /** A caller who turns to something else has not asked to end the call, which normal clearing would mean. */
  closed(cause: Cause): void {
    if (!this.connection.talksIn) this.release(cause === "normalClearing" ? "callControl" : cause);
    else this.timer?.cancel();
  }

  end(): void {
    if (!this.open) return;
    this.open = false;
    this.timer?.cancel();
    this.onEnd();
    this.connection.letGo(this);
    this.msc.gcr.release(this.call);
  }
}
