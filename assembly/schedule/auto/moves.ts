import { randomBelow, randomShare } from '../../core/random';
import { Kind, Problem } from '../problem';
import { EPSILON, Sequence } from './sequence';
import { NONE, NOWHERE, Tasks } from './tasks';

/** How far along the sequence a move looks for a partner. */
const REACH = 600;

/**
 * Random changes of machines, sequences and batches around a given step. Each gives false where it
 * finds nothing to change or would break a rule, and must then be undone like a rejected one.
 */
export class Moves {
  private readonly problem: Problem;

  constructor(
    private readonly tasks: Tasks,
    private readonly sequence: Sequence,
  ) {
    this.problem = tasks.problem;
  }

  make(step: i32): bool {
    const task = this.tasks.taskOf[step];
    const draw = randomBelow(100);
    if (this.problem.weighsEarliness && this.tasks.endsJob[step] && randomBelow(20) == 0)
      return this.toggleHold(task);
    if (this.problem.kind[step] == Kind.Single) {
      if (draw < 25) return this.changePlace(task);
      if (draw < 45) return this.passNeighbour(task);
      if (draw < 70) return this.swapTasks(task);
      if (draw < 75) return this.swapTails(task);
      return this.swapJobs(step);
    }
    if (draw < 8) return this.changePlace(task);
    if (draw < 16) return this.passNeighbour(task);
    if (draw < 24) return this.swapTasks(task);
    if (draw < 30) return this.split(step);
    if (draw < 36) return this.dissolve(task);
    if (draw < 56) return this.changeBatch(step);
    if (draw < 80) return this.swapMembers(step);
    return this.swapJobs(step);
  }

  private toggleHold(task: i32): bool {
    this.tasks.undoLog.setWhole(this.tasks.isHeld, task, 1 - this.tasks.isHeld[task]);
    this.sequence.touch(task);
    return true;
  }

  private changePlace(task: i32): bool {
    const place = this.anyPlace(task);
    if (place == this.tasks.place[task] || !this.tasks.put(task, place)) return false;
    if (randomBelow(2)) {
      const ready = this.readyKey(task);
      this.sequence.setKey(
        task,
        ready + randomShare() * (this.sequence.key[task] + this.tasks.ticks[task] - ready),
      );
    }
    this.sequence.repair(task);
    return true;
  }

  /** Takes a task past a neighbour on its own or another machine, alone or with the steps around it. */
  private passNeighbour(task: i32): bool {
    const sequence = this.sequence;
    const place = randomBelow(3) ? this.tasks.place[task] : this.anyPlace(task);
    const other = this.neighbour(task, place);
    if (other == NONE || !this.tasks.put(task, place)) return false;
    const gap = sequence.key[other] - sequence.key[task];
    const shift = gap + (sequence.position[other] < sequence.position[task] ? -EPSILON : EPSILON);
    sequence.setKey(task, sequence.key[task] + shift);
    if (randomBelow(2))
      for (let step = this.tasks.firstMember[task]; step != NONE; step = this.tasks.nextMember[step])
        this.shiftSingleSteps(step, 1, shift);
    sequence.repair(task);
    return true;
  }

  private swapTasks(task: i32): bool {
    const other = this.neighbour(task, this.anyPlace(task));
    if (other == NONE || !this.swapPlaces(task, other)) return false;
    if (this.tasks.place[task] == this.tasks.place[other] || randomBelow(3))
      this.sequence.exchange(task, other);
    this.repairBoth(task, other);
    return true;
  }

  /** Two machines trade their next few tasks. */
  private swapTails(task: i32): bool {
    const tasks = this.tasks;
    const own = tasks.place[task];
    const other = this.anyPlace(task);
    if (own == other) return false;
    const from = this.sequence.position[task];
    let left = 2 + randomBelow(8);
    for (let at = from; left > 0 && at < min(from + REACH, this.problem.stepCount); at++) {
      const next = this.sequence.order[at];
      const place = tasks.place[next];
      if (place != own && place != other) continue;
      if (tasks.put(next, own + other - place)) this.sequence.touch(next);
      left--;
    }
    return true;
  }

