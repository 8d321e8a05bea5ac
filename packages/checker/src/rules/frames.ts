/** proto/radio.proto: every frame says where on the air it travels. Its receiver can do nothing with one that does not. */
import type { Model } from "../model";

export function frames({ judge }: Model): void {
  // A trace that was written by hand may name the fleet, and leave the cell out.
  if (judge.midway) return;
  const elements = Object.entries(judge.header.elements);
  const fleets = new Set(elements.flatMap(([name, { role }]) => (role === "fleet" ? name : [])));
  judge.onAir(() => judge.judged("frame-placed"));
  judge.offAir((line) => {
    if (fleets.has(line.from) || fleets.has(line.to))
      judge.check("frame-placed", line.from, `sent ${line.message} in no cell and on no channel`, [line]);
  });
}
