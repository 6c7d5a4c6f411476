// Prices or grid carbon from a file, and the typical week that stands in where the file has nothing.
import type { Moment } from '../calendar';

export const STEP_MINUTES = [5, 10, 15, 30, 60] as const;

/** On the shop's clock, where every day has 24 hours. */
export interface Series {
  /** The file's name and its column. */
  source: string;
  /** A whole number of steps after midnight. */
  from: Moment;
  /** One of `STEP_MINUTES`. */
  stepMinutes: number;
  /** For a kWh; null in a gap. At least one is a number. */
  values: (number | null)[];
}

const MINUTE = 60_000;
const DAY_MINUTES = 24 * 60;

/** Minutes since 1970 on the shop's clock. */
export const minuteOf = (moment: Moment): number => Date.parse(`${moment}Z`) / MINUTE;
export const momentAt = (minute: number): Moment => new Date(minute * MINUTE).toISOString().slice(0, 16);

export function seriesEnd({ from, stepMinutes, values }: Series): Moment {
  return momentAt(minuteOf(from) + stepMinutes * values.length);
}

/** The mean of the values at each place in a cycle of so many steps, which began in 1970. */
function meansOver(cycle: number, firstStep: number, values: Series['values']): (number | undefined)[] {
  const totals = Array.from({ length: cycle }, () => ({ total: 0, count: 0 }));
  for (const [index, value] of values.entries()) {
    if (value === null) continue;
    const place = totals[(firstStep + index) % cycle]!;
    place.total += value;
    place.count++;
  }
  return totals.map(({ total, count }) => (count > 0 ? total / count : undefined));
}

/**
 * The value at a minute of `minuteOf`. Where the file has none, it is `typical`: the file's mean for that
 * time of the week, else for that time of day, else of everything.
 */
export function seriesLookup({
  from,
  stepMinutes,
  values,
}: Series): (minute: number) => { value: number; typical: boolean } {
  const firstStep = Math.floor(minuteOf(from) / stepMinutes);
  const stepsADay = DAY_MINUTES / stepMinutes;
  const cycles = [7 * stepsADay, stepsADay, 1].map((cycle) => meansOver(cycle, firstStep, values));
  return (minute) => {
    const step = Math.floor(minute / stepMinutes);
    const value = values[step - firstStep] ?? undefined;
    if (value !== undefined) return { value, typical: false };
    const means = cycles.map((cycle) => cycle[step % cycle.length]);
    return { value: means.find((mean) => mean !== undefined)!, typical: true };
  };
}
