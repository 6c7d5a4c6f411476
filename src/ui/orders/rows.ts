// The order book as the table shows it: worked out, filtered and sorted.
import { dayAfter, type Day } from '../../foundry/calendar';
import { familyFinder, pouredKgOf } from '../../foundry/shop/families';
import type { Line } from '../../foundry/order';
import { labelOf, orderName } from '../../planners/label';
import { pourByFinder } from '../../foundry/book/pour-by';
import { toPourFinder } from '../../foundry/book/progress';
import { routeFinder, type Route } from '../../foundry/book/route';
import { shipmentFinder } from '../../foundry/book/shipments';
import { sparesFinder } from '../../foundry/book/spares';
import type { Family, Shop } from '../../foundry/shop';
import { stageOf, type Stage } from '../../foundry/book/stage';
import type { LineDate } from '../../plan/outlook/outlook';
import { priorities, type Priority } from '../../planners/melt/from-scenario/priority';
import { matcher } from '../components/matching';
import { hasRecords, piecesByStage } from './whereabouts';

export interface Row {
  line: Line;
  family: Family;
  pouredKg: number;
  /** For melting; missing where nothing is left to pour. */
  priority?: Priority;
  /** Missing where nothing is left to pour, or the line has no due date. */
  pourBy?: Day;
  shipsWhole: boolean;
  /** The one that the order names; missing where it names none that is known. */
  stage?: Stage;
  /** For a line with records. */
  route?: Route;
}

export const DUE_FILTERS = ['all', 'late', 'week', 'undated', 'asked', 'held', 'recorded'] as const;
export type DueFilter = (typeof DUE_FILTERS)[number];

export interface Filter {
  query: string;
  family?: string;
  stage?: Stage;
  due: DueFilter;
}

const SORT_KEYS = {
  id: ({ line }) => line.order.id || orderName(labelOf(line)),
  part: (row) => row.line.order.part ?? '',
  alloy: (row) => row.line.order.alloy,
  quantity: (row) => row.line.order.quantity,
  pouredKg: (row) => row.pouredKg,
  due: (row) => (row.line.order.due ? Date.parse(row.line.order.due) : Number.MAX_VALUE),
  priority: (row) => row.priority?.value ?? -1,
} satisfies Record<string, (row: Row) => string | number>;

export type Column = keyof typeof SORT_KEYS;
export const COLUMNS = Object.keys(SORT_KEYS) as Column[];

export interface Sorting {
  column: Column;
  falling: boolean;
}

export function rowsOf(book: readonly Line[], shop: Shop, today: Day): Row[] {
  const familyOf = familyFinder(shop);
  const priorityOf = priorities(book, shop, today);
  const routeOf = routeFinder(shop);
  const toPourOf = toPourFinder(routeOf, sparesFinder(shop));
  const [pourByOf, shipmentOf] = [pourByFinder(shop), shipmentFinder(book)];
  const waiting = new Set<Line>();
  // As in the melt plan, an order that ships whole goes by its first day.
  const firstDays = new Map<string, Day>();
  for (const line of book) {
    const { order } = toPourOf(line);
    if (order.quantity === 0) continue;
    waiting.add(line);
    const [day, first] = [pourByOf(order), firstDays.get(shipmentOf(line))];
    if (day && (!first || day < first)) firstDays.set(shipmentOf(line), day);
  }
  return book.map((line) => {
    const toPour = waiting.has(line);
    const family = familyOf(line.order.alloy)!;

    return {
      line,
      family,
      pouredKg: pouredKgOf(line.order, family),
      priority: toPour ? priorityOf.get(line.key) : undefined,
      pourBy: toPour ? firstDays.get(shipmentOf(line)) : undefined,
      shipsWhole: shipmentOf(line) !== line.key,
      stage: stageOf(line.order.stage ?? ''),
      route: hasRecords(line) ? routeOf(line.order) : undefined,
    };
  });
}

export function sorted(rows: readonly Row[], { column, falling }: Sorting): Row[] {
  const keys: (string | number)[] = rows.map((row) => SORT_KEYS[column](row));
  // Collating is slow, so each distinct text is ranked once. "A9" comes before "A10".
  const texts = [...new Set(keys)]
    .filter((key) => typeof key === 'string')
    .sort(new Intl.Collator(undefined, { numeric: true }).compare);
  const rankOf = new Map(texts.map((text, rank) => [text, rank]));
  const ranks = keys.map((key) => (falling ? -1 : 1) * (typeof key === 'string' ? rankOf.get(key)! : key));
  return [...rows.keys()]
    .sort((first, second) => ranks[first]! - ranks[second]!)
    .map((index) => rows[index]!);
}

/** What the plan says of each line, by its key. */
export type Dates = ReadonlyMap<string, LineDate>;

export function filtered(rows: readonly Row[], filter: Filter, today: Day, dates: Dates): Row[] {
  const weekEnd = dayAfter(today, 7);
  const dueTests: Record<DueFilter, (line: Line) => boolean> = {
    all: () => true,
    late: ({ key }) => !!dates.get(key)?.daysLate,
    week: ({ order }) => !!order.due && order.due <= weekEnd,
    undated: ({ order }) => !order.due,
    asked: (line) => !!line.pourToday,
    held: (line) => !!line.hold,
    recorded: hasRecords,
  };
  const [isDue, matches, familyName, wanted] = [
    dueTests[filter.due],
    matcher(filter.query),
    filter.family,
    filter.stage,
  ];
  return rows.filter((row) => {
    const { line, family } = row;
    const { id, part, customer, alloy } = line.order;
    return (
      (familyName === undefined || family.name === familyName) &&
      (!wanted || hasPiecesAt(row, wanted)) &&
      isDue(line) &&
      matches(id || orderName(labelOf(line)), part, customer, alloy, family.name)
    );
  });
}

function hasPiecesAt({ line, route, stage = 'moulding' }: Row, wanted: Stage): boolean {
  if (!route) return stage === wanted;
  const stages = piecesByStage(line, route);
  // Pieces that wait to be poured count for melting, and are not moulded yet unless the order or a record says so.
  const unmoulded = (stages.get('melting') ?? 0) - (line.progress?.moulding ?? 0);
  return stages.has(wanted) || (wanted === 'moulding' && stage === wanted && unmoulded > 0);
}
