import { Decoding } from '../papers/decoding';
import { Genes } from '../papers/genes';
import { Board } from './board';
import { FirstSchedule } from './first-schedule';
import { Placer } from './placer';
import { Terms } from './terms';

/**
 * Decodes the paper's genes around fixed work: steps are placed in the order of the sequence, each as early as it
 * can be on its gene's machine. A batch step joins a batch that ends within a day of its own, or opens one.
 */
export class SettledDecoder extends Decoding {
  private readonly board: Board;
  private readonly placer: Placer;
  /** By job: its step that comes up next. */
  private readonly next: StaticArray<i32>;

  constructor(terms: Terms) {
    super(terms.problem.stepCount);
    const problem = terms.problem;
    const board = new Board(terms);
    const placer = new Placer(board);
    this.board = board;
    this.placer = placer;
    this.next = new StaticArray<i32>(problem.jobCount);
    const first = new FirstSchedule(board, placer);
    first.build();
    board.write(this.timetable);
    this.timetable.overdue = first.overdue;
    for (let step = 0; step < problem.stepCount; step++) {
      if (step < terms.tail[problem.job[step]]) continue;
      const group = problem.group[step];
      this.optionCounts[step] =
        group < 0
          ? problem.firstOption[step + 1] - problem.firstOption[step]
          : problem.furnaces[group].length;
    }
  }

  decode(genes: Genes): void {
    const board = this.board;
    const problem = board.problem;
    board.read(this.timetable, false);
    for (let job = 0; job < problem.jobCount; job++) this.next[job] = problem.firstStep[job];
    for (let at = 0; at < problem.stepCount; at++) {
      const job = genes.sequence[at];
      const step = this.next[job]++;
      if (step >= board.terms.tail[job]) this.placer.place(step, genes.machines[step]);
    }
    board.score();
    board.write(this.timetable);
    this.makespan = board.makespan;
    this.penalty = board.penalty;
    this.carbon = board.carbon;
  }
}
