import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Kind, Problem } from '../problem';
import { Board } from './board';
import { Placer } from './placer';
import { NONE, Terms } from './terms';

const MOST_JOBS = 40;
/** The share of moves that hurry a delivery, and how many are compared to find one that costs more than it must. */
const CRITICAL_SHARE = 0.5;
const TOURNAMENT = 40;
/** The most tasks that are lifted from one place in a critical block, and from around any other task. */
const MOST_BLOCKERS = 4;
const MOST_NEIGHBOURS = 6;
/** Of the other moves on a batch step, the share that lift like batches, and how far along a furnace they look. */
const MERGE_SHARE = 0.5;
const MERGE_REACH = 12;
/** The placer's batch penalty, batch delay and work weight are drawn for each move. */
const NO_PENALTY_SHARE = 0.2;
const MOST_PENALTY_HOURS = 300;
const DELAY_SHARE = 0.3;
const MOST_DELAY_HOURS = 96;
const MOST_WORK_WEIGHT = 3;

const enum Order {
  Due,
  Ready,
  LastReady,
  Heavy,
  Any,
  Count,
}

/**
 * Ruin and recreate: lifts some related jobs off the board, from one step on, and puts them back one by one.
 * They are a late delivery with the critical block that it queues behind, neighbours in time on the machines of
 * one stage, or batches that could be merged.
 */
export class RuinAndRecreate {
  /** By delivery: what it would cost if it had the shop to itself. */
  readonly leastCost: StaticArray<f64>;
  private readonly problem: Problem;
  private readonly terms: Terms;
  /** The steps that are in some job's tail. */
  readonly movable: i32[] = [];
  private readonly jobs: StaticArray<i32> = new StaticArray<i32>(MOST_JOBS);
  private count: i32 = 0;
  /** So many of `jobs` go back first. */
  private favoured: i32 = 0;
  /** By job: its first step to be lifted, or `NONE`. */
  private readonly from: StaticArray<i32>;
  private readonly urgency: StaticArray<f64>;
  /** By step, for `undo`. */
  private readonly oldStart: StaticArray<i32>;
  private readonly oldPlace: StaticArray<i32>;

  constructor(
    private readonly board: Board,
    private readonly placer: Placer,
  ) {
    const problem = board.problem;
    this.problem = problem;
    this.terms = board.terms;
    this.leastCost = new StaticArray<f64>(board.terms.deliveryCount);
    this.from = new StaticArray<i32>(problem.jobCount).fill(NONE);
    this.urgency = new StaticArray<f64>(problem.jobCount);
    this.oldStart = new StaticArray<i32>(problem.stepCount);
    this.oldPlace = new StaticArray<i32>(problem.stepCount);
    for (let step = 0; step < problem.stepCount; step++)
      if (step >= board.terms.tail[problem.job[step]]) this.movable.push(step);
  }

  /** Changes the board and scores it. `delivery`, unless it is `NONE`, is the one to hurry. */
  move(delivery: i32): void {
    const placer = this.placer;
    const hour = this.terms.hour;
    while (this.count > 0) this.from[this.jobs[--this.count]] = NONE;
    this.favoured = 0;
    if (delivery == NONE && randomShare() < CRITICAL_SHARE) delivery = this.costlyDelivery();
    if (delivery != NONE) this.takeCriticalBlock(delivery);
    if (this.count == 0) {
      const step = this.movable[randomBelow(this.movable.length)];
      if (this.problem.kind[step] != Kind.Single && randomShare() < MERGE_SHARE) this.takeBatches(step);
      else
        this.takeNeighbours(
          step,
          this.board.start[this.board.taskOf[step]],
          1 + randomBelow(MOST_NEIGHBOURS),
        );
      this.take(randomBelow(2) ? step : this.terms.tail[this.problem.job[step]]);
    }
    this.lift(true);
    this.sort();
    const batchPenalty =
      randomShare() < NO_PENALTY_SHARE ? 0 : hour * Math.pow(MOST_PENALTY_HOURS, randomShare());
    placer.batchDelay = randomShare() < DELAY_SHARE ? i32(hour * MOST_DELAY_HOURS * randomShare()) : 0;
    placer.workWeight = randomShare() < 0.5 ? 0 : MOST_WORK_WEIGHT * randomShare();
    for (let at = 0; at < this.count; at++) {
      placer.batchPenalty = at < this.favoured && randomBelow(2) ? 0 : batchPenalty;
      placer.finish(this.jobs[at]);
    }
    this.board.score();
  }

  undo(): void {
    this.lift(false);
    for (let at = 0; at < this.count; at++) {
      const job = this.jobs[at];
      for (let step = this.from[job]; step < this.problem.firstStep[job + 1]; step++)
        this.board.put(step, this.oldPlace[step], this.oldStart[step]);
    }
    this.board.score();
  }

  private costlyDelivery(): i32 {
    let worst = NONE;
    let most = 0.0;
    for (let round = 0; round < TOURNAMENT; round++) {
      const delivery = randomBelow(this.terms.deliveryCount);
      const excess = (this.board.cost[delivery] - this.leastCost[delivery]) * randomShare();
      if (excess <= most) continue;
      most = excess;
      worst = delivery;
    }
    return worst;
  }

