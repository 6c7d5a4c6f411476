// `auto` for a shop of several objectives: simulated annealing on weighted sums, with a Pareto archive.
// First a greedy builder (builder.ts) makes schedules while its parameters evolve (recipes.ts), which gives
// a first front. Then many annealing runs (run.ts) follow, each under another weighting of the objectives
// (weighting.ts) and from the archive's best schedule for it. Moves change batches, sequences and machines
// together (moves.ts), and are drawn to the critical path as far as the makespan weighs. Schedules met on
// the way go into the archive. It proves nothing, and uses its whole budget.
import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { FrontSearch } from '../front';
import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { Builder } from './builder';
import { CriticalPath } from './critical-path';
import { Draft } from './draft';
import { Moves } from './moves';
import { Recipes } from './recipes';
import { Run } from './run';
import { Weighting } from './weighting';

/** Effort is counted in tasks timed. */
const STEP_EFFORT = 200_000;
/** The temperature is lowered this many times in a step. */
const STAGES = 20;
const MOVE_EFFORT = 30;
const BUILD_EFFORT = 30;
/** The larger the shop, the less annealing can change, and the more of the budget goes to recipes. */
const BUILD_SHARE_PER_STEP = 1.0 / 5000;
const MOST_BUILD_SHARE = 0.5;
/** The share of moves on the critical path when only the makespan counts. */
const CRITICAL_SHARE = 0.5;
/** Kept moves between two refreshes of a small draft. */
const REFRESH_MOVES = 16;
/** A larger schedule takes too long to write out after every kept move. */
const MOST_STEPS_TO_OFFER_ALL = 1000;

export class AutoSearch extends FrontSearch {
  private readonly draft: Draft;
  private readonly builder: Builder;
  private readonly recipes: Recipes;
  private readonly moves: Moves;
  private readonly path: CriticalPath;
  private readonly timetable: Timetable;
  private readonly weighting: Weighting;
  private readonly scores: StaticArray<f64> = new StaticArray<f64>(3);
  private readonly run: Run = new Run();
  private steps: i32 = 0;
  private keptMoves: i32 = 0;

  constructor(problem: Problem) {
    super(problem);
    const draft = new Draft(problem);
    this.draft = draft;
    this.builder = new Builder(draft.tasks);
    this.recipes = new Recipes(problem.counts);
    this.moves = new Moves(draft.tasks, draft.sequence);
    this.path = new CriticalPath(draft);
    this.timetable = new Timetable(problem.stepCount);
    this.weighting = new Weighting(problem);
  }

  step(spent: f64): Status {
    const timing = this.draft.timing;
    const buildShare = min(MOST_BUILD_SHARE, 0.01 + this.problem.stepCount * BUILD_SHARE_PER_STEP);
    timing.effort = 0;
    if (this.steps++ == 0 || spent < buildShare) {
      while (timing.effort < STEP_EFFORT) this.build();
      return Status.Searching;
    }
    // A tiny shop goes through several runs in one step.
    const budgetEffort = ((this.steps - 1) / spent) * STEP_EFFORT;
    while (timing.effort < STEP_EFFORT) {
      const now = min(1, spent + timing.effort / budgetEffort);
      if (this.run.isOver(now)) this.beginRun(now, budgetEffort);
      const temperature = this.run.temperature(now);
      for (const until = timing.effort + STEP_EFFORT / STAGES; timing.effort < until;) this.move(temperature);
    }
    this.offerDraft();
    return Status.Searching;
  }

  private build(): void {
    const draft = this.draft;
    this.recipes.draw();
    this.builder.build(this.recipes.recipe);
    draft.arrange(this.builder.start);
    draft.timing.effort += BUILD_EFFORT * this.problem.stepCount;
    this.recipes.rate(draft.makespan, draft.penalty, draft.carbon);
    this.offerDraft();
  }

  private beginRun(spent: f64, budgetEffort: f64): void {
    const weighting = this.weighting;
    weighting.next(this.archive);
    this.archive.copyPlan(weighting.bestEntry(this.archive), this.timetable.numbers);
    this.draft.read(this.timetable);
    this.path.trace();
    this.run.begin(spent, budgetEffort, this.draft, weighting);
  }

  private move(temperature: f64): void {
    const draft = this.draft;
    draft.timing.effort += MOVE_EFFORT;
    const isCritical = randomShare() < CRITICAL_SHARE * this.weighting.makespanShare;
    const isMade = this.moves.make(isCritical ? this.path.anyStep() : randomBelow(this.problem.stepCount));
    if (!isMade || draft.tasks.undoLog.isFull || draft.sequence.high < 0) return draft.sequence.undo();
    if (!draft.acceptOrUndo(this.weighting, -leastAccepted(0, temperature))) return;
    if (++this.keptMoves % (REFRESH_MOVES + this.problem.stepCount / 100) == 0) {
      draft.refresh();
      this.path.trace();
    } else if (this.problem.stepCount > MOST_STEPS_TO_OFFER_ALL) return;
    if (this.archive.wants(draft.makespan, draft.penalty, draft.carbon - draft.idleSaving)) this.offerDraft();
  }

  private offerDraft(): void {
    const draft = this.draft;
    draft.write(this.timetable, this.scores);
    draft.timing.effort += this.problem.stepCount;
    this.offer(draft.makespan, this.scores[1], this.scores[2], this.timetable);
  }
}
