/** Asking the BSC for dedicated channels: TS 48.058 5.1 and 5.7, and TS 44.018 3.3.1.1. */
import { randomId, TDMA_FRAME, type Timer } from "@vgcs/element";
import { type RequestReference, RSL_CHANNEL } from "@vgcs/gsm";
import type { MessageOf, Millis } from "@vgcs/protocol";
import type { Cell } from "./cell";
import { channelNumber } from "./context";
import { RadioConnection } from "./radio-connection";

/** TS 44.018 3.3.1.1.2. A BSC that is still configuring the cell's timeslots passes a request over. */
const ANSWER_WAIT: Millis = 1000;
const ATTEMPTS = 5;
const MOST_OPEN = 256;
/** A BSC holds a channel for seconds after its use. Location updates wait, so that they leave channels for calls. */
const MOST_FOR_UPDATES = 8;

/** TS 44.018 table 9.1.8.1, with four random bits. The fleet does not say why it asks, so all else is a call. */
const CAUSES = { update: 0x00, call: 0xe0 };

type Update = MessageOf<"LOCATION_UPDATING_REQUEST">;
type Purpose = { name: "call"; access: number } | { name: "update"; update: Update };

interface Request {
  station: string;
  purpose: Purpose;
  timer: Timer;
}

/** TS 44.018 10.5.2.38. */
export function frameAt(time: Millis, later = 0): Omit<RequestReference, "access"> {
  const frame = Math.floor(time / TDMA_FRAME) + later;
  return { t1: Math.floor(frame / (26 * 51)) % 32, t3: frame % 51, t2: frame % 26 };
}

const keyOf = ({ access, t1, t3, t2 }: RequestReference): string => `${access} ${t1} ${t3} ${t2}`;

export class ChannelRequests {
  private readonly open = new Map<string, Request>();
  /** Each mobile's latest location update that has not begun. */
  private readonly updates = new Map<string, Update>();

  constructor(private readonly cell: Cell) {}

  /** A mobile repeats its request under one reference. */
  forCall(station: string, access: number): void {
    const isIt = ({ station: other, purpose }: Request) =>
      other === station && purpose.name === "call" && purpose.access === access;
    if (![...this.open.values()].some(isIt)) this.ask(station, { name: "call", access });
  }

  /** The fleet registers on the common channels, so the gateway gets the channel for it. */
  forUpdate(station: string, update: Update): void {
    this.updates.set(station, update);
    this.proceed();
  }

  /** Begins the location updates for which there is room. */
  proceed(): void {
    const inUse = [...this.cell.channels.values()].filter(({ isSdcch }) => isSdcch).length;
    for (const [station, update] of this.updates) {
      if (inUse + this.open.size >= MOST_FOR_UPDATES) return;
      this.updates.delete(station);
      this.ask(station, { name: "update", update });
    }
  }

  onAnswer(block: Uint8Array): void {
    const { cell } = this;
    const answer = cell.read(block);
    if (answer?.type === "IMMEDIATE_ASSIGNMENT_REJECT") {
      for (const { request } of [answer.first, answer.second, answer.third, answer.fourth]) this.take(keyOf(request));
    }
    if (answer?.type !== "IMMEDIATE_ASSIGNMENT") return;
    const request = this.take(keyOf(answer.request));
    const channel = cell.channels.get(channelNumber(answer.channel));
    if (!request || !channel || channel.connection || channel.group) {
      return cell.abis.host.drop("unknownReference", { cell: cell.name, message: answer.type });
    }
    const { station, purpose } = request;
    const connection = new RadioConnection(channel, randomId(cell.abis.host), station);
    if (purpose.name === "update") connection.update(purpose.update);
    else cell.sendTo(station, { type: "IMMEDIATE_ASSIGNMENT", access: purpose.access, connection: connection.id });
  }

  clear(): void {
    this.updates.clear();
    for (const key of [...this.open.keys()]) this.take(key);
  }

  private ask(station: string, purpose: Purpose): void {
    const { abis, name } = this.cell;
    const { host } = abis;
    if (this.open.size >= MOST_OPEN) return host.drop("tooManyConnections", { cell: name, from: station });
    const access = CAUSES[purpose.name] | (host.random() % 16);
    // The ideal radio has no collisions, so a request whose reference is taken goes out in a later frame.
    let request = { access, ...frameAt(host.now()) };
    for (let later = 1; this.open.has(keyOf(request)); later++) request = { access, ...frameAt(host.now(), later) };
    this.attempt(request, { station, purpose }, ATTEMPTS);
  }

  /** After the last attempt, the fleet's own timers decide whether the mobile asks again. */
  private attempt(request: RequestReference, asker: Omit<Request, "timer">, left: number): void {
    const { abis, line } = this.cell;
    const timer = abis.host.after(ANSWER_WAIT, () => {
      this.take(keyOf(request));
      if (left > 1) this.attempt(request, asker, left - 1);
      else this.proceed();
    });
    this.open.set(keyOf(request), { ...asker, timer });
    line.send({ type: "CHANNEL_REQUIRED", channel: RSL_CHANNEL.rach, request, accessDelay: 0 });
  }

  private take(key: string): Request | undefined {
    const request = this.open.get(key);
    request?.timer.cancel();
    this.open.delete(key);
    return request;
  }
}
