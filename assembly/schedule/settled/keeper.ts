import { Archive } from '../../core/archive';
import { FrontKeeper } from '../front';
import { Timetable } from '../timetable';
import { Board } from './board';
import { FirstSchedule } from './first-schedule';
import { Placer } from './placer';
import { Terms, Unsearched } from './terms';

/** In place of how overdue it is, this marks the earlier schedule for src/planners/schedule/decode.ts. */
const FORMER = -1;

/** Keeps the front, and behind it the earlier schedule if that still holds: one that beats it may finish some job later. */
export class SettledKeeper extends FrontKeeper {
  private former: StaticArray<i32> | null = null;
  private formerOverdue: i32 = 0;
  private written: StaticArray<i32> = new StaticArray<i32>(0);

  constructor(terms: Terms) {
    super(terms.problem);
    if (terms.hasStart && terms.unsearched == Unsearched.No) this.keepFormer(terms);
  }

  private keepFormer(terms: Terms): void {
    const board = new Board(terms);
    const first = new FirstSchedule(board, new Placer(board));
    first.build();
    if (!first.isFormer) return;
    const timetable = new Timetable(terms.problem.stepCount);
    const single = new Archive(1, timetable.numbers.length, terms.problem.counts);
    board.write(timetable);
    timetable.overdue = FORMER;
    single.add(board.makespan, board.penalty, board.carbon, timetable.numbers);
    this.former = single.write(false);
    this.formerOverdue = first.overdue;
    this.written = new StaticArray<i32>(1 + (terms.problem.mostSchedules + 1) * single.entrySize);
  }

  plan(): StaticArray<i32> {
    const front = super.plan();
    const former = this.former;
    if (!former || this.formerOverdue > this.overdue) return front;
    const written = changetype<usize>(this.written);
    memory.copy(written, changetype<usize>(front), 4 * (1 + front[0]));
    memory.copy(written + 4 * (1 + front[0]), changetype<usize>(former) + 4, 4 * former[0]);
    this.written[0] += former[0];
    return this.written;
  }
}
