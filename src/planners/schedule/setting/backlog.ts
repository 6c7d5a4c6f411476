// Which lots a schedule times, and what it says of the rest of the book.
import { placeNamed } from '../../../foundry/book/route';
import { shipmentFinder } from '../../../foundry/book/shipments';
import { compareDays, dayAfter } from '../../../foundry/calendar';
import { greatest, groupBy, sum } from '../../../foundry/lists';
import type { Scenario, ScheduleScope } from '../../../foundry/scenario';
import type { Pin } from '../../../foundry/tickets';
import { piecesByLine } from '../../by-hand/castings';
import { labelOf } from '../../label';
import type { Gaps, ReportedLine, SetAsideLine } from '../report';
import { castingsFinder, type Castings } from './castings';
import type { Equipment } from './equipment';
import { estimatesOf } from './estimates';
import { lotsOf, type DraftLot } from './lots';
import type { Melt } from './melts';
import type { Whereabouts } from './whereabouts';

/** Beyond this a search gets too few tries, and the times reach further than anyone plans. Later lots get estimates. */
export const MOST_TIMED_LOTS = 6000;

const SCOPE_DAYS: Record<ScheduleScope, number | undefined> = { twoWeeks: 14, fourWeeks: 28, all: undefined };

export interface Backlog {
  /** One for each of `lines`. */
  castings: Castings[];
  lines: ReportedLine[];
  /** Those that are timed. A line's lots stand together. */
  lots: DraftLot[];
  /** About when the last of them is done. */
  lastHour: number;
  setAside: SetAsideLine[];
  gaps: Gaps;
}

/** Without `melts`, the schedule forms its own heats, for the lines that its scope takes. */
export function backlogOf(
  { book, shop, settings }: Scenario,
  whereabouts: Whereabouts,
  equipment: readonly Equipment[],
  melts: readonly Melt[] | undefined,
  settled: readonly Pin[],
): Backlog {
  const { clock, today } = whereabouts;
  const [castingsOf, shipmentOf] = [castingsFinder(shop, equipment, !!melts), shipmentFinder(book)];
  const days = melts ? undefined : SCOPE_DAYS[settings.schedule.scope];
  const lastDue = days && dayAfter(today, days);
  const meltsOf = groupBy(
    (melts ?? []).flatMap((melt) =>
      [...piecesByLine(melt.tickets)].map(([line, pieces]) => ({ line, pieces, melt })),
    ),
    ({ line }) => line,
  );
  const ticketsOf = groupBy(
    settled.flatMap((ticket) => ticket.items.map(({ line, pieces }) => ({ line, pieces, ticket }))),
    ({ line }) => line,
  );

  const gaps = { later: 0, done: 0, noRecipe: 0, unknownStage: 0 };
  const setAside: SetAsideLine[] = [];
  const byDue = whereabouts.lines.toSorted((a, b) => compareDays(a.line.order.due, b.line.order.due));
  const planned = byDue.flatMap((located) => {
    const { line, route, parts, leaving = 0, lacksRecipe } = located;
    const { key, order } = line;
    const isDone = parts.length === 0 && leaving <= 0;
    if (isDone || (lastDue && !(order.due && order.due <= lastDue))) {
      gaps[isDone ? 'done' : 'later']++;
      return [];
    }
    const of = castingsOf(located);
    const claims = { melts: melts && (meltsOf.get(key) ?? []), tickets: ticketsOf.get(key) ?? [] };
    const { lots, aside } = lotsOf(of, claims, clock);
    if (aside?.reason)
      setAside.push({
        ...labelOf(line),
        pieces: aside.pieces,
        kg: aside.pieces * of.piece.kg,
        reason: aside.reason,
      });
    if (aside && lots.length === 0) return [];
    if (placeNamed(route, order.stage) === undefined) gaps.unknownStage++;
    if (lacksRecipe) gaps.noRecipe++;
    return { of, lots, partial: !!aside };
  });

  const turnOf = ({ melt, ticket }: DraftLot): number => (ticket ? -2 : (melt?.turn ?? -1));
  const inTurn = planned.flatMap(({ lots }) => lots).sort((a, b) => turnOf(a) - turnOf(b));
  // The weeks that are timed end with a whole day of heats.
  const firstUntimed = inTurn[MOST_TIMED_LOTS]?.melt?.day;
  const timedCount = firstUntimed
    ? inTurn.findLastIndex(({ melt }) => !melt || melt.day < firstUntimed) + 1
    : MOST_TIMED_LOTS;
  const estimates = estimatesOf(shop, equipment, clock, inTurn);
  const untimed = new Map(
    inTurn.slice(timedCount).map((lot, index) => [lot, estimates[timedCount + index]!]),
  );

  const lines = planned.map(({ of: { line, family, piece, leaving = 0 }, lots, partial }): ReportedLine => {
    const pieces = sum(lots, (lot) => lot.pieces);
    const estimate = greatest(lots, (lot) => untimed.get(lot) ?? 0);
    const { due } = line.order;
    return {
      pieces,
      kg: pieces * piece.kg,
      family: family.name,
      colour: family.colour,
      ...labelOf(line),
      dueHours: due === undefined ? undefined : clock.startOf(due) + 24,
      ...(shipmentOf(line) !== line.key && { shipment: shipmentOf(line) }),
      ...(Math.max(leaving, estimate) > 0 && { untimedHours: Math.max(leaving, estimate) }),
      ...(estimate > 0 && { estimate: true }),
      ...(partial && { partial }),
    };
  });
  return {
    castings: planned.map(({ of }) => of),
    lines,
    lots: planned.flatMap(({ lots }) => lots.filter((lot) => !untimed.has(lot))),
    lastHour: greatest(estimates.slice(0, timedCount), Number),
    setAside,
    gaps,
  };
}
