// Turning issued work into done work.
import type { Moment } from '../calendar';
import { addTo, sum } from '../lists';
import { t } from '../../messages';
import { linesByKey, type Line } from '../order';
import { withMoves } from '../book/progress';
import { Refusal } from '../refusal';
import type { Scenario } from '../scenario';
import {
  isList,
  liesOn,
  REQUEST_OF,
  sameTicket,
  type DoneItem,
  type DoneTicket,
  type Pin,
  type Ticket,
} from '../tickets';
import { candidateFinder, movesOf, usingMoulds, withMouldsPoured } from './advance';
import { chargeOf, countedTogether, entriesOf, type Job } from './job';
import { without } from './ticket-lists';

/** What really became of one entry of a job. `pieces` includes `scrap`. */
export interface Count {
  pieces: number;
  scrap: number;
}

/** The parts of a scenario that a record changes. */
export type FloorChange = Required<Pick<Scenario, 'book' | 'issued' | 'pins' | 'done'>>;

/** For each entry, the most pieces that can be recorded: those that wait, less what `counts` gives to earlier entries. */
export function limitsOf(
  scenario: Scenario,
  job: Job,
  counts: readonly (Count | undefined)[] = [],
): number[] {
  const candidatesOf = candidateFinder(scenario, job[0]);
  const taken = new Map<string, number>();
  return entriesOf(job).map(({ item }, index) => {
    const line = scenario.book.find(({ key }) => key === item.line);
    const waiting = line ? sum(candidatesOf(line), ({ pieces }) => pieces) : 0;
    const limit = waiting - (taken.get(item.line) ?? 0);
    addTo(taken, item.line, Math.min(limit, counts[index]?.pieces || 0));
    return limit;
  });
}

/** The planned pieces, as far as they still wait, wherever `corrections` has no other count. */
export function countsOf(
  scenario: Scenario,
  job: Job,
  corrections: readonly (Count | undefined)[] = [],
): Count[] {
  const planned = entriesOf(job).map(
    ({ item }, index) => corrections[index] ?? { pieces: item.pieces, scrap: 0 },
  );
  return limitsOf(scenario, job, planned).map(
    (limit, index) => corrections[index] ?? { pieces: Math.min(limit, planned[index]!.pieces), scrap: 0 },
  );
}

export function faultIn({ pieces, scrap }: Count, limit: number): string | undefined {
  if (!Number.isInteger(pieces) || pieces < 0 || pieces > limit) return t.floor.faults.pieces(limit);
  if (!Number.isInteger(scrap) || scrap < 0 || scrap > pieces) return t.floor.faults.scrap(pieces);
  return undefined;
}

/**
 * `counts` has one count for each of `entriesOf(job)`. What a heat or load leaves undone waits again,
 * and what is left of a list stays on it, as do moulds that were scrapped.
 * @throws Refusal where the counts cannot be true.
 */
export function withRecord(
  scenario: Scenario,
  job: Job,
  counts: readonly Count[],
  { id, at }: { id: string; at: Moment },
): FloorChange {
  refuseFaults(scenario, job, counts);
  const { department } = job[0];
  const lines = linesByKey(scenario.book);
  const entries = entriesOf(job);
  let { issued = [], pins = [] } = scenario;
  let done = [...(scenario.done ?? [])];

  const advance = (key: string, count: Count): DoneItem['effect'] => {
    const { line, effect } = advanced({ ...scenario, done }, job[0], lines.get(key)!, count);
    lines.set(key, line);
    if (department !== 'mould') return effect;
    const fed = withMouldsPoured({ ...scenario, done }, job[0], key, count.pieces - count.scrap);
    lines.set(key, withMoves(line, [usingMoulds(fed.poured)]));
    done = fed.done;
    return effect;
  };

  for (const [index, ticket] of job.entries()) {
    const items = ticket.items.flatMap((item): DoneItem[] => {
      const place = entries.findIndex((entry) => countedTogether(entry, { ticket, item }));
      const { pieces, scrap } = counts[place]!;
      if (pieces === 0) return [];
      const { id: order, part, alloy } = lines.get(item.line)!.order;
      const kg = (item.kg / item.pieces) * pieces;
      const effect = entries[place]!.ticket === ticket ? advance(item.line, counts[place]!) : undefined;
      return [{ ...item, pieces, kg, scrap, order, part, alloy, effect }];
    });
    if (items.length === 0) continue;
    const gone = isList(department)
      ? items.map((item) => (department === 'mould' ? { ...item, pieces: item.pieces - item.scrap } : item))
      : undefined;
    const [offIssued, offPins] = [
      without(issued, ticket, gone),
      without(pins, pinOn(pins, ticket, at) ?? ticket, gone),
    ];
    [issued, pins] = [offIssued.left, offPins.left];
    done.push({
      ...ticket,
      ...(offIssued.taken?.samples && { samples: offIssued.taken.samples }),
      id: `${id}-${index}`,
      at,
      items,
      charge: chargeOf(ticket, lines, scenario.shop),
      record: { id, issued: offIssued.taken, pin: offPins.taken },
    });
  }
  return { book: [...lines.values()], issued, pins, done };
}

/** The pin that ends when `ticket` is done. One for a day still to come stays. */
function pinOn(pins: readonly Pin[], ticket: Ticket, at: Moment): Pin | undefined {
  return (
    pins.find((pin) => sameTicket(pin, ticket)) ??
    pins.find((pin) => liesOn(pin, ticket) && (pin.day < ticket.day || pin.day <= at.slice(0, 10)))
  );
}

function refuseFaults(scenario: Scenario, job: Job, counts: readonly Count[]): void {
  const isIssued = (ticket: Ticket): boolean => !!scenario.issued?.some((other) => sameTicket(ticket, other));
  if (!job.every(isIssued)) throw new Refusal(t.floor.faults.notIssued);
  for (const [index, limit] of limitsOf(scenario, job, counts).entries()) {
    const fault = faultIn(counts[index]!, limit);
    if (fault) throw new Refusal(fault);
  }
  if (counts.every(({ pieces }) => pieces === 0)) throw new Refusal(t.floor.faults.nothing);
}

/** Moves pieces of a line through the ticket's stage, and tells what that changed. */
function advanced(
  scenario: Scenario,
  ticket: Ticket,
  line: Line,
  { pieces, scrap }: Count,
): { line: Line; effect: DoneItem['effect'] } {
  const moves = movesOf(line, candidateFinder(scenario, ticket)(line), pieces, scrap);
  const moved = withMoves(line, moves);
  const request = REQUEST_OF[ticket.department];
  const fulfilled =
    request && line[request] && candidateFinder(scenario, ticket, () => 0)(moved).length === 0
      ? request
      : undefined;
  return {
    line: fulfilled ? { ...moved, [fulfilled]: undefined } : moved,
    effect: { moves, stage: line.order.stage, booked: line.booked, fulfilled },
  };
}

/** The tickets that one tap recorded along with `ticket`, itself among them. */
export function recordedWith(done: readonly DoneTicket[], ticket: DoneTicket): DoneTicket[] {
  return done.filter((other) => other.record.id === ticket.record.id);
}
