import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare } from '../../core/random';
import { Status } from '../../core/search';
import { FrontSearch } from '../front';
import { Timetable } from '../timetable';
import { Board } from './board';
import { ListScheduler } from './list-scheduler';
import { RuinAndRecreate } from './ruin-and-recreate';
import { FirstSchedule } from './first-schedule';
import { Placer } from './placer';
import { NONE, Terms, Unsearched } from './terms';

/** Effort is counted in steps placed. */
const STEP_EFFORT = 5000;
/** A larger schedule takes too long to write out after every kept move. */
const MOST_STEPS_TO_ARCHIVE_ALL = 200;
const PENALTY_SHARE = 0.72;
/** The rest of the budget goes to so many runs for time and carbon. */
const SIDE_RUNS = 4;
/** How often in a run a worker takes up a better schedule of another, as in an island model. */
const MIGRATIONS = 8;
/** The share of a run that builds whole schedules: for the penalty, and for time or carbon. */
const BUILD_SHARE = 0.08;
const SIDE_BUILD_SHARE = 0.4;
/** The temperature at the start of a run as a share of a typical loss, and at the end as a share of that. */
const TEMPERATURE = 0.3;
const COOLING = 0.03;
/** For each hour until a delivery is done. It decides between equal penalties. */
const FLOW_HOUR = 0.000001;
/** A change below this says nothing of the scale of the costs. */
const SLIGHT = 0.001;
/** Reheating: the temperature grows e-fold whenever so many moves for each step have changed nothing, as happens in a small shop. */
const STALL_MOVES = 10;

/**
 * Large neighbourhood search around fixed work. Each run minimises one weighted sum of the objectives: it first
 * builds whole schedules by list scheduling, then anneals the best one by ruin and recreate. The first and longest
 * run weighs only the penalty. Only a job's tail moves: its steps after the last fixed one. A delivery is a set of
 * jobs that are late or on time together.
 */
export class SettledSearch extends FrontSearch {
  private readonly board: Board;
  private readonly placer: Placer;
  private readonly first: FirstSchedule;
  private readonly listScheduler: ListScheduler;
  private readonly neighbourhood: RuinAndRecreate;
  /** The schedule last written or read. */
  private readonly timetable: Timetable;
  private run: i32 = NONE;
  private migration: i32 = NONE;
  private makespanWeight: f64 = 0;
  private carbonWeight: f64 = 0;
  private flowWeight: f64 = 0;
  /** About the lower quartile of what worse moves lose. It sets the temperature, which a few vast costs must not. */
  private typicalLoss: f64 = 0;
  private stalled: f64 = 0;

  constructor(private readonly terms: Terms) {
    super(terms.problem);
    const board = new Board(terms);
    const placer = new Placer(board);
    this.board = board;
    this.placer = placer;
    this.first = new FirstSchedule(board, placer);
    this.listScheduler = new ListScheduler(board, placer);
    this.neighbourhood = new RuinAndRecreate(board, placer);
    this.timetable = new Timetable(terms.problem.stepCount);
  }

  step(spent: f64): Status {
    if (this.archive.count == 0) {
      this.open();
      if (this.terms.unsearched != Unsearched.No) return Status.Finished;
      if (this.neighbourhood.movable.length == 0 && this.overdue == 0) return Status.Finished;
      this.survey();
      // However short the budget, the penalty gets this much.
      spent = 0;
    }
    const counts = this.problem.counts;
    const share = !counts[1] ? 0 : counts[0] || counts[2] ? PENALTY_SHARE : 1;
    spent = min(spent, 0.999);
    const runs = spent < share ? spent / share : 1 + (SIDE_RUNS * (spent - share)) / (1 - share);
    if (i32(runs) != this.run) this.beginRun(i32(runs));
    const progress = runs - floor(runs);
    const buildShare = this.run > 0 ? SIDE_BUILD_SHARE : this.first.isFormer ? BUILD_SHARE / 4 : BUILD_SHARE;
    this.placer.effort = 0;
    if (progress < buildShare || this.neighbourhood.movable.length == 0) this.build();
    else this.anneal((progress - buildShare) / (1 - buildShare));
    return Status.Searching;
  }

  private open(): void {
    this.first.build();
    this.timetable.overdue = this.first.overdue;
    this.archiveBoard();
  }

  private survey(): void {
    const terms = this.terms;
    this.flowWeight = FLOW_HOUR / terms.hour;
    this.listScheduler.survey(this.timetable);
    for (let delivery = 0; delivery < terms.deliveryCount; delivery++)
      this.neighbourhood.leastCost[delivery] = terms.cost(delivery, this.listScheduler.soonest[delivery]);
  }

