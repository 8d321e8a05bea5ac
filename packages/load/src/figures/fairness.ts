/** Who wins when areas ask for one uplink at the same time. */
import type { AreaShare } from "../result";
import type { Outcome } from "./press";

type Contender = Pick<Outcome, "msc" | "kind">;

/** 1 if all values are equal, and 1/n if one has all. */
export function jainIndex(values: readonly number[]): number {
  const sum = values.reduce((total, value) => total + value, 0);
  return sum ** 2 / (values.length * values.reduce((total, value) => total + value ** 2, 0));
}

/** An MSC counts as two areas, as anchor and as relay: else an MSC that is both would hide the anchor's advantage. */
export class Fairness {
  contests = 0;
  private readonly shares = new Map<string, AreaShare>();

  /** A contest within one area says nothing about areas, and is passed over. */
  record(winner: Contender, losers: readonly Contender[]): void {
    if (losers.every(({ msc }) => msc === winner.msc)) return;
    const shares = [winner, ...losers].map((contender) => this.shareOf(contender));
    for (const share of shares) share.fairWins += 1 / shares.length;
    for (const share of new Set(shares)) share.contests++;
    this.shareOf(winner).wins++;
    this.contests++;
  }

  index(): number | null {
    if (this.contests === 0) return null;
    return Number(jainIndex([...this.shares.values()].map(({ wins, fairWins }) => wins / fairWins)).toFixed(4));
  }

  areas(): AreaShare[] {
    return [...this.shares]
      .sort(([one], [other]) => one.localeCompare(other, "en"))
      .map(([, share]) => ({ ...share, fairWins: Number(share.fairWins.toFixed(2)) }));
  }

  private shareOf({ msc, kind }: Contender): AreaShare {
    const key = `${kind} ${msc}`;
    const share = this.shares.get(key) ?? { msc, kind, contests: 0, wins: 0, fairWins: 0 };
    this.shares.set(key, share);
    return share;
  }
}
