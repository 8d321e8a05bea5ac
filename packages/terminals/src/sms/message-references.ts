/** How a mobile tells its submissions apart where the standard A interface may carry them, which has no ids. */
import type { Host } from "@vgcs/element";
import { seconds } from "@vgcs/protocol";

/** The longest relative validity period of TS 23.040 9.2.3.12.1. The service centre's own period is the limit. */
const VALID_FOR = seconds(63 * 7 * 86_400);

export class MessageReferences {
  private last: number;
  private until = 0;

  constructor(private readonly host: Host) {
    this.last = host.random() & 0xff;
  }

  /**
   * TP-Message-Reference counts the mobile's submissions (9.2.3.6), and comes round after 256. The end of the validity
   * period has moved on by then, so no two of its TPDUs are equal unless one repeats the other.
   */
  next(): { reference: number; validity: { until: number } } {
    this.last = (this.last + 1) & 0xff;
    this.until = Math.max(this.until + (this.last === 0 ? seconds(1) : 0), this.host.wallClock() + VALID_FOR);
    return { reference: this.last, validity: { until: this.until } };
  }
}
