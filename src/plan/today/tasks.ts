// A schedule's tasks by the day on which they start, in terms of the book's lines.
import type { Day } from '../../foundry/calendar';
import { addTo, groupBy } from '../../foundry/lists';
import type { Later } from '../../planners/by-hand/report';
import { dayBegun } from '../../planners/schedule/clock';
import type { ScheduleView, ViewTask } from '../../planners/schedule/view';

/** The stages from melting on at which people record work. */
const RECORDED: readonly string[] = ['melting', 'grinding', 'treatment'];

export function startDayOf({ report }: ScheduleView, { start }: ViewTask): Day {
  return dayBegun(report.origin, start);
}

/** By the name of their machine, and for each by start. */
export function tasksOn(view: ScheduleView | undefined, stage: string, day: Day): Map<string, ViewTask[]> {
  if (!view) return new Map();
  return groupBy(
    view.tasks.filter((task) => task.stage === stage && startDayOf(view, task) === day),
    ({ machines }) => view.report.machines[machines[0]!]!.name,
  );
}

export function lineOfLot({ report }: ScheduleView, lot: number): string {
  return report.lines[report.lots[lot]!.line]!.line;
}

/** By line key, in the order of the tasks. */
export function piecesIn(view: ScheduleView | undefined, tasks: readonly ViewTask[]): Map<string, number> {
  const pieces = new Map<string, number>();
  if (view)
    for (const { lots } of tasks)
      for (const lot of lots) addTo(pieces, lineOfLot(view, lot), view.lots[lot]!.pieces);
  return pieces;
}

/** By line key, for the lines that are delivered late. */
export function daysLateIn(view: ScheduleView | undefined): Map<string, number> {
  return new Map(view?.lines.flatMap(({ line, daysLate }) => (daysLate > 0 ? [[line, daysLate]] : [])));
}

/** By line key: when the lots that are next recorded at `stage`, but not on `day`, get there. */
export function laterAt(view: ScheduleView | undefined, stage: string, day: Day): Map<string, Later> {
  const later = new Map<string, Later>();
  if (!view) return later;
  const daysLate = daysLateIn(view);
  for (const [index, { tasks }] of view.lots.entries()) {
    const next = tasks.find((task) => RECORDED.includes(task.stage));
    const start = next?.stage === stage ? startDayOf(view, next) : day;
    if (start <= day) continue;
    const line = lineOfLot(view, index);
    const known = later.get(line) ?? {
      kind: 'later',
      day: start,
      lastDay: start,
      daysLate: daysLate.get(line) ?? 0,
    };
    if (start < known.day) known.day = start;
    if (start > known.lastDay) known.lastDay = start;
    later.set(line, known);
  }
  return later;
}
