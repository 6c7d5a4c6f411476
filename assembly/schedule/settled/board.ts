import { Kind, Problem } from '../problem';
import { Timetable } from '../timetable';
import { Lane } from './lane';
import { NONE, Terms } from './terms';

/**
 * A schedule, or a part of one, as on a planning board: every task has its time, and stays there
 * while others are put in and lifted out. It trusts its caller to keep the rules.
 * Fixed tasks have their own numbers, and other tasks take any that is spare.
 */
export class Board {
  readonly problem: Problem;
  readonly lanes: StaticArray<Lane>;
  /** By step; `NONE` while it is not on the board. */
  readonly taskOf: StaticArray<i32>;
  readonly nextMember: StaticArray<i32>;
  /** By task. */
  readonly firstMember: StaticArray<i32>;
  readonly start: StaticArray<i32>;
  readonly end: StaticArray<i32>;
  readonly place: StaticArray<i32>;
  /** By batch. No step may join one that is shut. */
  readonly isShut: StaticArray<bool>;
  readonly load: StaticArray<i32>;
  readonly coolest: StaticArray<i32>;
  readonly hottest: StaticArray<i32>;
  readonly heaviestKg: StaticArray<f64>;
  /** By delivery, as of the last `score`. */
  readonly done: StaticArray<i32>;
  readonly cost: StaticArray<f64>;
  /** As of the last `score`: the penalty, and the sum of the times at which deliveries are done. */
  penalty: f64 = 0;
  flow: f64 = 0;
  private deliveryCosts: f64 = 0;
  private loads: i32 = 0;
  private lightLoads: i32 = 0;
  private readonly spare: StaticArray<i32>;
  private spareCount: i32 = 0;
  private readonly changed: StaticArray<i32>;
  private readonly isChanged: StaticArray<bool>;
  private changedCount: i32 = 0;

  constructor(readonly terms: Terms) {
    const problem = terms.problem;
    const taskCount = terms.fixedCount + problem.stepCount;
    const end = new StaticArray<i32>(taskCount);
    const lanes = new StaticArray<Lane>(problem.machineCount);
    for (let machine = 0; machine < lanes.length; machine++) lanes[machine] = new Lane(terms, machine, end);
    this.problem = problem;
    this.lanes = lanes;
    this.end = end;
    this.taskOf = new StaticArray<i32>(problem.stepCount);
    this.nextMember = new StaticArray<i32>(problem.stepCount);
    this.firstMember = new StaticArray<i32>(taskCount);
    this.start = new StaticArray<i32>(taskCount);
    this.place = new StaticArray<i32>(taskCount);
    this.isShut = new StaticArray<bool>(taskCount);
    this.load = new StaticArray<i32>(taskCount);
    this.coolest = new StaticArray<i32>(taskCount);
    this.hottest = new StaticArray<i32>(taskCount);
    this.heaviestKg = new StaticArray<f64>(taskCount);
    this.done = new StaticArray<i32>(terms.deliveryCount);
    this.cost = new StaticArray<f64>(terms.deliveryCount);
    this.spare = new StaticArray<i32>(problem.stepCount);
    this.changed = new StaticArray<i32>(terms.deliveryCount);
    this.isChanged = new StaticArray<bool>(terms.deliveryCount);
  }

  clear(): void {
    for (let machine = 0; machine < this.lanes.length; machine++) this.lanes[machine].clear();
    this.taskOf.fill(NONE);
    this.firstMember.fill(NONE);
    this.isShut.fill(true, 0, this.terms.fixedCount);
    this.done.fill(0);
    this.cost.fill(0);
    this.deliveryCosts = this.flow = 0;
    this.loads = this.lightLoads = 0;
    this.spareCount = this.spare.length;
    for (let at = 0; at < this.spareCount; at++) this.spare[at] = this.firstMember.length - 1 - at;
  }

  /** When the step could start, given the one before it. */
  ready(step: i32): i32 {
    const problem = this.problem;
    const job = problem.job[step];
    if (step == problem.firstStep[job]) return problem.release[job];
    const before = this.taskOf[step - 1];
    const ready = this.end[before] + problem.wait[step - 1];
    if (!this.terms.overnight[step - 1]) return ready;
    const day = this.terms.dayOf(this.start[before]);
    return day < this.terms.dayEnds.length ? max(ready, this.terms.dayEnds[day]) : ready;
  }

  jobDone(job: i32): i32 {
    const last = this.problem.firstStep[job + 1] - 1;
    return this.end[this.taskOf[last]] + this.problem.wait[last];
  }

