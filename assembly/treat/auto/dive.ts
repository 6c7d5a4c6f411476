import { randomShare } from '../../core/random';
import { Filler } from '../filler';
import { Plan } from '../plan';
import { Problem } from '../problem';
import { Master } from '../master';

/** How often new loads are sought after each one that is fixed. */
const SWEEPS = 2;
const MOST_PIVOTS = 1000;
const LEAST_SHARE = 1e-3;

/**
 * A diving heuristic, which turns the solved master problem into a plan: it fixes a load that is run nearly
 * whole, generates columns and solves for the rest, and repeats. A load is fixed by a premium on its
 * worth and not by a constraint, so the basis stays feasible.
 */
export class Dive {
  isUnderWay: bool = false;

  private readonly fixed: i32[] = [];
  private readonly slotsLeft: StaticArray<i32>;
  private premium: f64 = 0;
  /** Counts down through furnaces and setpoints; 0 while the master is being solved. */
  private cursor: i32 = 0;
  private sweepsLeft: i32 = 0;
  private pivots: i32 = 0;
  /** How much chance sways the choice of the load to fix; little in the first dive. */
  private noise: f64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly filler: Filler,
    private readonly master: Master,
  ) {
    this.slotsLeft = new StaticArray<i32>(problem.furnaceCount);
  }

  begin(): void {
    while (this.fixed.length > 0) this.master.simplex.changeGain(this.fixed.pop(), -this.premium);
    for (let furnace = 0; furnace < this.problem.furnaceCount; furnace++)
      this.slotsLeft[furnace] = this.problem.loads[furnace];
    this.plan.emptyAll();
    this.noise = this.premium == 0 ? 0.1 : 2 * randomShare();
    if (this.premium == 0) this.premium = this.master.simplex.objective / this.plan.slots.length;
    this.cursor = this.sweepsLeft = this.pivots = 0;
    this.isUnderWay = true;
  }

  /** One pivot, one setpoint priced, or one load fixed. The filler counts the work. */
  advance(): void {
    const workBefore = this.master.simplex.work;
    if (this.cursor > 0) this.price();
    else if (this.pivots++ > MOST_PIVOTS || !this.master.improve()) {
      this.pivots = 0;
      if (this.sweepsLeft-- > 0) this.beginSweep();
      else this.isUnderWay = this.fixNext();
    }
    this.filler.work += 1 + this.master.simplex.work - workBefore;
  }

  private beginSweep(): void {
    for (let order = 0; order < this.problem.orderCount; order++)
      this.filler.prices[order] = max(0, this.master.piecePrice(order));
    this.cursor = this.problem.furnaceCount * this.problem.levelCount;
  }

  private price(): void {
    const filler = this.filler;
    const furnace = --this.cursor / this.problem.levelCount;
    if (this.slotsLeft[furnace] > 0) {
      filler.fill(furnace, this.cursor % this.problem.levelCount, this.master.loadPrice(furnace));
      if (filler.found.size > 0) this.master.add(filler.found);
    }
    if (this.cursor == 0) filler.prices.fill(0);
  }

  private fixNext(): bool {
    const master = this.master;
    let best = -1;
    let bestShare = 0.0;
    let most = 0.0;
    for (let row = 0; row < master.simplex.rowCount; row++) {
      const column = master.simplex.basis[row];
      if (column < 0) continue;
      let share = master.simplex.values[row];
      for (let place = 0; place < this.fixed.length; place++) if (this.fixed[place] == column) share--;
      const key = share * (1 + this.noise * randomShare());
      const load = master.loads[column];
      if (
        share < LEAST_SHARE ||
        key <= most ||
        this.slotsLeft[load.furnace] == 0 ||
        !this.plan.hasPiecesFor(load)
      )
        continue;
      most = key;
      best = column;
      bestShare = share;
    }
    if (best < 0) return false;
    this.plan.place(master.loads[best]);
    this.slotsLeft[master.loads[best].furnace]--;
    this.fixed.push(best);
    master.simplex.changeGain(best, this.premium);
    this.sweepsLeft = bestShare > 1 - LEAST_SHARE ? 0 : SWEEPS;
    return true;
  }
}
