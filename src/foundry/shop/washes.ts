// When a furnace must be washed out between two families.
import type { DoneTicket } from '../tickets';
import { familyWith } from './families';
import type { Family, Furnace, Shop } from './index';

/** The shop's rules, each with the names of the families in its two groups. */
export function washesOf({ washes = [], families }: Shop): { from: string[]; to: string[] }[] {
  const membersOf = (name: string): string[] =>
    families.filter(({ group }) => group === name).map((family) => family.name);
  return washes
    .map(({ from, to }) => ({ from: membersOf(from), to: membersOf(to) }))
    .filter(({ from, to }) => from.length > 0 && to.length > 0);
}

export function needsWash(
  washes: readonly { from: string[]; to: string[] }[] | undefined,
  before: string | undefined,
  family: string,
): boolean {
  if (before === undefined || before === family) return false;
  return !!washes?.some(({ from, to }) => from.includes(before) && to.includes(family));
}

/** The family of its latest recorded heat. `families` find it by its alloy, should it have been renamed or merged since. */
export function lastFamilyOf(
  furnace: Furnace,
  done: readonly DoneTicket[] = [],
  families: readonly Family[] = [],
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
