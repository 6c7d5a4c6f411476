// A spreadsheet that expects the month first takes 08/01/2027 for 1 August, and leaves 22/01/2027 as text.
import { daysBetween, type Day } from '../../foundry/calendar';
import { t } from '../../messages';
import type { Cell } from '../grid';
import type { DateOrder } from '../reading';
import type { Column } from '../table/columns';
import { writtenTexts, type Readings } from './convention';
import { cellsOf, type Context } from './outcome';

/** So many stored dates, none of them after a 12th, are no chance. */
const MANY_DATES = 3;

const swapped = (day: Day): Day => `${day.slice(0, 4)}-${day.slice(8)}-${day.slice(5, 7)}`;

/** Gives the day that a stored date stands for. Asks where the column bears the marks of a swap. */
export function storedDays(
  column: Column,
  { table, options, feedback }: Context,
  read: (text: string) => Readings<DateOrder, Day>,
): (day: Day) => Day {
  const cells = cellsOf(table, column);
  const stored = cells.filter((cell): cell is Cell & { day: Day } => !!cell.day && cell.day < '2999');
  const written = writtenTexts(cells)
    .map(read)
    .filter(({ dmy, mdy }) => dmy !== mdy);
  const changing = [...new Set(stored.map(({ day }) => day))].filter((day) => day !== swapped(day));
  const bearsMarks =
    written.length > 0 &&
    changing.length > 0 &&
    written.every(({ dmy, mdy }) => !dmy || !mdy) &&
    stored.every(({ day }) => Number(day.slice(8)) <= 12);
  const told = column.choice.swapped ?? options.otherwise?.swapped;
  if (!bearsMarks || told === false) return (day) => day;
  if (told) {
    feedback.note(t.sheets.swappedBack(column.heading));
    return (day) => (day < '2999' ? swapped(day) : day);
  }

  const sure = (written[0]!.dmy ?? written[0]!.mdy)!;
  const spread = (days: Day[]): number =>
    days.reduce((sum, day) => sum + Math.abs(daysBetween(sure, day)), 0);
  if (changing.length >= MANY_DATES || spread(changing.map(swapped)) < spread(changing)) {
    const day = changing[0]!;
    feedback.ask({
      kind: 'dates',
      text: t.sheets.whetherSwapped(
        column.heading,
        table.rows[cells.findIndex((cell) => cell.day === day)]!.number,
      ),
      answers: [true, false].map((answer) => ({
        label: t.sheets.swappedAnswer(answer, answer ? swapped(day) : day),
        mapping: { columns: { [column.index]: { swapped: answer } } },
      })),
    });
  }
  return (day) => day;
}
