// The equipment on the schedule's clock: when it is off, when it is still busy, and what is left of its first day.
import { groupBy, sum } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { ticketsOf } from '../../../foundry/tickets';
import { endOfWork, firstClear, joined, type Window } from '../hours';
import type { Machine, Quota } from '../problem';
import type { Castings } from './castings';
import type { Equipment } from './equipment';
import { heatHours } from './melts';
import { machineKey } from './memory';
import type { OffTime } from './off-time';
import { isOvernight, type Whereabouts } from './whereabouts';

export function machinesOf(
  { done }: Scenario,
  equipment: readonly Equipment[],
  clock: OffTime,
  whereabouts: Whereabouts,
  castings: readonly Castings[],
): { machines: Machine[]; busy: Window[][] } {
  const doneToday = (done ?? []).filter(({ at, day }) => at >= whereabouts.today && day >= whereabouts.today);
  const efforts = new Map(castings.map(({ line, piece }) => [line.key, piece.effort]));
  const hoursPerEffort =
    sum(castings, (of) => of.hoursAt('grinding', 1)) / (sum(efforts.values(), Number) || 1);
  const [heats, loads, lists] = (['melt', 'treat', 'grind'] as const).map((department) =>
    groupBy(ticketsOf(doneToday, department), ({ place }) => place),
  );

  const busy = equipment.map((each) => {
    const known = whereabouts.busy.get(machineKey(each.stage, each.name)) ?? [];
    // Heats that are recorded were poured before the furnace failed.
    const downtime = each.stage === 'melting' ? undefined : each.downtime;
    const open = { id: '', off: clock.of({ ...each, downtime }, false) };
    const first = (hours: number): Window => [
      0,
      endOfWork(open, firstClear(open, 0, 0), Math.ceil(60 * hours) / 60),
    ];
    if (each.grinder?.inToday === false) return joined([...known, [0, clock.nextMidnight(0)]]);
    if (each.grinder && whereabouts.backlogs.get(each.name) !== whereabouts.memory.backlogs.get(each.name))
      return joined([...known, first(each.grinder.backlogEffort * hoursPerEffort)]);
    if (each.stage !== 'melting' || known.length > 0 || !heats!.has(each.name)) return joined(known);
    return joined([first(sum(heats!.get(each.name)!, ({ items }) => heatHours(each, items)))]);
  });

  /** What a grinder has of the first day already: the backlog, and the work that is recorded. */
  const takenOf = ({ name, grinder }: Equipment): { pieces: number; effort: number } | undefined => {
    if (!grinder) return undefined;
    const items = (lists!.get(name) ?? []).flatMap((list) => list.items);
    const backlog = whereabouts.backlogs.get(name)!.day === clock.firstDay ? 1 : 0;
    return {
      pieces: backlog * grinder.backlogPieces + sum(items, ({ pieces }) => pieces),
      effort:
        backlog * grinder.backlogEffort + sum(items, ({ line, pieces }) => pieces * (efforts.get(line) ?? 0)),
    };
  };

  const firstDayOf = (each: Equipment): Quota | undefined => {
    const [{ name, stage, grinder, machine }, taken] = [each, takenOf(each)];
    const left = (most: number | undefined, used: number): number | undefined =>
      most && Math.max(0, most - used);
    if (stage === 'treatment') return { tasks: left(machine.daily!.tasks, loads!.get(name)?.length ?? 0) };
    return (
      taken && {
        pieces: left(grinder!.maxPieces, taken.pieces),
        effort: left(grinder!.maxEffort, taken.effort),
      }
    );
  };

  const noStartOf = ({ stage, unattended }: Equipment): Window[] | undefined => {
    const windows = [
      ...(unattended ? clock.betweenShifts : []),
      ...(isOvernight(stage) ? clock.intoDaysOff : []),
    ];
    return windows.length > 0 ? joined(windows) : undefined;
  };

  const machines = equipment.map((each, place) => ({
    ...each.machine,
    off: joined([...clock.of(each, each.unattended), ...busy[place]!]),
    noStart: noStartOf(each),
    firstDay: firstDayOf(each),
    firstEffort: takenOf(each)?.effort,
  }));
  return { machines, busy };
}
