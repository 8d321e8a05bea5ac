/** Asking for a dedicated channel on the RACH. */
import type { Timer } from "@vgcs/element";
import type { ImmediateAssignment, Millis } from "@vgcs/protocol";
import type { Cell } from "../air/cell";
import type { Mobile } from "./mobile";

/** Under `radio: gsm`, how long an assignment can take. */
const ANSWER_TIME: Millis = 130;
const MAX_BURSTS = 12;

/** One channel request. It has no deadline of its own: its owner cancels it. */
export class RandomAccess {
  private readonly access: number;
  private repeat?: Timer;

  constructor(
    private readonly mobile: Mobile,
    private readonly cell: Cell,
    private readonly assigned: (connection: number) => void,
    private readonly abandoned?: () => void,
  ) {
    this.access = mobile.fleet.radio.accessReference("other");
    mobile.accesses = [...mobile.accesses.slice(-3), this];
    this.send(1);
  }

  take({ access, connection }: ImmediateAssignment, cell: Cell): boolean {
    if (access !== this.access || cell !== this.cell) return false;
    this.cancel();
    this.assigned(connection);
    return true;
  }

  cancel(): void {
    this.repeat?.cancel();
    this.mobile.accesses = this.mobile.accesses.filter((other) => other !== this);
  }

  /** The mobile has left the cell, or lost it. */
  abandon(): void {
    this.cancel();
    this.abandoned?.();
  }

  private send(count: number): void {
    const { host, radio } = this.mobile.fleet;
    this.mobile.transmit(this.cell, { type: "CHANNEL_REQUEST", access: this.access }, "burst");
    if (!radio.timed || count === MAX_BURSTS) return;
    this.repeat = host.after(radio.repeatDelay(count, ANSWER_TIME), () => this.send(count + 1));
  }
}
