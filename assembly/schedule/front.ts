import { Archive } from '../core/archive';
import { Search, Status } from '../core/search';
import { Problem } from './problem';
import { Timetable } from './timetable';

/**
 * A method of the shop planner. Its plan is what it has added to its archive since it last gave
 * one, and its merit counts those additions. From its first step on, it has offered a schedule.
 */
export abstract class FrontSearch extends Search {
  readonly archive: Archive;
  /** Of every schedule in the archive. Keeping fixed times comes before every objective. */
  protected overdue: i32 = i32.MAX_VALUE;

  constructor(protected readonly problem: Problem) {
    super();
    this.archive = new Archive(problem.mostSchedules, 3 * problem.stepCount + 1, problem.counts);
  }

  plan(): StaticArray<i32> {
    return this.archive.write(true);
  }

  adopt(plan: StaticArray<i32>): void {
    const size = this.archive.entrySize;
    for (let at = 1; at <= plan[0]; at += size)
      if (this.admits(plan[at + size - 1])) this.archive.adoptEntry(plan, at);
  }

  /** The makespan is in ticks, and the carbon is without the material's. */
  protected offer(makespan: i32, penalty: f64, carbon: f64, timetable: Timetable): void {
    if (this.admits(timetable.overdue)) this.archive.add(makespan, penalty, carbon, timetable.numbers);
    this.merit = this.archive.additions;
  }

  private admits(overdue: i32): bool {
    if (overdue < this.overdue) this.archive.count = 0;
    this.overdue = min(overdue, this.overdue);
    return overdue == this.overdue;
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
