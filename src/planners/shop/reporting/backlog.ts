// From a scenario's book to lots with their routes and step times.
import { dayAfter, type Day } from '../../../foundry/calendar';
import { castingKgOf, familyFinder, pouredKgOf } from '../../../foundry/families';
import { addTo, groupBy, range } from '../../../foundry/lists';
import type { Line, Order } from '../../../foundry/order';
import { placeNamed, type Route } from '../../../foundry/route';
import type { Scenario, ScheduleScope } from '../../../foundry/scenario';
import type { Family, Shop } from '../../../foundry/shop';
import { cycleFinder } from '../../../foundry/treatment';
import { portionsOf } from '../../../foundry/waiting';
import { hoursGiven } from '../../../foundry/works';
import { labelOf } from '../../label';
import type { Job, Step } from '../problem';
import type { Gaps, Lot, Reason, ReportedLine, SetAsideLine } from '../report';
import type { Equipment } from './equipment';
import { mostPieces, type Piece } from './lot-size';
import { longestShiftHours } from './off-time';

/** Beyond this a search gets too few tries, and a schedule reaches further than anyone plans. */
export const MOST_LOTS = 1500;
const SCOPE_DAYS: Record<ScheduleScope, number | undefined> = { twoWeeks: 14, fourWeeks: 28, all: undefined };

export interface Backlog {
  lines: ReportedLine[];
  lots: Lot[];
  /** One for each lot, still without due hours. Its id is its place. */
  jobs: Job[];
  setAside: SetAsideLine[];
  gaps: Gaps;
}

/** Pieces of one line with the same stages still before them. */
interface Portion {
  pieces: number;
  stages: string[];
}

export function backlogOf(
  { book, shop, settings }: Scenario,
  equipment: readonly Equipment[],
  today: Day,
): Backlog {
  const backlog: Backlog = {
    lines: [],
    lots: [],
    jobs: [],
    setAside: [],
    gaps: { later: 0, done: 0, noRecipe: 0, unknownStage: 0 },
  };
  const [familyOf, cycleOf] = [familyFinder(shop), cycleFinder(shop)];
  const byStage = groupBy(equipment, ({ stage }) => stage);
  const shiftHours = longestShiftHours(shop);
  const days = SCOPE_DAYS[settings.schedule.scope];
  const lastDue = days && dayAfter(today, days);
  const dueOf = ({ order }: Line): number => Date.parse(order.due ?? '9999');

  for (const line of book.toSorted((a, b) => dueOf(a) - dueOf(b))) {
    if (line.hold) continue;
    const { order } = line;
    const family = familyOf(order.alloy)!;
    const cycle = cycleOf(order);
    const route = family.route ?? shop.works.route;
    const treated = typeof cycle === 'object';
    const ahead = stagesAhead(line, route);
    const portions = ahead
      .map(({ pieces, stages }) => ({
        pieces,
        stages: stages.filter((stage) => treated || stage !== 'treatment'),
      }))
      .filter(({ stages }) => stages.length > 0);
    if (portions.length === 0 || (lastDue && !(order.due && order.due <= lastDue))) {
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
    const pieces = portions.reduce((total, portion) => total + portion.pieces, 0);
    const label = { ...labelOf(line), pieces, kg: pieces * kg };
    const sizes =
      shiftHours === 0
        ? { kind: 'noShifts' as const }
        : lotsOf(portions, piece, byStage, shiftHours, MOST_LOTS - backlog.lots.length);
    if (!Array.isArray(sizes)) {
      backlog.setAside.push({ ...label, reason: sizes });
      continue;
    }

    if (placeNamed(route, order.stage) === undefined) backlog.gaps.unknownStage++;
    if (cycle === 'missing' && ahead.some(({ stages }) => stages.includes('treatment')))
      backlog.gaps.noRecipe++;
    for (const { pieces, stages } of sizes) {
      const lot = {
        line: backlog.lines.length,
        pieces,
        stages,
        kg: pieces * kg,
        pouredKg: pieces * piece.pouredKg,
        coolingHours: coolingHoursOf(family),
      };
      const steps = stages.map((stage) => stepOf(shop, order, lot, stage, byStage.get(stage)!));
      backlog.jobs.push({
        ...piece,
        id: String(backlog.lots.length),
        kg: lot.kg,
        pouredKg: lot.pouredKg,
        steps,
      });
      backlog.lots.push(lot);
    }
    backlog.lines.push({ ...label, family: family.name, colour: family.colour });
  }
  return backlog;
}

const coolingHoursOf = ({ coolingDays }: Family): number => 24 * coolingDays;

/** Recorded pieces go on from the stage after their latest record, and scrap starts again. */
function stagesAhead(line: Line, route: Route): Portion[] {
  const byPlace = new Map<number, number>();
  for (const { place, pieces } of portionsOf(line, route)) addTo(byPlace, place, pieces);
  return [...byPlace].map(([place, pieces]) => ({ pieces, stages: route.slice(place) }));
}

/** Each portion in the fewest lots that fit its furnaces, as even as can be. */
function lotsOf(
  portions: Portion[],
  piece: Piece,
  byStage: Map<string, Equipment[]>,
  shiftHours: number,
  mostLots: number,
): Portion[] | Reason {
  const lots: Portion[] = [];
  for (const { pieces, stages } of portions) {
    const limits = stages.map((stage) => mostPieces(piece, stage, byStage.get(stage) ?? [], shiftHours));
    const reason = limits.find((limit) => typeof limit === 'object');
    if (reason) return reason;
    const count = Math.ceil(pieces / Math.min(pieces, ...(limits as number[])));
    if (lots.length + count > mostLots) return { kind: 'tooManyLots', most: MOST_LOTS };
    lots.push(
      ...range(count).map((index) => ({ pieces: Math.floor((pieces + count - 1 - index) / count), stages })),
    );
  }
  return lots;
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
