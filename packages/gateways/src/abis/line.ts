/** One cell's connection to the BSC: the IPA identification, and then RSL. */
import { Ticker, type Timer } from "@vgcs/element";
import {
  type DecodingFault,
  decodeIpa,
  decodeRsl,
  encodeIpa,
  encodeRsl,
  IPA_UNIT_ID,
  type IpaFrame,
  RSL_CAUSE,
  RSL_CHANNEL,
  type RslMessage,
} from "@vgcs/gsm";
import type { Millis } from "@vgcs/protocol";
import { fromBsc } from "./bsc-input";
import type { Cell } from "./cell";
import { dropUndecodable } from "./context";

/** How long the BSC may take from the connection to the cell's system information. */
const START_WAIT: Millis = 10_000;
const LOAD_PERIOD: Millis = 1000;
const UNLIMITED = 0xffff;
const LONGEST_ELEMENT = 255;

/** TS 48.058 12.3 and 12.4. */
const ERROR_CAUSES: Record<DecodingFault, number> = {
  unknownType: RSL_CAUSE.messageType,
  missingElement: RSL_CAUSE.mandatoryElement,
  invalidElement: RSL_CAUSE.mandatoryElement,
  cut: RSL_CAUSE.invalidMessage,
  overlong: RSL_CAUSE.invalidMessage,
};

type State = { name: "down" } | { name: "starting"; timer: Timer } | { name: "onAir" };

export class Line {
  private state: State = { name: "down" };
  /** 5.4: a BSC pages only as many mobiles as the BTS has reported room for. */
  private readonly loadReports: Ticker;

  constructor(
    private readonly cell: Cell,
    private readonly unit: number,
    private readonly index: number,
  ) {
    this.loadReports = new Ticker(cell.abis.host, LOAD_PERIOD, () =>
      this.send({ type: "CCCH_LOAD_INDICATION", channel: RSL_CHANNEL.pagingAndGrant, pagingLoad: UNLIMITED }),
    );
  }

  get isOnAir(): boolean {
    return this.state.name === "onAir";
  }

  connected(): void {
    const { host } = this.cell.abis;
    const why = `the BSC has sent no system information for unit ${this.unit}`;
    this.enter({ name: "starting", timer: host.after(START_WAIT, () => host.hangUp(why, this.index)) });
  }

  enter(state: State): void {
    if (this.state.name === "starting") this.state.timer.cancel();
    this.state = state;
    this.loadReports.set(state.name === "onAir");
  }

  send(message: RslMessage): void {
    this.sendFrame({ type: "RSL", rsl: encodeRsl(message) });
  }

  /** 8.6.4. */
  reportError(cause: number, rsl: Uint8Array): void {
    this.send({ type: "ERROR_REPORT", cause, erroneous: rsl.subarray(0, LONGEST_ELEMENT) });
  }

  receive(octets: Uint8Array): void {
    const { abis, name } = this.cell;
    let frame: IpaFrame | undefined;
    let message: RslMessage;
    try {
      frame = decodeIpa(octets);
      if (frame.type !== "RSL") return this.control(frame);
      message = decodeRsl(frame.rsl);
    } catch (error) {
      const { fault } = dropUndecodable(abis.host, name, octets, error);
      if (frame?.type === "RSL") this.reportError(ERROR_CAUSES[fault], frame.rsl);
      return;
    }
    fromBsc(this.cell, message, frame.rsl);
  }

  /** The host deals with PING and PONG. */
  private control({ type }: IpaFrame): void {
    if (type !== "IDENTITY_REQUEST") return;
    const value = Buffer.from(`${this.unit}/0/0\0`);
    this.sendFrame({ type: "IDENTITY_RESPONSE", items: [{ item: IPA_UNIT_ID, value }] });
    this.sendFrame({ type: "IDENTITY_ACK" });
  }

  private sendFrame(frame: IpaFrame): void {
    this.cell.abis.host.transmit(encodeIpa(frame), this.index);
  }
}
