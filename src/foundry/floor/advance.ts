// Which pieces of a line a record speaks of, and where it leaves them.
import { workingDaysFrom } from '../calendar';
import { least, sum } from '../lists';
import type { Line } from '../order';
import { isRecordedStage, type Mark, type Move, type Standing } from '../book/progress';
import { cycleAt, nextMark, routeFinder, type Route } from '../book/route';
import { pourableSparesFinder } from '../book/spares';
import { portionsOf, type Portion } from '../book/waiting';
import type { Scenario } from '../scenario';
import { cyclesFinder } from '../shop/treatment';
import { ticketsOf, type DoneItem, type DoneTicket, type Ticket } from '../tickets';
import { STAGE_OF } from './job';

/** Pieces that a ticket's work could be done on, with the mark that it would give them. */
export interface Candidate {
  from: Standing;
  to: Mark;
  pieces: number;
}

/** Gives a line's candidates, the likeliest first. */
export function candidateFinder(
  scenario: Scenario,
  ticket: Ticket,
  sparesOf = pourableSparesFinder(scenario.shop),
): (line: Line) => Candidate[] {
  const routeOf = routeFinder(scenario.shop);
  return (line) => {
    const route = routeOf(line.order);
    if (ticket.department === 'melt') {
      // Whether a mould was recorded makes no difference to what can be poured.
      const unmoulded = { ...line, progress: { ...line.progress, moulding: 0 } };
      return portionsOf(unmoulded, route, sparesOf(line))
        .filter(isUnpoured)
        .map(({ standing, pieces }) => ({ from: standing, to: 'melting', pieces }));
    }
    if (ticket.department !== 'mould') return castingsFor(scenario, ticket, line, route);
    const waiting = sum(portionsOf(line, route, sparesOf(line)), (portion) =>
      isUnpoured(portion) && portion.place <= route.indexOf('moulding') ? portion.pieces : 0,
    );
    const poured = sum(heatsFedBy(scenario, ticket), ({ items }) =>
      sum(items, (item) => (item.line === line.key ? withoutMoulds(item) : 0)),
    );
    return waiting + poured > 0 ? [{ from: 'unrecorded', to: 'moulding', pieces: waiting + poured }] : [];
  };
}

const isUnpoured = ({ waitsFor }: Portion): boolean => waitsFor === 'melting';

/** Any poured piece that has the stage ahead of it: the steps between may be done without a record. */
function castingsFor({ shop, done }: Scenario, ticket: Ticket, line: Line, route: Route): Candidate[] {
  const stage = STAGE_OF[ticket.department];
  const cycles = cyclesFinder(shop)(line.order);
  const offSetpoint = (place: number): number =>
    Math.abs((cycleAt(cycles, route, place)?.soakC ?? NaN) - (ticket.setpointC ?? NaN)) || 0;
  const reachedToday = new Set(
    ticketsOf(done, ticket.department, ticket.day)
      .flatMap(({ items }) => items.filter((item) => item.line === line.key))
      .flatMap(({ effect }) => effect?.moves.map(({ to }) => to) ?? []),
  );
  return portionsOf(line, route)
    .filter((portion) => !isUnpoured(portion))
    .flatMap(({ standing: from, pieces, place, waitsFor }) => {
      const passes = [...route.keys()].filter((at) => at >= place && route[at] === stage);
      const nearest = least(passes, offSetpoint);
      const at = passes.find((pass) => offSetpoint(pass) === nearest) ?? (waitsFor === stage ? place : -1);
      if (at < 0) return [];
      const skipped = route.slice(place, at).filter(isRecordedStage).length;
      const rank = [offSetpoint(at), +reachedToday.has(from), skipped, at - place, -at];
      return [{ from, to: nextMark(route, at, stage), pieces, rank }];
    })
    .sort((a, b) => a.rank.map((value, index) => value - b.rank[index]!).find(Boolean) ?? 0);
}

/** `pieces` includes `scrap`. A scrapped mould loses no casting, and a heat uses up the moulds that are recorded. */
export function movesOf(line: Line, candidates: readonly Candidate[], pieces: number, scrap: number): Move[] {
  const moves: Move[] = [];
  let [sound, scrapped] = [pieces - scrap, scrap];
  for (const { from, to, pieces: waiting } of candidates) {
    const on = Math.min(sound, waiting);
    const back = to === 'moulding' ? 0 : Math.min(scrapped, waiting - on);
    if (on + back > 0) moves.push({ from, to, pieces: on });
    if (back > 0) moves.push({ from, to: 'scrapped', pieces: back });
    [sound, scrapped] = [sound - on, scrapped - back];
  }
  const used = candidates[0]?.to === 'melting' ? Math.min(pieces, line.progress?.moulding ?? 0) : 0;
  return used > 0 ? [...moves, usingMoulds(used)] : moves;
}

export const usingMoulds = (pieces: number): Move => ({ from: 'moulding', to: 'unrecorded', pieces });

/** The pieces of a heat for which no mould is recorded. */
function withoutMoulds({ effect, pieces }: DoneItem): number {
  return effect ? pieces - sum(effect.moves, (move) => (move.from === 'moulding' ? move.pieces : 0)) : 0;
}

/** The recorded heats that are late enough to have poured the moulds of a list. */
function heatsFedBy({ shop, done }: Scenario, { day }: Ticket): DoneTicket[] {
  const first = workingDaysFrom(shop.calendar, day, (shop.mouldLeadDays ?? 0) + 1).at(-1)!;
  return ticketsOf(done, 'melt').filter((heat) => heat.day >= first);
}

/**
 * Moulds may be recorded after the heat that poured them, as when two devices are merged. Gives such heats
 * up to `pieces` of a line's moulds, so that these do not count for pieces that are still to be moulded.
 */
export function withMouldsPoured(
  scenario: Scenario,
  list: Ticket,
  key: string,
  pieces: number,
): { done: DoneTicket[]; poured: number } {
  const heats = new Set(heatsFedBy(scenario, list));
  let poured = 0;
  const fed = (item: DoneItem): DoneItem => {
    const taken = item.line === key ? Math.min(pieces - poured, withoutMoulds(item)) : 0;
    if (taken === 0) return item;
    poured += taken;
    return { ...item, effect: { ...item.effect, moves: [...item.effect!.moves, usingMoulds(taken)] } };
  };
  const done = (scenario.done ?? []).map((ticket) =>
    heats.has(ticket) ? { ...ticket, items: ticket.items.map(fed) } : ticket,
  );
  return { done, poured };
}
