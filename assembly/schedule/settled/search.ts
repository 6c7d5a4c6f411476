import { Status } from '../../core/search';
import { FrontSearch } from '../front';
import { Timetable } from '../timetable';
import { Board } from './board';
import { Opening } from './opening';
import { Placer } from './placer';
import { Terms } from './terms';

/** Serial schedule generation around the fixed tasks: the earlier schedule as far as it holds, then by due date. */
export class SettledSearch extends FrontSearch {
  constructor(private readonly terms: Terms) {
    super(terms.problem);
  }

  step(_spent: f64): Status {
    const board = new Board(this.terms);
    const opening = new Opening(board, new Placer(board));
    const timetable = new Timetable(this.problem.stepCount);
    opening.open();
    board.write(timetable);
    timetable.overdue = opening.overdue;
    this.offer(board.makespan, board.penalty, board.carbon, timetable);
    return Status.Finished;
  }
}
