/** The radio half of a connection: a dedicated channel, or a talker's use of the group channel. */
import type { Bearer, Lane } from "@vgcs/element";
import type { Message, Reference } from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { BssContext, Station } from "./context";
import type { Turn } from "./turn";

export class RadioLink {
  /** The individual key that ciphers the link's dedicated channel. */
  key?: Uint8Array;
  turn?: Turn;
  /** The call to whose channel the mobile goes when this one is released. */
  returnsTo?: Reference;
  /** The link carries a call, so its mobile is notified of other calls on its FACCH. */
  inCall = false;
  /** `arriving`: a handover waits for the MSC. `ending`: the mobile has gone, and the MSC will clear the channel. */
  state: "arriving" | "up" | "ending" | "gone" = "up";
  /** Supervision periods without a measurement report. */
  silence = 0;
  readonly lane: Lane = { last: -Infinity };
  private readonly sacch: Lane = { last: -Infinity };

  constructor(
    private readonly bss: BssContext,
    readonly id: number,
    public station: Station,
    public cell: Cell,
    public dedicated: boolean,
  ) {}

  send(message: Message, bearer: Bearer = "facch"): void {
    const { cell, station } = this;
    if (this.state === "gone" || cell.failed) return;
    if (!this.dedicated) return this.turn?.call.channels.get(cell.name)?.sendTo(station, message, bearer, this.lane);
    const air = { cell: cell.name, station: station.name, dedicated: true, sacch: bearer === "sacch" };
    const lanes = bearer === "speech" ? undefined : [bearer === "sacch" ? this.sacch : this.lane];
    const acknowledged = bearer !== "speech";
    this.bss.radio.send(message, { air, bearer, key: this.key, fleet: station.fleet, lanes, acknowledged });
  }
}