  private beginRun(run: i32): void {
    const archive = this.archive;
    const counts = this.problem.counts;
    this.run = run;
    this.migration = NONE;
    this.typicalLoss = 0;
    this.makespanWeight = this.carbonWeight = 0;
    if (run > 0) {
      this.listScheduler.forget();
      const penalty = 1 + archive.score(this.bestEntry(), 1);
      const weight = penalty * Math.pow(30, (run + 1) / 2 - randomShare()) * (counts[1] ? 1 : 1e6);
      if (counts[2] && (run % 2 == 1 || !counts[0])) this.carbonWeight = weight / (1 + archive.score(0, 2));
      else this.makespanWeight = weight / (1 + archive.score(0, 0));
    }
    let rates = 0.0;
    for (let machine = 0; machine < this.problem.machineCount; machine++)
      rates += this.problem.workingCarbon[machine];
    this.placer.carbonWeight =
      this.carbonWeight > 0 && rates > 0 ? (Math.pow(10, run) * this.problem.machineCount) / rates : 0;
  }

  private build(): void {
    do {
      if (this.overdue > 0 && randomBelow(2)) this.fixAfresh();
      this.archive.copyPlan(this.bestEntry(), this.timetable.numbers);
      this.listScheduler.build(this.timetable);
      this.listScheduler.rate(this.value);
      this.archiveBoard();
    } while (this.placer.effort < STEP_EFFORT);
  }

  /** In another order, more of the fixed tasks may keep their times. */
  private fixAfresh(): void {
    const first = this.first;
    const carbonWeight = this.placer.carbonWeight;
    first.fix(false, this.terms.hour * Math.pow(200, randomShare()));
    if (first.overdue < this.overdue) {
      first.complete(this.terms.hasStart);
      this.timetable.overdue = first.overdue;
      this.archiveBoard();
    }
    this.placer.carbonWeight = carbonWeight;
  }

  private anneal(progress: f64): void {
    const board = this.board;
    const migration = i32(progress * MIGRATIONS);
    if (migration != this.migration) {
      const best = this.bestEntry();
      const isBehind =
        this.timetable.overdue > this.overdue ||
        this.entryValue(best) < this.value - this.flowWeight * board.flow;
      if (this.migration == NONE || isBehind) {
        this.archive.copyPlan(best, this.timetable.numbers);
        board.read(this.timetable, true);
      }
      this.migration = migration;
    }
    const temperature = TEMPERATURE * Math.pow(COOLING, progress);
    for (let value = this.value; this.placer.effort < STEP_EFFORT; this.placer.effort++) {
      this.neighbourhood.move(this.makespanWeight > 0 && randomBelow(2) ? board.lastDelivery : NONE);
      const loss = this.value - value;
      if (loss > SLIGHT) this.noteLoss(loss);
      this.stalled = min(30, this.stalled + 1.0 / (STALL_MOVES * this.neighbourhood.movable.length));
      if (loss > -leastAccepted(0, temperature * this.typicalLoss * Math.exp(this.stalled)))
        this.neighbourhood.undo();
      else {
        if (abs(loss) > SLIGHT) this.stalled = 0;
        value += loss;
        if (loss != 0 && this.problem.stepCount <= MOST_STEPS_TO_ARCHIVE_ALL) this.archiveBoard();
      }
    }
    this.archiveBoard();
  }

  private noteLoss(loss: f64): void {
    if (this.typicalLoss == 0) this.typicalLoss = min(loss, 1);
    this.typicalLoss *= loss > this.typicalLoss ? 1.01 : 0.97;
  }

  private get value(): f64 {
    const board = this.board;
    let value = board.penalty * this.problem.counts[1] + this.flowWeight * board.flow;
    if (this.makespanWeight > 0) value += this.makespanWeight * board.makespan;
    return this.carbonWeight > 0 ? value + this.carbonWeight * board.carbon : value;
  }

  private entryValue(entry: i32): f64 {
    const archive = this.archive;
    return (
      this.makespanWeight * archive.score(entry, 0) +
      archive.score(entry, 1) +
      this.carbonWeight * archive.score(entry, 2)
    );
  }

  private bestEntry(): i32 {
    let best = 0;
    for (let entry = 1; entry < this.archive.count; entry++)
      if (this.entryValue(entry) < this.entryValue(best)) best = entry;
    return best;
  }

  private archiveBoard(): void {
    const board = this.board;
    board.write(this.timetable);
    this.offer(board.makespan, board.penalty, board.carbon, this.timetable);
  }
}
