// The goal `deliver`: weighted tardiness on batch machines with incompatible families, solved by ruin and
// recreate under simulated annealing, from an earliest-due-date plan. Where pieces are small and only the
// furnaces bind, a relaxation with no packing is annealed first and gives the start. The bound is Lagrangian.
import { leastAccepted } from '../../core/anneal';
import { Search, Status } from '../../core/search';
import { Bound } from './bound';
import { DueFirst } from './due-first';
import { fillFirstDay } from './first-day';
import { Moves } from './moves';
import { suitsAggregation } from './aggregate';
import { AggregateSearch } from './aggregate-search';
import { Problem } from './problem';
import { read, write } from './record';
import { Schedule } from './schedule';
import { disaggregate } from './disaggregate';
import { Urgency } from './urgency';

const MOVES_PER_STEP = 200;
/** Temperatures, in mean costs of missing a due day. A aggregate start needs only polishing. */
const HOT = 0.9;
const COLD = 0.07;
const POLISH_HOT = 0.05;
const POLISH_COLD = 0.004;
/** With fewer moves for each delivery, a search could not recover from the full heat. */
const AMPLE_MOVES = 150;
/** The last share of the budget cools on until single heats count. */
const QUENCH = 0.15;
const AGGREGATE_SHARE = 0.6;
const AGGREGATE_COOLINGS = 3;
/** A descent takes no move that gains less, so that rounding errors move nothing. */
const LEAST_GAIN = 1e-3;
/** A larger plan is too slow to record after every gain, and is recorded once a step. */
const FEW_POURS = 1000;

export class DeliverSearch extends Search {
  private readonly schedule: Schedule;
  private readonly lower: Bound;
  private readonly urgency: Urgency;
  private readonly moves: Moves;
  private best: StaticArray<i32> = new StaticArray<i32>(1);
  /** The least cost that the schedule has had, before its first day was filled. */
  private leastCost: f64 = Infinity;
  /** Until its share of the budget is spent. */
  private aggregate: AggregateSearch | null = null;
  private polishes: bool = false;
  private steps: i32 = 0;
  private spent: f64 = 0;
  private nextAdoption: f64 = 0.7;

  constructor(private readonly problem: Problem) {
    const schedule = new Schedule(problem);
    const lower = new Bound(problem);
    const urgency = new Urgency(problem, lower.earliest);
    const moves = new Moves(schedule, urgency);
    super();
    this.schedule = schedule;
    this.lower = lower;
    this.urgency = urgency;
    this.moves = moves;
  }

  step(spent: f64): Status {
    this.spent = spent;
    if (this.steps++ == 0) this.begin();
    else if (this.aggregate) this.annealAggregate(this.aggregate!);
    else this.anneal();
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
    new DueFirst(schedule).complete();
    if (problem.dueFirstOnly) this.record();
    else this.keep();
    if (
      !problem.dueFirstOnly &&
      !problem.descendsOnly &&
      this.urgency.missCost > 0 &&
      suitsAggregation(problem)
    )
      this.aggregate = new AggregateSearch(problem, this.urgency);
  }

  private annealAggregate(aggregate: AggregateSearch): void {
    const coolings = (AGGREGATE_COOLINGS * this.spent) / AGGREGATE_SHARE;
    if (this.spent < AGGREGATE_SHARE) return aggregate.anneal(coolings - floor(coolings));
    this.aggregate = null;
    disaggregate(aggregate.plan, aggregate.best, this.schedule, this.moves.recreate);
    new DueFirst(this.schedule).complete();
    this.polishes = this.schedule.cost < this.leastCost;
    if (!this.polishes) read(this.schedule, this.best);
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

  /** Records the schedule with its first day filled, and goes on from it as it was. */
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

function between(first: f64, last: f64, progress: f64): f64 {
  return first * Math.pow(last / first, progress);
}
