import { sortByFallingKey } from '../../core/sort';
import { Kind, Problem } from '../problem';
import { Batcher } from './batcher';
import { Gaps } from './gaps';
import { FULL_SCALE, Parameter } from './recipes';
import { NONE, NOWHERE, Tasks } from './tasks';

const UNPLACED = -1;

/**
 * The greedy constructive heuristic. By a recipe, it ranks the jobs by due date and length, fills batches,
 * and then fits job after job into the machines' gaps, weighing time against carbon.
 */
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
  /** By job: about the ticks of all its steps and waits. */
  private readonly span: StaticArray<f64>;
  private readonly batcher: Batcher;
  /** The ticks of an average task over its carbon. */
  private ticksPerCarbon: f64 = 0;
  /** Each parameter from 0 to 1. */
  private readonly recipe: StaticArray<f64> = new StaticArray<f64>(Parameter.Count);
  private lastDue: f64 = 0;
  private longestSpan: f64 = 0;
  private carbonWeight: f64 = 0;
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
    this.batcher = new Batcher(tasks);
    for (let step = 0; step < problem.stepCount; step++) {
      const options = problem.firstOption[step + 1] - problem.firstOption[step];
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
        this.work[problem.job[step]] += f64(problem.optionTicks[option]) / options;
      const group = problem.group[step];
      this.span[problem.job[step]] += problem.wait[step];
      if (group < 0) continue;
      this.span[problem.job[step]] += problem.treatTicks(problem.furnaces[group][0], problem.pieceKg[step]);
    }
    for (let job = 0; job < problem.jobCount; job++) {
      if (problem.due[job] < Infinity) this.lastDue = max(this.lastDue, problem.due[job]);
      this.span[job] += this.work[job];
      this.longestSpan = max(this.longestSpan, this.span[job]);
    }
    let rates = 0.0;
    for (let machine = 0; machine < problem.machineCount; machine++) rates += problem.workingCarbon[machine];
    if (rates > 0 && problem.counts[2]) this.ticksPerCarbon = problem.machineCount / rates;
  }

  build(levels: StaticArray<i32>): void {
    const recipe = this.recipe;
    for (let parameter = 0; parameter < Parameter.Count; parameter++)
      recipe[parameter] = f64(levels[parameter]) / FULL_SCALE;
    const problem = this.problem;
    const jobCount = problem.jobCount;
    const workWeight = jobCount * Math.pow(recipe[Parameter.ShortFirst], 3);
    const spanWeight = jobCount * Math.pow(recipe[Parameter.LongFirst], 5);
    const horizon = this.lastDue * Math.sqrt(recipe[Parameter.Horizon]) + 1;
    for (let job = 0; job < jobCount; job++) {
      const deadline = min(problem.due[job], horizon + spanWeight * (this.longestSpan - this.span[job]));
      this.urgency[job] = -max(f64(problem.release[job]), deadline) - workWeight * this.work[job];
    }
    this.rankJobs();
    this.batcher.form(recipe, this.rank);
    this.rankByBatch(recipe[Parameter.Cohesion]);
    this.gaps.clear();
    this.start.fill(UNPLACED);
    for (let rank = 0; rank < jobCount; rank++) {
      const lateness = max(
        0,
        min(1, 0.5 + 4 * (f64(rank) / jobCount - recipe[Parameter.CarbonWeightChange])),
      );
      const parameter =
        recipe[Parameter.EarlyCarbonWeight] * (1 - lateness) + recipe[Parameter.LateCarbonWeight] * lateness;
      this.carbonWeight = this.ticksPerCarbon * 0.3 * (Math.pow(30.0 * jobCount, parameter) - 1);
      this.place(this.tasks.taskOf[problem.firstStep[this.ranking[rank] + 1] - 1]);
    }
  }

  private rankJobs(): void {
    for (let job = 0; job < this.problem.jobCount; job++) this.ranking[job] = job;
    sortByFallingKey(this.ranking, 0, this.problem.jobCount, this.urgency);
    for (let rank = 0; rank < this.problem.jobCount; rank++) this.rank[this.ranking[rank]] = rank;
  }

  /**
   * Ranks each job nearer to the others of its last batch. The first of them takes the rest along, so it
   * should not go before most are due.
   */
  private rankByBatch(cohesion: f64): void {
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
    tasks.undoLog.keep();
    this.gaps.fill(this.bestPlace, this.start[task], this.end[task]);
  }

  private consider(task: i32, place: i32, ready: i32, ticks: i32): void {
    if (ticks == NONE) return;
    const start = this.gaps.fit(task, place, ready, ticks);
    const cost = this.gaps.end + this.carbonWeight * ticks * this.tasks.carbonRate(place);
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.bestPlace = place;
    this.start[task] = start;
    this.end[task] = this.gaps.end;
  }
}
