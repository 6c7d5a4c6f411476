import type { Scenario } from '../../foundry/scenario';
import { sum } from '../../foundry/lists';
import { linesByKey } from '../../foundry/order';
import type { MeltReport } from '../../planners/melt/report';
import { chosenIn } from '../../planners/schedule/picks';
import type { ReportedSchedule, ScheduleReport } from '../../planners/schedule/report';
import { delayOf, viewOf, type ScheduleView } from '../../planners/schedule/view';
import type { DeliveryTotals, LineDate } from './outlook';

/** A search reads each of its schedules several times. */
const views = new WeakMap<ReportedSchedule, ScheduleView>();

/** Nothing where nothing could be scheduled. */
export function chosenView({ settings }: Scenario, report: ScheduleReport): ScheduleView | undefined {
  const schedule = report.schedules[chosenIn(report.schedules, settings.schedule.choice)];
  if (schedule && !views.has(schedule)) views.set(schedule, viewOf(report, schedule));
  return schedule && { ...views.get(schedule)!, report };
}

export function datesOf({ book }: Scenario, view: ScheduleView | undefined, melt: MeltReport): LineDate[] {
  const lines = linesByKey(book);
  const pours = new Map(melt.late?.map((pour) => [pour.line, pour]));
  return (view?.lines ?? []).map((own) => {
    const { line, order, part, customer, alloy, due, planned: done, daysLate, estimate } = own;
    const promised = lines.get(line)?.promised;
    const date = { line, order, part, customer, alloy, due, done, daysLate, estimate, promised };
    if (daysLate === 0 && !(promised && done > promised)) return date;
    const [last] = own.lots.map((lot) => view!.lots[lot]!).sort((a, b) => b.done - a.done);
    return { ...date, pour: pours.get(line), delay: last && delayOf(view!.report, last, own) };
  });
}

export function totalsOf(dates: readonly Pick<LineDate, 'daysLate'>[]): DeliveryTotals {
  return {
    lines: dates.length,
    lateLines: dates.filter(({ daysLate }) => daysLate > 0).length,
    daysLate: sum(dates, ({ daysLate }) => daysLate),
  };
}
