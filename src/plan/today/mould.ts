// The moulding lists as people read them. Plain data that is stored as it is.
import { mouldsFor } from '../../foundry/book/moulds';
import type { Day } from '../../foundry/calendar';
import { groupBy, sum } from '../../foundry/lists';
import { linesByKey } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import { labelOf, type LineLabel } from '../../planners/label';
import type { MeltReport } from '../../planners/melt/report';
import { tidy } from '../../planners/numbers';
import type { ScheduleView, ViewTask } from '../../planners/schedule/view';
import { daysLateIn, lineOfLot, startDayOf } from './tasks';

/** The moulds of one line on one list. */
export interface MouldLot extends LineLabel {
  pieces: number;
  /** The castings' weight. */
  kg: number;
  moulds: number;
  /** Where the order names a type of flask. */
  flasks?: { type: string; count: number };
  /** Those that pour it, by number. */
  heats: { number: number; day: Day }[];
  /** Its line is delivered late. */
  late: boolean;
}

/** What one moulding line begins on one day. */
export interface MouldList {
  day: Day;
  place: string;
  /** From 1: the moulding line's place in the shop. */
  number: number;
  hours: number;
  /** In the order of moulding. */
  lots: MouldLot[];
}

export interface MouldReport {
  /** The first working day. It may have no lists. */
  today: Day;
  /** The day on which the plan was made, where that is no working day. */
  made?: Day;
  /** By day, then by number. None is empty. */
  lists: MouldList[];
}

export function readMoulding(
  { book }: Scenario,
  view: ScheduleView | undefined,
  today: Day,
  melt: MeltReport,
): MouldReport {
  if (!view) return { today, lists: [] };
  const [lines, daysLate] = [linesByKey(book), daysLateIn(view)];
  const pourDays = new Map(melt.days.flatMap(({ day, heats }) => heats.map(({ number }) => [number, day])));
  const places = view.report.machines.filter(({ stage }) => stage === 'moulding').map(({ name }) => name);

  const lotsOf = (tasks: ViewTask[]): MouldLot[] =>
    [
      ...groupBy(
        tasks.flatMap((task) => task.lots),
        (lot) => lineOfLot(view, lot),
      ),
    ].flatMap(([key, members]) => {
      const line = lines.get(key);
      if (!line) return [];
      const { flask, flasksPerPiece = 1 } = line.order;
      const lots = members.map((lot) => view.lots[lot]!);
      const moulds = sum(lots, ({ pieces }) => mouldsFor(line.order, pieces));
      const numbers = [...new Set(lots.flatMap(({ heat }) => heat ?? []))].sort((a, b) => a - b);
      return {
        ...labelOf(line),
        pieces: sum(lots, ({ pieces }) => pieces),
        kg: tidy(sum(lots, ({ kg }) => kg)),
        moulds,
        flasks: flask === undefined ? undefined : { type: flask, count: moulds * flasksPerPiece },
        heats: numbers.flatMap((number) =>
          pourDays.has(number) ? { number, day: pourDays.get(number)! } : [],
        ),
        late: daysLate.has(key),
      };
    });

  const byDay = groupBy(
    view.tasks.filter(({ stage }) => stage === 'moulding'),
    (task) => startDayOf(view, task),
  );
  const lists = [...byDay].flatMap(([day, tasks]) => {
    const byPlace = groupBy(tasks, ({ machines }) => view.report.machines[machines[0]!]!.name);
    return places.map((place, index) => {
      const own = byPlace.get(place) ?? [];
      return { day, place, number: index + 1, hours: sum(own, ({ hours }) => hours), lots: lotsOf(own) };
    });
  });
  return { today, lists: lists.filter(({ lots }) => lots.length > 0) };
}

export function mouldsOn(lists: readonly MouldList[]): number {
  return sum(lists, ({ lots }) => sum(lots, ({ moulds }) => moulds));
}
