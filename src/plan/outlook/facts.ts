// A print of a scenario, kept with its plan so that a later plan can tell what has happened since.
import { daysBetween, workingDaysFrom, type Day } from '../../foundry/calendar';
import { hashOf } from '../../foundry/hash';
import { groupBy, sum } from '../../foundry/lists';
import type { Line } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import type { Shop } from '../../foundry/shop';
import { ticketsOf, type Ticket } from '../../foundry/tickets';

/** A heat that was issued for a day that is over, with the lines that it did not pour in full. */
export interface MissedHeat {
  id: string;
  lines: string[];
}

export interface Facts {
  today: Day;
  /** A print of each order, by line key. */
  orders: Record<string, string>;
  /** Pieces scrapped so far, by line key. */
  scrap: Record<string, number>;
  /** A print of each part of the shop, without its stops. */
  shop: Record<string, string>;
  /** What stands still: a furnace or machine with each of its stops, or a grinder who is away. */
  stops: [place: string, when: string][];
  missed: MissedHeat[];
  recordedHeats: number;
}

export type Cause =
  | { kind: 'breakdown'; places: string[] }
  /** New lines that are wanted before this one is done. `orders` are the first few of their numbers. */
  | { kind: 'rush'; lines: number; orders: string[] }
  /** With `own`, it is about the line itself; else about others. */
  | { kind: 'orders'; lines: number; own: boolean }
  | { kind: 'scrap'; pieces: number; own: boolean }
  | { kind: 'notPoured'; heats: number; own: boolean }
  /** A working day has passed, and no heat was recorded nor a file read. */
  | { kind: 'noHeats' }
  | { kind: 'newLine' }
  | { kind: 'shop' };

const FAMILY = 'family ';
const MOST_NAMED = 3;

/** `earlier` is of the same day. Issuing replaces the tickets that told of its missed heats. */
export function factsOf(scenario: Scenario, today: Day, earlier?: Facts): Facts {
  const { book, shop, done = [] } = scenario;
  const scrapped = done.flatMap(({ items }) => items.filter(({ scrap }) => scrap > 0));
  return {
    today,
    orders: Object.fromEntries(book.map((line) => [line.key, printOf(line)])),
    scrap: Object.fromEntries(
      [...groupBy(scrapped, ({ line }) => line)].map(([line, items]) => [
        line,
        sum(items, ({ scrap }) => scrap),
      ]),
    ),
    shop: partsOf(shop),
    stops: stopsOf(shop),
    missed: missedHeats(scenario, today, earlier?.missed ?? []),
    recordedHeats: ticketsOf(done, 'melt').length,
  };
}

/** Ends the print of a line that is to be poured today. That wish lapses by itself, which changes no order. */
const ASKED = '!';
const prints = new WeakMap<Line, string>();

/** Work that moves on changes a line's stage and its open quantity, but not the order. */
function printOf(line: Line): string {
  if (!prints.has(line)) {
    const { order, booked = 0, hold, pourToday, onlyIn } = line;
    const fields = Object.entries({ ...order, stage: undefined, quantity: order.quantity + booked });
    const given = fields.filter(([, value]) => value !== undefined).sort(([a], [b]) => (a < b ? -1 : 1));
    prints.set(line, hashOf(JSON.stringify([given, hold, onlyIn])) + (pourToday ? ASKED : ''));
  }
  return prints.get(line)!;
}

function partsOf({ families, ...rest }: Shop): Facts['shop'] {
  const UNSAID = ['downtime', 'inToday', 'lastFamily', 'backlogEffort', 'backlogPieces', 'prices', 'typical'];
  const print = (part: object): string =>
    hashOf(JSON.stringify(part, (field, value: unknown) => (UNSAID.includes(field) ? undefined : value)));
  return {
    rest: print(rest),
    ...Object.fromEntries(families.map((family) => [FAMILY + family.name, print({ ...family, alloys: [] })])),
  };
}

function stopsOf({ furnaces, treatment, works, grinding }: Shop): Facts['stops'] {
  return [
    ...[...furnaces, ...treatment.furnaces, ...works.machines].flatMap(({ name, downtime = [] }) =>
      downtime.map(({ from, to }): [string, string] => [name, `${from} ${to}`]),
    ),
    ...grinding.roster.filter(({ inToday }) => !inToday).map(({ name }): [string, string] => [name, '']),
  ];
}

