import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Kind, Problem } from '../problem';
import { Board } from './board';
import { Need } from './lane';
import { Placer } from './placer';
import { NEVER, NONE, Terms, Unsearched } from './terms';

/** One more fixed task that misses its time is worse than this many ticks of delay. */
const MISS = 10_000;
/** A careful person lets a casting wait this many hours for a load that is to be fired anyway. */
const PATIENT_HOURS = 24;

/** Makes the first schedule: the fixed tasks and what they wait for, then the earlier schedule, then the rest by due date. */
export class FirstSchedule {
  /** How badly the fixed tasks miss their latest starts; 0 if none does. */
  overdue: i32 = 0;
  /** Whether the schedule is the earlier one, step for step. */
  isFormer: bool = false;
  private readonly problem: Problem;
  private readonly terms: Terms;
  private readonly need: Need = new Need();
  private readonly order: StaticArray<i32>;
  private readonly urgency: StaticArray<f64>;
  private readonly isSettled: StaticArray<bool>;
  private follows: bool = false;

  constructor(
    private readonly board: Board,
    private readonly placer: Placer,
  ) {
    const terms = board.terms;
    const size = max(terms.fixedCount, board.problem.jobCount);
    this.problem = board.problem;
    this.terms = terms;
    this.order = new StaticArray<i32>(size);
    this.urgency = new StaticArray<f64>(size);
    this.isSettled = new StaticArray<bool>(terms.fixedCount);
  }

  /** The same on every worker. */
  build(): void {
    const follows = this.terms.hasStart && this.terms.unsearched != Unsearched.DueFirst;
    this.fix(follows, 0);
    if (follows && this.overdue > 0) {
      const following = this.overdue;
      this.fix(false, 0);
      if (this.overdue >= following) this.fix(true, 0);
    }
    this.complete(follows);
  }

  /** Clears the board and places all but the jobs' tails, by latest start. `noise` blurs that order, in ticks. */
  fix(follows: bool, noise: f64): void {
    const terms = this.terms;
    const placer = this.placer;
    this.follows = follows;
    this.overdue = 0;
    this.board.clear();
    this.isSettled.fill(false);
    placer.batchPenalty = placer.workWeight = placer.carbonWeight = 0;
    placer.batchDelay = 0;
    // A task with one time holds its place before anything else can take it.
    for (let task = 0; task < terms.fixedCount; task++) {
      const from = terms.fixedFrom[task];
      if (from == terms.fixedBy[task] && this.fit(task, from, from) == from) this.board.putFixed(task, from);
      this.order[task] = task;
      const former = follows ? terms.formerStart[terms.members[terms.firstMember[task]]] : NONE;
      this.urgency[task] =
        -f64(former == NONE ? terms.fixedBy[task] : former) - (noise > 0 ? noise * randomShare() : 0);
    }
    sortByFallingKey(this.order, 0, terms.fixedCount, this.urgency);
    for (let at = 0; at < terms.fixedCount; at++) this.settle(this.order[at]);
    placer.effort += terms.fixedCount;
  }

  /** Adds the tails: each job's steps after its last fixed one. */
  complete(follows: bool): void {
    const board = this.board;
    const problem = this.problem;
    const terms = this.terms;
    for (let job = 0; job < problem.jobCount; job++) {
      for (let step = terms.tail[job]; follows && step < problem.firstStep[job + 1] && this.follow(step);)
        step++;
      this.order[job] = job;
      this.urgency[job] = -terms.due(terms.delivery[job]);
    }
    sortByFallingKey(this.order, 0, problem.jobCount, this.urgency);
    this.placer.batchPenalty = PATIENT_HOURS * terms.hour;
    for (let at = 0; at < problem.jobCount; at++) {
      const job = this.order[at];
      for (let step = terms.tail[job]; step < problem.firstStep[job + 1]; step++)
        if (board.taskOf[step] == NONE && !(follows && this.follow(step))) this.placer.place(step);
    }
    board.score();
    this.isFormer = follows;
    for (let step = 0; step < problem.stepCount; step++)
      if (
        board.start[board.taskOf[step]] != terms.formerStart[step] ||
        board.place[board.taskOf[step]] != terms.formerPlace[step]
      )
        this.isFormer = false;
  }

  private follow(step: i32): bool {
    const start = this.terms.formerStart[step];
    return start != NONE && this.placer.placeAt(step, this.terms.formerPlace[step], start);
  }

  /** Gives the fixed task its time for good, after all that it waits for. */
  private settle(task: i32): void {
    if (this.isSettled[task]) return;
    const board = this.board;
    const terms = this.terms;
    const first = terms.firstMember[task];
    const last = terms.firstMember[task + 1];
    for (let at = terms.firstAhead[task]; at < terms.firstAhead[task + 1]; at++) this.settle(terms.ahead[at]);
    for (let at = first; at < last; at++) this.placeBefore(terms.members[at]);

    let ready = terms.fixedFrom[task];
    for (let at = terms.firstAhead[task]; at < terms.firstAhead[task + 1]; at++)
      ready = max(ready, board.end[terms.ahead[at]]);
    for (let at = first; at < last; at++) ready = max(ready, board.ready(terms.members[at]));
    if (board.firstMember[task] != NONE && board.start[task] < ready)
      for (let at = first; at < last; at++) board.lift(terms.members[at]);
    if (board.firstMember[task] == NONE) {
      const former = terms.formerStart[terms.members[first]];
      const stays = this.follows && former >= ready && this.fit(task, former, former) == former;
      board.putFixed(task, stays ? former : this.fit(task, ready, NEVER - 1));
    }
    this.isSettled[task] = true;
    board.isShut[task] = !terms.isOpen[task];
    const delay = board.start[task] - terms.fixedBy[task];
    if (delay > 0) this.overdue = i32(min<i64>(NEVER, i64(this.overdue) + MISS + delay));
  }

  private placeBefore(step: i32): void {
    if (step == this.problem.firstStep[this.problem.job[step]]) return;
    const before = step - 1;
    if (this.terms.fixed[before] != NONE) return this.settle(this.terms.fixed[before]);
    this.placeBefore(before);
    if (!(this.follows && this.follow(before))) this.placer.place(before);
  }

  private fit(task: i32, ready: i32, latest: i32): i32 {
    const terms = this.terms;
    const need = this.need;
    need.isFixed = true;
    need.ticks = terms.fixedTicks[task];
    need.isBatch = this.problem.kind[terms.members[terms.firstMember[task]]] != Kind.Single;
    need.pieces = need.effort = 0;
    for (let at = terms.firstMember[task]; at < terms.firstMember[task + 1]; at++) {
      const job = this.problem.job[terms.members[at]];
      need.pieces += terms.pieces[job];
      need.effort += terms.effort[job];
    }
    return this.placer.fit(need, terms.fixedPlace[task], ready, latest);
  }
}