  /** How long a step takes at the place, alone or with the batch `task`; `NONE` if the machine cannot do it. */
  ticksOf(step: i32, place: i32, task: i32 = NONE): i32 {
    const problem = this.problem;
    if (problem.kind[step] == Kind.Single) {
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
        if (problem.optionMachine[option] == place) return problem.optionTicks[option];
      return NONE;
    }
    if (task == NONE) return this.batchTicks(NONE, step, place, problem.weight[step], problem.pieceKg[step]);
    const heaviestKg = max(this.heaviestKg[task], problem.pieceKg[step]);
    return this.batchTicks(task, step, place, this.load[task] + problem.weight[step], heaviestKg);
  }

  /** The batch that starts there and then, or `NONE`. */
  batchAt(place: i32, start: i32): i32 {
    const lane = this.laneOf(place);
    const at = lane.after(start);
    return at < lane.count && this.start[lane.tasks[at]] == start ? lane.tasks[at] : NONE;
  }

  /** Of furnaces that melt together, the first. */
  laneOf(place: i32): Lane {
    return this.lanes[place >= 0 ? place : this.problem.sharing[ctz(-place)]];
  }

  /** Puts in a step that is not fixed: into the batch that starts there and then, or as a new task. */
  put(step: i32, place: i32, start: i32): void {
    let task = this.problem.kind[step] == Kind.Single ? NONE : this.batchAt(place, start);
    if (task == NONE) task = this.spare[--this.spareCount];
    this.join(step, task, place, start);
  }

  putFixed(task: i32, start: i32): void {
    const terms = this.terms;
    for (let at = terms.firstMember[task]; at < terms.firstMember[task + 1]; at++)
      this.join(terms.members[at], task, terms.fixedPlace[task], start);
  }

  lift(step: i32): void {
    const task = this.taskOf[step];
    const place = this.place[task];
    this.countLoad(task, -1);
    this.taskOf[step] = NONE;
    if (this.firstMember[task] == step) this.firstMember[task] = this.nextMember[step];
    else {
      let before = this.firstMember[task];
      while (this.nextMember[before] != step) before = this.nextMember[before];
      this.nextMember[before] = this.nextMember[step];
    }
    const isLast = this.firstMember[task] == NONE;
    for (let rest = place; ; rest = others(rest)) {
      this.laneOf(rest).tally(step, this.start[task], isLast ? 1 : 0, -1);
      if (isLast) this.laneOf(rest).remove(task);
      if (others(rest) == 0) break;
    }
    if (isLast) {
      if (task >= this.terms.fixedCount) this.spare[this.spareCount++] = task;
      return;
    }
    const first = this.firstMember[task];
    for (let member = first; member != NONE; member = this.nextMember[member])
      this.weigh(member, task, member == first);
    this.resize(task);
    this.countLoad(task, 1);
  }

  /** Brings `penalty`, `flow`, `done` and `cost` up to date. Every step must be on the board. */
  score(): void {
    const terms = this.terms;
    while (this.changedCount > 0) {
      const delivery = this.changed[--this.changedCount];
      this.isChanged[delivery] = false;
      let done = terms.earliest[delivery];
      for (let at = terms.firstJob[delivery]; at < terms.firstJob[delivery + 1]; at++)
        done = max(done, this.jobDone(terms.jobs[at]));
      const cost = terms.cost(delivery, done);
      this.flow += done - this.done[delivery];
      this.deliveryCosts += cost - this.cost[delivery];
      this.done[delivery] = done;
      this.cost[delivery] = cost;
    }
    this.penalty = this.deliveryCosts + this.loadCosts;
  }

  get loadCosts(): f64 {
    return this.loads * this.terms.loadCost + this.lightLoads * this.terms.lightLoadCost;
  }

  get lastDelivery(): i32 {
    let last = 0;
    for (let delivery = 1; delivery < this.done.length; delivery++)
      if (this.done[delivery] > this.done[last]) last = delivery;
    return last;
  }

  get makespan(): i32 {
    return this.done[this.lastDelivery];
  }

  get carbon(): f64 {
    let carbon = 0.0;
    for (let machine = 0; machine < this.lanes.length; machine++) {
      const lane = this.lanes[machine];
      carbon +=
        this.problem.workingCarbon[machine] * lane.busy + this.problem.idleCarbon[machine] * lane.idle;
    }
    return carbon;
  }

