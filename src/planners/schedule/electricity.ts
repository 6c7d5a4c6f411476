// A schedule's electricity as people see it: the tariff's cheap and dear hours, the power drawn, and what the timing saves.
import { greatest, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { mass, money, paragraph } from '../../messages/format';
import { momentAt } from './clock';
import { meterOf, powerOverTime, type PowerLevel } from './meter';
import type { ReportedTariff } from './report';
import type { ScheduleView, ViewMachine } from './view';

/** Hours with one figure for a kWh: money or kg of CO₂, whichever the work is timed by. */
export interface Rate {
  from: number;
  to: number;
  value: number;
  /** From -1 in the cheapest hours, through 0 at the median, to 1 in the dearest. */
  tone: number;
}

/** This share of the hours at each end has the full tone, so that one spike does not make all other hours look alike. */
const EXTREME = 0.05;

export function ratesOf({ steps, by }: ReportedTariff, until: number): Rate[] {
  const rates: Omit<Rate, 'tone'>[] = [];
  for (const { from, pricePerKwh = 0, carbonPerKwh = 0 } of steps) {
    const [value, last] = [by === 'price' ? pricePerKwh : carbonPerKwh, rates.at(-1)];
    if (from >= until || last?.value === value) continue;
    if (last) last.to = from;
    rates.push({ from, to: until, value });
  }
  const rising = rates.toSorted((a, b) => a.value - b.value);
  const quantile = (share: number): number => {
    let hours = 0;
    return rising.find(({ from, to }) => (hours += to - from) >= share * until)?.value ?? 0;
  };
  const [low, median, high] = [quantile(EXTREME), quantile(0.5), quantile(1 - EXTREME)];
  return rates.map((rate) => {
    const off = rate.value - median;
    const reach = off < 0 ? median - low : high - median;
    return { ...rate, tone: off && Math.sign(off) * Math.min(1, Math.abs(off) / reach) };
  });
}

/** A machine's tasks and wash heats as the meter takes them, by start. */
function spansOf(
  { tasks, washes = [] }: ViewMachine,
  id: string,
): { machines: string[]; start: number; end: number }[] {
  return [...tasks, ...washes.map(([start, end]) => ({ start, end }))]
    .map(({ start, end }) => ({ machines: [id], start, end }))
    .sort((a, b) => a.start - b.start);
}

/** For work, for idling between tasks, and for cold starts. */
export function kwhOf(machine: ViewMachine): number {
  const { name: id, draw, off } = machine;
  return meterOf({ machines: [{ id, ...draw, off }] }).total(spansOf(machine, id)).kwh;
}

/** Of the whole shop, or of a supply, which has a name and a limit. Idle power is left out, as it is of a limit. */
export interface PowerCurve {
  name?: string;
  limitKw?: number;
  peakKw: number;
  levels: PowerLevel[];
}

/** Rounding can make a task end an instant after the next one starts, which is no peak. */
const SLIVER_HOURS = 1e-6;

/** The whole shop's first, unless one supply feeds all that draws power. */
export function powerCurvesOf({ report, machines }: ScheduleView): PowerCurve[] {
  const metered = machines.map(({ draw: { kw }, off }, index) => ({ id: String(index), kw, off }));
  const spans = machines.flatMap((machine, index) => spansOf(machine, String(index)));
  const curveOf = (only?: number[]): PowerCurve => {
    const levels = powerOverTime({ machines: metered }, spans, only?.map(String)).filter(
      ({ from, to }) => to - from > SLIVER_HOURS,
    );
    return { levels, peakKw: greatest(levels, ({ kw }) => kw) };
  };
  const { supplies = [] } = report;
  const allKw = sum(metered, ({ kw }) => kw);
  const feedsAll = supplies.some((supply) => sum(supply.machines, (at) => metered[at]!.kw) >= allKw);
  return [
    ...(feedsAll ? [] : [curveOf()]),
    ...supplies.map(({ name, kw, machines }) => ({ ...curveOf(machines), name, limitKw: kw })),
  ];
}

/** What the timing saves in a week and costs in delivery. Nothing without a tariff, or while the search runs. */
export function describeSaving(
  { report: { tariff }, schedule: { saving } }: Pick<ScheduleView, 'report' | 'schedule'>,
  currency: string,
): { title: string; detail: string } | undefined {
  if (!tariff || !saving) return undefined;
  const words = t.power;
  const isMoney = tariff.by === 'price';
  const write = (value: number): string => (isMoney ? money(value, currency) : `${mass(value)}\u00a0CO₂`);
  // Rounded first, so that the three figures add up as they are shown.
  const [timed, earliest] = [saving.week, saving.earliest].map(({ bill, carbon }) =>
    Math.round(isMoney ? bill : carbon),
  ) as [number, number];
  const timing = words.timing[tariff.by];
  const { laterLines, mostDaysLater, moreLateLines } = saving;
  return {
    title: timed < earliest ? words.saves(timing, write(earliest - timed)) : words.savesNothing(timing),
    detail: paragraph([
      words.against(isMoney ? words.electricity(write(timed)) : write(timed), write(earliest)),
      ...(laterLines > 0
        ? [words.later(laterLines, mostDaysLater), words.moreLate(moreLateLines)]
        : [words.noneLater]),
    ]),
  };
}

/** Nothing where the file covers all of the schedule. */
export function describeTypicalWeek({
  report: { tariff, origin },
  schedule,
}: Pick<ScheduleView, 'report' | 'schedule'>): string | undefined {
  const from = tariff?.typicalFrom ?? Infinity;
  return from < schedule.makespan ? t.power.typicalFrom(momentAt(origin, from)) : undefined;
}
