// `auto` where only the makespan counts: a memetic algorithm for the flexible job shop, with releases,
// waits and routes that return to a machine.
// Each run is a tabu search on the critical path (tabu.ts). The first runs start from dispatched schedules
// (dispatcher.ts), and fill a small elite pool (elite.ts). Later ones start from a recombination of two of
// its members (recombiner.ts). Prices of the machines' time (prices.ts) steer the choice of machines, and
// break ties. The search stops at the lower bound (bound.ts), or else uses its whole budget.
import { randomBelow, randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { FrontSearch } from '../front';
import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { Recombiner } from './recombiner';
import { LowerBound } from './bound';
import { Dispatcher } from './dispatcher';
import { Elite } from './elite';
import { Graph } from './graph';
import { firstTwins, hasOneEntrance } from './options';
import { Solution } from './solution';
import { Prices } from './prices';
import { TabuSearch } from './tabu';

/** A move takes time in proportion to the shop's steps; moves times steps make one step of the search. */
const EFFORT = 50_000;
/** A dispatch takes about as long as this many moves. */
const MOVES_PER_DISPATCH = 3;
/** A run of tabu search ends after this many moves without a gain. */
const PATIENCE = 3000;
const ELITE_SIZE = 8;
/** How far apart the elite is kept at first, as a share of its mean distance. */
const LEAST_DISTANCE = 0.4;
/** In a flow shop: the share of runs that start from an annealed order of jobs, and its trials. */
const ANNEALED_SHARE = 0.4;
const TRIALS = 1000;
/** As a share of a step's mean cost. */
const FIRST_TEMPERATURE = 0.06;
/** Shares of the budget. A worker takes up the incumbent only late, so that the searches stay independent. */
const FRESH_STARTS_UNTIL = 0.3;
const ADOPT_FROM = 0.7;

/** Whether only the makespan counts, in a shop without batches or off time. */
export function isPureMakespan(problem: Problem): bool {
  const counts = problem.counts;
  return counts[1] == 0 && counts[2] == 0 && problem.groupCount == 0 && problem.shifts.windowCount == 0;
}

export class MakespanSearch extends FrontSearch {
  private readonly graph: Graph;
  private readonly dispatcher: Dispatcher;
  private readonly recombiner: Recombiner;
  private readonly tabu: TabuSearch;
  private readonly elite: Elite;
  private readonly timetable: Timetable;
  private readonly runBest: Solution;
  private readonly lowerBound: i32;
  private readonly isFlowShop: bool;
  /** The shortest makespan that this worker has found or adopted. */
  private known: i32 = i32.MAX_VALUE;
  private trialsLeft: i32 = 0;
  private movesLeft: i32 = 0;

  constructor(problem: Problem) {
    super(problem);
    const twins = firstTwins(problem);
    const prices = new Prices(problem, twins);
    const graph = new Graph(problem, prices.costs);
    this.graph = graph;
    this.dispatcher = new Dispatcher(problem, prices.costs);
    this.recombiner = new Recombiner(problem, graph);
    this.tabu = new TabuSearch(problem, graph, twins);
    this.elite = new Elite(ELITE_SIZE, problem.stepCount);
    this.timetable = new Timetable(problem.stepCount);
    this.runBest = new Solution(problem.stepCount);
    this.lowerBound = new LowerBound(problem, prices.leastLoad).ticks;
    this.isFlowShop = hasOneEntrance(problem);
  }

  step(spent: f64): Status {
    const moves = 1 + EFFORT / this.problem.stepCount;
    if (this.trialsLeft == 0 && this.movesLeft == 0) this.chooseStart(spent);
    if (this.trialsLeft > 0) this.anneal(1 + moves / MOVES_PER_DISPATCH);
    else this.continueRun(moves, spent);
    return this.archive.score(0, 0) <= this.lowerBound ? Status.Proved : Status.Searching;
  }

  private chooseStart(spent: f64): void {
    const elite = this.elite;
    if (spent >= ADOPT_FROM && this.archive.score(0, 0) < this.known) this.adoptBest();
    const isFresh = elite.count < 2 || (elite.count < elite.capacity && spent < FRESH_STARTS_UNTIL);
    const mother = randomBelow(elite.count);
    if (isFresh || (this.isFlowShop && randomShare() < ANNEALED_SHARE)) {
      // The more jobs there are, the more the machines' loads matter and the less one job's wait does.
      const costWeight = ((0.5 + randomShare()) * this.problem.jobCount) / 25;
      this.dispatcher.begin(isFresh ? null : elite.members[mother], randomBelow(2) == 0, costWeight);
      if (this.isFlowShop && elite.count > 0) this.trialsLeft = TRIALS;
      else this.beginRun(this.dispatcher.solution, this.dispatcher.solution);
    } else {
      const father = (mother + 1 + randomBelow(elite.count - 1)) % elite.count;
      this.beginRun(elite.members[mother], elite.members[father]);
    }
  }

  private adoptBest(): void {
    this.known = i32(this.archive.score(0, 0));
    this.archive.copyPlan(0, this.timetable.numbers);
    this.runBest.read(this.problem, this.graph.costs, this.timetable, this.known);
    this.elite.admit(this.runBest, 0);
  }

  private anneal(trials: i32): void {
    const cooling = (FIRST_TEMPERATURE * this.graph.cost) / this.problem.stepCount / TRIALS;
    for (; trials > 0 && this.trialsLeft > 0; trials--) this.dispatcher.anneal(cooling * --this.trialsLeft);
    if (this.trialsLeft > 0) return;
    this.dispatcher.dispatch();
    this.beginRun(this.dispatcher.solution, this.dispatcher.solution);
  }

  private beginRun(mother: Solution, father: Solution): void {
    this.recombiner.recombine(mother, father);
    this.tabu.begin(0.8 * randomShare());
    this.keep();
  }

  private continueRun(moves: i32, spent: f64): void {
    const best = this.runBest;
    const graph = this.graph;
    for (; moves > 0 && this.movesLeft > 0; moves--) {
      this.movesLeft = this.tabu.advance(best.makespan) ? this.movesLeft - 1 : 0;
      if (graph.makespan < best.makespan || (graph.makespan == best.makespan && graph.cost < best.cost))
        this.keep();
    }
    if (best.makespan < this.known) {
      this.known = best.makespan;
      best.write(this.problem, this.timetable);
      this.offer(best.makespan, 0, 0, this.timetable);
    }
    if (this.movesLeft == 0) this.elite.admit(best, LEAST_DISTANCE * (1 - spent));
  }

  private keep(): void {
    this.graph.save(this.runBest);
    this.movesLeft = PATIENCE;
  }
}
