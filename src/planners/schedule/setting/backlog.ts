// From a scenario's book to lots with their routes and step times.
import { compareDays, dayAfter, type Day } from '../../../foundry/calendar';
import { castingKgOf, familyFinder, pouredKgOf } from '../../../foundry/shop/families';
import { addTo, groupBy, sum } from '../../../foundry/lists';
import type { Line, Order } from '../../../foundry/order';
import { placeNamed, type Route } from '../../../foundry/book/route';
import { sparesFinder } from '../../../foundry/book/spares';
import type { Scenario, ScheduleScope } from '../../../foundry/scenario';
import type { Family, Shop } from '../../../foundry/shop';
import { cycleFinder } from '../../../foundry/shop/treatment';
import { portionsOf } from '../../../foundry/book/waiting';
import { hoursGiven } from '../../../foundry/shop/works';
import { labelOf, type LineLabel } from '../../label';
import type { Job, Step } from '../problem';
import type { Gaps, Lot, Reason, ReportedLine, SetAsideLine } from '../report';
import type { Equipment } from './equipment';
import type { Melts, TimedMelt } from './issued-heats';
import { mostPieces, type Piece } from './lot-size';
import { longestShiftHours } from './off-time';
import {
  issuedLots,
  isUnmelted,
  lotsOf,
  MOST_LOTS,
  withCooling,
  withoutMelted,
  type Portion,
} from './portions';

const SCOPE_DAYS: Record<ScheduleScope, number | undefined> = { twoWeeks: 14, fourWeeks: 28, all: undefined };

export interface Backlog {
  lines: ReportedLine[];
  lots: Lot[];
  /** One for each lot, still without due hours. Its id is its place. */
  jobs: Job[];
  /** The places of the lots that begin with an issued heat, each with that heat. */
  melts: [lot: number, melt: TimedMelt][];
  setAside: SetAsideLine[];
  gaps: Gaps;
}

export function backlogOf(
  { book, shop, settings, schedule }: Scenario,
  equipment: readonly Equipment[],
  today: Day,
  { issued, pours }: Melts,
): Backlog {
  const backlog: Backlog = {
    lines: [],
    lots: [],
    jobs: [],
    melts: [],
    setAside: [],
    gaps: { later: 0, done: 0, noRecipe: 0, unknownStage: 0 },
  };
  const [familyOf, cycleOf, sparesOf] = [familyFinder(shop), cycleFinder(shop), sparesFinder(shop)];
  const byStage = groupBy(equipment, ({ stage }) => stage);
  const shiftHours = longestShiftHours(shop);
  const days = SCOPE_DAYS[settings.schedule.scope];
  const lastDue = days && dayAfter(today, days);

  const heatsOf = groupBy(
    issued.flatMap((melt) => [...melt.pieces!].map(([key, pieces]) => ({ key, pieces, melt }))),
    ({ key }) => key,
  );
  const poursOf = groupBy(pours, ({ line }) => line);
  const pinned = new Set(schedule?.pins.flatMap(({ steps }) => steps.map(({ line }) => line)));

  for (const line of book.toSorted((a, b) => compareDays(a.order.due, b.order.due))) {
    const { order } = line;
    const family = familyOf(order.alloy)!;
    const cycle = cycleOf(order);
    const route = family.route ?? shop.works.route;
    const treated = typeof cycle === 'object';
    const ahead = stagesAhead(line, route, sparesOf(line));
    const portions = ahead
      .flatMap((portion) =>
        route[route.length - portion.stages.length - 1] === 'melting'
          ? withCooling(portion, poursOf.get(line.key) ?? [], coolingHoursOf(family))
          : portion,
      )
      .map((portion) => ({
        ...portion,
        stages: portion.stages.filter((stage) => treated || stage !== 'treatment'),
      }))
      .filter(({ stages }) => stages.length > 0);
    const heats = heatsOf.get(line.key) ?? [];
    const isLater =
      lastDue && !(order.due && order.due <= lastDue) && heats.length === 0 && !pinned.has(line.key);
    if (portions.length === 0 || isLater) {
      backlog.gaps[portions.length === 0 ? 'done' : 'later']++;
      continue;
    }

    const kg = castingKgOf(order, family);
    const piece: Piece = {
      id: '',
      steps: [],
      kg,
      pieceKg: kg,
      pouredKg: pouredKgOf(order, family),
      family: family.name,
      pourC: order.pourC,
      ...(treated && cycle),
    };
    const labelFor = (parts: Portion[]): LineLabel & { pieces: number; kg: number } => {
      const pieces = sum(parts, (part) => part.pieces);
      return { ...labelOf(line), pieces, kg: pieces * kg };
    };
    const limitAt = (stage: string): number | Reason =>
      mostPieces(piece, stage, byStage.get(stage) ?? [], shiftHours);
    const fixed = issuedLots(heats, portions, limitAt);
    const rest = withoutMelted(
      portions,
      sum(heats, ({ pieces }) => pieces),
    );
    const free: Portion[] | Reason = line.hold
      ? { kind: 'held' }
      : shiftHours === 0
        ? { kind: 'noShifts' }
        : lotsOf(rest, limitAt, Math.max(0, MOST_LOTS - backlog.lots.length));
    if (!Array.isArray(free) && rest.length > 0) backlog.setAside.push({ ...labelFor(rest), reason: free });
    else if (fixed.reason) backlog.setAside.push({ ...labelFor(fixed.lots), reason: fixed.reason });
    const sizes = [...fixed.lots, ...(Array.isArray(free) ? free : [])].sort(
      (a, b) => a.stages.length - b.stages.length,
    );
    if (sizes.length === 0) continue;

    if (placeNamed(route, order.stage) === undefined) backlog.gaps.unknownStage++;
    if (cycle === 'missing' && ahead.some(({ stages }) => stages.includes('treatment')))
      backlog.gaps.noRecipe++;
    for (const { pieces, stages, melt, releaseHours } of sizes) {
      if (melt) backlog.melts.push([backlog.lots.length, melt]);
      const lot = {
        line: backlog.lines.length,
        pieces,
        stages,
        kg: pieces * kg,
        pouredKg: pieces * piece.pouredKg,
        coolingHours: coolingHoursOf(family),
        releaseHours,
        heat: melt?.tickets[0]!.number,
      };
      const steps = stages.map((stage) => stepOf(shop, order, lot, stage, byStage.get(stage)!));
      backlog.jobs.push({
        ...piece,
        id: String(backlog.lots.length),
        kg: lot.kg,
        pouredKg: lot.pouredKg,
        releaseHours,
        steps,
      });
      backlog.lots.push(lot);
    }
    backlog.lines.push({ ...labelFor(sizes), family: family.name, colour: family.colour });
  }
  return backlog;
}

