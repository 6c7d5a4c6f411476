// Electricity by the hour: what a kWh costs and emits at each time, and the supplies that machines share.
import type { Day, Moment } from '../calendar';
import type { Shop } from './index';
import { seriesLookup, type Series } from './series';

/** Hours of the day with a price of their own. */
export interface Band {
  /** Hours from midnight. One that runs through midnight ends after 24, as a shift does. */
  from: number;
  to: number;
  pricePerKwh: number;
  /** Monday is 1. Every day where it is missing. The weekday and month are those of the hour that is priced. */
  weekdays?: number[];
  /** January is 1. All year where it is missing. */
  months?: number[];
}

/** The `kw` of its machines that work at one moment add up to at most its own. */
export interface Supply {
  /** Unique in the shop. */
  name: string;
  /** Names of furnaces and machines. */
  machines: string[];
  kw: number;
}

export const TIMINGS = ['price', 'carbon'] as const;
export type Timing = (typeof TIMINGS)[number];

export interface Power {
  /** Of bands that overlap, the last holds. Hours in no band cost the shop's usual price. */
  bands?: Band[];
  /** Money a kWh, in place of the bands. */
  prices?: Series;
  /** Money a kWh on top of `prices`: grid fees, taxes and the supplier's margin. */
  surcharge?: number;
  /** kg of CO₂ a kWh, in place of the shop's grid factor. */
  carbon?: Series;
  supplies?: Supply[];
  /** Counts where both vary by the hour; see `timingOf`. */
  timeBy?: Timing;
}

/** It holds until the next one begins. */
export interface TariffStep {
  /** Hours from the origin. */
  from: number;
  pricePerKwh: number;
  carbonPerKwh: number;
}

export interface TariffSteps {
  /** Rising from hour 0. Neighbours differ. */
  steps: TariffStep[];
  /** The first of these hours that a file does not cover, so that its typical week stands in. */
  typicalFrom?: Moment;
}

const MINUTE = 60_000;
const DAY_MINUTES = 24 * 60;

/** A valley, and two peaks, around the usual price: the shape of Guangdong's tariff of 2025. */
export function typicalBands(usualPrice: number): Band[] {
  const times = (factor: number): number => Number((factor * usualPrice).toFixed(3));
  return [
    { from: 0, to: 8, pricePerKwh: times(0.38) },
    { from: 10, to: 12, pricePerKwh: times(1.7) },
    { from: 14, to: 19, pricePerKwh: times(1.7) },
  ];
}

/** The shop as a plan reads it. Of the prices, only the usual one for a kWh counts, and only under a tariff. */
export function asPlanned(shop: Shop): object {
  const usesUsualPrice = timingOf(shop) && !shop.power?.prices;
  return { ...shop, prices: usesUsualPrice ? shop.prices.kwh : undefined, typical: undefined };
}

export function variesByHour({ power }: Pick<Shop, 'power'>, what: Timing): boolean {
  return Boolean(what === 'carbon' ? power?.carbon : (power?.prices ?? power?.bands?.length));
}

/** What the plan times its work by: the user's choice, if that varies by the hour. Undefined without a tariff. */
export function timingOf(shop: Pick<Shop, 'power'>): Timing | undefined {
  return [shop.power?.timeBy ?? 'price', ...TIMINGS].find((what) => variesByHour(shop, what));
}

function bandAt(bands: readonly Band[], month: number, weekday: number, hour: number): Band | undefined {
  return bands.findLast(
    ({ from, to, weekdays, months }) =>
      ((hour >= from && hour < to) || hour + 24 < to) &&
      (weekdays?.includes(weekday) ?? true) &&
      (months?.includes(month) ?? true),
  );
}

/** Minutes into a day at which the price or the carbon may change, in order. */
function changesInADay({ bands = [], prices, carbon }: Power): number[] {
  const minutes = new Set([0]);
  if (!prices)
    for (const { from, to } of bands)
      for (const hour of [from, to]) minutes.add(Math.round(60 * hour) % DAY_MINUTES);
  for (const series of [prices, carbon])
    if (series) for (let minute = 0; minute < DAY_MINUTES; minute += series.stepMinutes) minutes.add(minute);
  return [...minutes].sort((a, b) => a - b);
}

/**
 * The tariff for so many hours from `origin`, a moment or a day's midnight. The shop's clock has 24 hours
 * every day. What does not vary by the hour has the shop's usual figure. Undefined without a tariff.
 */
export function tariffSteps(shop: Shop, origin: Day | Moment, hours: number): TariffSteps | undefined {
  if (!shop.power || !timingOf(shop)) return undefined;
  const { bands = [], prices, carbon, surcharge = 0 } = shop.power;
  const first = Date.parse(`${origin.includes('T') ? origin : `${origin}T00:00`}Z`) / MINUTE;
  const [priceAt, carbonAt] = [prices && seriesLookup(prices), carbon && seriesLookup(carbon)];
  const changes = changesInADay(shop.power);
  const steps: TariffStep[] = [];
  let typicalFrom: Moment | undefined;

  function add(minute: number): void {
    const date = new Date(minute * MINUTE);
    const [price, grid] = [priceAt?.(minute), carbonAt?.(minute)];
    if (price?.typical || grid?.typical) typicalFrom ??= date.toISOString().slice(0, 16);
    // The middle of the minute, so that rounding cannot put a band's own start outside it.
    const hour = ((minute % DAY_MINUTES) + 0.5) / 60;
    const pricePerKwh = price
      ? price.value + surcharge
      : (bandAt(bands, date.getUTCMonth() + 1, date.getUTCDay() || 7, hour)?.pricePerKwh ?? shop.prices.kwh);
    const carbonPerKwh = grid?.value ?? shop.works.emissions.grid.value;
    const last = steps.at(-1);
    if (last?.pricePerKwh !== pricePerKwh || last.carbonPerKwh !== carbonPerKwh)
      steps.push({ from: (minute - first) / 60, pricePerKwh, carbonPerKwh });
  }

  add(first);
  const end = first + 60 * hours;
  for (let midnight = first - (first % DAY_MINUTES); midnight < end; midnight += DAY_MINUTES)
    for (const change of changes)
      if (midnight + change > first && midnight + change < end) add(midnight + change);
  return { steps, ...(typicalFrom && { typicalFrom }) };
}
