import { Kind, Problem } from '../problem';
import { Sequence } from './sequence';
import { NONE, Tasks } from './tasks';
import { Timing } from './timing';

const NEVER = i32.MAX_VALUE;

/**
 * Right-shifts tasks where that delays no other: last steps towards their due dates, and the others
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
    private readonly sequence: Sequence,
    private readonly timing: Timing,
  ) {
    this.problem = tasks.problem;
    this.start = new StaticArray<i32>(tasks.problem.stepCount);
    this.nextStart = new StaticArray<i32>(tasks.problem.machineCount);
    this.lastEnd = new StaticArray<i32>(tasks.problem.machineCount);
  }

  /** Without `savesIdling`, tasks are shifted only towards due dates, which is quicker. */
  apply(makespan: i32, savesIdling: bool): void {
    const tasks = this.tasks;
    const problem = this.problem;
    const order = this.sequence.order;
    const nextStart = this.nextStart;
    const earliest = this.timing.start;
    const isQuick = !this.timing.hasIdleCarbon;
    for (let machine = 0; machine < problem.machineCount; machine++) nextStart[machine] = NEVER;
    this.penalty = 0;
    for (let at = order.length - 1; at >= 0; at--) {
      const task = order[at];
      const first = tasks.firstMember[task];
      if (first == NONE) continue;
      const place = tasks.place[task];
      if (isQuick && place >= 0 && !tasks.endsJob[first] && tasks.nextMember[first] == NONE) {
        nextStart[place] = this.start[task] = earliest[at];
        continue;
      }
      let endsJobs = 0;
      for (let step = first; step != NONE; step = tasks.nextMember[step]) endsJobs |= tasks.endsJob[step];
      let start = earliest[at];
      if (place >= 0) {
        let wantedEnd = problem.weighsEarliness ? tasks.bestEnd[task] : 0;
        if (savesIdling && nextStart[place] != NEVER) wantedEnd = max(wantedEnd, this.lastFreeEnd(task));
        if (wantedEnd > start) start = this.latestStart(task, start, wantedEnd, makespan);
      }
      this.start[task] = start;
      if (place >= 0) this.occupy(place, task);
      else for (let bits = -place; bits != 0; bits &= bits - 1) this.occupy(problem.sharing[ctz(bits)], task);
      if (!endsJobs) continue;
      const end = this.tasks.end(task, start);
      for (let step = first; step != NONE; step = tasks.nextMember[step])
        if (tasks.endsJob[step]) this.penalty += problem.penalty(problem.job[step], end + problem.wait[step]);
    }
    this.idleCarbon = 0;
    for (let machine = 0; machine < problem.machineCount; machine++)
      this.idleCarbon += problem.carbonIdling(machine, nextStart[machine], this.lastEnd[machine]);
    this.timing.effort += order.length;
  }

  private occupy(machine: i32, task: i32): void {
    if (this.nextStart[machine] == NEVER) this.lastEnd[machine] = this.tasks.end(task, this.start[task]);
    this.nextStart[machine] = this.start[task];
  }

  /** Up to this end, the task makes no job late. */
  private lastFreeEnd(task: i32): i32 {
    const tasks = this.tasks;
    let end = f64(NEVER);
    if (this.problem.counts[1])
      for (let step = tasks.firstMember[task]; step != NONE; step = tasks.nextMember[step])
        end = min(end, tasks.dueEnd(step));
    return i32(max(0, end));
  }

  private latestStart(task: i32, earliest: i32, wantedEnd: i32, makespan: i32): i32 {
    const tasks = this.tasks;
    const problem = this.problem;
    const machine = tasks.place[task];
    const ticks = tasks.ticks[task];
    let end = min(wantedEnd, this.nextStart[machine]);
    for (let step = tasks.firstMember[task]; step != NONE; step = tasks.nextMember[step]) {
      const limit = tasks.endsJob[step] ? makespan : this.start[tasks.taskOf[step + 1]];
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