const coolingHoursOf = ({ coolingDays }: Family): number => 24 * coolingDays;

/** Recorded pieces go on from the stage after their latest record, and scrap starts again. */
function stagesAhead(line: Line, route: Route, spares: number): Portion[] {
  const byPlace = new Map<number, number>();
  for (const { place, pieces } of portionsOf(line, route, spares)) addTo(byPlace, place, pieces);
  return [...byPlace].map(([place, pieces]) => ({ pieces, stages: route.slice(place) }));
}

/** Gives the pieces of a line that have melting ahead of them. */
export function unmeltedFinder(shop: Shop): (line: Line) => number {
  const [familyOf, sparesOf] = [familyFinder(shop), sparesFinder(shop)];
  return (line) => {
    const ahead = stagesAhead(line, familyOf(line.order.alloy)!.route ?? shop.works.route, sparesOf(line));
    return sum(ahead.filter(isUnmelted), ({ pieces }) => pieces);
  };
}

function stepOf(
  { works }: Shop,
  order: Order,
  lot: Lot,
  stage: string,
  machines: readonly Equipment[],
): Step {
  if (stage === 'melting') return { batch: 'melt', waitHours: lot.coolingHours };
  if (stage === 'treatment') return { batch: 'treat' };
  const { hoursPerLot, hoursPerPiece, hoursPerTonne } = works.stages.find((other) => other.stage === stage)!;
  const given = hoursGiven(order, stage);
  const hours =
    given === undefined
      ? hoursPerLot + hoursPerPiece * lot.pieces + (hoursPerTonne * lot.kg) / 1000
      : given * lot.pieces;
  const able = machines.filter(({ maxPieceKg }) => lot.kg / lot.pieces <= maxPieceKg * (1 + 1e-12));
  // Whole minutes, which is as finely as anyone reads a schedule.
  return {
    hours: Object.fromEntries(
      able.map(({ machine, speed }) => [machine.id, Math.ceil((60 * hours) / speed - 1e-9) / 60]),
    ),
  };
}
