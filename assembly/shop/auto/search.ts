import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { FrontSearch } from '../front';
import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { Builder, Knob } from './builder';
import { Draft } from './draft';
import { Moves } from './moves';
import { Weighting } from './weighting';

/** In tasks timed. */
const STEP_EFFORT = 200_000;
const MOVE_EFFORT = 30;
const BUILD_EFFORT = 30;

/** Builds a first front from greedy recipes, then anneals its schedules under one weighting after another. */
export class AutoSearch extends FrontSearch {
  private readonly draft: Draft;
  private readonly builder: Builder;
  private readonly moves: Moves;
  private readonly timetable: Timetable;
  private readonly weighting: Weighting = new Weighting();
  private readonly scores: StaticArray<f64> = new StaticArray<f64>(3);
  private readonly recipe: StaticArray<f64> = new StaticArray<f64>(Knob.Count);
  private runFrom: f64 = 0;
  private runTo: f64 = 0;
  private keptMoves: i32 = 0;

  constructor(problem: Problem) {
    super(problem);
    const draft = new Draft(problem);
    this.draft = draft;
    this.builder = new Builder(draft.tasks);
    this.moves = new Moves(draft.tasks, draft.lineup);
    this.timetable = new Timetable(problem.stepCount);
  }

  step(spent: f64): Status {
    const timing = this.draft.timing;
    timing.effort = 0;
    if (spent < 0.05 || this.archive.count == 0) {
      while (timing.effort < STEP_EFFORT) this.build();
      return Status.Searching;
    }
    if (spent >= this.runTo) this.beginRun(spent);
    const progress = (spent - this.runFrom) / (this.runTo - this.runFrom);
    const temperature = (0.1 / this.problem.jobCount) * Math.pow(0.03, progress);
    while (timing.effort < STEP_EFFORT) this.move(temperature);
    return Status.Searching;
  }

  private build(): void {
    for (let knob = 0; knob < Knob.Count; knob++) this.recipe[knob] = randomShare();
    this.builder.build(this.recipe);
    this.draft.arrange(this.builder.start);
    this.draft.timing.effort += BUILD_EFFORT * this.problem.stepCount;
    this.offerDraft();
  }

  private beginRun(spent: f64): void {
    const archive = this.archive;
    const weighting = this.weighting;
    weighting.makespan = this.drawWeight(0);
    weighting.penalty = this.drawWeight(1);
    weighting.carbon = this.drawWeight(2);
    let best = 0;
    let leastCost = Infinity;
    for (let entry = 0; entry < archive.count; entry++) {
      const cost = weighting.cost(archive.score(entry, 0), archive.score(entry, 1), archive.score(entry, 2));
      if (cost >= leastCost) continue;
      leastCost = cost;
      best = entry;
    }
    archive.copyPlan(best, this.timetable.numbers);
    this.draft.read(this.timetable);
    this.runFrom = spent;
    this.runTo = spent + 0.05;
  }

  private drawWeight(which: i32): f64 {
    let low = Infinity;
    let high = 0.0;
    for (let entry = 0; entry < this.archive.count; entry++) {
      low = min(low, this.archive.score(entry, which));
      high = max(high, this.archive.score(entry, which));
    }
    return (
      (this.problem.counts[which] * -Math.log(1 - randomShare())) / 3 / max(high - low, 0.1 * high + 1e-9)
    );
  }

  private move(temperature: f64): void {
    const draft = this.draft;
    draft.timing.effort += MOVE_EFFORT;
    const isMade = this.moves.make(randomBelow(this.problem.stepCount));
    if (!isMade || draft.tasks.journal.isFull || draft.lineup.high < 0) return draft.lineup.undo();
    if (!draft.judge(this.weighting, -leastAccepted(0, temperature))) return;
    if (++this.keptMoves % 8 == 0) draft.refresh();
    this.offerDraft();
  }

  private offerDraft(): void {
    const draft = this.draft;
    if (!this.archive.wants(draft.makespan, draft.penalty, draft.carbon)) return;
    draft.write(this.timetable, this.scores);
    this.offer(draft.makespan, this.scores[1], this.scores[2], this.timetable);
  }
}
