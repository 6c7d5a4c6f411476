// From the pieces of one line to its lots: parted by heat and by settled ticket, then to fit every stage.
import { STAGE_OF } from '../../../foundry/floor/job';
import { greatest, groupBy, least, range, sum } from '../../../foundry/lists';
import type { Pin } from '../../../foundry/tickets';
import type { Reason } from '../report';
import type { Castings } from './castings';
import type { Melt } from './melts';
import type { OffTime } from './off-time';
import { isOvernight, type Located, type Part } from './whereabouts';

export interface DraftLot extends Part {
  of: Castings;
  /** It is planned up to before this place: the route's end, or a stage that it cannot pass. */
  until: number;
  melt?: Melt;
  /** The settled load or list that it is on next. */
  ticket?: Pin;
}

export interface Claims {
  /** In turn. Missing where the schedule forms its own heats. */
  melts?: { melt: Melt; pieces: number }[];
  tickets: { ticket: Pin; pieces: number }[];
}

export interface LineLots {
  /** Those furthest along first. */
  lots: DraftLot[];
  /** Pieces that are not planned to the end of their route. Without a reason, the melt plan has left them out. */
  aside?: { pieces: number; reason?: Reason };
}

export const isUnpoured = ({ route }: Located, { place }: Part): boolean => route.includes('melting', place);

/** The place of the first grinding or treatment that poured pieces have before them; −1 if there is none. */
export function nextListed(located: Located, part: Part): number {
  if (isUnpoured(located, part)) return -1;
  return located.route.findIndex((stage, place) => place >= part.place && isOvernight(stage));
}