function missedHeats({ issued, done }: Scenario, today: Day, known: MissedHeat[]): MissedHeat[] {
  const idOf = ({ day, place, turn }: Ticket): string => JSON.stringify([day, place, turn]);
  const records = ticketsOf(done, 'melt');
  const recorded = new Set(records.map(idOf));
  const open = ticketsOf(issued, 'melt')
    .filter(({ day }) => day < today)
    .map((heat) => ({ id: idOf(heat), lines: heat.items.map(({ line }) => line) }));
  const short = records.flatMap((heat) => {
    const poured = (key: string): number => heat.items.find(({ line }) => line === key)?.pieces ?? 0;
    const lacking = heat.record.issued?.items.filter(({ line, pieces }) => poured(line) < pieces) ?? [];
    return lacking.length > 0 ? [{ id: idOf(heat), lines: lacking.map(({ line }) => line) }] : [];
  });
  const all = [...known.filter(({ id }) => !recorded.has(id)), ...open, ...short];
  return [...new Map(all.map((heat) => [heat.id, heat])).values()];
}

/**
 * Gives, for a line and the day on which it is done, what has happened between two prints that can have moved it.
 * What befell the line itself comes first. `now` is the print of `scenario`.
 */
export function causeFinder(
  then: Facts,
  now: Facts,
  scenario: Scenario,
): (line: string, done: Day) => Cause[] {
  const { book, shop, importedOn = '' } = scenario;
  const added = book.filter(({ key }) => !(key in then.orders));
  const changed = new Set(
    Object.keys(now.orders).filter(
      (key) =>
        key in then.orders &&
        then.orders[key] !== now.orders[key] &&
        then.orders[key] !== now.orders[key] + ASKED,
    ),
  );
  const scrapOf = (line: string): number => Math.max(0, (now.scrap[line] ?? 0) - (then.scrap[line] ?? 0));
  const allScrap = sum(Object.keys(now.scrap), scrapOf);
  const missed = now.missed.filter(({ id }) => !then.missed.some((heat) => heat.id === id));
  const stopped = now.stops.filter(
    ([place, when]) => !then.stops.some(([a, b]) => a === place && b === when),
  );
  const places = [...new Set(stopped.map(([place]) => place))];
  // A new family comes with its new orders.
  const isShopChanged = Object.keys(then.shop).some((part) => then.shop[part] !== now.shop[part]);
  const stoodStill =
    now.recordedHeats === then.recordedHeats &&
    importedOn <= then.today &&
    daysBetween(workingDaysFrom(shop.calendar, then.today, 1)[0]!, now.today) > 0;

  return (line, done) => {
    if (!(line in then.orders)) return [{ kind: 'newLine' }];
    const rush = added.filter(({ order, promised }) => (promised ?? order.due ?? '9') <= done);
    const ownHeats = missed.filter(({ lines }) => lines.includes(line)).length;
    const causes: (Cause | false)[] = [
      changed.has(line) && { kind: 'orders', lines: 1, own: true },
      scrapOf(line) > 0 && { kind: 'scrap', pieces: scrapOf(line), own: true },
      ownHeats > 0 && { kind: 'notPoured', heats: ownHeats, own: true },
      places.length > 0 && { kind: 'breakdown', places },
      rush.length > 0 && {
        kind: 'rush',
        lines: rush.length,
        orders: [...new Set(rush.map(({ order }) => order.id))].filter(Boolean).slice(0, MOST_NAMED),
      },
      ownHeats === 0 && missed.length > 0 && { kind: 'notPoured', heats: missed.length, own: false },
      stoodStill && missed.length === 0 && { kind: 'noHeats' },
      scrapOf(line) === 0 && allScrap > 0 && { kind: 'scrap', pieces: allScrap, own: false },
      !changed.has(line) && changed.size > 0 && { kind: 'orders', lines: changed.size, own: false },
      isShopChanged && { kind: 'shop' },
    ];
    return causes.filter((cause) => !!cause);
  };
}
