import { Kind, Problem } from '../problem';
import { Lineup } from './lineup';
import { NONE, Tasks } from './tasks';
import { Timing } from './timing';

const NEVER = i32.MAX_VALUE;

/**
 * Puts tasks off where that holds nothing up: last steps towards their due dates, and the others
 * so that machines are switched on later. The makespan stays.
 */
export class Delays {
  penalty: f64 = 0;
  idleCarbon: f64 = 0;
  /** By task. */
  readonly start: StaticArray<i32>;
  private readonly problem: Problem;
  private readonly nextStart: StaticArray<i32>;
  private readonly lastEnd: StaticArray<i32>;

  constructor(
    private readonly tasks: Tasks,
    private readonly lineup: Lineup,
    private readonly timing: Timing,
  ) {
    this.problem = tasks.problem;
    this.start = new StaticArray<i32>(tasks.problem.stepCount);
    this.nextStart = new StaticArray<i32>(tasks.problem.machineCount);
    this.lastEnd = new StaticArray<i32>(tasks.problem.machineCount);
  }

  /** Without `movesAll`, only tasks that end jobs are put off, which is quicker. */
  apply(movesAll: bool): void {
    const tasks = this.tasks;
    const problem = this.problem;
    const order = this.lineup.order;
    const nextStart = this.nextStart;
    for (let machine = 0; machine < problem.machineCount; machine++) nextStart[machine] = NEVER;
    this.penalty = 0;
    for (let at = order.length - 1; at >= 0; at--) {
      const task = order[at];
      const first = tasks.firstMember[task];
      if (first == NONE) continue;
      const place = tasks.place[task];
      let endsJobs = 0;
      for (let step = first; step != NONE; step = tasks.nextMember[step]) endsJobs |= tasks.endsJob[step];
      let start = this.timing.start[task];
      if (place >= 0 && (endsJobs ? problem.weighsEarliness : movesAll && nextStart[place] != NEVER))
        start = this.latestStart(task, start, endsJobs ? tasks.bestEnd(task) : NEVER);
      this.start[task] = start;
      if (place >= 0) this.occupy(place, task);
      else for (let bits = -place; bits != 0; bits &= bits - 1) this.occupy(problem.sharing[ctz(bits)], task);
      if (!endsJobs) continue;
      const end = this.end(task, start);
      for (let step = first; step != NONE; step = tasks.nextMember[step])
        if (tasks.endsJob[step]) this.penalty += problem.penalty(problem.job[step], end + problem.wait[step]);
    }
    this.idleCarbon = 0;
    for (let machine = 0; machine < problem.machineCount; machine++)
      this.idleCarbon += problem.carbonIdling(machine, nextStart[machine], this.lastEnd[machine]);
    this.timing.effort += order.length;
  }

  end(task: i32, start: i32): i32 {
    const ticks = this.tasks.ticks[task];
    if (this.problem.kind[task] != Kind.Single) return start + ticks;
    return this.problem.shifts.stepEnd(this.tasks.place[task], start, ticks);
  }

  private occupy(machine: i32, task: i32): void {
    if (this.nextStart[machine] == NEVER) this.lastEnd[machine] = this.end(task, this.start[task]);
    this.nextStart[machine] = this.start[task];
  }

  private latestStart(task: i32, earliest: i32, wantedEnd: i32): i32 {
    const tasks = this.tasks;
    const problem = this.problem;
    const machine = tasks.place[task];
    const ticks = tasks.ticks[task];
    let end = min(wantedEnd, this.nextStart[machine]);
    for (let step = tasks.firstMember[task]; step != NONE; step = tasks.nextMember[step]) {
      const limit = tasks.endsJob[step] ? this.timing.makespan : this.start[tasks.taskOf[step + 1]];
      end = min(end, limit - problem.wait[step]);
    }
    if (end - ticks <= earliest) return earliest;
    return max(
      earliest,
      problem.kind[task] == Kind.Single
        ? problem.shifts.lastStepStart(machine, end, ticks)
        : problem.shifts.lastBatchStart(machine, end, ticks),
    );
  }
}
