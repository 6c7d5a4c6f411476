// The melt planner's limits, which go by the day: heats of a furnace, flasks, and moulds of a line.
import { addTo, groupBy, sum } from '../../../foundry/lists';

/** A share of something of which each day has only so much. */
export interface Claim {
  on: string;
  amount: number;
  limit: number;
  /** From the day of the pour. */
  days: number;
}

/** Days count from any fixed one. */
export class DayLimits {
  private readonly used = new Map<string, Map<number, number>>();

  /** A claim that no day could meet is granted where nothing else has a share. */
  allow(claims: readonly Claim[], day: number): boolean {
    return totalled(claims).every(({ on, amount, limit, days }) => {
      for (let held = day; held < day + days; held++) {
        const used = this.used.get(on)?.get(held) ?? 0;
        if (used > 0 && amount > 0 && used + amount > limit) return false;
      }
      return true;
    });
  }

  take(claims: readonly Claim[], day: number): void {
    for (const { on, amount, days } of claims) {
      if (!this.used.has(on)) this.used.set(on, new Map());
      for (let held = day; held < day + days; held++) addTo(this.used.get(on)!, held, amount);
    }
  }
}

/** The claims of one heat on one thing last equally long, as its castings are of one family. */
function totalled(claims: readonly Claim[]): Claim[] {
  return [...groupBy(claims, ({ on }) => on).values()].map((same) => ({
    ...same[0]!,
    amount: sum(same, ({ amount }) => amount),
  }));
}
