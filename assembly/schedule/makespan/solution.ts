import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { optionOn } from './options';

/** A stored schedule: enough to rebuild its graph, and to recombine it with another. */
export class Solution {
  makespan: i32 = i32.MAX_VALUE;
  /** The machines' time at their prices. */
  cost: f64 = 0;
  readonly option: StaticArray<i32>;
  /** Start plus end. Unlike the start, it puts a step that takes no time before one that starts with it. */
  readonly middle: StaticArray<i32>;

  constructor(stepCount: i32) {
    this.option = new StaticArray<i32>(stepCount);
    this.middle = new StaticArray<i32>(stepCount);
  }

  copy(other: Solution): void {
    this.makespan = other.makespan;
    this.cost = other.cost;
    memory.copy(changetype<usize>(this.option), changetype<usize>(other.option), 4 * this.option.length);
    memory.copy(changetype<usize>(this.middle), changetype<usize>(other.middle), 4 * this.middle.length);
  }

  /** Of two schedules that end together, the cheaper one has more room to improve. */
  beats(other: Solution): bool {
    return this.makespan < other.makespan || (this.makespan == other.makespan && this.cost < other.cost);
  }

  /** Measured in time alone, so that renaming identical machines makes no difference. */
  distance(other: Solution): f64 {
    let sum: i64 = 0;
    for (let step = 0; step < this.middle.length; step++) sum += abs(this.middle[step] - other.middle[step]);
    return f64(sum);
  }

  write(problem: Problem, timetable: Timetable): void {
    for (let step = 0; step < problem.stepCount; step++) {
      const option = this.option[step];
      const start = (this.middle[step] - problem.optionTicks[option]) >> 1;
      timetable.set(step, start, problem.optionMachine[option], step);
    }
  }

  read(problem: Problem, costs: StaticArray<f64>, timetable: Timetable, makespan: i32): void {
    this.makespan = makespan;
    this.cost = 0;
    for (let step = 0; step < problem.stepCount; step++) {
      const option = optionOn(problem, step, timetable.place(step));
      this.option[step] = option;
      this.middle[step] = 2 * timetable.start(step) + problem.optionTicks[option];
      this.cost += costs[option];
    }
  }
}
