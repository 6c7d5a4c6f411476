// When a furnace must be washed out between two families.
import { remembering } from '../remembering';
import type { DoneTicket, Ticket } from '../tickets';
import { familyWith } from './families';
import type { Furnace, Shop } from './index';

/** A heat of a `to` family cannot follow one of another family in `from` without a wash heat between. */
export interface Wash {
  from: string[];
  to: string[];
}

/** The shop's rules, each with the names of the families in its two groups. */
export function washesOf({ washes = [], families }: Shop): Wash[] {
  const membersOf = (name: string): string[] =>
    families.filter(({ group }) => group === name).map((family) => family.name);
  return washes
    .map(({ from, to }) => ({ from: membersOf(from), to: membersOf(to) }))
    .filter(({ from, to }) => from.length > 0 && to.length > 0);
}

/** Whether a heat of `family` needs a wash heat after one of `before`. Never where either is unknown. */
export function washFinder(washes: readonly Wash[] = []): (before?: string, family?: string) => boolean {
  const spoiltBy = remembering(
    (before: string) => new Set(washes.flatMap(({ from, to }) => (from.includes(before) ? to : []))),
  );
  return (before, family) =>
    before !== undefined && family !== undefined && before !== family && spoiltBy(before).has(family);
}

/** A heat takes its own round, and that of its wash heat. */
export function takesRound({ turn, wash }: Ticket, round: number): boolean {
  return turn === round || wash?.turn === round;
}

/** The family of its latest recorded heat. It is found by its alloy, should it have been renamed or merged since. */
export function lastFamilyOf(
  { families }: Shop,
  furnace: Furnace,
  done: readonly DoneTicket[] = [],
): string | undefined {
  let last: DoneTicket | undefined;
  for (const ticket of done) {
    if (ticket.department !== 'melt' || ticket.place !== furnace.name || !ticket.charge) continue;
    if (!last || ticket.day > last.day || (ticket.day === last.day && ticket.turn >= last.turn))
      last = ticket;
  }
  if (!last) return furnace.lastFamily;
  return familyWith(families, last.items[0]?.alloy)?.name ?? last.charge!.of;
}
