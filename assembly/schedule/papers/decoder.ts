import { Lanes, NEVER } from '../metered/lanes';
import { Kind, Problem } from '../problem';
import { Bookings } from './bookings';
import { Decoding } from './decoding';
import { Genes } from './genes';
import { Tasks } from './tasks';

/**
 * Turns genes into a schedule: tasks are placed in the order of the sequence, each as early as it
 * can be. A batch is placed once all its members have come up. Steps that come up behind a batch
 * that is still waiting follow as soon as it is placed.
 */
export class Decoder extends Decoding {
  private readonly bookings: Bookings;
  /** By job: its first step that is not placed, its first that has not come up, and when it can go on. */
  private readonly unplaced: StaticArray<i32>;
  private readonly uncalled: StaticArray<i32>;
  private readonly ready: StaticArray<i32>;
  /** By leader: how many of its steps have come up with nothing unplaced before them. */
  private readonly arrived: StaticArray<i32>;
  /** A stack of the jobs whose first unplaced step has just become such a step. */
  private readonly arriving: StaticArray<i32>;
  private arrivingCount: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly tasks: Tasks,
    /** In place of the bookings, where there is a tariff or a power limit. */
    private readonly lanes: Lanes | null = null,
  ) {
    super(problem.stepCount);
    this.bookings = new Bookings(problem, tasks);
    this.unplaced = new StaticArray<i32>(problem.jobCount);
    this.uncalled = new StaticArray<i32>(problem.jobCount);
    this.ready = new StaticArray<i32>(problem.jobCount);
    this.arrived = new StaticArray<i32>(problem.stepCount);
    this.arriving = new StaticArray<i32>(problem.jobCount);
    for (let step = 0; step < problem.stepCount; step++) this.optionCounts[step] = tasks.optionCount(step);
  }

  decode(genes: Genes): void {
    const problem = this.problem;
    const tasks = this.tasks;
    const lanes = this.lanes;
    if (lanes) lanes.clear();
    else this.bookings.clear();
    this.arrived.fill(0);
    for (let job = 0; job < problem.jobCount; job++) {
      this.unplaced[job] = this.uncalled[job] = problem.firstStep[job];
      this.ready[job] = problem.release[job];
    }
    for (let index = 0; index < problem.stepCount; index++) {
      const job = genes.sequence[index];
      if (this.uncalled[job]++ == this.unplaced[job]) this.arriving[this.arrivingCount++] = job;
      while (this.arrivingCount > 0) {
        const leader = tasks.leader[this.unplaced[this.arriving[--this.arrivingCount]]];
        if (++this.arrived[leader] == tasks.size[leader])
          this.place(leader, tasks.firstOption[leader] + genes.machines[leader]);
      }
    }
    this.makespan = 0;
    this.penalty = 0;
    for (let job = 0; job < problem.jobCount; job++) {
      this.makespan = max(this.makespan, this.ready[job]);
      this.penalty += problem.penalty(job, this.ready[job]);
    }
    this.carbon = lanes ? lanes.bill : this.bookings.carbon();
  }

  private place(leader: i32, option: i32): void {
    const problem = this.problem;
    const next = this.tasks.next;
    const place = this.tasks.optionPlace[option];
    const ticks = this.tasks.optionTicks[option];
    const isBatch = problem.kind[leader] != Kind.Single;
    let ready = 0;
    for (let step = leader; step >= 0; step = next[step]) ready = max(ready, this.ready[problem.job[step]]);
    const lanes = this.lanes;
    const start = lanes
      ? lanes.earliest(place, ready, NEVER, ticks, isBatch)
      : place >= 0
        ? this.bookings.earliest(place, ready, ticks, isBatch)
        : this.sharedStart(place, ready, ticks);
    const end = isBatch ? start + ticks : problem.shifts.stepEnd(place, start, ticks);
    if (lanes) lanes.book(leader, place, start, end, ticks);
    else if (place >= 0) this.bookings.book(place, start, end, ticks);
    else
      for (let bits = -place; bits != 0; bits &= bits - 1)
        this.bookings.book(problem.sharing[ctz(bits)], start, end, ticks);
    for (let step = leader; step >= 0; step = next[step]) {
      const job = problem.job[step];
      this.timetable.set(step, start, place, leader);
      this.ready[job] = end + problem.wait[step];
      if (++this.unplaced[job] < this.uncalled[job]) this.arriving[this.arrivingCount++] = job;
    }
  }

  private sharedStart(place: i32, ready: i32, ticks: i32): i32 {
    let start = ready;
    for (let tried = -1; tried != start;) {
      tried = start;
      for (let bits = -place; bits != 0; bits &= bits - 1)
        start = this.bookings.earliest(this.problem.sharing[ctz(bits)], start, ticks, true);
    }
    return start;
  }
}
