// The goal `deliver`: weighted tardiness on batch machines with incompatible families, for all days at once and piece by piece.
//
// 1. The first step reads the earlier plan, drops what breaks a rule, and pours the rest by due date (due-first.ts).
//    So there is a valid plan at any time, and none is worse than a valid earlier plan.
// 2. Constructive heuristics offer better starts (starts.ts). In a large book they decide most of the result.
// 3. Where pieces are small and only the furnaces bind, a plan with no packing is annealed and then packed (aggregate.ts).
// 4. Simulated annealing repeats one move, ruin and recreate (moves.ts). A move looks only some weeks ahead and back, so
//    it takes no longer in a plan of years. A descent takes only moves that gain, and skips 2, 3 and 5.
// 5. Where sooner metal is worth more, a closing step shifts the best plan's heats left into idle rounds (left-shift.ts).
//
// The search stops early if it reaches the Lagrangian bound (bound.ts). The cost is schedule.ts's, and the merit its negative.
import { leastAccepted } from '../../core/anneal';
import { Search, Status } from '../../core/search';
import { suitsAggregation } from './aggregate';
import { AggregateSearch } from './aggregate-search';
import { Bound } from './bound';
import { disaggregate } from './disaggregate';
import { DueFirst } from './due-first';
import { fillFirstDay } from './first-day';
import { LeftShift } from './left-shift';
import { Moves } from './moves';
import { Problem } from './problem';
import { read, write } from './record';
import { Schedule } from './schedule';
import { Starts } from './starts';
import { Urgency } from './urgency';

const MOVES_PER_STEP = 200;
/** Starts beyond the first of each kind may use this share of the budget. */
const STARTS_SHARE = 0.08;
/** A step builds starts until they have placed so many orders. */
const ORDERS_PER_STEP = 1000;
/** Temperatures, in mean costs of missing a target day. A start from the aggregate plan is only polished. */
const HOT = 0.9;
const COLD = 0.07;
const POLISH_HOT = 0.05;
const POLISH_COLD = 0.004;
/** With fewer moves for each delivery, the search begins colder: it would lose a good start and not recover. */
const AMPLE_MOVES = 600;
/** The last share of the budget cools on until single heats count. */
const QUENCH = 0.15;
const AGGREGATE_SHARE = 0.8;
/** The aggregate search is reheated, so that it cools this often. */
const AGGREGATE_COOLINGS = 3;
/** A descent takes no move that gains less, so that rounding errors move nothing. */
const LEAST_GAIN = 1e-3;
/** A larger plan is too slow to record after every gain, and is recorded once a step. */
const FEW_POURS = 1000;

export class DeliverSearch extends Search {
  private readonly schedule: Schedule;
  private readonly lower: Bound;
  private readonly urgency: Urgency;
  private readonly dueFirst: DueFirst;
  private readonly moves: Moves;
  private best: StaticArray<i32> = new StaticArray<i32>(1);
  /** The least cost that the schedule has had, before its first day was filled. */
  private leastCost: f64 = Infinity;
  /** Each is null once its stage is over. */
  private starts: Starts | null = null;
  private aggregate: AggregateSearch | null = null;
  /** Null where it has nothing to gain. */
  private leftShift: LeftShift | null = null;
  private hasStartWon: bool = false;
  private coolings: i32 = 0;
  /** An aggregate plan has been the best so far. */
  private polishes: bool = false;
  private steps: i32 = 0;
  private spent: f64 = 0;
  private nextAdoption: f64 = 0.7;

  constructor(private readonly problem: Problem) {
    const schedule = new Schedule(problem);
    const lower = new Bound(problem);
    const urgency = new Urgency(problem, lower.earliest);
    const dueFirst = new DueFirst(schedule);
    const moves = new Moves(schedule, urgency);
    super();
    this.schedule = schedule;
    this.lower = lower;
    this.urgency = urgency;
    this.dueFirst = dueFirst;
    this.moves = moves;
  }

  step(spent: f64): Status {
    this.spent = spent;
    if (this.steps++ == 0) this.begin();
    else if (spent >= 1 && this.leftShift) this.shiftLeft(this.leftShift!);
    else this.advance();
    this.lower.improve(-this.merit);
    this.bound = -this.lower.value;
    if (this.problem.dueFirstOnly) return Status.Finished;
    return this.merit >= this.bound - 1e-12 * abs(this.bound) ? Status.Proved : Status.Searching;
  }

  plan(): StaticArray<i32> {
    return this.best;
  }

  /** Only now and then, and late, so that the workers first go their own ways. */
  adopt(plan: StaticArray<i32>): void {
    if (this.spent < this.nextAdoption) return;
    this.nextAdoption = this.spent + 0.1;
    read(this.schedule, plan);
    this.keep();
  }