  /** The delivery's last jobs, and for each some of the tasks that one of its steps waits behind. */
  private takeCriticalBlock(delivery: i32): void {
    const board = this.board;
    const terms = this.terms;
    const done = f64(board.done[delivery]);
    const due = terms.due(delivery);
    const aim = due < done && randomBelow(2) ? due : done - 1 - 36 * terms.hour * randomShare();
    for (let at = terms.firstJob[delivery]; at < terms.firstJob[delivery + 1]; at++)
      if (board.jobDone(terms.jobs[at]) > aim && this.count < MOST_JOBS / 2)
        this.take(terms.tail[terms.jobs[at]], terms.jobs[at]);
    const favoured = (this.favoured = this.count);
    if (favoured == 0) return;
    for (let blocks = 1 + randomBelow(favoured + 1); blocks > 0; blocks--) {
      const step = this.waitingStep(this.jobs[randomBelow(favoured)]);
      if (step == NONE) continue;
      const ready = board.ready(step);
      const wait = board.start[board.taskOf[step]] - ready;
      this.takeNeighbours(
        step,
        ready + i32(wait * randomShare() * randomShare()),
        1 + randomBelow(MOST_BLOCKERS),
      );
    }
  }

  /** A step of the job's tail, drawn by how long its machine works while it waits; `NONE` if none waits. */
  private waitingStep(job: i32): i32 {
    const board = this.board;
    const shifts = this.problem.shifts;
    let chosen = NONE;
    let total = 0;
    for (let step = this.terms.tail[job]; step < this.problem.firstStep[job + 1]; step++) {
      const task = board.taskOf[step];
      const machine = board.place[task];
      if (machine < 0) continue;
      const wait =
        shifts.openBefore(machine, board.start[task]) - shifts.openBefore(machine, board.ready(step));
      total += wait;
      if (randomBelow(total) < wait) chosen = step;
    }
    return chosen;
  }

  /** About `count` tasks from `time` on, in one or two runs on machines that can do the step. */
  private takeNeighbours(step: i32, time: i32, count: i32): void {
    const board = this.board;
    while (count > 0) {
      const lane = board.lanes[this.anyMachine(step)];
      const run = 1 + randomBelow(count);
      const first = max(0, lane.after(time) - randomBelow(2));
      count -= run;
      for (let at = first; at < min(lane.count, first + run); at++) {
        const task = lane.tasks[at];
        const isWhole = randomBelow(2) == 0;
        for (let member = board.firstMember[task]; member != NONE; member = board.nextMember[member])
          if (isWhole || board.nextMember[member] == NONE || randomBelow(3) == 0) this.take(member);
        if (board.nextMember[board.firstMember[task]] != NONE && isWhole) break;
      }
    }
  }

  /** The step's batch, and the nearest others that it could have joined. */
  private takeBatches(step: i32): void {
    const board = this.board;
    const problem = this.problem;
    const own = board.taskOf[step];
    this.takeMembers(own);
    for (let wanted = 1 + randomBelow(2), tries = 0; wanted > 0 && tries < 4; tries++) {
      const lane = board.lanes[this.anyMachine(step)];
      const direction = randomBelow(2) ? 1 : -1;
      let at = lane.after(board.start[own]);
      for (let seen = 0; seen < MERGE_REACH && at >= 0 && at < lane.count; seen++, at += direction) {
        const member = board.firstMember[lane.tasks[at]];
        if (this.terms.mix[member] != this.terms.mix[step] || this.from[problem.job[member]] != NONE)
          continue;
        if (
          problem.kind[step] == Kind.Treat &&
          abs(problem.temperature[member] - problem.temperature[step]) > problem.maxSpread
        )
          continue;
        this.takeMembers(lane.tasks[at]);
        wanted--;
        break;
      }
    }
  }

  private anyMachine(step: i32): i32 {
    const problem = this.problem;
    if (problem.kind[step] != Kind.Single) {
      const furnaces = problem.furnaces[problem.group[step]];
      return furnaces[randomBelow(furnaces.length)];
    }
    const first = problem.firstOption[step];
    return problem.optionMachine[first + randomBelow(problem.firstOption[step + 1] - first)];
  }

  private takeMembers(task: i32): void {
    const board = this.board;
    for (let member = board.firstMember[task]; member != NONE; member = board.nextMember[member])
      this.take(member);
  }

  /** Marks the job's steps from this one on, if they are of its tail. */
  private take(step: i32, job: i32 = this.problem.job[step]): void {
    if (step < this.terms.tail[job] || step == this.problem.firstStep[job + 1]) return;
    if (this.from[job] != NONE) this.from[job] = min(step, this.from[job]);
    else if (this.count < MOST_JOBS) {
      this.jobs[this.count++] = job;
      this.from[job] = step;
    }
  }

  private lift(remembers: bool): void {
    const board = this.board;
    for (let at = 0; at < this.count; at++) {
      const job = this.jobs[at];
      for (let step = this.from[job]; step < this.problem.firstStep[job + 1]; step++) {
        if (remembers) {
          this.oldStart[step] = board.start[board.taskOf[step]];
          this.oldPlace[step] = board.place[board.taskOf[step]];
        }
        board.lift(step);
      }
    }
  }

  private sort(): void {
    const order = randomBelow(Order.Count);
    const blur = 24 * this.terms.hour * randomShare();
    for (let at = 0; at < this.count; at++) {
      const job = this.jobs[at];
      const step = this.from[job];
      let urgency = blur * randomShare();
      if (order == Order.Due) urgency -= this.placer.latestEnd[step];
      else if (order == Order.Ready) urgency -= this.board.ready(step);
      else if (order == Order.LastReady) urgency += this.board.ready(step);
      else if (order == Order.Heavy)
        urgency = this.problem.weight[step] + this.board.ticksOf(step, this.oldPlace[step]);
      this.urgency[job] = urgency;
    }
    sortByFallingKey(this.jobs, 0, this.favoured, this.urgency);
    sortByFallingKey(this.jobs, this.favoured, this.count, this.urgency);
  }
}
