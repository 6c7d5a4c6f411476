import { sortByFallingKey } from '../../core/sort';
import { Kind, Problem } from '../problem';
import { Gaps } from './gaps';
import { NONE, NOWHERE, Tasks } from './tasks';

export const FULL_TURN = 1000;

/** A recipe has a number from 0 to `FULL_TURN` for each of these. */
export const enum Knob {
  /** How far short jobs go before those that are due sooner. */
  ShortFirst,
  /** How far jobs with a long way to go, waits included, do so. */
  LongFirst,
  /** How long a task may wait for a machine that gives off less carbon: for the first jobs, and for the last. */
  EarlyThrift,
  LateThrift,
  /** Where among the jobs the one gives way to the other. */
  ThriftTurn,
  /** How far down the list of jobs a batch looks for members. */
  MeltReach,
  TreatReach,
  /** How much of the largest furnace a batch may fill. */
  MeltFill,
  TreatFill,
  /** How far jobs move up or down the list to stay with the mates of their last batch. */
  Cohesion,
  Count,
}

const UNPLACED = -1;

/** Builds a schedule greedily from a recipe: ranks the jobs, fills batches, then fits job after job into the gaps. */
export class Builder {
  /** By task. */
  readonly start: StaticArray<i32>;
  private readonly end: StaticArray<i32>;
  private readonly problem: Problem;
  private readonly gaps: Gaps;
  private readonly ranking: StaticArray<i32>;
  private readonly urgency: StaticArray<f64>;
  private readonly rank: StaticArray<i32>;
  /** By job: the ticks of its single steps on an average machine. */
  private readonly work: StaticArray<f64>;
  /** By job: about the ticks of its batch steps and waits. */
  private readonly span: StaticArray<f64>;
  /** The batch steps of one group, by rank. */
  private readonly waiting: StaticArray<i32>;
  private readonly stepUrgency: StaticArray<f64>;
  private readonly anyStep: StaticArray<i32>;
  /** The ticks of an average task over its carbon. */
  private ticksPerCarbon: f64 = 0;
  /** Each knob from 0 to 1. */
  private readonly recipe: StaticArray<f64> = new StaticArray<f64>(Knob.Count);
  private lastDue: f64 = 0;
  private thrift: f64 = 0;
  private bestCost: f64 = 0;
  private bestPlace: i32 = 0;

  constructor(private readonly tasks: Tasks) {
    const problem = tasks.problem;
    this.problem = problem;
    this.start = new StaticArray<i32>(problem.stepCount);
    this.end = new StaticArray<i32>(problem.stepCount);
    this.gaps = new Gaps(problem);
    this.ranking = new StaticArray<i32>(problem.jobCount);
    this.urgency = new StaticArray<f64>(problem.jobCount);
    this.rank = new StaticArray<i32>(problem.jobCount);
    this.work = new StaticArray<f64>(problem.jobCount);
    this.span = new StaticArray<f64>(problem.jobCount);
    this.waiting = new StaticArray<i32>(problem.stepCount);
    this.stepUrgency = new StaticArray<f64>(problem.stepCount);
    this.anyStep = new StaticArray<i32>(problem.groupCount);
    for (let step = 0; step < problem.stepCount; step++) {
      const options = problem.firstOption[step + 1] - problem.firstOption[step];
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
        this.work[problem.job[step]] += f64(problem.optionTicks[option]) / options;
      const group = problem.group[step];
      this.span[problem.job[step]] += problem.wait[step];
      if (group < 0) continue;
      this.anyStep[group] = step;
      this.span[problem.job[step]] += problem.treatTicks(problem.furnaces[group][0], problem.pieceKg[step]);
    }
    for (let job = 0; job < problem.jobCount; job++)
      if (problem.due[job] < Infinity) this.lastDue = max(this.lastDue, problem.due[job]);
    let rates = 0.0;
    for (let machine = 0; machine < problem.machineCount; machine++) rates += problem.workingCarbon[machine];
    if (rates > 0 && problem.counts[2]) this.ticksPerCarbon = problem.machineCount / rates;
  }

  build(turns: StaticArray<i32>): void {
    const recipe = this.recipe;
    for (let knob = 0; knob < Knob.Count; knob++) recipe[knob] = f64(turns[knob]) / FULL_TURN;
    const problem = this.problem;
    const jobCount = problem.jobCount;
    const workWeight = jobCount * Math.pow(recipe[Knob.ShortFirst], 3);
    const spanWeight = jobCount * Math.pow(recipe[Knob.LongFirst], 4);
    for (let job = 0; job < jobCount; job++)
      this.urgency[job] =
        spanWeight * (this.span[job] + this.work[job]) -
        workWeight * this.work[job] -
        max(f64(problem.release[job]), min(problem.due[job], this.lastDue + 1));
    this.rankJobs();
    this.formBatches(recipe);
    this.gatherMates(recipe[Knob.Cohesion]);
    this.gaps.clear();
    this.start.fill(UNPLACED);
    for (let rank = 0; rank < jobCount; rank++) {
      const lateness = max(0, min(1, 0.5 + 4 * (f64(rank) / jobCount - recipe[Knob.ThriftTurn])));
      const knob = recipe[Knob.EarlyThrift] * (1 - lateness) + recipe[Knob.LateThrift] * lateness;
      this.thrift = this.ticksPerCarbon * 0.3 * (Math.pow(30.0 * jobCount, knob) - 1);
      this.place(this.tasks.taskOf[problem.firstStep[this.ranking[rank] + 1] - 1]);
    }
  }

