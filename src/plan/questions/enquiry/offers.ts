// The ways of fitting an enquiry into one schedule, and what each does to the book.
import { daysBetween, workingDaysFrom, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, range } from '../../../foundry/lists';
import type { ScheduleChoice } from '../../../foundry/scenario';
import { requireSound } from '../../../planners/planner';
import { namedTasks } from '../../../planners/schedule/by-hand/marks';
import { checkSchedulePlan } from '../../../planners/schedule/check';
import { dayDone, momentAt } from '../../../planners/schedule/clock';
import { Board } from '../../../planners/schedule/fitting/board';
import { chosenIn } from '../../../planners/schedule/picks';
import { type Job, type Task } from '../../../planners/schedule/problem';
import type { ScheduleReport } from '../../../planners/schedule/report';
import type { Setting } from '../../../planners/schedule/setting/setting';
import { viewOf } from '../../../planners/schedule/view';
import type { Steps } from '../../../planners/steps';
import type { Delayed, Offer } from './delivery';
import { insert, replay } from './insert';
import type { Rules } from './rules';
import { Timetable } from './timetable';

/** `report` must be a schedule for `book`. */
export function chosenTasks(book: Setting, report: ScheduleReport, choice: ScheduleChoice): Task[] {
  if (report.schedules.length === 0) return [];
  const view = viewOf(report, report.schedules[chosenIn(report.schedules, choice)]!);
  const board = new Board(book.problem);
  return book.names.wishesOf([...namedTasks(view).values()]).map((wish) => board.taskAt(wish));
}

/** The book's tasks under the melt limits: the one baseline of all offers. */
export function* settled(rules: Rules, tasks: readonly Task[]): Steps<Timetable> {
  const timetable = new Timetable(rules);
  yield* replay(timetable, tasks);
  return timetable;
}

export class Offers {
  private readonly lots: Job[];
  private readonly lotsByLine: Map<number, number[]>;

  constructor(
    private readonly rules: Rules,
    private readonly book: Pick<Setting, 'lots' | 'lines'>,
    private readonly baseline: Timetable,
  ) {
    this.lots = rules.problem.jobs.slice(book.lots.length);
    this.lotsByLine = groupBy(range(book.lots.length), (lot) => book.lots[lot]!.line);
  }

  /** The enquiry takes what time the book leaves free. */
  *inGaps(): Steps<Timetable> {
    const timetable = yield* settled(this.rules, this.baseline.board.tasks);
    yield* insert(timetable, this.lots);
    return timetable;
  }

  /** The enquiry goes first from hour `from` on, and the book gives way. */
  *first(from = 0): Steps<Timetable> {
    const timetable = yield* this.alone(from);
    yield* replay(timetable, this.baseline.board.tasks);
    return timetable;
  }

  /** The enquiry goes first, but as many days from now as still meet `wanted`. Nothing where not one day is spare. */
  *justInTime(wanted: Day): Steps<Timetable | undefined> {
    const days = daysBetween(this.dayOf(0), wanted);
    let [meets, misses] = [0, Math.min(days + 1, Math.floor(this.rules.horizon / 48))];
    while (misses - meets > 1) {
      const middle = (meets + misses) >> 1;
      if (this.deliveredIn(yield* this.alone(24 * middle)) <= wanted) meets = middle;
      else misses = middle;
    }
    return meets > 0 ? yield* this.first(24 * meets) : undefined;
  }

  /** @throws Error where the timetable breaks a rule of the schedule. */
  offerOf(timetable: Timetable): Offer {
    const { board } = timetable;
    requireSound(checkSchedulePlan(board.problem, { front: [{ tasks: board.tasks }], setAside: [] }));
    const heats = new Set(
      this.lots.flatMap(({ id, steps }) =>
        steps.flatMap(({ batch }, step) => (batch === 'melt' ? board.taskOf({ job: id, step })! : [])),
      ),
    );
    const days = [...heats].map(({ start }) => this.dayOf(start)).sort();
    return {
      poured: days.length > 0 ? [days[0]!, days.at(-1)!] : undefined,
      delivered: this.deliveredIn(timetable),
      lightHeats: [...heats].filter(({ light }) => light).length,
      delayed: this.delayedIn(timetable),
    };
  }

  private *alone(from: number): Steps<Timetable> {
    const timetable = new Timetable(this.rules);
    yield* insert(timetable, this.lots, from);
    return timetable;
  }

  private delayedIn(timetable: Timetable): Delayed[] {
    const delayed = [...this.lotsByLine].flatMap(([place, lots]): Delayed[] => {
      const line = this.book.lines[place]!;
      const [from, to] = [this.dayThrough(this.baseline, lots), this.dayThrough(timetable, lots)];
      const { due = to } = line;
      const late = to <= due ? undefined : from <= due ? 'made' : 'already';
      return to > from ? [{ ...line, from, to, days: daysBetween(from, to), late }] : [];
    });
    return delayed.sort((a, b) => Number(b.late === 'made') - Number(a.late === 'made') || b.days - a.days);
  }

  private deliveredIn(timetable: Timetable): Day {
    const lots = this.lots.map(({ id }) => Number(id));
    return workingDaysFrom(this.rules.calendar, this.dayThrough(timetable, lots), 1)[0]!;
  }

  private dayThrough(timetable: Timetable, lots: readonly number[]): Day {
    return dayDone(
      this.rules.origin,
      greatest(lots, (lot) => timetable.doneAt(String(lot))),
    );
  }

  private dayOf(hours: number): Day {
    return momentAt(this.rules.origin, hours).slice(0, 10);
  }
}
