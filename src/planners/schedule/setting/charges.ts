// What the melt plan's issued heats still hold, as batches of the schedule.
import { familyFinder, pouredKgOf } from '../../../foundry/shop/families';
import { addTo, sum } from '../../../foundry/lists';
import { linesByKey, type Line } from '../../../foundry/order';
import type { Scenario } from '../../../foundry/scenario';
import type { Ticket } from '../../../foundry/tickets';
import type { HeatNote } from '../by-hand/objection';
import { batchHours } from '../hours';
import { roomKg } from '../problem';
import type { Equipment } from './equipment';

/** One batch: a heat, or the heats that pour a casting together. */
export interface Melt {
  tickets: Ticket[];
  furnaces: Equipment[];
  hours: number;
  /** By the lines' keys. None for a heat that is done. */
  pieces?: Map<string, number>;
}

/** Gives each batch, in turn, the pieces that the book still has for it. Nothing for one that the shop can no longer melt. */
export function charger(
  { book, shop }: Scenario,
  byName: Map<string, Equipment>,
  unmelted: (line: Line) => number,
  note: (tickets: Ticket[], note: HeatNote['note']) => void,
): (tickets: Ticket[]) => Melt | void {
  const lines = linesByKey(book);
  const familyOf = familyFinder(shop);
  const taken = new Map<string, number>();
  return (tickets) => {
    const machines = tickets.map(({ place }) => place);
    const gone = machines.filter((name) => !byName.has(name));
    if (gone.length > 0) return note(tickets, { kind: 'gone', machines: gone });

    const issued = new Map<string, number>();
    const items = tickets.flatMap((ticket) => ticket.items);
    for (const { line, pieces, shared } of items) if (shared) issued.set(line, pieces);
    for (const { line, pieces, shared } of items) if (!shared) addTo(issued, line, pieces);
    const members = [...issued].flatMap(([key, wanted]) => {
      const line = lines.get(key);
      const pieces = line ? Math.min(wanted, unmelted(line) - (taken.get(key) ?? 0)) : 0;
      return line && pieces > 0 ? { line, pieces, family: familyOf(line.order.alloy)! } : [];
    });
    const short = sum(issued.values(), (pieces) => pieces) - sum(members, ({ pieces }) => pieces);
    if (short > 0) note(tickets, { kind: 'short', pieces: short });
    if (members.length === 0) return;
    if (members.some(({ family }) => family !== members[0]!.family)) return note(tickets, { kind: 'apart' });

    const furnaces = machines.map((name) => byName.get(name)!);
    const kg = sum(members, ({ line, pieces, family }) => pieces * pouredKgOf(line.order, family));
    const charge = { id: '', steps: [], kg, family: members[0]!.family.name };
    const unable = furnaces.filter(({ machine }) => roomKg(machine, charge) === 0).map(({ name }) => name);
    if (unable.length > 0) return note(tickets, { kind: 'unable', machines: unable });
    const room = sum(furnaces, (furnace) => furnace.nominalKg!(charge.family));
    if (kg > room * (1 + 1e-9))
      return note(tickets, { kind: 'overCapacity', machines, loadKg: kg, roomKg: room });

    for (const { line, pieces } of members) addTo(taken, line.key, pieces);
    const hours = batchHours(
      'melt',
      furnaces.map(({ machine }) => machine),
      [charge],
    );
    return {
      tickets,
      furnaces,
      hours,
      pieces: new Map(members.map(({ line, pieces }) => [line.key, pieces])),
    };
  };
}