export function lotsOf(of: Castings, { melts, tickets }: Claims, clock: OffTime): LineLots {
  const { route, line } = of;
  const melting = route.indexOf('melting');
  const free = of.parts.map(({ number, pieces, place, readyAt, planned }): DraftLot =>
    // With all fields in one order from the start, the many copies of a lot are quick to make.
    ({
      number,
      pieces,
      place,
      readyAt,
      planned,
      of,
      until: route.length,
      melt: undefined,
      ticket: undefined,
    }),
  );
  const claimed: DraftLot[] = [];
  /** Takes pieces from the free lots that `rank` puts first, and gives those that it could not find. */
  const claim = (wanted: number, rank: (lot: DraftLot) => number, mark: Partial<DraftLot>): number => {
    if (wanted === 0) return 0;
    for (const lot of free
      .filter((lot) => lot.pieces > 0 && rank(lot) < Infinity)
      .sort((a, b) => rank(a) - rank(b))) {
      const pieces = Math.min(wanted, lot.pieces);
      if (pieces === 0) break;
      claimed.push({ ...lot, pieces, ...mark });
      lot.pieces -= pieces;
      wanted -= pieces;
    }
    return wanted;
  };
  /** When the lot was to start the step, if that was on the ticket's day and at its place. */
  const plannedOn = (lot: DraftLot, at: number, { day, place }: Pin): number => {
    if (!lot.planned?.[at]) return Infinity;
    const { start, machines } = lot.planned[at];
    const hours = start - clock.startOf(day);
    return hours >= 0 && hours < 36 && machines.includes(place) ? start : Infinity;
  };

  // Lots that stay where they were are claimed first, so that they keep their later steps too.
  const unmet = melts?.map(({ melt, pieces }) => ({
    melt,
    pieces: claim(
      pieces,
      (lot) => (isUnpoured(of, lot) ? plannedOn(lot, melting, melt.tickets[0]!) : Infinity),
      { melt },
    ),
  }));
  for (const { melt, pieces } of unmet ?? [])
    claim(pieces, (lot) => (isUnpoured(of, lot) ? -lot.place : Infinity), { melt, planned: undefined });
  const listedFor = (lot: DraftLot, { department, setpointC }: Pin): number => {
    const place = nextListed(of, lot);
    const isReached = route
      .slice(lot.place, place + 1)
      .every((stage) => typeof of.limitAt(stage) === 'number');
    const offSetpoint = (at: number): number =>
      Math.abs((of.cycleAt(at)?.soakC ?? NaN) - (setpointC ?? NaN)) || 0;
    const isItsCycle = offSetpoint(place) <= least(route.keys(), offSetpoint);
    return isReached && isItsCycle && route[place] === STAGE_OF[department] ? place : -1;
  };
  const unlisted = tickets.map(({ ticket, pieces }) => ({
    ticket,
    pieces: claim(pieces, (lot) => plannedOn(lot, listedFor(lot, ticket), ticket), { ticket }),
  }));
  for (const { ticket, pieces } of unlisted)
    claim(pieces, (lot) => (listedFor(lot, ticket) < 0 ? Infinity : lot.readyAt - 1e4 * lot.place), {
      ticket,
    });

  const result: LineLots = { lots: [] };
  const setAside = (pieces: number, reason?: Reason): void => {
    result.aside = { pieces: (result.aside?.pieces ?? 0) + pieces, reason: result.aside?.reason ?? reason };
  };
  for (const lot of merged([...claimed, ...free.filter(({ pieces }) => pieces > 0)])) {
    const isSettled = !!(lot.melt ?? lot.ticket);
    if (!isSettled && (line.hold || (melts && isUnpoured(of, lot)))) {
      setAside(lot.pieces, line.hold && { kind: 'held' });
      continue;
    }
    const limitAt = (place: number): number | Reason => {
      if (lot.melt && place === melting) return Infinity;
      return of.limitAt(route[place]!);
    };
    const barred = range(route.length).filter(
      (place) => place >= lot.place && typeof limitAt(place) === 'object',
    );
    if (barred.length > 0) setAside(lot.pieces, limitAt(barred[0]!) as Reason);
    // In the one plan, work goes as far as it can.
    if (lot.melt)
      lot.place = Math.max(
        lot.place,
        route.lastIndexOf('treatment', melting) + 1,
        ...barred.map((place) => (place < melting ? place + 1 : 0)),
      );
    lot.until = barred.find((place) => place >= lot.place) ?? route.length;
    if (barred.length > 0 && (!melts || lot.until === lot.place)) continue;
    const most = least(range(lot.until).slice(lot.place), (place) => limitAt(place) as number);
    const count = Math.ceil(lot.pieces / Math.min(lot.pieces, most));
    if (count > MOST_LOTS_OF_PART) setAside(lot.pieces, { kind: 'tooManyLots', most: MOST_LOTS_OF_PART });
    else
      for (const index of range(count))
        result.lots.push({ ...lot, pieces: Math.floor((lot.pieces + count - 1 - index) / count) });
  }
  result.lots.sort(
    (a, b) =>
      Number(isUnpoured(of, a)) - Number(isUnpoured(of, b)) ||
      (a.melt?.turn ?? 0) - (b.melt?.turn ?? 0) ||
      b.place - a.place,
  );
  renumber(result.lots, of.parts);
  return result;
}

/** Pins know a lot by its number, so it keeps the one that it had. Where a lot is split, its first part does. */
function renumber(lots: readonly DraftLot[], parts: readonly Part[]): void {
  const owners = new Map(lots.toReversed().map((lot) => [lot.number, lot]));
  const known = [...new Set(parts.flatMap(({ number }) => number ?? []))].sort((a, b) => a - b);
  const spare = known.filter((number) => !owners.has(number));
  let highest = greatest(known, Number, -1);
  for (const lot of lots)
    if (lot.number === undefined || owners.get(lot.number) !== lot) lot.number = spare.shift() ?? ++highest;
}

/** Only a mistyped quantity makes more. */
const MOST_LOTS_OF_PART = 20_000;

/** Lots that nothing tells apart become one. */
function merged(lots: DraftLot[]): DraftLot[] {
  if (lots.length < 2) return lots;
  const keyOf = (lot: DraftLot): unknown =>
    lot.planned || lot.ticket ? lot : `${lot.place} ${lot.readyAt} ${lot.melt?.turn}`;
  return [...groupBy(lots, keyOf).values()].map((same) => ({
    ...same[0]!,
    pieces: sum(same, ({ pieces }) => pieces),
  }));
}