  /** Two jobs trade machines, positions and batches over a stretch of their routes. */
  private swapJobs(step: i32): bool {
    const tasks = this.tasks;
    const problem = this.problem;
    const task = tasks.taskOf[step];
    const otherTask = this.neighbour(task, this.anyPlace(task));
    if (otherTask == NONE) return false;
    const partner = this.anyMember(otherTask);
    const job = problem.job[step];
    const otherJob = problem.job[partner];
    if (job == otherJob) return false;
    let from = max(problem.firstStep[job] - step, problem.firstStep[otherJob] - partner);
    let to = min(problem.firstStep[job + 1] - step, problem.firstStep[otherJob + 1] - partner);
    if (randomBelow(2)) from = -randomBelow(1 - from);
    if (randomBelow(2)) to = 1 + randomBelow(to);
    const keepsPlaces = randomBelow(4) == 0;
    for (let offset = from; offset < to && !tasks.undoLog.isFull; offset++) {
      const own = step + offset;
      const other = partner + offset;
      if (problem.group[own] != problem.group[other]) continue;
      if (problem.kind[own] != Kind.Single) this.tradeBatches(own, other);
      else if (keepsPlaces || this.swapPlaces(own, other)) this.sequence.exchange(own, other);
    }
    for (let offset = from; offset < to; offset++)
      this.repairBoth(tasks.taskOf[step + offset], tasks.taskOf[partner + offset]);
    return true;
  }

  /** Opens a new batch for the step, and perhaps for one more. */
  private split(step: i32): bool {
    const tasks = this.tasks;
    const task = tasks.taskOf[step];
    if (tasks.nextMember[tasks.firstMember[task]] == NONE) return false;
    let opened = step;
    while (tasks.firstMember[opened] != NONE) opened = tasks.nextInGroup[opened];
    this.transfer(step, opened);
    if (randomBelow(2)) {
      const donor = randomBelow(2) ? task : this.nearBatch(task);
      if (donor != NONE && donor != opened) {
        this.transfer(this.anyMember(donor), opened);
        if (!this.refit(donor)) return false;
        this.sequence.touch(donor);
      }
    }
    if (!this.refit(task) || !tasks.put(opened, this.anyPlace(opened))) return false;
    tasks.undoLog.setWhole(tasks.isHeld, opened, 0);
    const key = this.sequence.key[task] + (2 * randomShare() - 1) * tasks.ticks[task];
    this.sequence.setKey(opened, randomBelow(2) ? key : this.readyKey(opened));
    if (randomBelow(2) && tasks.firstMember[task] != NONE) this.sequence.setKey(task, this.readyKey(task));
    this.repairBoth(task, opened);
    return true;
  }

  /** Empties a batch into those near it. */
  private dissolve(task: i32): bool {
    const tasks = this.tasks;
    let target = this.nearBatch(task);
    let misses = 0;
    while (tasks.firstMember[task] != NONE) {
      if (target == NONE || misses > 4 || tasks.undoLog.isFull) return false;
      const step = tasks.firstMember[task];
      this.transfer(step, target);
      if (this.refit(target)) this.admit(step);
      else {
        this.transfer(step, task);
        target = this.nearBatch(task);
        misses++;
      }
    }
    this.sequence.touch(task);
    return this.refit(task);
  }

  /** Moves a step to another batch, which may eject one of its own into a third. */
  private changeBatch(step: i32): bool {
    const task = this.tasks.taskOf[step];
    const target = this.nearBatch(task);
    if (target == NONE) return false;
    const ejected = this.anyMember(target);
    this.transfer(step, target);
    if (!this.refit(target)) {
      const third = this.nearBatch(target);
      if (third == NONE) return false;
      this.transfer(ejected, third);
      if (!this.refit(target) || !this.refit(third)) return false;
      this.admit(ejected);
    }
    if (!this.refit(task)) return false;
    this.sequence.touch(task);
    this.admit(step);
    return true;
  }

  private swapMembers(step: i32): bool {
    const target = this.nearBatch(this.tasks.taskOf[step]);
    if (target == NONE) return false;
    const other = this.anyMember(target);
    if (!this.tradeBatches(step, other)) return false;
    this.admit(step);
    this.admit(other);
    return true;
  }

  /** Makes a step and its new batch meet: the batch moves later, or the job earlier. */
  private admit(step: i32): void {
    const sequence = this.sequence;
    const task = this.tasks.taskOf[step];
    const lag = sequence.readyKey(step) - sequence.key[task];
    if (lag > 0) {
      if (randomBelow(2)) sequence.setKey(task, sequence.key[task] + lag);
      else this.shiftSingleSteps(step, -1, -lag);
    }
    sequence.repair(task);
  }