  private rankJobs(): void {
    for (let job = 0; job < this.problem.jobCount; job++) this.ranking[job] = job;
    sortByFallingKey(this.ranking, 0, this.problem.jobCount, this.urgency);
    for (let rank = 0; rank < this.problem.jobCount; rank++) this.rank[this.ranking[rank]] = rank;
  }

  private formBatches(recipe: StaticArray<f64>): void {
    const problem = this.problem;
    this.tasks.clear();
    for (let step = 0; step < problem.stepCount; step++) {
      this.stepUrgency[step] = -this.rank[problem.job[step]];
      if (problem.kind[step] == Kind.Single) this.join(step, step);
      else if (problem.isStrict) this.join(step, problem.strictLeader[step]);
    }
    if (problem.isStrict) return;
    for (let group = 0; group < problem.groupCount; group++) {
      const first = this.anyStep[group];
      let count = 0;
      for (let step = first; count == 0 || step != first; step = this.tasks.nextInGroup[step])
        this.waiting[count++] = step;
      sortByFallingKey(this.waiting, 0, count, this.stepUrgency);
      const isMelt = problem.kind[first] == Kind.Melt;
      const reach = Math.pow(problem.jobCount + 1, recipe[isMelt ? Knob.MeltReach : Knob.TreatReach]);
      const fill = min(1, 0.2 + recipe[isMelt ? Knob.MeltFill : Knob.TreatFill]);
      for (let at = 0; at < count; at++) if (this.waiting[at] != NONE) this.fillBatch(at, count, reach, fill);
    }
  }

  /** Opens a batch for the waiting step at `from`, and adds each later one that fits. */
  private fillBatch(from: i32, count: i32, reach: f64, fill: f64): void {
    const problem = this.problem;
    const task = this.waiting[from];
    const furnaces = problem.furnaces[problem.group[task]];
    let room = 0;
    for (let at = 0; at < furnaces.length; at++)
      room = max(room, problem.capacity(problem.group[task], furnaces[at]));
    room = i32(fill * room) - problem.weight[task];
    let coolest = problem.temperature[task];
    let hottest = coolest;
    this.join(task, task);
    for (let at = from + 1; at < count; at++) {
      const step = this.waiting[at];
      if (step == NONE) continue;
      if (this.stepUrgency[task] - this.stepUrgency[step] > reach) break;
      const temperature = problem.temperature[step];
      const spread = max(hottest, temperature) - min(coolest, temperature);
      if (problem.weight[step] > room || (problem.kind[task] == Kind.Treat && spread > problem.maxSpread))
        continue;
      room -= problem.weight[step];
      coolest = min(coolest, temperature);
      hottest = max(hottest, temperature);
      this.waiting[at] = NONE;
      this.join(step, task);
    }
  }

  private join(step: i32, task: i32): void {
    this.tasks.join(step, task);
    this.tasks.journal.keep();
  }

  /** The first job of a batch takes the others along, so it should not go before most of them are due. */
  private gatherMates(cohesion: f64): void {
    const problem = this.problem;
    const tasks = this.tasks;
    for (let job = 0; job < problem.jobCount; job++) {
      let last = problem.firstStep[job + 1] - 1;
      while (last > problem.firstStep[job] && problem.kind[last] == Kind.Single) last--;
      let ranks = 0.0;
      let count = 0;
      for (let step = tasks.firstMember[tasks.taskOf[last]]; step != NONE; step = tasks.nextMember[step]) {
        ranks += this.rank[problem.job[step]];
        count++;
      }
      this.urgency[job] = -(cohesion * ranks) / count - (1 - cohesion) * this.rank[job];
    }
    this.rankJobs();
  }

  /** Places the task, after all that it waits for. */
  private place(task: i32): void {
    if (this.start[task] != UNPLACED) return;
    const problem = this.problem;
    const tasks = this.tasks;
    let ready = 0;
    for (let step = tasks.firstMember[task]; step != NONE; step = tasks.nextMember[step]) {
      const before = tasks.before(step);
      if (before != NONE) this.place(before);
      ready = max(
        ready,
        before == NONE ? problem.release[problem.job[step]] : this.end[before] + problem.wait[step - 1],
      );
    }
    this.bestCost = Infinity;
    if (problem.kind[task] == Kind.Single) {
      for (let option = problem.firstOption[task]; option < problem.firstOption[task + 1]; option++)
        this.consider(task, problem.optionMachine[option], ready, problem.optionTicks[option]);
    } else {
      tasks.weigh(task);
      const furnaces = problem.furnaces[problem.group[task]];
      for (let at = 0; at < furnaces.length; at++)
        this.consider(task, furnaces[at], ready, tasks.batchTicks(task, furnaces[at]));
      for (let from = 0; from < problem.sharing.length; from++) {
        const shared = tasks.sharedPlace(task, from);
        if (shared != NOWHERE) this.consider(task, shared, ready, tasks.batchTicks(task, shared));
      }
    }
    tasks.put(task, this.bestPlace);
    tasks.journal.keep();
    this.gaps.fill(this.bestPlace, this.start[task], this.end[task]);
  }

  private consider(task: i32, place: i32, ready: i32, ticks: i32): void {
    if (ticks == NONE) return;
    const start = this.gaps.fit(task, place, ready, ticks);
    const cost = this.gaps.end + this.thrift * ticks * this.tasks.carbonRate(place);
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.bestPlace = place;
    this.start[task] = start;
    this.end[task] = this.gaps.end;
  }
}
