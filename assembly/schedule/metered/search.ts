// `auto` for a shop with a tariff or power limits. The usual search (../auto) first finds batches and
// sequences at the tariff's mean, the flat rate. Many short runs of simulated annealing then time its
// schedules, and their own, by ruin and recreate (moves.ts). Each run has another deadline as a soft limit
// on the makespan (the ε-constraint method), and minimises a weighted sum of bill and penalty.
import { leastAccepted } from '../../core/anneal';
import { Archive } from '../../core/archive';
import { randomBelow, randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { AutoSearch } from '../auto/search';
import { Weighting } from '../auto/weighting';
import { FrontSearch } from '../front';
import { Timetable } from '../timetable';
import { Board, LAST_END } from './board';
import { Meter } from './meter';
import { Moves } from './moves';
import { LongestFirst } from './longest-first';

/** Effort is counted in starts tried. */
const STEP_EFFORT = 20_000;
/** The share of the budget for the search at a flat rate. Jobs of one single step gain little from it. */
const FLAT_SHARE = 0.4;
const FLAT_SHARE_WITHOUT_ROUTES = 0.03;
/** Moves for each task in a run, at the start of the timing and at its end. */
const FIRST_SWEEPS = 4;
const LAST_SWEEPS = 20;
/** The share of runs whose deadline is drawn from the whole range, half way through the budget. */
const FAR_SHARE = 0.45;
const FEWEST_MOVES = 200;
/** Temperatures, in what an average task adds to the objective. */
const FIRST_TEMPERATURE = 0.03;
const COOLING = 0.1;

export class MeteredSearch extends FrontSearch {
  private readonly flat: AutoSearch;
  /** Whether some job is more than one single step. */
  private readonly hasRoutes: bool;
  private readonly board: Board;
  private readonly moves: Moves;
  private readonly longestFirst: LongestFirst;
  private readonly timetable: Timetable;
  private readonly weighting: Weighting;
  /** How many of the flat search's schedules have been taken up since it ended. */
  private taken: i32 = 0;
  private movesLeft: i32 = 0;
  private temperature: f64 = 0;
  private cooling: f64 = 1;
  private leastValue: f64 = 0;
  private offerAt: i32 = 0;

  constructor(private readonly meter: Meter) {
    super(meter.problem);
    const problem = meter.problem;
    const board = new Board(meter);
    const moves = new Moves(board);
    moves.grain = grainOf(meter);
    this.flat = new AutoSearch(problem);
    this.hasRoutes = problem.stepCount > problem.jobCount || problem.groupCount > 0;
    this.board = board;
    this.moves = moves;
    this.longestFirst = new LongestFirst(board, moves.placer);
    this.timetable = new Timetable(problem.stepCount);
    this.weighting = new Weighting(problem);
  }

  step(spent: f64): Status {
    const flat = this.flat.archive;
    const placer = this.moves.placer;
    if (flat.count == 0 || spent < this.flatShare) {
      this.flat.step(min(1, spent / this.flatShare));
      this.read(flat, randomBelow(flat.count));
      this.offerBoard();
      return Status.Searching;
    }
    for (placer.effort = 0; placer.effort < STEP_EFFORT;) {
      if (this.taken < flat.count) {
        this.read(flat, this.taken++);
        this.offerBoard();
      } else if (!this.longestFirst.isDone) this.longestFirst.placeNext();
      else if (this.movesLeft == 0) this.beginRun(spent);
      else this.move();
    }
    this.offerBoard();
    return Status.Searching;
  }

  private get flatShare(): f64 {
    return this.hasRoutes ? FLAT_SHARE : FLAT_SHARE_WITHOUT_ROUTES;
  }

  private move(): void {
    const board = this.board;
    this.moves.make(board.value - leastAccepted(0, this.temperature));
    this.temperature *= this.cooling;
    // A large schedule takes too long to write out after every gain.
    if (--this.movesLeft > 0 && (board.value >= this.leastValue || this.movesLeft > this.offerAt)) return;
    this.leastValue = board.value - 1e-6 * this.temperature;
    this.offerAt = this.movesLeft - board.count / 16;
    this.offerBoard();
  }

  private beginRun(spent: f64): void {
    const board = this.board;
    const objective = board.objective;
    const weighting = this.weighting;
    weighting.next(this.archive);
    const isFresh = this.hasRoutes && randomShare() > 0.5 + spent ** 2;
    const source = isFresh ? this.flat.archive : this.archive;
    let entry = randomBelow(3) ? randomBelow(source.count) : weighting.bestEntry(source);
    objective.deadline = this.deadlineNear(source.score(entry, 0));
    const isFar = !isFresh && randomShare() < FAR_SHARE * (1.5 - spent);
    if (isFar && this.problem.counts[0]) {
      objective.deadline = this.anyDeadline();
      entry = this.bestWithin(objective.deadline);
    }
    objective.bill = weighting.carbon;
    objective.penalty = weighting.penalty;
    this.read(source, entry);

    let ticks = 0.0;
    let bill = 0.0;
    for (let index = 0; index < board.count; index++) {
      const task = board.order[index];
      ticks += board.ticksOf(task);
      bill += this.workingBill(task);
    }
    const taskTicks = max(1, ticks / board.count);
    const taskPenalty = min(
      taskTicks * max(this.problem.lateWeight, this.problem.earlyWeight),
      board.penalty / board.count,
    );
    let taskValue = (objective.bill * bill) / board.count + objective.penalty * taskPenalty;
    if (taskValue <= 0) taskValue = 1e-3;
    this.moves.tickValue = taskValue / taskTicks;
    objective.overrun = this.moves.tickValue * Math.exp(1 + 4 * randomShare());

    const sweeps = FIRST_SWEEPS + (LAST_SWEEPS - FIRST_SWEEPS) * (spent - this.flatShare);
    this.movesLeft = this.offerAt = max(FEWEST_MOVES, i32(sweeps * board.count));
    this.temperature = FIRST_TEMPERATURE * taskValue * Math.exp(4 * randomShare() - 2);
    this.cooling = Math.pow(COOLING, 1.0 / this.movesLeft);
    this.leastValue = Infinity;
    if (isFar && !this.hasRoutes && randomBelow(4)) {
      objective.overrun *= 10;
      this.movesLeft = this.offerAt = 1 + this.movesLeft / 4;
      this.temperature *= COOLING;
      return this.longestFirst.begin();
    }
    if (randomBelow(2)) return;
    this.moves.sweep(true);
    this.offerBoard();
    this.moves.sweep(false);
    this.offerBoard();
  }

  private workingBill(task: i32): f64 {
    const board = this.board;
    const place = board.placeOf(task);
    const machine = place >= 0 ? place : this.problem.sharing[ctz(-place)];
    return abs(this.meter.working(machine, board.start[task], board.end[task], board.ticksOf(task)));
  }

  private deadlineNear(makespan: f64): i32 {
    if (!this.problem.counts[0]) return LAST_END;
    const grain = f64(this.moves.grain);
    const change = grain * ceil((0.2 * makespan * randomShare() ** 4) / grain);
    const draw = randomBelow(5);
    return i32(min(f64(LAST_END), max(0, makespan + (draw == 0 ? 0 : draw < 3 ? change : -change))));
  }

  /** From the least makespan to well beyond the greatest, as far as waiting could pay; the nearer, the likelier. */
  private anyDeadline(): i32 {
    const grain = f64(this.moves.grain);
    let least = Infinity;
    let greatest = grain;
    for (let entry = 0; entry < this.archive.count; entry++) {
      least = min(least, max(grain, this.archive.score(entry, 0)));
      greatest = max(greatest, this.archive.score(entry, 0));
    }
    // A short shop may have to wait many times its length for the cheap hours.
    const useful = this.meter.lastChange + 2 * least;
    const furthest = max(greatest, randomBelow(4) ? min(useful, 3 * greatest) : useful);
    return i32(min(f64(LAST_END), grain * ceil((least * Math.pow(furthest / least, randomShare())) / grain)));
  }

  /** The entry with the least weighted penalty and bill among those that keep the deadline. */
  private bestWithin(deadline: i32): i32 {
    const archive = this.archive;
    let best = 0;
    let leastCost = Infinity;
    for (let entry = 0; entry < archive.count; entry++) {
      const cost = this.weighting.cost(0, archive.score(entry, 1), archive.score(entry, 2));
      if (archive.score(entry, 0) > deadline || cost >= leastCost) continue;
      leastCost = cost;
      best = entry;
    }
    return best;
  }

  private read(archive: Archive, entry: i32): void {
    archive.copyPlan(entry, this.timetable.numbers);
    this.board.read(this.timetable);
    this.moves.placer.effort += 3 * this.problem.stepCount;
  }

  private offerBoard(): void {
    if (!this.longestFirst.isDone) return;
    const board = this.board;
    const makespan = board.makespan;
    const penalty = rounded(board.penalty);
    const bill = rounded(board.lanes.bill);
    if (!this.archive.wants(makespan, penalty, bill)) return;
    board.write(this.timetable);
    this.offer(makespan, penalty, bill, this.timetable);
  }
}

/** Running sums drift, and a drift must not pass for a gain. */
function rounded(score: f64): f64 {
  return nearest(score * 1e6) / 1e6;
}

function grainOf(meter: Meter): i32 {
  const problem = meter.problem;
  if (problem.groupCount > 0) return 1;
  let grain = 0;
  for (let option = 0; option < problem.optionTicks.length; option++)
    grain = commonDivisor(grain, problem.optionTicks[option]);
  for (let step = 0; step + 1 < meter.from.length; step++) grain = commonDivisor(grain, meter.from[step]);
  return max(1, grain);
}

function commonDivisor(a: i32, b: i32): i32 {
  return b == 0 ? a : commonDivisor(b, a % b);
}
