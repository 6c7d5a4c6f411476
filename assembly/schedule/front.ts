import { Archive } from '../core/archive';
import { Search, Status } from '../core/search';
import { Problem } from './problem';
import { Timetable } from './timetable';

/**
 * A method of the shop planner. Its plan is what it has added to its archive since it last gave
 * one, and its merit counts those additions. From its first step on, it has offered a schedule.
 */
export abstract class FrontSearch extends Search {
  protected readonly archive: Archive;

  constructor(protected readonly problem: Problem) {
    super();
    this.archive = new Archive(problem.mostSchedules, 3 * problem.stepCount, problem.counts);
  }

  plan(): StaticArray<i32> {
    return this.archive.write(true);
  }

  adopt(plan: StaticArray<i32>): void {
    this.archive.adopt(plan);
  }

  /** The makespan is in ticks, and the carbon is without the material's. */
  protected offer(makespan: i32, penalty: f64, carbon: f64, timetable: Timetable): void {
    this.archive.add(makespan, penalty, carbon, timetable.numbers);
    this.merit = this.archive.additions;
  }
}

/** Searches nothing: the pool gives it what all workers find, and it keeps the front. */
export class FrontKeeper extends FrontSearch {
  step(_spent: f64): Status {
    return Status.Finished;
  }

  plan(): StaticArray<i32> {
    return this.archive.write(false);
  }
}
