import { sortByFallingKey } from '../../core/sort';
import { Tasks } from '../papers/tasks';
import { Kind, Problem } from '../problem';
import { Timetable } from '../timetable';
import { Lanes, NEVER } from './lanes';
import { Meter } from './meter';

/** No task is put off beyond this, so that sums of ticks stay whole. */
export const LAST_END = 1 << 30;

/** What a run of the search minimises: the weighted bill and penalty, and each job's ticks beyond a deadline. */
export class Objective {
  bill: f64 = 0;
  penalty: f64 = 0;
  overrun: f64 = 0;
  deadline: i32 = LAST_END;
}

/**
 * A schedule in absolute time, as on a planning board: a task stays where it is while others are lifted out
 * and put back. Tasks are known by their leaders (see ../timetable.ts).
 */
export class Board {
  readonly problem: Problem;
  readonly tasks: Tasks;
  readonly lanes: Lanes;
  readonly objective: Objective = new Objective();
  /** The first `count` are the tasks, by start as they were read. */
  readonly order: StaticArray<i32>;
  count: i32 = 0;
  /** By task. A lifted task keeps them until it is put down. */
  readonly option: StaticArray<i32>;
  readonly start: StaticArray<i32>;
  readonly end: StaticArray<i32>;
  readonly isPlaced: StaticArray<bool>;
  penalty: f64 = 0;
  overrun: f64 = 0;
  private readonly keys: StaticArray<f64>;

  constructor(meter: Meter) {
    const problem = meter.problem;
    this.problem = problem;
    this.tasks = new Tasks(problem, false);
    this.lanes = new Lanes(meter);
    this.order = new StaticArray<i32>(problem.stepCount);
    this.option = new StaticArray<i32>(problem.stepCount);
    this.start = new StaticArray<i32>(problem.stepCount);
    this.end = new StaticArray<i32>(problem.stepCount);
    this.isPlaced = new StaticArray<bool>(problem.stepCount);
    this.keys = new StaticArray<f64>(problem.stepCount);
  }

  get value(): f64 {
    const objective = this.objective;
    return (
      objective.bill * this.lanes.bill + objective.penalty * this.penalty + objective.overrun * this.overrun
    );
  }

  get makespan(): i32 {
    const problem = this.problem;
    let makespan = 0;
    for (let job = 1; job <= problem.jobCount; job++) {
      const step = problem.firstStep[job] - 1;
      makespan = max(makespan, this.end[this.tasks.leader[step]] + problem.wait[step]);
    }
    return makespan;
  }

  /** Takes up a schedule, with the objective's deadline. What breaks a power limit is put off, with what follows it. */
  read(timetable: Timetable): void {
    this.tasks.follow(timetable);
    this.lanes.clear();
    this.isPlaced.fill(false);
    this.penalty = this.overrun = 0;
    this.count = 0;
    for (let step = 0; step < this.problem.stepCount; step++) {
      if (this.tasks.leader[step] == step) this.order[this.count++] = step;
      this.keys[step] = -timetable.start(step);
    }
    sortByFallingKey(this.order, 0, this.count, this.keys);
    for (let index = 0; index < this.count; index++) this.settle(this.order[index], timetable);
  }

  write(timetable: Timetable): void {
    for (let step = 0; step < this.problem.stepCount; step++) {
      const task = this.tasks.leader[step];
      timetable.set(step, this.start[task], this.placeOf(task), task);
    }
  }

  placeOf(task: i32): i32 {
    return this.tasks.optionPlace[this.option[task]];
  }

  ticksOf(task: i32): i32 {
    return this.tasks.optionTicks[this.option[task]];
  }

  isBatch(task: i32): bool {
    return this.problem.kind[task] != Kind.Single;
  }

  endsJob(step: i32): bool {
    return step + 1 == this.problem.firstStep[this.problem.job[step] + 1];
  }

