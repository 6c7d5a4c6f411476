// What a comparison keeps of one plan.
import { daysBetween, workingDaysFrom } from '../../foundry/calendar';
import { greatest, sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { costOf, type Priced, type Prices } from '../../foundry/shop/prices';
import { HOUR_MS } from '../../planners/schedule/clock';
import { kwhOf } from '../../planners/schedule/electricity';
import { chosenIn } from '../../planners/schedule/picks';
import { viewOf } from '../../planners/schedule/view';
import type { OnePlan } from '../one-plan';
import type { Amount, Figure } from './figures';
import { undatedIn } from './undated';

export interface Outcome {
  /** A figure is missing where the plan has none, as a fill without heats. */
  figures: Partial<Record<Figure | Amount, number>>;
  /** Not yet priced, since scenarios that differ only in their prices share their searches. */
  used?: Record<Priced, number>;
  /** By line key: the days from today until it is done. Infinite for a line that gets no date. */
  days: Map<string, number>;
}

export function valueOf(
  { figures, used }: Outcome,
  figure: Figure | Amount,
  prices: Prices,
): number | undefined {
  if (figure !== 'bill' && figure !== 'cost') return figures[figure];
  if (!used) return undefined;
  // Without a tariff, every kWh has the usual price.
  const bill = figures.bill ?? used.kwh * prices.kwh;
  return figure === 'bill' ? bill : bill + costOf({ ...used, kwh: 0 }, prices);
}

export function outcomeOf(plan: OnePlan, { book, shop, settings }: Scenario): Outcome {
  const { today, melt, schedule: report, treat, grind, outlook, charges } = plan;
  const undated = undatedIn(plan, book);
  const days = new Map([
    ...outlook.dates.map(({ line, done }) => [line, daysBetween(today, done)] as const),
    ...undated.map(({ key }) => [key, Infinity] as const),
  ]);
  const [firstDay] = workingDaysFrom(shop.calendar, today, 1);
  const figures = {
    lateLines: outlook.totals.lateLines,
    daysLate: outlook.totals.daysLate,
    undated: undated.length,
    datedLines: outlook.totals.lines,
    pouredKg: sum(melt.days.find(({ day }) => day === firstDay)?.heats ?? [], ({ kg }) => kg),
    treatedKg: treat.totals.kg,
    groundPieces: grind.totals.pieces,
    scheduledKg: sum(report.lots, ({ kg }) => kg),
    heats: melt.totals.heats,
    fill: melt.totals.heats > 0 ? melt.totals.fill : undefined,
    ...(charges?.kg && { materialCost: charges.cost, materialCarbon: charges.co2Kg, chargedKg: charges.kg }),
  };
  const { schedules, origin, lines, materialCarbon } = report;
  if (schedules.length === 0) return { figures, days };

  const { schedule, machines, tasks } = viewOf(
    report,
    schedules[chosenIn(schedules, settings.schedule.choice)]!,
  );
  const tasksAt = (wanted: string): number => tasks.filter(({ stage }) => stage === wanted).length;
  const used = {
    kwh: sum(machines, kwhOf),
    fuel: sum(machines, ({ hours, draw }) => hours * draw.fuelPerHour),
    heat: sum(machines, ({ stage, tasks }) => (stage === 'melting' ? tasks.length : 0)),
    hour: sum(machines, ({ stage, hours }) => (stage === 'treatment' ? 0 : hours)),
    lateDay: figures.daysLate,
  };
  const end = greatest(lines, ({ untimedHours = 0 }) => untimedHours, schedule.makespan);
  const ofSchedule = {
    // Hour 0 is the start of the first shift, which need not be the same in two shops.
    makespan: end + (origin - Date.parse(today)) / HOUR_MS,
    loads: tasksAt('treatment'),
    kwh: used.kwh,
    ...(schedule.bill !== undefined && { bill: schedule.bill }),
    fuel: used.fuel,
    carbon: schedule.carbon - materialCarbon,
  };
  return { figures: { ...figures, ...ofSchedule }, used, days };
}
