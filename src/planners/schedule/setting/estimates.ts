// Rough times without a schedule: each stage is one queue, which all its machines work off together.
import { groupBy, sum } from '../../../foundry/lists';
import type { Shop } from '../../../foundry/shop';
import { batchHours } from '../hours';
import type { Equipment } from './equipment';
import type { DraftLot } from './lots';
import { workingShare, type OffTime } from './off-time';
import { coolingHoursOf, isOvernight } from './whereabouts';

/** How full batches are, where not every casting can share one with every other. */
const USUAL_FILL = 0.6;

/** The hour at which each lot is done, if they go through the shop in this order. */
export function estimatesOf(
  shop: Shop,
  equipment: readonly Equipment[],
  clock: OffTime,
  lots: readonly DraftLot[],
): number[] {
  const byStage = groupBy(equipment, ({ stage }) => stage);
  const share = workingShare(shop) || 1;
  const daysShare = shop.calendar.workingDays.length / 7;
  const queues = new Map<string, number>();

  /** In hours on the clock: the lot's own time, and how much longer it makes the queue. */
  const hoursAt = (stage: string, { of, pieces }: DraftLot): [own: number, queue: number] => {
    const machines = byStage.get(stage)!;
    const { kind } = machines[0]!.machine;
    if (!kind) {
      const hours = of.hoursAt(stage, pieces) / share;
      const byLimits = sum(machines, ({ grinder }) =>
        Math.min((grinder?.maxEffort ?? Infinity) / of.piece.effort, grinder?.maxPieces ?? Infinity),
      );
      return [
        hours,
        Math.max(hours / sum(machines, ({ speed }) => speed), (24 * pieces) / byLimits / daysShare),
      ];
    }
    const kg = pieces * (kind === 'melt' ? of.piece.pouredKg : of.piece.kg);
    const cycles = machines.map(({ machine, unattended }) => {
      const hours = batchHours(
        kind,
        [{ ...machine, maxKgByFamily: undefined }],
        [{ ...of.piece, pouredKg: machine.maxKg }],
      );
      const every =
        Math.max(hours, 24 / (machine.daily?.tasks ?? Infinity)) / (unattended ? daysShare : share);
      return { hours, kgAnHour: (USUAL_FILL * machine.maxKg!) / every };
    });
    return [cycles[0]!.hours, kg / sum(cycles, ({ kgAnHour }) => kgAnHour)];
  };

  return lots.map((lot) => {
    const { of, melt } = lot;
    let ready = melt ? clock.startOf(melt.day) + 12 + coolingHoursOf(of.family) : lot.readyAt;
    for (const stage of of.route.slice(melt ? of.route.indexOf('melting') + 1 : lot.place, lot.until)) {
      const [own, queue] = hoursAt(stage, lot);
      // The queue is not held up by a lot that comes late, since later lots may pass it.
      const through = (queues.get(stage) ?? ready) + queue;
      queues.set(stage, Math.max(through, melt ? clock.startOf(melt.day) : 0));
      const wait = stage === 'melting' ? coolingHoursOf(of.family) : isOvernight(stage) ? 12 : 0;
      ready = Math.max(through, ready + own) + wait;
    }
    return ready;
  });
}
