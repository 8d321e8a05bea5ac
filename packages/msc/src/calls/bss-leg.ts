/** One BSS's part in a call, and the state of each of its cells. */
import { type Host, StateMachine } from "@vgcs/element";
import type { Cause, ShortMessage } from "@vgcs/protocol";
import type { CallId } from "./group-call";
import { type UplinkClaim, Leg } from "./leg";

export type CellState = "assigning" | "up" | "down";

/** One cell's part in a call. A cell that is down is asked again when its BSS reports room in it. */
export const CELL = new StateMachine<"none" | CellState>("cell", {
  none: ["assigning"],
  assigning: ["up", "down"],
  up: ["down"],
  down: ["assigning"],
});

export class BssLeg extends Leg {
  readonly cells = new Map<string, CellState>();

  constructor(
    private readonly host: Host,
    private readonly id: CallId,
    bss: string,
  ) {
    super(bss);
  }

  hasCellIn(state: CellState): boolean {
    for (const each of this.cells.values()) if (each === state) return true;
    return false;
  }

  assign(cell: string, immediate: boolean): void {
    this.set(cell, "assigning");
    this.host.send(this.peer, { type: "VGCS_ASSIGNMENT_REQUEST", ...this.id, cell, immediate });
  }

  assigned(cell: string, success: boolean): void {
    if (this.cells.get(cell) === "assigning") this.set(cell, success ? "up" : "down");
  }

  /** A cell that is down has nothing to clear, however often the BSS reports it. */
  clearCell(cell: string, cause: Cause): void {
    if ((this.cells.get(cell) ?? "down") === "down") return;
    this.set(cell, "down");
    this.host.send(this.peer, { type: "CLEAR_COMMAND", ...this.id, cell, cause });
  }

  clear(): void {
    for (const cell of this.cells.keys()) this.clearCell(cell, "callControl");
    this.host.send(this.peer, { type: "CLEAR_COMMAND", ...this.id, cause: "callControl" });
  }

  reject(turn: number, cause: Cause): void {
    this.host.send(this.peer, { type: "UPLINK_REJECT_COMMAND", ...this.id, turn, cause });
  }

  tellInfo(turn: number, talkerInfo: string): void {
    this.host.send(this.peer, { type: "VGCS_ADDITIONAL_INFO", ...this.id, turn, talkerInfo });
  }

  deliver(shortMessage: ShortMessage): void {
    this.host.send(this.peer, { type: "VGCS_SMS", ...this.id, shortMessage });
  }

  protected sendAcknowledge({ turn, priority: talkerPriority }: UplinkClaim, emergency: boolean): void {
    this.host.send(this.peer, { type: "UPLINK_REQUEST_ACKNOWLEDGE", ...this.id, turn, talkerPriority, emergency });
  }

  protected sendSeized({ turn, priority: talkerPriority }: UplinkClaim, emergency: boolean): void {
    this.host.send(this.peer, { type: "UPLINK_SEIZED_COMMAND", ...this.id, turn, talkerPriority, emergency });
  }

  protected sendFree(emergency: boolean, cause: Cause = "callControl"): void {
    this.host.send(this.peer, { type: "UPLINK_RELEASE_COMMAND", ...this.id, cause, emergency });
  }

  protected sendReset(): void {
    this.host.send(this.peer, { type: "EMERGENCY_RESET_COMMAND", ...this.id });
  }

  private set(cell: string, state: CellState): void {
    this.cells.set(cell, CELL.step(this.host, this.cells.get(cell) ?? "none", state));
  }
}
