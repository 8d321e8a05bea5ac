/**
 * A listener shows its own text to its call when the service centre has accepted it, and may hear the broadcast too.
 * Without ids, the two are paired by their content and their time.
 */
import { contentKey, type SmsDeliver } from "@vgcs/gsm";
import { seconds } from "@vgcs/protocol";

/** How far the service centre's time stamp may lie from the moment at which the mobile learns of the acceptance. */
const SAME_WITHIN = seconds(15);
const MOST_UNPAIRED = 512;

type Source = "accepted" | "delivered";

export class OwnTexts {
  private readonly unpaired: { key: string; time: number; source: Source }[] = [];

  /** Whether this text has been taken from the other source already. */
  isKnown(source: Source, { from, time, data }: Pick<SmsDeliver, "from" | "time" | "data">): boolean {
    const { unpaired } = this;
    const key = contentKey(from, data);
    const at = unpaired.findIndex(
      (other) => other.source !== source && other.key === key && Math.abs(other.time - time) <= SAME_WITHIN,
    );
    if (at >= 0) unpaired.splice(at, 1);
    else if (unpaired.push({ key, time, source }) > MOST_UNPAIRED) unpaired.shift();
    return at >= 0;
  }
}