  put(task: i32, option: i32, start: i32): void {
    this.option[task] = option;
    this.start[task] = start;
    this.end[task] = this.lanes.endOf(this.placeOf(task), start, this.ticksOf(task), this.isBatch(task));
    this.lanes.book(task, this.placeOf(task), start, this.end[task], this.ticksOf(task));
    this.isPlaced[task] = true;
    this.tally(task, 1);
  }

  putEarliest(task: i32, option: i32, from: i32): void {
    const place = this.tasks.optionPlace[option];
    const ticks = this.tasks.optionTicks[option];
    const ready = max(from, this.ready(task));
    this.put(task, option, this.lanes.earliest(place, ready, NEVER, ticks, this.isBatch(task)));
  }

  lift(task: i32): void {
    this.lanes.cancel(task, this.placeOf(task), this.start[task], this.end[task], this.ticksOf(task));
    this.isPlaced[task] = false;
    this.tally(task, -1);
  }

  /** What the jobs that a task ends would add to `value`. */
  endValue(task: i32, end: i32): f64 {
    const problem = this.problem;
    const objective = this.objective;
    let value = 0.0;
    for (let step = task; step >= 0; step = this.tasks.next[step]) {
      if (!this.endsJob(step)) continue;
      const done = end + problem.wait[step];
      value += objective.penalty * problem.penalty(problem.job[step], done);
      value += objective.overrun * max(0, done - objective.deadline);
    }
    return value;
  }

  /** The earliest start that the steps before it allow. It leaves room for lifted single steps. */
  ready(task: i32): i32 {
    const problem = this.problem;
    let ready = 0;
    for (let step = task; step >= 0; step = this.tasks.next[step]) {
      const job = problem.job[step];
      if (step == problem.firstStep[job]) {
        ready = max(ready, problem.release[job]);
        continue;
      }
      const before = this.tasks.leader[step - 1];
      if (this.isPlaced[before]) ready = max(ready, this.end[before] + problem.wait[step - 1]);
      else if (!this.isBatch(before))
        ready = max(ready, this.ready(before) + this.ticksOf(before) + problem.wait[step - 1]);
    }
    return ready;
  }

  /** The latest end that the steps after it allow, in the same way. */
  latestEnd(task: i32): i32 {
    let latest = LAST_END;
    for (let step = task; step >= 0; step = this.tasks.next[step]) {
      if (this.endsJob(step)) continue;
      const after = this.tasks.leader[step + 1];
      const wait = this.problem.wait[step];
      if (this.isPlaced[after]) latest = min(latest, this.start[after] - wait);
      else if (!this.isBatch(after)) latest = min(latest, this.latestEnd(after) - this.ticksOf(after) - wait);
    }
    return latest;
  }

  /** −1 where the task cannot run there. */
  optionAt(task: i32, place: i32): i32 {
    const tasks = this.tasks;
    for (let option = tasks.firstOption[task]; option < tasks.firstOption[task + 1]; option++)
      if (tasks.optionPlace[option] == place) return option;
    return -1;
  }

  private settle(task: i32, timetable: Timetable): void {
    if (this.isPlaced[task]) return;
    const problem = this.problem;
    const tasks = this.tasks;
    // Steps that take no time may start together with those that follow them.
    for (let step = task; step >= 0; step = tasks.next[step])
      if (step > problem.firstStep[problem.job[step]]) this.settle(tasks.leader[step - 1], timetable);
    this.putEarliest(task, this.optionAt(task, timetable.place(task)), timetable.start(task));
  }

  private tally(task: i32, sign: f64): void {
    const problem = this.problem;
    for (let step = task; step >= 0; step = this.tasks.next[step]) {
      if (!this.endsJob(step)) continue;
      const done = this.end[task] + problem.wait[step];
      this.penalty += sign * problem.penalty(problem.job[step], done);
      this.overrun += sign * max(0, done - this.objective.deadline);
    }
  }
}
