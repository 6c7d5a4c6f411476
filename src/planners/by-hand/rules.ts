import type { Day } from '../../foundry/calendar';
import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import type { Line } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import type { Department, Spot, Ticket } from '../../foundry/tickets';
import { castingName, labelOf } from '../label';
import type { ReadyPieces } from './ready';

/** One department's rules on one day, in terms of tickets. */
export interface Rules {
  /** Every spot that can take work: not done, not down, not away. */
  readonly spots: readonly Spot[];
  /** Why a spot is not among `spots`. */
  closedBecause(spot: Spot): string;
  /** Missing where nothing of the line waits here, or it is on hold. */
  waiting(line: string): { pieces: number; pieceKg: number; perMould?: number } | undefined;
  /** What the planner's `check` finds, but for minimum weights. Every spot is open, and every line waits. */
  faults(tickets: readonly Ticket[]): string[];
  /** Says so where a ticket is under its furnace's minimum, and the user has not asked for anything in it. */
  tooLight(ticket: Ticket): string | undefined;
  /** The whole book, by key. */
  readonly lines: ReadonlyMap<string, Line>;
}

export function lineName(line: Line | undefined): string {
  return line
    ? t.byHand.casting(castingName(labelOf(line)), line.order.part && line.order.id)
    : t.byHand.goneLine;
}

/** Ids for a problem whose faults people will read, by line key. */
export function readableIds(
  lines: ReadonlyMap<string, Line>,
  tickets: readonly Ticket[],
): Map<string, string> {
  const ids = new Map<string, string>();
  const taken = new Set<string>();
  for (const { items } of tickets)
    for (const { line } of items) {
      if (ids.has(line)) continue;
      const name = lineName(lines.get(line));
      ids.set(line, taken.has(name) ? `${name} #${line}` : name);
      taken.add(name);
    }
  return ids;
}

/** The furnace that the user has bound a line to. */
export function onlyPlaceOf(line: Line | undefined, department: Department): string | undefined {
  return department === 'melt' || department === 'treat' ? line?.onlyIn?.[department] : undefined;
}

/** What keeps a line from a spot whatever else the plan holds. */
export function barOf(rules: Rules, ticket: Ticket, key: string): string | undefined {
  const line = rules.lines.get(key);
  if (!rules.spots.some(({ place, turn }) => place === ticket.place && turn === ticket.turn))
    return rules.closedBecause(ticket);
  if (!rules.waiting(key)) return (line?.hold ? t.byHand.isHeld : t.byHand.nothingWaits)(lineName(line));
  const only = onlyPlaceOf(line, ticket.department) ?? ticket.place;
  return only === ticket.place ? undefined : t.byHand.boundElsewhere(lineName(line), only);
}

export function kgOf({ items }: Pick<Ticket, 'items'>): number {
  return sum(items, ({ kg }) => kg);
}

/** A department's rules on `day`, given the tickets that its plan has on the days before. */
export type RulesOf = (
  scenario: Scenario,
  day: Day,
  earlier: readonly Ticket[],
  ready?: readonly ReadyPieces[],
) => Rules;
