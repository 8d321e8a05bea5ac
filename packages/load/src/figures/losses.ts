/** What was offered and then refused or lost, over the whole run and by the moment when it was due. */
import { LOSSES } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Figures, Loss } from "../result";
import type { Timeline } from "./timeline";

export class Losses {
  readonly totals = Object.fromEntries(
    LOSSES.map((loss) => [loss, { count: 0, of: 0, causes: {} }]),
  ) as Figures["losses"];

  constructor(private readonly timeline: Timeline) {}

  /** One more that could fail in this way. */
  offer(loss: Loss, due: Millis): void {
    this.totals[loss].of++;
    this.timeline.lossAt(loss, due).of++;
  }

  lose(loss: Loss, due: Millis, cause: string): void {
    const total = this.totals[loss];
    total.count++;
    total.causes[cause] = (total.causes[cause] ?? 0) + 1;
    this.timeline.lossAt(loss, due).count++;
  }
}
