import { Board } from './board';
import { bitsOf, machineOf, NEVER } from './lanes';

/** The most starts that are tried for one task at one place. */
const MOST_TRIES = 48;

/**
 * Finds where a lifted task adds least. Between two moments at which its start or its end meets a
 * change of tariff, another task, off time or a due date, that is linear in time, so only those are tried.
 */
export class Placer {
  /** What each tick of a later start counts against a spot. It packs tasks early or, if negative, late. */
  timeBias: f64 = 0;
  /** Starts tried so far. */
  effort: i32 = 0;
  /** Of the best spot so far. */
  value: f64 = 0;
  private task: i32 = 0;
  private ready: i32 = 0;
  private latestEnd: i32 = 0;
  private option: i32 = -1;
  private start: i32 = 0;
  /** The next start and the next end at which something changes. */
  private nextStart: i32 = 0;
  private nextEnd: i32 = 0;

  constructor(private readonly board: Board) {}

  begin(task: i32): void {
    this.task = task;
    this.ready = this.board.ready(task);
    this.latestEnd = this.board.latestEnd(task);
    this.option = -1;
    this.value = Infinity;
  }

  /** Tries the starts from `from` to `until`, or else the first after them, and gives the least value among them. */
  consider(option: i32, from: i32, until: i32, mostTries: i32 = MOST_TRIES): f64 {
    const board = this.board;
    const lanes = board.lanes;
    const place = board.tasks.optionPlace[option];
    const ticks = board.tasks.optionTicks[option];
    const isBatch = board.isBatch(this.task);
    let last = this.latestEnd - ticks;
    let start = max(min(from, last), this.ready);
    let least = Infinity;
    for (let tries = 0; tries < mostTries && start <= last; tries++) {
      this.effort++;
      start = lanes.earliest(place, start, last, ticks, isBatch);
      if (start == NEVER) break;
      const end = lanes.endOf(place, start, ticks, isBatch);
      if (end > this.latestEnd) break;
      const value =
        board.objective.bill * lanes.quote(place, start, end, ticks) +
        board.endValue(this.task, end) +
        this.timeBias * start;
      least = min(least, value);
      if (value < this.value) {
        this.value = value;
        this.option = option;
        this.start = start;
      }
      last = min(last, until);
      if (start >= last) break;
      start = this.startAfter(place, start, end, ticks, isBatch);
    }
    return least;
  }

  /** Puts the task at the best spot found. False if there was none. */
  finish(): bool {
    if (this.option >= 0) this.board.put(this.task, this.option, this.start);
    return this.option >= 0;
  }

  private startAfter(place: i32, start: i32, end: i32, ticks: i32, isBatch: bool): i32 {
    const board = this.board;
    const problem = board.problem;
    const meter = board.lanes.meter;
    const shifts = problem.shifts;
    if (!isBatch) end = shifts.stepStart(place, end);
    this.nextStart = meter.changeAfter(start);
    this.nextEnd = meter.changeAfter(end);
    this.noteEnd(this.latestEnd, end);
    for (let step = this.task; step >= 0; step = board.tasks.next[step]) {
      if (!board.endsJob(step)) continue;
      this.noteEnd(board.objective.deadline - problem.wait[step], end);
      const due = problem.due[problem.job[step]] - problem.wait[step];
      if (due > end && due < this.nextEnd) this.noteEnd(i32(due), end);
    }
    for (let bits = bitsOf(place); bits != 0; bits &= bits - 1) {
      const machine = machineOf(problem, place, bits);
      this.noteBookings(machine, start, end);
      this.noteOffTime(machine, start, end);
      const limits = meter.limits[machine];
      for (let index = 0; index < limits.length; index++) {
        const machines = meter.supplied[limits[index]];
        for (let at = 0; at < machines.length; at++) this.noteBookings(machines[at], start, end);
      }
    }
    if (this.nextEnd == NEVER) return this.nextStart;
    const forEnd = isBatch ? this.nextEnd - ticks : shifts.lastStepStart(place, this.nextEnd, ticks);
    return max(start + 1, min(this.nextStart, forEnd));
  }

  private noteBookings(machine: i32, start: i32, end: i32): void {
    const lanes = this.board.lanes;
    const last = lanes.end[machine];
    let booking = lanes.after(machine, start);
    if (booking < last) this.nextStart = min(this.nextStart, lanes.to[booking]);
    while (booking < last && lanes.from[booking] <= end) booking++;
    if (booking < last) this.noteEnd(lanes.from[booking], end);
  }

  private noteOffTime(machine: i32, start: i32, end: i32): void {
    const shifts = this.board.problem.shifts;
    const last = shifts.first[machine + 1];
    if (shifts.first[machine] == last) return;
    let window = shifts.windowAfter(machine, start);
    if (window < last) this.nextStart = min(this.nextStart, shifts.to[window]);
    while (window < last && shifts.from[window] <= end) window++;
    if (window < last) this.noteEnd(shifts.from[window], end);
  }

  private noteEnd(moment: i32, end: i32): void {
    if (moment > end) this.nextEnd = min(this.nextEnd, moment);
  }
}
