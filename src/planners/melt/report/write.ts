import { dayAfter, daysBetween, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, range, sum } from '../../../foundry/lists';
import type { MeltSettings } from '../../../foundry/scenario';
import { capacityFor } from '../../../foundry/shop';
import { lastFamilyOf, washesOf, washFinder } from '../../../foundry/shop/washes';
import type { WashHeat } from '../../../foundry/tickets';
import type { Steps } from '../../steps';
import type { Conflict } from '../../by-hand/seat';
import { numberer } from '../../by-hand/wishes';
import { fits } from '../../units';
import { isShare } from '../tickets';
import { labelOf } from '../../label';
import { tidy } from '../../numbers';
import { works, type Heat, type MeltFurnace } from '../problem';
import { latePours } from './late';
import type { Casting, CostOfAsking, MeltReport, MeltTotals, ReportedDay, ReportedHeat } from './index';
import {
  flasksOn,
  heatsOf,
  loadOf,
  piecesIn,
  type Backlog,
  type PlannedDay,
  type Work,
} from '../from-scenario/backlog';
import { leftOutOf } from './left-out';
import { furnacesOn } from '../from-scenario/day-problem';
import { sequenced } from '../rounds/sequence';

/** An answer as far as it has got. */
export interface Draft {
  backlog: Backlog;
  settings: MeltSettings;
  today: Day;
  firstDay: Day;
  /** Of the first day, by line key. Both plans' values use these, so that they can be compared. */
  priorities: Map<string, number>;
  days: PlannedDay[];
  plainDays: PlannedDay[];
  score: number;
  bound: number;
  /** Days that were asked for are not planned. */
  cutShort: boolean;
  costOfAsking?: CostOfAsking;
  conflicts: Conflict[];
  /** Some heats were settled by people, and not searched. */
  byHand: boolean;
}

export function* writeReport(draft: Draft, stopped: boolean): Steps<MeltReport> {
  const { backlog, settings, today, cutShort } = draft;
  const lastDay = draft.days.at(-1)?.day ?? draft.firstDay;
  const lastPours = lastPoursOf(backlog, draft.days);
  const totals = yield* totalsOf(draft, draft.days, lastPours, lastDay);
  const days: ReportedDay[] = [];
  let numbered = 0;
  const withoutDowntime = {
    ...backlog,
    shop: {
      ...backlog.shop,
      furnaces: backlog.shop.furnaces.map((furnace) => ({ ...furnace, downtime: [] })),
    },
  };
  const washBefore = washHeatFinder(backlog);
  const coolingDays = greatest(backlog.shop.families, (family) => family.coolingDays);
  for (const [index, planned] of totals.heats > 0 ? draft.days.entries() : []) {
    const { day } = planned;
    const wholeBook = settings.question === 'book';
    const asking = days.length === 0 || wholeBook;
    const furnaces = furnacesOn(wholeBook ? withoutDowntime : backlog, day);
    const rounds = groupBy(sequenced(backlog, planned, furnaces, asking), ({ round }) => round);
    const numberOf = numberer(backlog, 'melt', day, numbered);
    const heats = [...rounds.values()].flatMap((round) => {
      const crews = crewsIn(backlog, round);
      return round.map((heat) =>
        reportedHeat(backlog, heat, {
          crews,
          day,
          asking,
          number: numberOf({ place: heat.furnace, turn: heat.round }),
          wash: washBefore(heat, day, furnaces),
        }),
      );
    });
    numbered = greatest(heats, ({ number }) => number, numbered);
    const recent = draft.days.slice(Math.max(0, index - coolingDays), index + 1);
    days.push({
      day,
      heats,
      flasks: settings.question === 'book' ? [] : [...flasksOn(backlog, recent, day).values()],
    });
    yield;
  }
  return {
    aim: backlog.aim,
    question: settings.question,
    today,
    method: settings.method,
    stopped,
    days,
    totals,
    plainTotals: yield* totalsOf(draft, draft.plainDays, lastPoursOf(backlog, draft.plainDays), lastDay),
    score: draft.score,
    bound: draft.bound,
    leftOut: yield* leftOutOf(backlog, draft.days, { today, lastDay, cutShort }),
    late: backlog.aim === 'onTime' ? latePours(backlog, days, lastPours) : undefined,
    costOfAsking: draft.costOfAsking,
    conflicts: draft.conflicts,
    byHand: draft.byHand,
    stages: backlog.stages,
    empty: totals.heats === 0 ? whyEmpty(backlog) : undefined,
  };
}

/** `asked` is the first day as the user wants it, `free` the same day without their wishes. */
export function costOfAsking(draft: Draft, asked: readonly Heat[], free: readonly Heat[]): CostOfAsking {
  const freeValue = valueOf(draft, free);
  const lost = (before: number, after: number): number => (fits(before, after) ? 0 : before - after);
  const minKgOf = (heat: Heat): number =>
    draft.backlog.shop.furnaces.find(({ name }) => name === heat.furnace)!.minKg;
  const valueLost = freeValue > 0 ? lost(freeValue, valueOf(draft, asked)) / freeValue : 0;
  return {
    valueLost,
    kgLost: valueLost > 0 ? lost(sum(free, loadOf), sum(asked, loadOf)) : 0,
    lightHeats: asked.filter((heat) => !fits(minKgOf(heat), loadOf(heat))).length,
  };
}

function whyEmpty({ work, shop, rounds }: Backlog): MeltReport['empty'] {
  if (work.size === 0) return 'noOrders';
  if (shop.furnaces.length === 0) return 'noFurnaces';
  return rounds === 0 ? 'noRounds' : 'nothingPourable';
}

