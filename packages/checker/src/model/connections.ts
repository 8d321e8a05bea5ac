/** Each connection between a mobile and its MSC, and the signs that it has ended or moved. A turn is one too. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import { type Line, numberIn, textIn } from "../fields";
import type { Judge } from "../judge";
import type { Leg } from "./call-instance";
import type { Calls } from "./calls";
import type { OwedMessages } from "./owed-messages";
import type { Paths } from "./paths";

export interface Connection {
  /** The message by which a BSS announced it. */
  opened?: Line;
  setUp?: Line;
  /** The first sign that it is ending, from any side, and the first from its mobile. A handover to another BSS ends its channel. */
  ended?: Line;
  left?: Line;
  /** When its mobile last asked for a handover. */
  moved?: Millis;
  /** After a handover, the MSC that keeps control. Any other only passes messages on. */
  controller?: string;
  /** For a turn, the leg on which it was accepted. */
  leg?: Leg;
}

const OPENING = ["CM_SERVICE_REQUEST", "IMMEDIATE_SETUP", "PAGING_RESPONSE", "UPLINK_REQUEST_CONFIRM"];
const ENDING = ["DISCONNECT", "UPLINK_RELEASE", "UPLINK_RELEASE_INDICATION", "UPLINK_REJECT_COMMAND"];
const CLEARING = ["CLEAR_REQUEST", "CLEAR_COMMAND", "CHANNEL_RELEASE", "TERMINATION", "HANDOVER_FAILURE"];

export const connectionIn = (line: Line): number | undefined => numberIn(line, "connection") ?? numberIn(line, "turn");

export class Connections {
  private readonly known = new RecentMap<number | undefined, Connection>();

  constructor(
    private readonly judge: Judge,
    private readonly paths: Paths,
    private readonly owed: OwedMessages,
    calls: Calls,
  ) {
    judge.on(OPENING, (line) => judge.roleOf(line.from) === "bss" && (this.of(line).opened = line));
    judge.on(["SETUP", "IMMEDIATE_SETUP"], (line) => judge.roleOf(line.to) === "msc" && (this.of(line).setUp ??= line));
    judge.on([...ENDING, ...CLEARING], (line) => {
      if (connectionIn(line) === undefined) return;
      const connection = this.of(line);
      connection.ended ??= line;
      if (judge.roleOf(line.from) === undefined) connection.left ??= line;
    });
    judge.on("HANDOVER_ACCESS", (line) => (this.of(line).moved = line.t));
    judge.on("HANDOVER_REQUEST", (line) => (this.of(line).controller = textIn(line, "area")));
    calls.onSignal(({ kind, line, leg, turn }) => {
      if (leg.kind !== "bss" || (kind !== "ack" && kind !== "seized" && kind !== "free")) return;
      const { word } = leg;
      const former = word.state === "busy" && word.own && word.turn !== turn && this.known.get(word.turn);
      if (former) former.ended ??= line;
      if (kind === "ack") this.of(line).leg = leg;
    });
  }

  get(id: number | undefined): Connection | undefined {
    return id === undefined ? undefined : this.known.get(id);
  }

  of(line: Line): Connection {
    const id = connectionIn(line);
    return this.get(id) ?? this.known.set(id, {});
  }

  /** Whether `element` is the MSC that controls the line's connection. */
  isControlledBy(line: Line, element: string): boolean {
    return this.judge.roleOf(element) === "msc" && (this.get(connectionIn(line))?.controller ?? element) === element;
  }

  /** Whether the line's connection may have ended or moved before the line was dealt with. */
  mayHaveLapsed(line: Line): boolean {
    const connection = this.of(line);
    const { ended, leg, opened } = connection;
    if ([ended?.t, leg?.over].some((t) => this.owed.mayCross(line.t, t))) return true;
    return this.isMoving(connection, line.t) || this.paths.failedSince(Math.min(line.t, opened?.t ?? line.t));
  }

  /** Whether it has ended or moved at all. */
  isOver(line: Line): boolean {
    const { ended, leg, moved } = this.of(line);
    return (ended ?? leg?.over ?? moved) !== undefined || this.mayHaveLapsed(line);
  }

  /** Only the latest handover is kept, so one that comes later stands for any before it. */
  private isMoving({ moved }: Connection, t: Millis): boolean {
    return moved !== undefined && this.owed.mayCross(moved, t);
  }
}
