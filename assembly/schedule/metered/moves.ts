import { randomBelow, randomShare, shuffle } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Board, LAST_END } from './board';
import { bitsOf, machineOf } from './lanes';
import { Placer } from './placer';

const MOST_LIFTED = 24;
const MOST_ROUTE = 8;
/** How many places a task tries beside its own when it is free to go anywhere. */
const OTHER_PLACES = 2;

/** A stretch of time at a place, which a move has cleared. */
class Hole {
  place: i32 = 0;
  from: i32 = 0;
  until: i32 = 0;
}

/** Ruin and recreate: lifts a few tasks out of the schedule, and puts each back where it adds least. */
export class Moves {
  readonly placer: Placer;
  /** What a tick is worth in `Board.value`, roughly. */
  tickValue: f64 = 1;
  /** Every duration and change of tariff is a multiple of this, and so is every start that a move draws. */
  grain: i32 = 1;
  private count: i32 = 0;
  private readonly lifted: StaticArray<i32> = new StaticArray<i32>(MOST_LIFTED);
  /** By task, for those lifted. */
  private readonly formerOption: StaticArray<i32>;
  private readonly formerStart: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  private readonly here: Hole = new Hole();
  private readonly there: Hole = new Hole();

  constructor(private readonly board: Board) {
    this.placer = new Placer(board);
    this.formerOption = new StaticArray<i32>(board.problem.stepCount);
    this.formerStart = new StaticArray<i32>(board.problem.stepCount);
    this.keys = new StaticArray<f64>(board.problem.stepCount);
  }

  /** Keeps the move only if the board's value is then at most `limit`. */
  make(limit: f64): void {
    const board = this.board;
    const task = this.anyTask();
    const strength = randomBelow(2) ? 1e-6 : Math.exp(8 * randomShare() - 4);
    this.placer.timeBias = (randomBelow(3) ? 1 : -1) * strength * this.tickValue;
    this.count = 0;
    const hasRoutes = board.problem.stepCount > board.problem.jobCount;
    const isMade = randomBelow(10) < (hasRoutes ? 5 : 1) ? this.moveRoutes(task) : this.exchange(task);
    if (!isMade || board.value > limit) this.undo();
  }

  /** Moves each task to its best time at its place, from the last or from the first, so that each makes room for the next. */
  sweep(isBackwards: bool): void {
    const board = this.board;
    const placer = this.placer;
    placer.timeBias = (isBackwards ? -1e-3 : 1e-3) * this.tickValue;
    for (let index = 0; index < board.count; index++) {
      const task = board.order[isBackwards ? board.count - 1 - index : index];
      const start = board.start[task];
      board.lift(task);
      placer.begin(task);
      placer.consider(board.option[task], start, isBackwards ? board.objective.deadline : start);
      if (!isBackwards) placer.consider(board.option[task], 0, start);
      if (!placer.finish()) board.put(task, board.option[task], start);
    }
  }

  private anyTask(): i32 {
    const board = this.board;
    const problem = board.problem;
    if (board.overrun > 0 && randomBelow(4) == 0)
      for (let tries = 0; tries < 16; tries++) {
        const step = problem.firstStep[1 + randomBelow(problem.jobCount)] - 1;
        const task = board.tasks.leader[step];
        if (board.end[task] + problem.wait[step] > board.objective.deadline) return task;
      }
    return board.order[randomBelow(board.count)];
  }

  /** Clears a stretch around the task and another at any of its places, and shares their tasks out between the two. */
  private exchange(task: i32): bool {
    const board = this.board;
    const placer = this.placer;
    const span = max(this.grain, board.ticksOf(task));
    const ready = board.ready(task);
    const latest = min(board.latestEnd(task), board.objective.deadline);
    const moment = randomBelow(3)
      ? ready + randomBelow(max(1, latest - ready))
      : i32(min(f64(LAST_END), max(0.0, board.start[task] + span * (6 * randomShare() - 3))));
    this.clear(this.here, board.placeOf(task), board.start[task], 1 + this.few(), span);
    this.clear(this.there, board.tasks.optionPlace[this.anyOption(task)], moment, this.few(), span);
    if (randomBelow(3)) shuffle(this.lifted, this.count);
    else this.sortLifted();
    const mustLeave = randomBelow(2) ? task : -1;
    for (let index = 0; index < this.count; index++) {
      const next = this.lifted[index];
      placer.begin(next);
      if (next != mustLeave) this.tryHole(next, this.here);
      this.tryHole(next, this.there);
      if (!placer.finish()) return false;
    }
    return true;
  }

