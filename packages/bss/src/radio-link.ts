/** The radio half of a connection: a dedicated channel, or a talker's use of the group channel. */
import { type Bearer, type Lane, StateMachine } from "@vgcs/element";
import type { RtpStream } from "@vgcs/media";
import type { Message, Reference } from "@vgcs/protocol";
import type { Cell } from "./cell";
import type { BssContext, Station } from "./context";
import type { Turn } from "./turn";

/** `arriving`: a handover waits for the MSC. `ending`: the mobile has gone, and the MSC will clear the channel. */
type State = "arriving" | "up" | "ending" | "gone";

export const RADIO_LINK = new StateMachine<State>("radioLink", {
  arriving: ["up", "ending", "gone"],
  up: ["ending", "gone"],
  ending: ["gone"],
  gone: [],
});

/** What a call says to its talker. Identification, authentication and the start of ciphering must come before. */
const CALL_CONTENT = new Set<Message["type"]>(["SPEECH", "VGCS_SMS_INFORMATION", "ADDITIONAL_INFO"]);

export class RadioLink {
  /** The individual key that ciphers the link's dedicated channel. */
  key?: Uint8Array;
  turn?: Turn;
  /** The call to whose channel the mobile goes when this one is released. */
  returnsTo?: Reference;
  /** The mobile has left this link for another BSS and is back. That handover waits until the MSC has cleared it. */
  successor?: () => void;
  /** The speech of a telephone call. */
  stream?: RtpStream;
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
    public state: State,
  ) {}

  /** SEC-3, TS 43.068 7.3: nothing of a ciphered call may pass on a dedicated channel that has no key yet. */
  get isUnprotected(): boolean {
    return this.dedicated && !this.key && this.turn?.call.setup.cipher !== undefined;
  }

  enter(state: State): void {
    if (state !== this.state) this.state = RADIO_LINK.step(this.bss.host, this.state, state);
  }

  send(message: Message, bearer: Bearer = "facch"): void {
    const { cell, station } = this;
    if (this.state === "gone" || cell.failed || (this.isUnprotected && CALL_CONTENT.has(message.type))) return;
    if (!this.dedicated) return this.turn?.call.channels.get(cell.name)?.sendTo(station, message, bearer, this.lane);
    const air = { cell: cell.name, station: station.name, dedicated: true, sacch: bearer === "sacch" };
    const lanes = bearer === "speech" ? undefined : [bearer === "sacch" ? this.sacch : this.lane];
    const acknowledged = bearer !== "speech";
    this.bss.radio.send(message, { air, bearer, key: this.key, fleet: station.fleet, lanes, acknowledged });
  }
}
