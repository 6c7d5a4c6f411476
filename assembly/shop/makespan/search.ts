import { randomBelow, randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { FrontSearch } from '../front';
import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { LowerBound } from './bound';
import { Builder } from './builder';
import { Elite } from './elite';
import { Graph } from './graph';
import { Outline } from './outline';
import { Walk } from './walk';

/** A move takes time in proportion to the shop's steps; this many make one step of the search. */
const EFFORT = 50_000;

/** Whether only the makespan counts, in a shop without batches or off time. */
export function isPureMakespan(problem: Problem): bool {
  const counts = problem.counts;
  return counts[1] == 0 && counts[2] == 0 && problem.groupCount == 0 && problem.shifts.windowCount == 0;
}

/** Tabu walks, first from dispatched schedules and then from blends of the best that walks have found. */
export class MakespanSearch extends FrontSearch {
  private readonly graph: Graph;
  private readonly builder: Builder;
  private readonly walk: Walk;
  private readonly elite: Elite;
  private readonly timetable: Timetable;
  private readonly walkBest: Outline;
  private readonly lowerBound: i32;
  /** How many more moves the walk may make without a gain. */
  private patience: i32 = 0;

  constructor(problem: Problem) {
    super(problem);
    const graph = new Graph(problem);
    this.graph = graph;
    this.builder = new Builder(problem, graph);
    this.walk = new Walk(problem, graph);
    this.elite = new Elite(8, problem.stepCount);
    this.timetable = new Timetable(problem.stepCount);
    this.walkBest = new Outline(problem.stepCount);
    this.lowerBound = new LowerBound(problem).ticks;
  }

  step(spent: f64): Status {
    if (this.patience == 0) this.beginWalk(spent);
    const walkBest = this.walkBest;
    const graph = this.graph;
    for (let moves = 1 + EFFORT / this.problem.stepCount; moves > 0 && this.patience > 0; moves--) {
      this.patience = this.walk.advance(walkBest.makespan) ? this.patience - 1 : 0;
      if (
        graph.makespan < walkBest.makespan ||
        (graph.makespan == walkBest.makespan && graph.work < walkBest.work)
      )
        this.keep();
    }
    if (this.archive.wants(walkBest.makespan, 0, 0)) {
      walkBest.write(this.problem, this.timetable);
      this.offer(walkBest.makespan, 0, 0, this.timetable);
    }
    if (this.patience == 0) this.elite.admit(walkBest, 0.4 * (1 - spent));
    return this.archive.score(0, 0) <= this.lowerBound ? Status.Proved : Status.Searching;
  }

  private beginWalk(spent: f64): void {
    const elite = this.elite;
    const meanTicks = f64(this.graph.work) / this.problem.stepCount;
    if (elite.count < 2 || (elite.count < elite.capacity && spent < 0.3))
      this.builder.dispatch(1 + this.lowerBound * 0.3 * randomShare(), 4 * randomShare());
    else {
      const mother = randomBelow(elite.count);
      const father = (mother + 1 + randomBelow(elite.count - 1)) % elite.count;
      this.builder.blend(elite.members[mother], elite.members[father], meanTicks);
    }
    this.walk.forget();
    this.walk.workWeight = randomShare();
    this.keep();
  }

  private keep(): void {
    this.graph.save(this.walkBest);
    this.patience = 3000;
  }
}