  /** Shifts the single steps that follow or precede a step, up to the next batch. */
  private shiftSingleSteps(step: i32, direction: i32, shift: f64): void {
    const problem = this.problem;
    const from = problem.firstStep[problem.job[step]];
    const to = problem.firstStep[problem.job[step] + 1];
    let next = step + direction;
    for (
      ;
      next >= from && next < to && problem.group[next] < 0 && !this.tasks.undoLog.isFull;
      next += direction
    )
      this.sequence.setKey(next, this.sequence.key[next] + shift);
    for (next -= direction; next != step; next -= direction) this.sequence.repair(next);
  }

  /** If false, the steps are back in their batches. */
  private tradeBatches(step: i32, other: i32): bool {
    const tasks = this.tasks;
    const task = tasks.taskOf[step];
    const otherTask = tasks.taskOf[other];
    if (task == otherTask) return false;
    const place = tasks.place[task];
    this.transfer(step, otherTask);
    this.transfer(other, task);
    if (this.refit(task) && this.refit(otherTask)) return true;
    this.transfer(step, task);
    this.transfer(other, otherTask);
    tasks.put(task, place);
    return false;
  }

  /** If false, the tasks are back at their places. */
  private swapPlaces(task: i32, other: i32): bool {
    const tasks = this.tasks;
    const place = tasks.place[task];
    if (place == tasks.place[other]) return true;
    if (!tasks.put(task, tasks.place[other])) return false;
    if (tasks.put(other, place)) return true;
    tasks.put(task, place);
    return false;
  }

  private transfer(step: i32, task: i32): void {
    this.tasks.leave(step);
    this.tasks.join(step, task);
  }

  /** Keeps a changed batch in its furnace, or else tries another. */
  private refit(task: i32): bool {
    return this.tasks.put(task, this.tasks.place[task]) || this.tasks.put(task, this.anyPlace(task));
  }

  private repairBoth(task: i32, other: i32): void {
    this.sequence.repair(task);
    this.sequence.repair(other);
  }

  private readyKey(task: i32): f64 {
    let ready = 0.0;
    for (let step = this.tasks.firstMember[task]; step != NONE; step = this.tasks.nextMember[step])
      ready = max(ready, this.sequence.readyKey(step));
    return ready;
  }

  private anyPlace(task: i32): i32 {
    const problem = this.problem;
    if (problem.kind[task] == Kind.Single) {
      const first = problem.firstOption[task];
      return problem.optionMachine[first + randomBelow(problem.firstOption[task + 1] - first)];
    }
    if (problem.kind[task] == Kind.Melt) {
      this.tasks.weigh(task);
      const shared = this.tasks.sharedPlace(task, randomBelow(problem.sharing.length));
      if (shared != NOWHERE) return shared;
    }
    const furnaces = problem.furnaces[problem.group[task]];
    return furnaces[randomBelow(furnaces.length)];
  }

  private anyMember(task: i32): i32 {
    const tasks = this.tasks;
    let chosen = tasks.firstMember[task];
    for (let step = tasks.nextMember[chosen], count = 2; step != NONE; step = tasks.nextMember[step])
      if (randomBelow(count++) == 0) chosen = step;
    return chosen;
  }

  private neighbour(task: i32, place: i32): i32 {
    return this.nearTask(task, this.tasks.place, place);
  }

  private nearBatch(task: i32): i32 {
    return this.nearTask(task, this.problem.group, this.problem.group[task]);
  }

  /** A task with the given value, before or after in the sequence; the nearer, the likelier. */
  private nearTask(task: i32, values: StaticArray<i32>, value: i32): i32 {
    const order = this.sequence.order;
    const direction = 2 * randomBelow(2) - 1;
    const from = this.sequence.position[task];
    const to = direction > 0 ? min(order.length, from + REACH) : max(-1, from - REACH);
    let found = NONE;
    for (let at = from + direction; at != to; at += direction) {
      const other = order[at];
      if (values[other] != value || this.tasks.firstMember[other] == NONE) continue;
      found = other;
      if (randomBelow(100) < 60) break;
    }
    return found;
  }
}