function valueOf({ priorities }: Draft, heats: readonly Heat[]): number {
  return sum(heats, ({ pours }) => sum(pours, ({ order, kg }) => priorities.get(order)! * kg));
}

/** By line key: the day of its shipment's last piece. A line that is not wholly poured is missing. */
function lastPoursOf(backlog: Backlog, days: readonly PlannedDay[]): Map<string, Day> {
  const togetherOf = ({ line, shipment }: Work): string => (backlog.aim === 'onTime' ? shipment : line.key);
  const last = new Map<string, Day>();
  for (const { day, heats } of days)
    for (const { pours } of heats)
      for (const { order } of pours) last.set(togetherOf(backlog.work.get(order)!), day);
  const poured = piecesIn(backlog, heatsOf(days));
  return new Map(
    [...backlog.work]
      .filter(([key, { line }]) => poured.get(key) === line.order.quantity)
      .map(([key, work]) => [key, last.get(togetherOf(work))!]),
  );
}

/** Call it for each heat in turn. It gives the wash heat that must come first, in the last round that is free. */
function washHeatFinder({
  shop,
  done,
}: Backlog): (heat: Heat, day: Day, furnaces?: readonly MeltFurnace[]) => WashHeat | undefined {
  const needsWash = washFinder(washesOf(shop));
  const latest = new Map<string, { family?: string; day?: Day; round?: number }>(
    shop.furnaces.map((furnace) => [furnace.name, { family: lastFamilyOf(shop, furnace, done) }]),
  );
  return ({ furnace, family, round }, day, furnaces = []) => {
    const before = latest.get(furnace)!;
    latest.set(furnace, { family, day, round });
    if (!needsWash(before.family, family)) return undefined;
    const own = furnaces.find(({ id }) => id === furnace);
    const first = before.day === day ? before.round! + 1 : 0;
    const turn = range(round).findLast((other) => other >= first && !!own && works(own, other));
    return { turn, after: before.family! };
  };
}

function* totalsOf(
  draft: Draft,
  days: readonly PlannedDay[],
  lastPours: ReadonlyMap<string, Day>,
  lastDay: Day,
): Steps<MeltTotals> {
  const { work, shop, aim } = draft.backlog;
  const washBefore = washHeatFinder(draft.backlog);
  const totals = { heats: 0, kg: 0, value: 0, lateLines: 0, daysLate: 0, washes: 0 };
  let roomKg = 0;
  for (const { day, heats } of days) {
    totals.heats += heats.length;
    totals.kg += sum(heats, loadOf);
    totals.value += valueOf(draft, heats);
    for (const heat of heats.toSorted((a, b) => a.round - b.round)) {
      roomKg += capacityFor(
        shop.furnaces.find(({ name }) => name === heat.furnace)!,
        heat.family,
      );
      if (washBefore(heat, day)) totals.washes++;
    }
    yield;
  }
  for (const [key, { due, pourBy }] of work) {
    const poured = lastPours.get(key);
    // A plan of the whole book leaves out only what no plan can pour.
    const isLate = poured ? poured > due : aim === 'onTime' ? !!pourBy : due <= lastDay;
    if (isLate) totals.lateLines++;
    if (isLate) totals.daysLate += Math.max(1, daysBetween(due, poured ?? dayAfter(lastDay, 1)));
  }
  return { ...totals, fill: roomKg > 0 ? Math.min(1, totals.kg / roomKg) : 0 };
}

/** By line key, for each casting that is shared in the round: the heats that pour it. */
function crewsIn(backlog: Backlog, round: readonly Heat[]): Map<string, Heat[]> {
  const shares = round.flatMap(({ pours }) => pours.filter((pour) => isShare(backlog, pour)));
  return new Map(
    shares.map(({ order }) => [
      order,
      round.filter(({ pours }) => pours.some((pour) => pour.order === order)),
    ]),
  );
}

function reportedHeat(
  backlog: Backlog,
  heat: Heat,
  {
    crews,
    day,
    asking,
    number,
    wash,
  }: { crews: Map<string, Heat[]>; day: Day; asking: boolean; number: number; wash?: WashHeat },
): ReportedHeat {
  const castings = heat.pours.map(({ order: key, kg }): Casting => {
    const work = backlog.work.get(key)!;
    const { order, pourToday } = work.line;
    const crew = crews.get(key) ?? [];
    return Object.assign(labelOf(work.line), {
      pieces: crew.length > 0 ? piecesIn(backlog, crew).get(key)! : Math.round(kg / work.pouredKg),
      pouredKg: work.pouredKg,
      fromYield: order.pouredKg === undefined,
      kg,
      sharedWith: crew.filter((other) => other !== heat).map(({ furnace }) => furnace),
      flask: order.flask,
      pourC: order.pourC,
      pourBy: work.pourBy,
      late: work.due < day,
      asked: asking && !!pourToday,
    });
  });
  castings.sort(
    (first, second) =>
      Math.sign(second.sharedWith.length) - Math.sign(first.sharedWith.length) || second.kg - first.kg,
  );
  const furnace = backlog.shop.furnaces.find(({ name }) => name === heat.furnace)!;
  const kg = loadOf(heat);
  const light = !fits(furnace.minKg, kg);
  return {
    number,
    round: heat.round,
    furnace: heat.furnace,
    family: heat.family,
    colour: backlog.work.get(heat.pours[0]!.order)!.family.colour,
    kg,
    capacityKg: capacityFor(furnace, heat.family),
    minKg: furnace.minKg,
    light,
    ...(light && { piggedKg: tidy(Math.min(furnace.minKg, capacityFor(furnace, heat.family)) - kg) }),
    ...(wash && { wash }),
    castings,
  };
}
