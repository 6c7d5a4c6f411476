import { sortByFallingKey } from '../../core/sort';
import { Board } from './board';
import { Placer } from './placer';

const MOST_TRIES = 1000;
/** A machine is searched afresh for a task that is shorter than this share of the last one tried on it. */
const ALIKE = 0.93;

/**
 * For jobs of one single step: lifts every task, and puts each, longest first, at the best spot of all.
 * Machines only fill up, so one is passed over while its last offer, by the tick, is no better than the best in hand.
 */
export class Refill {
  private next: i32 = 0;
  private count: i32 = 0;
  private readonly order: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  /** By machine. */
  private readonly offers: StaticArray<f64>;
  private readonly offerTicks: StaticArray<f64>;
  private readonly offeredTo: StaticArray<i32>;

  constructor(
    private readonly board: Board,
    private readonly placer: Placer,
  ) {
    const problem = board.problem;
    this.order = new StaticArray<i32>(problem.stepCount);
    this.keys = new StaticArray<f64>(problem.stepCount);
    this.offers = new StaticArray<f64>(problem.machineCount);
    this.offerTicks = new StaticArray<f64>(problem.machineCount);
    this.offeredTo = new StaticArray<i32>(problem.machineCount);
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
    this.offerTicks.fill(Infinity);
    this.offeredTo.fill(-1);
  }

  placeNext(): void {
    const board = this.board;
    const placer = this.placer;
    const task = this.order[this.next++];
    placer.pull = 0;
    placer.begin(task);
    for (let option = this.likeliest(task); option >= 0; option = this.likeliest(task)) {
      const machine = board.tasks.optionPlace[option];
      const ticks = f64(max(1, board.tasks.optionTicks[option]));
      this.offers[machine] = placer.consider(option, 0, board.aim.deadline, MOST_TRIES) / ticks;
      this.offerTicks[machine] = ticks;
      this.offeredTo[machine] = task;
    }
    if (!placer.finish()) board.putEarliest(task, board.option[task], 0);
  }

  /** The option not yet tried that promises most, or −1 if none promises to beat the best. */
  private likeliest(task: i32): i32 {
    const tasks = this.board.tasks;
    let best = -1;
    let least = this.placer.value;
    for (let option = tasks.firstOption[task]; option < tasks.firstOption[task + 1]; option++) {
      const machine = tasks.optionPlace[option];
      const ticks = f64(max(1, tasks.optionTicks[option]));
      if (this.offeredTo[machine] == task) continue;
      if (ticks < ALIKE * this.offerTicks[machine]) return option;
      if (this.offers[machine] * ticks >= least) continue;
      least = this.offers[machine] * ticks;
      best = option;
    }
    return best;
  }
}
