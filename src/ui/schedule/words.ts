import { t } from '../../messages';
import type { TaskPin } from '../../foundry/schedule-marks';
import { dayDone, momentOf } from '../../planners/schedule/clock';
import { allDoneHours } from '../../planners/schedule/dates';
import type { Scores } from '../../planners/schedule/problem';
import type { ScheduleReport } from '../../planners/schedule/report';

/** Beyond it, a day without its year could be mistaken. */
const HALF_A_YEAR_HOURS = 183 * 24;

/** Where and when a task or a pin is, in words. */
export function placeOf({ machines, start }: TaskPin): string {
  return start === undefined ? t.tasks.atAnyTime(machines) : t.tasks.at(machines, momentOf(start));
}

/** A schedule's figures in one line. */
export function summaryOf(
  report: ScheduleReport,
  { makespan, lateLines, carbon }: Scores & { lateLines?: number },
): string {
  const done = allDoneHours(report, makespan);
  return t.schedule.figures(
    dayDone(report.origin, done),
    lateLines,
    carbon - report.materialCarbon,
    done > HALF_A_YEAR_HOURS,
  );
}
