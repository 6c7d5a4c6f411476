// The pieces that grinding and treatment can have on the first day.
import { cycleAt } from '../foundry/book/route';
import { greatest, groupBy, sum } from '../foundry/lists';
import type { Scenario } from '../foundry/scenario';
import { castingKgOf } from '../foundry/shop/families';
import { cyclesFinder } from '../foundry/shop/treatment';
import { stepHours } from '../foundry/shop/works';
import { ticketsOf } from '../foundry/tickets';
import { equipmentOf } from '../planners/schedule/setting/equipment';
import { nextListed } from '../planners/schedule/setting/lots';
import type { Whereabouts } from '../planners/schedule/setting/whereabouts';
import type { Ready } from './today/work';

/** A piece counts if it could be there before midnight with no queue on its way. */
export function readyPieces(
  { shop, pins = [], issued = [] }: Scenario,
  { lines, clock }: Whereabouts,
): Ready {
  const setpoints = new Map(
    ticketsOf([...issued, ...pins], 'treat').flatMap(({ items, setpointC }) =>
      items.map(({ line }) => [line, setpointC]),
    ),
  );
  const ready: Ready = { day: clock.firstDay, treat: [], grind: [] };
  const [cyclesOf, machines] = [cyclesFinder(shop), groupBy(equipmentOf(shop), ({ stage }) => stage)];
  for (const located of lines) {
    const { line, route, family } = located;
    if (line.hold) continue;
    const hoursAt = (stage: string): number =>
      stepHours(shop.works, line.order, stage, 1, castingKgOf(line.order, family)) /
      greatest(machines.get(stage) ?? [], ({ speed }) => speed);
    const near = located.parts
      .map((part) => ({ ...part, listed: nextListed(located, part) }))
      .filter(
        ({ place, listed, readyAt }) =>
          listed >= 0 && readyAt + sum(route.slice(place, listed), hoursAt) < clock.nextMidnight(0),
      );
    const forGrinding = sum(near, ({ listed, pieces }) => (route[listed] === 'grinding' ? pieces : 0));
    if (forGrinding > 0) ready.grind.push({ line: line.key, pieces: forGrinding });
    const offSetpoint = (place: number): number =>
      Math.abs(
        (cycleAt(cyclesOf(line.order), route, place)?.soakC ?? NaN) - (setpoints.get(line.key) ?? NaN),
      ) || 0;
    const [next, ...others] = [...groupBy(near, ({ listed }) => listed)]
      .filter(([listed]) => route[listed] === 'treatment')
      .sort(([a], [b]) => offSetpoint(a) - offSetpoint(b) || b - a)
      .map(([listed, parts]) => ({
        pieces: sum(parts, ({ pieces }) => pieces),
        cycle: cycleAt(cyclesOf(line.order), route, listed),
      }))
      .filter(({ pieces }) => pieces > 0);
    if (next) ready.treat.push({ line: line.key, ...next, ...(others.length > 0 && { others }) });
  }
  return ready;
}
