// The shop's supplies as power limits, and what the melt shop has booked of them.
import { least, sum } from '../../../foundry/lists';
import { Refusal } from '../../../foundry/refusal';
import type { Shop } from '../../../foundry/shop';
import { t } from '../../../messages';
import { SLACK, type Window } from '../hours';
import type { Machine, PowerLimit } from '../problem';
import type { Equipment } from './equipment';

/** @throws Refusal where a machine could never work. */
export function limitsOf(
  { power }: Shop,
  equipment: readonly Equipment[],
): (PowerLimit & { name: string })[] {
  return (power?.supplies ?? []).map(({ name, machines, kw }) => {
    const members = equipment.filter((each) => !each.grinder && machines.includes(each.name));
    const over = members.find(({ machine }) => machine.kw! > kw);
    if (over) throw new Refusal(t.schedule.overSupply(over.name, over.machine.kw!, name, kw));
    return { name, machines: members.map(({ machine }) => machine.id), kw };
  });
}

/**
 * `start` if the machines can work from then to `end`; else a later time before which they cannot start.
 * `booked` is by machine id. Furnaces that pour one casting, and overdraw a supply together, get it to themselves.
 */
export function poweredFrom(
  limits: readonly PowerLimit[],
  machines: readonly Machine[],
  booked: (id: string) => readonly Window[],
  ids: readonly string[],
  [start, end]: Window,
): number {
  const kwOf = (id: string): number => machines[Number(id)]!.kw ?? 0;
  for (const limit of limits) {
    const own = sum(ids, (id) => (limit.machines.includes(id) ? kwOf(id) : 0));
    if (own === 0) continue;
    const others = limit.machines
      .filter((id) => !ids.includes(id))
      .flatMap((id) =>
        booked(id)
          .filter(([from, to]) => from < end - SLACK && to > start + SLACK)
          .map(([from, to]) => ({ from: Math.max(from, start), to, kw: kwOf(id) })),
      );
    for (const { from: moment } of others) {
      const working = others.filter(({ from, to }) => from <= moment + SLACK && to > moment + SLACK);
      if (sum(working, ({ kw }) => kw) > Math.max(0, limit.kw - own) + SLACK)
        return Math.ceil(60 * least(working, ({ to }) => to) - 1e-6) / 60;
    }
  }
  return start;
}
