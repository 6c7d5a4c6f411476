// Settled work, and the schedule before, in the problem's terms. The ids of jobs are the places of their lots.
import { groupBy } from '../../../foundry/lists';
import type { Names } from '../by-hand/names';
import type { FixedTask, Job, Placing } from '../problem';
import { nextListed, type DraftLot } from './lots';
import type { TimedMelt } from './melt-shop';
import type { OffTime } from './off-time';

const refOf = (lots: readonly DraftLot[], lot: number, place: number): Placing['steps'][number] => ({
  job: String(lot),
  step: place - lots[lot]!.place,
});

/** The heats with their moulding, and a job for each wash heat, to follow those of the lots. */
export function fixedMelts(
  lots: readonly DraftLot[],
  melts: readonly TimedMelt[],
): { fixed: FixedTask[]; washes: Job[] } {
  const members = groupBy(lots.keys(), (lot) => lots[lot]!.melt?.turn);
  const washes: Job[] = [];
  const fixed = melts.flatMap(
    ({ turn, furnaces, start, hours, moulding, washes: before, issued }): FixedTask[] => {
      const own = members.get(turn) ?? [];
      if (own.length === 0) return [];
      const moulds = own.flatMap((lot) =>
        (moulding.get(lots[lot]!) ?? []).map((booking, step) => ({
          steps: [{ job: String(lot), step }],
          machines: [booking.machine],
          start: booking.start,
        })),
      );
      const washing = before.map(({ machine, start, end }): FixedTask => {
        const id = String(lots.length + washes.length);
        washes.push({ id, steps: [{ hours: { [machine]: end - start } }] });
        return { steps: [{ job: id, step: 0 }], machines: [machine], start };
      });
      const steps = own.map((lot) => refOf(lots, lot, lots[lot]!.of.route.indexOf('melting')));
      return [
        ...moulds,
        ...washing,
        {
          steps,
          machines: furnaces.map(({ machine }) => machine.id),
          start,
          hours,
          ...(issued && { issued }),
        },
      ];
    },
  );
  return { fixed, washes };
}

/** The settled loads and grinding lists, which must start on their day. */
export function fixedTickets(
  lots: readonly DraftLot[],
  jobs: readonly Job[],
  names: Names,
  clock: OffTime,
): FixedTask[] {
  const listed = [...lots.keys()].filter((lot) => lots[lot]!.ticket);
  const tickets = [...groupBy(listed, (lot) => lots[lot]!.ticket!)].sort(([a], [b]) => a.turn - b.turn);
  return tickets.flatMap(([{ department, place, day, whole }, own]): FixedTask[] => {
    const steps = own.map((lot) => refOf(lots, lot, nextListed(lots[lot]!.of, lots[lot]!)));
    const machines = names.machineIds(department === 'treat' ? 'treatment' : 'grinding', [place]);
    const onItsDay = { machines, start: 0, by: clock.startOf(day) + 24 - 1 / 60 };
    if (machines.length === 0) return [];
    if (department === 'treat') return [{ ...onItsDay, steps, inTurn: true, ...(!whole && { open: true }) }];
    return steps
      .filter(({ job, step }) => machines[0]! in jobs[Number(job)]!.steps[step]!.hours!)
      .map((ref) => ({ ...onItsDay, steps: [ref] }));
  });
}

/** The steps after melting, or all of those that have no heat, where the schedule before had them. */
export function remembered(lots: readonly DraftLot[], names: Names): Placing[] {
  const placings = new Map<string | number, Placing>();
  for (const [index, { of, planned, place, until, melt }] of lots.entries())
    for (let at = melt ? of.route.indexOf('melting') + 1 : place; planned && at < until; at++) {
      const step = planned[at];
      const machines = step ? names.machineIds(step.stage, step.machines) : [];
      if (!step || machines.length === 0) continue;
      const isBatch = step.stage === 'treatment' || step.stage === 'melting';
      const key = isBatch ? `${machines} ${step.start}` : placings.size;
      if (!placings.has(key)) placings.set(key, { steps: [], machines, start: Math.max(0, step.start) });
      placings.get(key)!.steps.push(refOf(lots, index, at));
    }
  return [...placings.values()];
}
