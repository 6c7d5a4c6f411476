import { leastAccepted } from '../../core/anneal';
import { Search, Status } from '../../core/search';
import { Bound } from './bound';
import { DueFirst } from './due-first';
import { fillFirstDay } from './first-day';
import { Moves } from './moves';
import { Problem } from './problem';
import { read, write } from './record';
import { Schedule } from './schedule';
import { Urgency } from './urgency';

const MOVES_PER_STEP = 200;

export class DeliverSearch extends Search {
  private readonly schedule: Schedule;
  private readonly lower: Bound;
  private readonly urgency: Urgency;
  private readonly moves: Moves;
  private best: StaticArray<i32> = new StaticArray<i32>(1);
  /** The least cost that the schedule has had, before its first day was filled. */
  private leastCost: f64 = Infinity;
  private steps: i32 = 0;
  private spent: f64 = 0;
  private nextAdoption: f64 = 0.5;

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
  }

  private anneal(): void {
    const schedule = this.schedule;
    const temperature = this.temperature();
    if (this.steps % 16 == 0) schedule.recount();
    this.moves.survey();
    const price = 0.0 * temperature;
    let cost = schedule.cost + price * schedule.heats.count;
    for (let move = 0; move < MOVES_PER_STEP; move++) {
      const allowance = -leastAccepted(0, temperature);
      const valid = this.moves.make(allowance);
      const now = schedule.cost + price * schedule.heats.count;
      if (valid && now <= cost + allowance) {
        schedule.journal.commit();
        cost = now;
        if (schedule.pourCount < 1000) this.keep();
      } else schedule.journal.undo(0);
    }
    this.keep();
  }

  private temperature(): f64 {
    const urgency = this.urgency;
    const heatCost = this.problem.heatCost;
    const scale = urgency.missCost || heatCost || 0.1 * urgency.heatWorth || 1;
    const hot = 0.4 * scale;
    const cold = min(0.02 * scale, 0.3 * heatCost || Infinity);
    return hot * Math.pow(cold / hot, this.spent);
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
