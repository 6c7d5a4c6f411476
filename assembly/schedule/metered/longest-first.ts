import { sortByFallingKey } from '../../core/sort';
import { Board } from './board';
import { Placer } from './placer';

const MOST_TRIES = 1000;
/** A machine is searched afresh for a task that is shorter than this share of the last one tried on it. */
const ALIKE = 0.93;

/**
 * For jobs of one single step: lifts every task, and puts each, longest first, where it adds least.
 * Machines only fill up, so one is skipped while its last value for each tick is no better than the best in
 * hand.
 */
export class LongestFirst {
  private next: i32 = 0;
  private count: i32 = 0;
  private readonly order: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  /** By machine. */
  private readonly lastValue: StaticArray<f64>;
  private readonly lastTicks: StaticArray<f64>;
  private readonly lastTask: StaticArray<i32>;

  constructor(
    private readonly board: Board,
    private readonly placer: Placer,
  ) {
    const problem = board.problem;
    this.order = new StaticArray<i32>(problem.stepCount);
    this.keys = new StaticArray<f64>(problem.stepCount);
    this.lastValue = new StaticArray<f64>(problem.machineCount);
    this.lastTicks = new StaticArray<f64>(problem.machineCount);
    this.lastTask = new StaticArray<i32>(problem.machineCount);
  }

  /** Until then, the board is not whole. */
  get isDone(): bool {
    return this.next == this.count;
  }

  begin(): void {
    const board = this.board;
    this.next = 0;
    this.count = board.count;
    for (let index = board.count - 1; index >= 0; index--) {
      const task = (this.order[index] = board.order[index]);
      this.keys[task] = board.ticksOf(task);
      board.lift(task);
    }
    sortByFallingKey(this.order, 0, this.count, this.keys);
    this.lastTicks.fill(Infinity);
    this.lastTask.fill(-1);
  }

  placeNext(): void {
    const board = this.board;
    const placer = this.placer;
    const task = this.order[this.next++];
    placer.timeBias = 0;
    placer.begin(task);
    for (let option = this.mostPromising(task); option >= 0; option = this.mostPromising(task)) {
      const machine = board.tasks.optionPlace[option];
      const ticks = f64(max(1, board.tasks.optionTicks[option]));
      this.lastValue[machine] = placer.consider(option, 0, board.objective.deadline, MOST_TRIES) / ticks;
      this.lastTicks[machine] = ticks;
      this.lastTask[machine] = task;
    }
    if (!placer.finish()) board.putEarliest(task, board.option[task], 0);
  }

  /** The option not yet tried that promises most, or −1 if none promises to beat the best. */
  private mostPromising(task: i32): i32 {
    const tasks = this.board.tasks;
    let best = -1;
    let least = this.placer.value;
    for (let option = tasks.firstOption[task]; option < tasks.firstOption[task + 1]; option++) {
      const machine = tasks.optionPlace[option];
      const ticks = f64(max(1, tasks.optionTicks[option]));
      if (this.lastTask[machine] == task) continue;
      if (ticks < ALIKE * this.lastTicks[machine]) return option;
      if (this.lastValue[machine] * ticks >= least) continue;
      least = this.lastValue[machine] * ticks;
      best = option;
    }
    return best;
  }
}
