import { Kind, Problem } from '../problem';
import { Board, others } from './board';
import { Need } from './lane';
import { Supplies } from './supplies';
import { NEVER, NONE, Terms } from './terms';

/** In ticks: more than any wait that is weighed against it. */
const LATE = 1e9;

/** Serial schedule generation: puts one step after another into the gap or the batch where it ends first. */
export class Placer {
  /** The ticks of delay that opening a new batch counts as, so that a step would rather join one. */
  batchPenalty: f64 = 0;
  /** How long a new batch waits for others, as far as its step has the time. */
  batchDelay: i32 = 0;
  /** The ticks of delay that a tick of work, and a kg of carbon, are worth. */
  workWeight: f64 = 0;
  carbonWeight: f64 = 0;
  /** Steps placed, as a measure of effort. */
  effort: i32 = 0;
  /** By step: when it must end for its delivery to be on time, if the job never queues afterwards. */
  readonly latestEnd: StaticArray<i32>;
  private readonly problem: Problem;
  private readonly terms: Terms;
  private readonly need: Need = new Need();
  /** Null where there is no power limit. */
  private readonly supplies: Supplies | null;
  private bestCost: f64 = 0;
  private bestPlace: i32 = 0;
  private bestStart: i32 = 0;

  constructor(private readonly board: Board) {
    this.problem = board.problem;
    this.terms = board.terms;
    this.latestEnd = latestEnds(board);
    this.supplies = board.terms.supplyKw.length > 0 ? new Supplies(board) : null;
  }

  /** Places whatever the job still lacks. */
  finish(job: i32): void {
    for (let step = this.terms.tail[job]; step < this.problem.firstStep[job + 1]; step++)
      if (this.board.taskOf[step] == NONE) this.place(step);
  }

  /** `choice`, unless it is `NONE`, picks the machine for a new task, counting round those that can do it. */
  place(step: i32, choice: i32 = NONE): void {
    const problem = this.problem;
    const ready = this.board.ready(step);
    this.effort++;
    this.bestCost = Infinity;
    this.ask(step);
    if (problem.kind[step] == Kind.Single) {
      const first = problem.firstOption[step];
      const count = problem.firstOption[step + 1] - first;
      for (let at = 0; at < count; at++)
        if (choice == NONE || choice % count == at)
          this.tryAlone(step, problem.optionMachine[first + at], problem.optionTicks[first + at], ready);
    } else {
      const group = problem.group[step];
      const furnaces = problem.furnaces[group];
      for (let turn = 0; turn < furnaces.length; turn++) {
        const furnace = furnaces[(max(0, choice) + turn) % furnaces.length];
        if (problem.weight[step] > problem.capacity(group, furnace)) continue;
        const ticks = this.board.ticksOf(step, furnace);
        this.tryAlone(
          step,
          furnace,
          ticks,
          max(ready, min(ready + this.batchDelay, this.latestEnd[step] - 2 * ticks - this.batchDelay)),
        );
        if (choice != NONE) break;
      }
      if (this.bestCost == Infinity) this.tryShared(step, ready);
      for (let at = 0; at < furnaces.length; at++) this.tryJoining(step, furnaces[at], ready);
    }
    this.board.put(step, this.bestPlace, this.bestStart);
  }

  /** Puts the step there and then, if that keeps every rule. */
  placeAt(step: i32, place: i32, start: i32): bool {
    const board = this.board;
    const problem = this.problem;
    if (start < board.ready(step)) return false;
    this.ask(step);
    const isBatch = problem.kind[step] != Kind.Single;
    if (isBatch && !problem.holds(problem.group[step], place, problem.weight[step])) return false;
    if (place < 0 && !problem.isOversize(step)) return false;
    if (isBatch && place >= 0 && board.batchAt(place, start) != NONE) {
      if (this.joinedEnd(step, place, board.lanes[place].after(start)) == NEVER) return false;
    } else {
      this.need.ticks = board.ticksOf(step, place);
      if (this.need.ticks == NONE || this.fit(this.need, place, start, start) != start) return false;
    }
    board.put(step, place, start);
    return true;
  }

  /** The first start from `ready` on all of the place's machines, or `NEVER` if that is after `latest`. */
  fit(need: Need, place: i32, ready: i32, latest: i32): i32 {
    const supplies = this.supplies;
    let start = this.fitLanes(need, place, ready, latest);
    if (!supplies) return start;
    while (start != NEVER) {
      const end = need.isBatch ? start + need.ticks : this.problem.shifts.stepEnd(place, start, need.ticks);
      const clear = supplies.clearFrom(place, start, end);
      if (clear == start) break;
      start = this.fitLanes(need, place, clear, latest);
    }
    return start;
  }

  private fitLanes(need: Need, place: i32, ready: i32, latest: i32): i32 {
    if (place >= 0) return this.board.lanes[place].fit(need, ready, latest);
    let start = ready;
    for (let tried = NONE; tried != start;) {
      tried = start;
      for (let rest = place; rest != 0; rest = others(rest))
        start = this.board.laneOf(rest).fit(need, start, latest);
    }
    return start;
  }

  private ask(step: i32): void {
    const job = this.problem.job[step];
    this.need.isBatch = this.problem.kind[step] != Kind.Single;
    this.need.pieces = this.terms.pieces[job];
    this.need.effort = this.terms.effort[job];
  }