  /** Lifts a stretch of the task's route, and perhaps of a neighbour's, and lets each task go to any place. */
  private moveRoutes(task: i32): bool {
    const board = this.board;
    const placer = this.placer;
    const machine = this.machineAt(board.tasks.optionPlace[this.anyOption(task)]);
    this.liftRoute(task);
    const firstCount = this.count;
    const booking = board.lanes.after(machine, board.start[task]) - randomBelow(2);
    if (randomBelow(2) && booking >= board.lanes.first[machine] && booking < board.lanes.end[machine])
      this.liftRoute(board.lanes.task[booking]);
    if (placer.timeBias < 0) {
      reverse(this.lifted, 0, firstCount);
      reverse(this.lifted, firstCount, this.count);
    }
    const reach = this.snap(max(this.grain, board.ticksOf(task)) * Math.exp(4 * randomShare()));
    for (let index = 0; index < this.count; index++) {
      const next = this.lifted[index];
      const start = board.start[next];
      const until = start + min(reach, LAST_END - start);
      placer.begin(next);
      if (randomBelow(8)) placer.consider(board.option[next], start - reach, until);
      for (let tries = 0; tries < OTHER_PLACES; tries++) {
        const option = this.anyOption(next);
        if (option != board.option[next]) placer.consider(option, start - reach, until);
      }
      if (!placer.finish()) return false;
    }
    return true;
  }

  private liftRoute(task: i32): void {
    const board = this.board;
    const problem = board.problem;
    let member = task;
    for (let step = board.tasks.next[task], seen = 2; step >= 0; step = board.tasks.next[step])
      if (randomBelow(seen++) == 0) member = step;
    const job = problem.job[member];
    const from = max(problem.firstStep[job], member - randomBelow(MOST_ROUTE / 2));
    const to = min(problem.firstStep[job + 1], member + 1 + randomBelow(MOST_ROUTE));
    for (let step = from; step < to; step++)
      if (board.isPlaced[board.tasks.leader[step]]) this.lift(board.tasks.leader[step]);
  }

  private clear(hole: Hole, place: i32, moment: i32, count: i32, span: i32): void {
    const lanes = this.board.lanes;
    const machine = this.machineAt(place);
    const booking = max(lanes.first[machine], lanes.after(machine, moment) - randomBelow(count));
    let from = moment;
    let to = moment;
    for (; count > 0 && booking < lanes.end[machine]; count--) {
      from = min(from, lanes.from[booking]);
      to = max(to, lanes.to[booking]);
      this.lift(lanes.task[booking]);
    }
    hole.place = place;
    hole.from = this.snap(from - 2.0 * span);
    hole.until = this.snap(to + 2.0 * span);
    if (booking > lanes.first[machine]) hole.from = max(hole.from, lanes.to[booking - 1]);
    if (booking < lanes.end[machine]) hole.until = min(hole.until, lanes.from[booking]);
  }

  private tryHole(task: i32, hole: Hole): void {
    const option = this.board.optionAt(task, hole.place);
    if (option >= 0)
      this.placer.consider(option, hole.from, hole.until - this.board.tasks.optionTicks[option]);
  }

  private sortLifted(): void {
    for (let index = 0; index < this.count; index++) {
      const task = this.lifted[index];
      this.keys[task] = -this.placer.timeBias * this.board.start[task];
    }
    sortByFallingKey(this.lifted, 0, this.count, this.keys);
  }

  private lift(task: i32): void {
    this.lifted[this.count++] = task;
    this.formerOption[task] = this.board.option[task];
    this.formerStart[task] = this.board.start[task];
    this.board.lift(task);
    this.placer.effort += 2;
  }

  private undo(): void {
    const board = this.board;
    for (let index = 0; index < this.count; index++)
      if (board.isPlaced[this.lifted[index]]) board.lift(this.lifted[index]);
    for (let index = 0; index < this.count; index++) {
      const task = this.lifted[index];
      board.put(task, this.formerOption[task], this.formerStart[task]);
    }
  }

  /** From 0 to 7, mostly small. */
  private few(): i32 {
    return randomBelow(randomBelow(8) ? 3 : 8);
  }

  private snap(ticks: f64): i32 {
    return (i32(min(f64(LAST_END), max(0.0, ticks))) / this.grain) * this.grain;
  }

  private anyOption(task: i32): i32 {
    return this.board.tasks.firstOption[task] + randomBelow(this.board.tasks.optionCount(task));
  }

  private machineAt(place: i32): i32 {
    return machineOf(this.board.problem, place, bitsOf(place));
  }
}

function reverse(items: StaticArray<i32>, from: i32, to: i32): void {
  for (to--; from < to; from++, to--) {
    const item = items[from];
    items[from] = items[to];
    items[to] = item;
  }
}
