/** Members who change to another cell of their call's area. */
import type { SubscriberView } from "@vgcs/element";
import type { Ramp } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { type Member, noteAction } from "../population";
import { Arrivals } from "./arrivals";
import { pick, type Schedule, type Setting, type Traffic } from "./source";

interface Move {
  due: Millis;
  to: string;
  /** What the mobile lacked when it was last seen. */
  lack: string;
}

/** A mobile has arrived when it is registered in the new cell, and is in a call there or has a channel of its own. */
function lackOf(view: SubscriberView, to: string): string | undefined {
  if (view.cell !== to) return "notHandedOver";
  if (!view.registered) return "notRegistered";
  return view.call === undefined && view.state !== "dedicated" ? "notInCall" : undefined;
}

export class Moves implements Traffic {
  readonly arrivals: Schedule[];
  readonly sequels = [];
  count = 0;
  /** Each member's last move, until it has arrived. One that moves on before that is judged by its next move. */
  private readonly underWay = new Map<Member, Move>();
  private looking = false;

  constructor(
    rate: Ramp,
    private readonly setting: Setting,
  ) {
    const random = setting.random("moves");
    this.arrivals = [
      Arrivals.atRate(rate, "moves", setting, (due, batch) => {
        const member = pick(setting.population.entitled.normal, random);
        const others = member.call.cells.filter((cell) => cell !== member.cell);
        if (others.length === 0) return;
        member.cell = pick(others, random);
        this.count++;
        this.underWay.set(member, { due, to: member.cell, lack: "notSeen" });
        noteAction(member, due);
        setting.tally.losses.offer("failedMoves", due);
        batch.push({ element: member.fleet, action: { verb: "move", by: member.name, to: member.cell } });
      }),
    ];
  }

  get busy(): boolean {
    return this.underWay.size > 0;
  }

  signal(): void {}

  expire(since: Millis): void {
    for (const [member, { due, lack }] of this.underWay) {
      if (due >= since) continue;
      this.underWay.delete(member);
      this.setting.tally.losses.lose("failedMoves", due, lack);
    }
    if (this.looking || !this.busy) return;
    this.looking = true;
    // A failure is left to the generator, which meets it too.
    this.look()
      .catch(() => undefined)
      .finally(() => (this.looking = false));
  }

  private async look(): Promise<void> {
    const moves = [...this.underWay];
    const views = await this.setting.see(moves.map(([member]) => member));
    moves.forEach(([member, move], index) => {
      const view = views[index];
      if (!view || this.underWay.get(member) !== move) return;
      const lack = lackOf(view, move.to);
      if (lack) move.lack = lack;
      else this.underWay.delete(member);
    });
  }
}