  private tryAlone(step: i32, place: i32, ticks: i32, ready: i32): void {
    const need = this.need;
    const rate = place >= 0 ? this.problem.workingCarbon[place] : 0;
    const extra =
      ticks * (this.workWeight + this.carbonWeight * rate) + (need.isBatch ? this.batchPenalty : 0);
    need.ticks = ticks;
    const start = this.fit(
      need,
      place,
      ready,
      i32(max(-1.0, min(f64(NEVER - 1), this.bestCost - extra - ticks))),
    );
    if (start == NEVER) return;
    this.consider(
      step,
      place,
      start,
      need.isBatch ? start + ticks : this.problem.shifts.stepEnd(place, start, ticks),
      extra + this.board.laneOf(place).crowding(start),
    );
  }

  /** The largest furnaces, as many as the casting needs. */
  private tryShared(step: i32, ready: i32): void {
    const problem = this.problem;
    const group = problem.group[step];
    let place = 0;
    for (let bit = 0; place == 0 || !problem.holds(group, place, problem.weight[step]); bit++)
      if (problem.capacity(group, problem.sharing[bit]) >= 0) place -= 1 << bit;
    this.tryAlone(step, place, this.board.ticksOf(step, place), ready);
  }

  private tryJoining(step: i32, furnace: i32, ready: i32): void {
    const board = this.board;
    const lane = board.lanes[furnace];
    const room = this.problem.capacity(this.problem.group[step], furnace) - this.problem.weight[step];
    if (room < 0) return;
    for (let at = lane.after(ready); at < lane.count; at++) {
      const task = lane.tasks[at];
      if (board.load[task] > room || board.start[task] < ready) continue;
      if (this.costOf(step, board.end[task]) >= this.bestCost) return;
      const end = this.joinedEnd(step, furnace, at);
      if (end == NEVER) continue;
      const longer =
        (end - board.end[task]) * (this.workWeight + this.carbonWeight * this.problem.workingCarbon[furnace]);
      this.consider(step, furnace, board.start[task], end, longer);
    }
  }

  /** When the furnace's task at this place in its lane would end with the step in it, or `NEVER`. */
  private joinedEnd(step: i32, furnace: i32, at: i32): i32 {
    const board = this.board;
    const problem = this.problem;
    const terms = this.terms;
    const lane = board.lanes[furnace];
    const task = lane.tasks[at];
    const start = board.start[task];
    if (terms.mix[board.firstMember[task]] != terms.mix[step] || board.place[task] != furnace) return NEVER;
    if (board.isShut[task]) return NEVER;
    if (board.load[task] + problem.weight[step] > problem.capacity(problem.group[step], furnace))
      return NEVER;
    const temperature = problem.temperature[step];
    const spread = max(board.hottest[task], temperature) - min(board.coolest[task], temperature);
    if (problem.kind[step] == Kind.Treat && spread > problem.maxSpread) return NEVER;
    if (lane.withinQuota(this.need, 0, start) != start) return NEVER;
    const end = start + board.ticksOf(step, furnace, task);
    if (end == board.end[task]) return end;
    if (!lane.canLast(at, start, end - start)) return NEVER;
    const supplies = this.supplies;
    if (supplies && supplies.clearFrom(furnace, start, end) != start) return NEVER;
    for (let member = board.firstMember[task]; member != NONE; member = board.nextMember[member]) {
      if (member + 1 == problem.firstStep[problem.job[member] + 1]) continue;
      const next = board.taskOf[member + 1];
      if (next != NONE && end + problem.wait[member] > board.start[next]) return NEVER;
    }
    return end;
  }

  private costOf(step: i32, end: i32): f64 {
    return end > this.latestEnd[step] ? LATE + end : end;
  }

  private consider(step: i32, place: i32, start: i32, end: i32, extra: f64): void {
    const cost = (this.need.isBatch ? this.costOf(step, end) : f64(end)) + extra;
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.bestPlace = place;
    this.bestStart = start;
  }
}

/** A backward pass along each route, from the due date or from the next fixed task. */
function latestEnds(board: Board): StaticArray<i32> {
  const problem = board.problem;
  const terms = board.terms;
  const ends = new StaticArray<i32>(problem.stepCount);
  for (let job = 0; job < problem.jobCount; job++) {
    let next = i32(max(0.0, min(1e9, terms.due(terms.delivery[job]))));
    for (let step = problem.firstStep[job + 1] - 1; step >= problem.firstStep[job]; step--) {
      let end = next - problem.wait[step];
      const day = terms.dayOf(next);
      if (terms.overnight[step] && step + 1 < problem.firstStep[job + 1] && day < terms.dayEnds.length)
        end = min(end, day == 0 ? 0 : terms.dayEnds[day - 1] + i32(12 * terms.hour));
      ends[step] = end = max(0, end);
      next = 0;
      if (terms.fixed[step] != NONE) next = terms.fixedBy[terms.fixed[step]];
      else if (problem.kind[step] != Kind.Single) {
        const furnace = problem.furnaces[problem.group[step]][0];
        const start = problem.shifts.lastBatchStart(furnace, end, board.ticksOf(step, furnace));
        next = max(0, terms.noStart.lastStepStart(furnace, start + 1, 1));
      }
      for (
        let option = problem.firstOption[step];
        option < problem.firstOption[step + 1] && terms.fixed[step] == NONE;
        option++
      )
        next = max(
          next,
          problem.shifts.lastStepStart(problem.optionMachine[option], end, problem.optionTicks[option]),
        );
    }
  }
  return ends;
}
