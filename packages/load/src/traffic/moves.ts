/** Members who change to another cell of their call's area. */
import type { Ramp } from "@vgcs/inputs";
import { Arrivals } from "./arrivals";
import { pick, type Schedule, type Setting, type Traffic } from "./source";

export class Moves implements Traffic {
  readonly arrivals: Schedule[];
  readonly sequels = [];
  readonly busy = false;
  count = 0;

  constructor(rate: Ramp, setting: Setting) {
    const random = setting.random("moves");
    this.arrivals = [
      Arrivals.atRate(rate, "moves", setting, (_due, batch) => {
        const member = pick(setting.population.entitled.normal, random);
        const others = member.call.cells.filter((cell) => cell !== member.cell);
        if (others.length === 0) return;
        member.cell = pick(others, random);
        this.count++;
        batch.push({ element: member.fleet, action: { verb: "move", by: member.name, to: member.cell } });
      }),
    ];
  }

  signal(): void {}

  expire(): void {}
}
