import { t } from '../../messages';
import { money } from '../../messages/format';
import type { TaskPin } from '../../foundry/schedule-marks';
import { dayDone, momentOf } from '../../planners/schedule/clock';
import { allDoneHours } from '../../planners/schedule/dates';
import { describeTrade } from '../../planners/schedule/explain';
import type { Scores } from '../../planners/schedule/problem';
import type { ScheduleReport } from '../../planners/schedule/report';
import { workspace } from '../shell/workspace.svelte';

/** A schedule of the front. The points of a running search have only their scores. */
export type Point = Scores & { lateLines?: number; bill?: number };

/** Beyond it, a day without its year could be mistaken. */
const HALF_A_YEAR_HOURS = 183 * 24;

/** Where and when a task or a pin is, in words. */
export function placeOf({ machines, start }: TaskPin): string {
  return start === undefined ? t.tasks.atAnyTime(machines) : t.tasks.at(machines, momentOf(start));
}

export const currency = (): string => workspace.current!.shop.prices.currency;

/** Whether the front is shown in money, and not in CO₂. */
export const isInMoney = ({ tariff }: ScheduleReport): boolean => tariff?.by === 'price';

/** What one gives and gets by taking `other` in place of `chosen`. */
export function tradeOf(report: ScheduleReport, chosen: Point, other: Point): string {
  if (!isInMoney(report)) return describeTrade(chosen, other);
  const by = Math.round(other.bill ?? 0) - Math.round(chosen.bill ?? 0);
  return t.schedule.trade(
    other.makespan - chosen.makespan,
    other.penalty - chosen.penalty,
    0,
    by === 0 ? undefined : t.power.billChange(money(Math.abs(by), currency()), by > 0),
  );
}

/** A schedule's figures in one line. */
export function summaryOf(report: ScheduleReport, { makespan, lateLines, carbon, bill }: Point): string {
  const done = allDoneHours(report, makespan);
  return t.schedule.figures(
    dayDone(report.origin, done),
    report.lines.some(({ due }) => due) ? lateLines : undefined,
    carbon - report.materialCarbon,
    done > HALF_A_YEAR_HOURS,
    isInMoney(report) && bill !== undefined ? money(bill, currency()) : undefined,
  );
}
