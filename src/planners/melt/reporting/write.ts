import type { Day } from '../../../foundry/calendar';
import { greatest, groupBy, sum } from '../../../foundry/lists';
import type { MeltSettings } from '../../../foundry/scenario';
import { capacityFor } from '../../../foundry/shop';
import type { Steps } from '../../steps';
import type { Conflict } from '../../by-hand/seat';
import { numberer } from '../../by-hand/wishes';
import { fits } from '../../units';
import { isShare } from '../heat-tickets';
import { labelOf } from '../../label';
import type { Heat } from '../problem';
import type { Casting, CostOfAsking, MeltReport, MeltTotals, ReportedDay, ReportedHeat } from '../report';
import { flasksOn, heatsOf, loadOf, piecesIn, type Backlog, type PlannedDay } from './backlog';
import { leftOutOf } from './left-out';
import { furnacesOn } from './problems';
import { sequenced } from './sequence';

/** An answer as far as it has got. Never changed in place, so a report can be written from it at any later time. */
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
  const totals = yield* totalsOf(draft, draft.days, lastDay);
  const days: ReportedDay[] = [];
  let numbered = 0;
  const withoutDowntime = {
    ...backlog,
    shop: {
      ...backlog.shop,
      furnaces: backlog.shop.furnaces.map((furnace) => ({ ...furnace, downtime: [] })),
    },
  };
  for (const planned of totals.heats > 0 ? draft.days : []) {
    const { day } = planned;
    const wholeBook = settings.question === 'book';
    const asking = days.length === 0 || wholeBook;
    const furnaces = furnacesOn(wholeBook ? withoutDowntime : backlog, day);
    const rounds = groupBy(sequenced(backlog, planned, furnaces, asking), ({ round }) => round);
    const numberOf = numberer(backlog, 'melt', day, numbered);
    const heats = [...rounds.values()].flatMap((round) =>
      round.map((heat) =>
        reportedHeat(backlog, heat, {
          round,
          day,
          asking,
          number: numberOf({ place: heat.furnace, turn: heat.round }),
        }),
      ),
    );
    numbered = greatest(heats, ({ number }) => number, numbered);
    days.push({
      day,
      heats,
      flasks: settings.question === 'book' ? [] : [...flasksOn(backlog, draft.days, day).values()],
    });
    yield;
  }
  return {
    question: settings.question,
    today,
    method: settings.method,
    stopped,
    days,
    totals,
    plainTotals: yield* totalsOf(draft, draft.plainDays, lastDay),
    score: draft.score,
    bound: draft.bound,
    leftOut: yield* leftOutOf(backlog, draft.days, { today, lastDay, cutShort }),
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

function whyEmpty({ work, shop }: Backlog): MeltReport['empty'] {
  if (work.size === 0) return 'noOrders';
  if (shop.furnaces.length === 0) return 'noFurnaces';
  return shop.rounds === 0 ? 'noRounds' : 'nothingPourable';
}

function valueOf({ priorities }: Draft, heats: readonly Heat[]): number {
  return sum(heats, ({ pours }) => sum(pours, ({ order, kg }) => priorities.get(order)! * kg));
}

function* totalsOf(draft: Draft, days: readonly PlannedDay[], lastDay: Day): Steps<MeltTotals> {
  const { work, shop } = draft.backlog;
  const late = new Set<string>();
  const totals = { heats: 0, kg: 0, value: 0 };
  let roomKg = 0;
  for (const { day, heats } of days) {
    totals.heats += heats.length;
    totals.kg += sum(heats, loadOf);
    totals.value += valueOf(draft, heats);
    for (const { furnace, family, pours } of heats) {
      roomKg += capacityFor(
        shop.furnaces.find(({ name }) => name === furnace)!,
        family,
      );
      for (const { order } of pours) if (work.get(order)!.due < day) late.add(order);
    }
    yield;
  }
  const poured = piecesIn(draft.backlog, heatsOf(days));
  yield;
  for (const [key, { line, due }] of work)
    if (due <= lastDay && (poured.get(key) ?? 0) < line.order.quantity) late.add(key);
  return { ...totals, fill: roomKg > 0 ? Math.min(1, totals.kg / roomKg) : 0, lateLines: late.size };
}

function reportedHeat(
  backlog: Backlog,
  heat: Heat,
  { round, day, asking, number }: { round: Heat[]; day: Day; asking: boolean; number: number },
): ReportedHeat {
  const castings = heat.pours.map(({ order: key, kg }): Casting => {
    const work = backlog.work.get(key)!;
    const { order, pourToday } = work.line;
    const crew = isShare(backlog, { order: key, kg })
      ? round.filter(({ pours }) => pours.some((pour) => pour.order === key))
      : [];
    return Object.assign(labelOf(work.line), {
      pieces: crew.length > 0 ? piecesIn(backlog, crew).get(key)! : Math.round(kg / work.pouredKg),
      pouredKg: work.pouredKg,
      fromYield: order.pouredKg === undefined,
      kg,
      sharedWith: crew.filter((other) => other !== heat).map(({ furnace }) => furnace),
      flask: order.flask,
      pourC: order.pourC,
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
  return {
    number,
    round: heat.round,
    furnace: heat.furnace,
    family: heat.family,
    colour: backlog.work.get(heat.pours[0]!.order)!.family.colour,
    kg,
    capacityKg: capacityFor(furnace, heat.family),
    minKg: furnace.minKg,
    light: !fits(furnace.minKg, kg),
    castings,
  };
}