  /** Also adds the penalty up afresh, so that equal schedules score the same. */
  write(timetable: Timetable): void {
    for (let step = 0; step < this.problem.stepCount; step++) {
      const task = this.taskOf[step];
      timetable.set(step, this.start[task], this.place[task], this.firstMember[task]);
    }
    this.deliveryCosts = 0;
    for (let delivery = 0; delivery < this.cost.length; delivery++) this.deliveryCosts += this.cost[delivery];
    this.score();
  }

  /** Takes a schedule that a board has written: whole, or without the jobs' tails. */
  read(timetable: Timetable, withTails: bool): void {
    const terms = this.terms;
    this.clear();
    for (let task = 0; task < terms.fixedCount; task++) {
      this.putFixed(task, timetable.start(terms.members[terms.firstMember[task]]));
      this.isShut[task] = !terms.isOpen[task];
    }
    for (let step = 0; step < this.problem.stepCount; step++)
      if (terms.fixed[step] == NONE && (withTails || step < terms.tail[this.problem.job[step]]))
        this.put(step, timetable.place(step), timetable.start(step));
    if (withTails) this.score();
  }

  private join(step: i32, task: i32, place: i32, start: i32): void {
    const isFirst = this.firstMember[task] == NONE;
    const isBatch = this.problem.kind[step] != Kind.Single;
    if (!isFirst) this.countLoad(task, -1);
    this.taskOf[step] = task;
    this.nextMember[step] = this.firstMember[task];
    this.firstMember[task] = step;
    this.note(step);
    if (isBatch) this.weigh(step, task, isFirst);
    let ticks = 0;
    if (isFirst) {
      ticks = isBatch
        ? this.batchTicks(task, step, place, this.load[task], this.heaviestKg[task])
        : this.ticksOf(step, place);
      this.start[task] = start;
      this.place[task] = place;
      this.end[task] = isBatch ? start + ticks : this.problem.shifts.stepEnd(place, start, ticks);
    } else this.resize(task);
    for (let rest = place; ; rest = others(rest)) {
      this.laneOf(rest).tally(step, start, isFirst ? 1 : 0, 1);
      if (isFirst) this.laneOf(rest).add(task, start, ticks);
      if (others(rest) == 0) break;
    }
    this.countLoad(task, 1);
  }

  private weigh(step: i32, task: i32, isFirst: bool): void {
    const problem = this.problem;
    const temperature = problem.temperature[step];
    this.load[task] = problem.weight[step] + (isFirst ? 0 : this.load[task]);
    this.coolest[task] = isFirst ? temperature : min(temperature, this.coolest[task]);
    this.hottest[task] = isFirst ? temperature : max(temperature, this.hottest[task]);
    this.heaviestKg[task] = max(problem.pieceKg[step], isFirst ? 0 : this.heaviestKg[task]);
  }

  /** Only a batch on one furnace changes its length. */
  private resize(task: i32): void {
    const first = this.firstMember[task];
    const ticks = this.batchTicks(task, first, this.place[task], this.load[task], this.heaviestKg[task]);
    if (this.start[task] + ticks == this.end[task]) return;
    this.lanes[this.place[task]].resize(task, ticks);
    this.end[task] = this.start[task] + ticks;
    for (let member = first; member != NONE; member = this.nextMember[member]) this.note(member);
  }

  /** A batch that others may join takes some time, so that its place and start name it. */
  private batchTicks(task: i32, step: i32, place: i32, load: i32, heaviestKg: f64): i32 {
    const problem = this.problem;
    const isFixed = task != NONE && task < this.terms.fixedCount;
    const least = isFixed ? this.terms.fixedTicks[task] : 1;
    if (isFixed && (this.isShut[task] || !this.terms.canGrow[task])) return least;
    const isMelt = problem.kind[step] == Kind.Melt;
    return max(
      least,
      isMelt ? problem.meltTicks(problem.group[step], place, load) : problem.treatTicks(place, heaviestKg),
    );
  }

  private countLoad(task: i32, sign: i32): void {
    if (this.problem.kind[this.firstMember[task]] != Kind.Treat) return;
    this.loads += sign;
    if (this.load[task] < this.problem.minimum[this.place[task]]) this.lightLoads += sign;
  }

  private note(step: i32): void {
    const delivery = this.terms.delivery[this.problem.job[step]];
    if (this.isChanged[delivery]) return;
    this.isChanged[delivery] = true;
    this.changed[this.changedCount++] = delivery;
  }
}

/** The place without its first machine, or 0 if it has no other. */
export function others(place: i32): i32 {
  return place >= 0 ? 0 : -(-place & (-place - 1));
}
