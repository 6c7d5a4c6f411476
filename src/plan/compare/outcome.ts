// What a comparison keeps of one search's report.
import { daysBetween, workingDaysFrom } from '../../foundry/calendar';
import { greatest, sum } from '../../foundry/lists';
import { costOf, type Priced, type Prices } from '../../foundry/shop/prices';
import type { Scenario } from '../../foundry/scenario';
import type { PlannerReports } from '../../planners';
import type { GrindReport } from '../../planners/grind/report';
import type { MeltReport } from '../../planners/melt/report';
import { HOUR_MS } from '../../planners/schedule/clock';
import { chosenIn } from '../../planners/schedule/picks';
import type { ScheduleReport } from '../../planners/schedule/report';
import { viewOf } from '../../planners/schedule/view';
import type { TreatReport } from '../../planners/treat/report';
import type { Figure } from './figures';
import type { Part } from './inputs';
import { undatedIn } from './undated';
import type { OnePlan } from '../one-plan';
import type { Line } from '../../foundry/order';

export interface Outcome {
  /** A figure is missing where the plan has none, as a fill without heats. */
  figures: Partial<Record<Figure, number>>;
  /** Not yet priced, since scenarios that differ only in their prices share their searches. */
  used?: Record<Priced, number>;
  /**
   * By line key, in days from the start of today: when a line is first poured, or when it is finished.
   * Infinite for a line that is left out.
   */
  days?: Map<string, number>;
}

export function outcomeOf<Name extends Part>(
  part: Name,
  report: PlannerReports[Name],
  scenario: Scenario,
): Outcome {
  const readers: { [Each in Part]: (report: PlannerReports[Each], scenario: Scenario) => Outcome } = {
    melt: ofMelt,
    treat: ofTreatment,
    grind: ofGrinding,
    shop: ofSchedule,
  };
  return readers[part](report, scenario);
}

export function valueOf({ figures, used }: Outcome, figure: Figure, prices: Prices): number | undefined {
  return figure === 'cost' ? used && costOf(used, prices) : figures[figure];
}

function ofMelt(
  { aim, question, today, days, totals, leftOut }: MeltReport,
  { shop, settings }: Scenario,
): Outcome {
  // The report counts up to its own last day, which comes early for a shop that can pour nothing more.
  const dayCount = question === 'days' ? settings.melt.days : 1;
  const lastDay = workingDaysFrom(shop.calendar, days[0]?.day ?? today, dayCount).at(-1)!;
  const late = new Set(
    leftOut.filter(({ due }) => due && (question === 'book' || due <= lastDay)).map(({ line }) => line),
  );
  const firstPoured = new Map(leftOut.map(({ line }) => [line, Infinity]));
  for (const { day, heats } of days.toReversed())
    for (const casting of heats.flatMap(({ castings }) => castings)) {
      firstPoured.set(casting.line, daysBetween(today, day));
      if (casting.late) late.add(casting.line);
    }
  const { heats, kg, fill } = totals;
  const lateness =
    aim === 'onTime'
      ? { pouredLate: totals.lateLines, daysPouredLate: totals.daysLate }
      : { pouredLate: late.size };
  return {
    figures: { heats, pouredKg: kg, fill: heats > 0 ? fill : undefined, ...lateness },
    days: firstPoured,
  };
}

function ofTreatment({ totals: { loads, kg, fill } }: TreatReport): Outcome {
  return { figures: { loads, treatedKg: kg, loadFill: loads > 0 ? fill : undefined } };
}

function ofGrinding({ totals, leftOut, grinders }: GrindReport): Outcome {
  return {
    figures: {
      groundPieces: totals.pieces,
      waitingPieces: sum(leftOut, ({ pieces }) => pieces),
      busiest: greatest(grinders, ({ inToday, workload }) => (inToday ? workload.effort : 0)),
    },
  };
}

function ofSchedule(report: ScheduleReport, { settings }: Scenario): Outcome {
  const { setAside, origin, today, schedules } = report;
  const neverDone = setAside.filter(({ due }) => due).length;
  const days = new Map(setAside.map(({ line }) => [line, Infinity]));
  const work = { scheduledKg: sum(report.lots, ({ kg }) => kg), setAside: setAside.length };
  if (schedules.length === 0) return { figures: { ...work, lateLines: neverDone }, days };

  const { schedule, lines, machines } = viewOf(
    report,
    schedules[chosenIn(schedules, settings.schedule.choice)]!,
  );
  // Hour 0 is the start of the first shift, which need not be the same in two shops.
  const fromToday = (hours: number): number => hours + (origin - Date.parse(today)) / HOUR_MS;
  // Work that ends at midnight belongs to the day before.
  for (const { line, done } of lines) days.set(line, fromToday(done) / 24 - 1e-6);
  const heats = machines.flatMap(({ stage, tasks }) => (stage === 'melting' ? tasks : []));
  const used = {
    kwh: sum(machines, ({ hours, idleHours, draw }) => hours * draw.kw + idleHours * draw.idleKw),
    fuel: sum(machines, ({ hours, draw }) => hours * draw.fuelPerHour),
    heat: heats.length,
    hour: sum(machines, ({ stage, hours }) => (stage === 'treatment' ? 0 : hours)),
    lateDay: sum(lines, ({ daysLate }) => daysLate),
  };
  const figures = {
    ...work,
    lateLines: schedule.lateLines + neverDone,
    daysLate: used.lateDay,
    makespan: fromToday(schedule.makespan),
    kwh: used.kwh,
    fuel: used.fuel,
    carbon: schedule.carbon - report.materialCarbon,
  };
  return { figures, used, days };
}

/** A line that is due and gets no date counts as late. */
export function lateLinesIn(plan: OnePlan, book: readonly Line[]): number {
  return plan.outlook.totals.lateLines + undatedIn(plan, book).filter(({ order }) => order.due).length;
}
