// What a melting furnace can do in a day.
import { isWorkingDay, weekdayOf, type Day } from '../calendar';
import { greatest, range, sum } from '../lists';
import { turnsDown } from './downtime';
import type { Furnace, Shop } from './index';
import { timingOf } from './tariff';
import type { TreatmentFurnace } from './treatment';
import { stretchesOn, typicalMelting, typicalTreating, type Running } from './works';

/** For a tonne of capacity. An estimate: about ten hours of keeping a typical furnace hot. */
const COLD_START_KWH = 60;

const heatsWanted = ({ rounds }: Shop, { heats }: Furnace, weekday: number): number =>
  heats?.[weekday - 1] ?? rounds;

const fullHeatHours = ({ setupHours, hoursPerTonne }: Running, capacityKg: number): number =>
  setupHours + (hoursPerTonne * capacityKg) / 1000;

const largestKg = ({ capacityKg, familyCapacities }: Furnace): number =>
  greatest(familyCapacities, ({ kg }) => kg, capacityKg);

/**
 * Its own figures, else typical ones. A shop that makes more heats on its longest day than a
 * typical furnace could has a quicker one. A typical cold start counts only under a tariff.
 */
export function runningOf(shop: Shop, furnace: Furnace): Running {
  if (furnace.running) return furnace.running;
  const typical = typicalMelting(furnace.capacityKg);
  const { workingDays } = shop.calendar;
  const [longest = []] = workingDays
    .map((weekday) => stretchesOn(shop.works, weekday).map(({ from, to }) => to - from))
    .sort((a, b) => sum(b, Number) - sum(a, Number));
  const wanted = greatest(workingDays, (weekday) => heatsWanted(shop, furnace, weekday));
  const [hours] = longest
    .flatMap((length) => range(wanted).map((heats) => length / (heats + 1)))
    .sort((a, b) => b - a)
    .slice(wanted - 1);
  const share = Math.min(1, (hours ?? Infinity) / fullHeatHours(typical, largestKg(furnace)));
  return {
    ...typical,
    setupHours: typical.setupHours * share,
    hoursPerTonne: typical.hoursPerTonne * share,
    kw: Math.round(typical.kw / share),
    ...(timingOf(shop) && { coldStartKwh: Math.round((COLD_START_KWH * furnace.capacityKg) / 1000) }),
  };
}

/** The full heats that fit into the weekday's shifts. A heat does not pause over a break. */
export function heatsInShifts(shop: Shop, furnace: Furnace, weekday: number): number {
  const hours = fullHeatHours(runningOf(shop, furnace), largestKg(furnace));
  return sum(stretchesOn(shop.works, weekday), ({ from, to }) => Math.floor((to - from) / hours + 1e-9));
}

/** Monday is 1. */
export function heatsOn(shop: Shop, furnace: Furnace, weekday: number): number {
  if (!shop.calendar.workingDays.includes(weekday)) return 0;
  return Math.min(heatsWanted(shop, furnace, weekday), heatsInShifts(shop, furnace, weekday));
}

/** The most heats that any furnace makes on any day. */
export function mostRounds(shop: Shop): number {
  return greatest(shop.furnaces, (furnace) =>
    greatest(shop.calendar.workingDays, (weekday) => heatsOn(shop, furnace, weekday)),
  );
}

/** The rounds, from 0, in which the furnace can melt on `day`: its weekday's, less downtime. */
export function roundsOn(shop: Shop, furnace: Furnace, day: Day): number[] {
  const heats = isWorkingDay(shop.calendar, day) ? heatsOn(shop, furnace, weekdayOf(day)) : 0;
  const down = turnsDown(shop, furnace, day, heats);
  return range(heats).filter((round) => !down.includes(round));
}

/** The most loads that could start in the day's shifts, if each took only the furnace's least time. */
export function loadsInShifts({ works }: Shop, furnace: TreatmentFurnace, day: Day): number {
  const stretches = stretchesOn(works, weekdayOf(day));
  const { setupHours } = furnace.running ?? typicalTreating(furnace.capacityKg);
  return stretches.length && Math.ceil((stretches.at(-1)!.to - stretches[0]!.from) / setupHours);
}