  private begin(): void {
    const schedule = this.schedule;
    const problem = this.problem;
    if (!problem.dueFirstOnly && problem.start[0] > 0) {
      read(schedule, problem.start);
      this.keep();
      this.record();
    }
    this.dueFirst.complete();
    if (problem.dueFirstOnly) return this.record();
    this.keep();
    if (problem.descendsOnly) return;
    if (problem.dayWorth[0] > problem.dayWorth[problem.days - 1]) this.leftShift = new LeftShift(schedule);
    if (this.urgency.missCost == 0) return;
    this.starts = new Starts(schedule, this.urgency, this.moves.recreate);
    if (suitsAggregation(problem)) this.aggregate = new AggregateSearch(problem, this.urgency);
  }

  private advance(): void {
    if (this.starts) this.tryStarts(this.starts!);
    if (this.starts) return;
    if (this.aggregate) this.annealAggregate(this.aggregate!);
    else this.anneal();
  }

  /** More than one of each kind is tried only where one has beaten the first plan. */
  private tryStarts(starts: Starts): void {
    for (let orders = 0; orders < ORDERS_PER_STEP; orders += this.problem.orders) {
      starts.buildNext();
      this.dueFirst.complete();
      if (this.schedule.cost < this.leastCost) this.hasStartWon = true;
      this.keep();
      if (starts.hasUntriedKind || (starts.hasMore && this.hasStartWon && this.spent < STARTS_SHARE))
        continue;
      this.starts = null;
      return read(this.schedule, this.best);
    }
  }

  /** Each cooling ends with a packed plan. If the first is no gain, the rest of the budget goes to ruin and recreate. */
  private annealAggregate(aggregate: AggregateSearch): void {
    const progress = (AGGREGATE_COOLINGS * this.spent) / AGGREGATE_SHARE - this.coolings;
    if (progress < 1) return aggregate.anneal(progress);
    this.coolings += i32(progress);
    disaggregate(aggregate.best, this.schedule, this.moves.recreate);
    this.dueFirst.complete();
    if (this.schedule.cost < this.leastCost) this.polishes = true;
    this.keep();
    if (this.polishes && this.coolings < AGGREGATE_COOLINGS) return;
    this.aggregate = null;
    read(this.schedule, this.best);
  }

  private shiftLeft(leftShift: LeftShift): void {
    read(this.schedule, this.best);
    leftShift.run();
    this.leastCost = Infinity;
    this.keep();
  }

  private anneal(): void {
    const schedule = this.schedule;
    const temperature = this.temperature();
    if (this.steps % 16 == 0) schedule.recount();
    this.moves.late.refresh();
    let cost = schedule.cost;
    for (let move = 0; move < MOVES_PER_STEP; move++) {
      const allowance = this.problem.descendsOnly ? -LEAST_GAIN : -leastAccepted(0, temperature);
      const valid = this.moves.make(allowance);
      const now = schedule.cost;
      if (valid && now <= cost + allowance) {
        schedule.journal.commit();
        cost = now;
        if (schedule.pours.count < FEW_POURS) this.keep();
      } else schedule.journal.undo(0);
    }
    this.keep();
  }

  private temperature(): f64 {
    const urgency = this.urgency;
    const heatCost = this.problem.heatCost;
    const scale = urgency.missCost || heatCost || 0.1 * urgency.heatWorth || 1;
    const spent = this.spent;
    if (this.polishes)
      return scale * between(POLISH_HOT, POLISH_COLD, (spent - AGGREGATE_SHARE) / (1 - AGGREGATE_SHARE));
    const movesEach = (f64(this.steps) * MOVES_PER_STEP) / max(spent, 1e-6) / this.problem.deliveries;
    const hot = scale * HOT * min(1, movesEach / AMPLE_MOVES);
    const cold = min(scale * COLD, hot / 3);
    if (spent < 1 - QUENCH) return between(hot, cold, spent / (1 - QUENCH));
    return between(cold, min(cold / 3, heatCost / 5 || Infinity), 1 - (1 - spent) / QUENCH);
  }

  /** If the schedule is the best so far, records it with its first day filled, and goes on from it as it was. */
  private keep(): void {
    const schedule = this.schedule;
    if (schedule.cost >= this.leastCost) return;
    this.leastCost = schedule.cost;
    fillFirstDay(schedule);
    this.record();
    schedule.journal.undo(0);
  }

  private record(): void {
    if (-this.schedule.cost <= this.merit) return;
    this.merit = -this.schedule.cost;
    this.best = write(this.schedule, this.best);
  }
}

/** Geometric cooling. */
function between(first: f64, last: f64, progress: f64): f64 {
  return first * Math.pow(last / first, progress);
}
