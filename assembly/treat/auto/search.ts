// `auto` for heat treatment: simulated annealing by ruin and recreate (refill.ts), with restarts from the
// linear programme that also gives the bound (../relaxation.ts).
//
// The first plan takes the best load for each slot in turn. Each round of annealing then starts from the
// best plan, from a randomised rounding of the master problem or, once that is solved, from a dive into it
// (dive.ts). The search stops when the score reaches the bound.
import { randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { sortByFallingKey } from '../../core/sort';
import { BoundedSearch, STEP_WORK } from '../bounded-search';
import { Dive } from './dive';
import { Filler } from '../filler';
import { Plan } from '../plan';
import { Problem } from '../problem';
import { MOST_ROWS } from '../master';
import { Refill } from './refill';
import { Relaxation } from '../relaxation';

/** The first plan should be whole, even where that takes longer than a step. */
const FIRST_PLAN_WORK = 100 * STEP_WORK;
/** At the start of a round, as a share of the worth of a load. */
const FIRST_TEMPERATURE = 0.001;
const MOVES_PER_SLOT = 16;
/** While the relaxation still changes, fresh roundings pay more than moves. */
const EARLY_MOVES_PER_SLOT = 1;

export class AutoSearch extends BoundedSearch {
  private readonly filler: Filler;
  private readonly refill: Refill;
  private readonly dive: Dive;
  /** The most that a load is worth without the bonus of pieces that may run light. */
  private loadWorth: f64 = 0;
  private readonly rows: StaticArray<i32> = new StaticArray<i32>(MOST_ROWS);
  private readonly rowKeys: StaticArray<f64> = new StaticArray<f64>(MOST_ROWS);
  /** The slots from this one on have yet to be filled or topped up in this round. */
  private nextSlot: i32 = 0;
  private round: i32 = 0;
  private moves: i32 = 0;
  private roundMoves: i32 = 0;
  private hasDived: bool = false;

  constructor(problem: Problem, current: Plan, relaxation: Relaxation) {
    super(problem, current, relaxation);
    const filler = new Filler(problem, current.left);
    this.filler = filler;
    this.refill = new Refill(problem, current, filler, relaxation.prices);
    this.dive = new Dive(problem, current, filler, relaxation.master);
    let capacity = 0;
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      capacity = max(capacity, problem.capacity[furnace]);
    for (let order = 0; order < problem.orderCount; order++)
      if (!problem.mayRunLight[order])
        this.loadWorth = max(this.loadWorth, (capacity * problem.worth[order]) / problem.weight[order]);
    this.roundMoves = 2 * this.current.slots.length;
  }

  step(_spent: f64): Status {
    const isFirstPlan = this.round == 0 && this.nextSlot < this.current.slots.length;
    if (!isFirstPlan) this.tightenBound();
    const work = isFirstPlan ? FIRST_PLAN_WORK : this.relaxation.isDone ? STEP_WORK : STEP_WORK / 3;
    if (this.relaxation.isDone && !this.hasDived && !isFirstPlan) {
      this.hasDived = true;
      this.beginRound(true);
    }
    for (const end = this.filler.work + work; this.filler.work < end && !this.isProved;) {
      if (this.dive.isUnderWay) this.dive.advance();
      else if (this.nextSlot < this.current.slots.length) this.completeSlot();
      else if (isFirstPlan) break;
      else if (this.moves < this.roundMoves) this.move();
      else this.beginRound(this.round % 3 != 2);
    }
    this.keepIfBest();
    return this.isProved ? Status.Proved : Status.Searching;
  }

  private completeSlot(): void {
    const slot = this.current.slots[this.nextSlot++];
    if (slot.size > 0) this.refill.topUp(slot);
    else {
      this.filler.fillAny(slot.furnace, 0, this.problem.levelCount - 1, 0);
      this.current.put(slot, this.filler.found);
      // If this slot gets no load, neither do the furnace's other empty slots.
      const slots = this.current.slots;
      while (
        slot.size == 0 &&
        this.nextSlot < slots.length &&
        slots[this.nextSlot].furnace == slot.furnace &&
        slots[this.nextSlot].size == 0
      )
        this.nextSlot++;
    }
    if (this.nextSlot == this.current.slots.length) this.keepIfBest();
  }

  private move(): void {
    const cooled = f64(this.moves++) / this.roundMoves;
    const slots = this.current.slots;
    this.refill.move(FIRST_TEMPERATURE * min(this.merit / slots.length, this.loadWorth) * (1 - cooled));
    if (this.keepIfBest()) this.filler.work += this.best.numbers[0];
  }

  private beginRound(fromRelaxation: bool): void {
    this.round++;
    this.moves = this.nextSlot = 0;
    this.roundMoves =
      this.current.slots.length * (this.relaxation.isDone ? MOVES_PER_SLOT : EARLY_MOVES_PER_SLOT);
    if (fromRelaxation && this.relaxation.isDone) this.dive.begin();
    else if (fromRelaxation) this.roundRelaxation();
    else this.best.read(this.best.numbers, this.current);
  }

  /** Takes the master's loads, roughly by falling value, as far as they go together. */
  private roundRelaxation(): void {
    const master = this.relaxation.master;
    const simplex = master.simplex;
    let count = 0;
    for (let row = 0; row < simplex.rowCount; row++) {
      if (simplex.basis[row] < 0) continue;
      this.rowKeys[row] = simplex.values[row] * (0.3 + randomShare());
      this.rows[count++] = row;
    }
    sortByFallingKey(this.rows, 0, count, this.rowKeys);
    this.current.emptyAll();
    for (let place = 0; place < count; place++) {
      const row = this.rows[place];
      for (let runs = simplex.values[row]; runs > 1e-4; runs--)
        this.current.place(master.loads[simplex.basis[row]]);
    }
  }
}
