import { Search, Status } from '../../core/search';
import { Bound } from './bound';
import { DueFirst } from './due-first';
import { fillFirstDay } from './first-day';
import { Problem } from './problem';
import { read, write } from './record';
import { Schedule } from './schedule';

export class DeliverSearch extends Search {
  private readonly schedule: Schedule;
  private readonly lower: Bound;
  private best: StaticArray<i32> = new StaticArray<i32>(1);

  constructor(private readonly problem: Problem) {
    const schedule = new Schedule(problem);
    const lower = new Bound(problem);
    super();
    this.schedule = schedule;
    this.lower = lower;
  }

  step(spent: f64): Status {
    const schedule = this.schedule;
    if (!this.problem.dueFirstOnly) read(schedule, this.problem.start);
    new DueFirst(schedule).complete();
    if (!this.problem.dueFirstOnly) fillFirstDay(schedule);
    this.best = write(schedule, this.best);
    this.merit = -schedule.cost;
    this.lower.improve(schedule.cost);
    this.bound = -this.lower.value;
    return Status.Finished;
  }

  plan(): StaticArray<i32> {
    return this.best;
  }

  adopt(plan: StaticArray<i32>): void {}
}
