// Rough times without a schedule: each stage is one queue, which all its machines work off together.
import { groupBy, sum } from '../../../foundry/lists';
import { remembering } from '../../../foundry/remembering';
import type { Shop } from '../../../foundry/shop';
import type { Equipment } from './equipment';
import type { DraftLot } from './lots';
import { workingShare, type OffTime } from './off-time';
import { coolingHoursOf, isOvernight } from './whereabouts';

/** How full batches are, where not every casting can share one with every other. */
const USUAL_FILL = 0.6;

/** In hours on the clock: a lot's own time at a stage, and how much longer it makes the queue. */
type Timer = (lot: DraftLot) => [own: number, queue: number];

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

  const timerAt = remembering((stage: string): Timer => {
    const machines = byStage.get(stage)!;
    const { kind } = machines[0]!.machine;
    if (!kind) {
      const speed = sum(machines, (machine) => machine.speed);
      const effort = sum(machines, ({ grinder }) => grinder?.maxEffort ?? Infinity);
      const count = sum(machines, ({ grinder }) => grinder?.maxPieces ?? Infinity);
      return ({ of, pieces }) => {
        const hours = of.hoursAt(stage, pieces) / share;
        const days = pieces * Math.max(of.piece.effort / effort, 1 / count);
        return [hours, Math.max(hours / speed, (24 * days) / daysShare)];
      };
    }
    return ({ of: { piece }, pieces }) => {
      const hoursIn = ({ machine: { setupHours = 0, hoursPerTonne = 0, maxKg = 0 } }: Equipment): number =>
        setupHours + (hoursPerTonne * (kind === 'melt' ? maxKg : piece.kg)) / 1000;
      const kgAnHour = sum(machines, (each) => {
        const every = Math.max(hoursIn(each), 24 / (each.machine.daily?.tasks ?? Infinity));
        return (USUAL_FILL * each.machine.maxKg! * (each.unattended ? daysShare : share)) / every;
      });
      return [hoursIn(machines[0]!), (pieces * (kind === 'melt' ? piece.pouredKg : piece.kg)) / kgAnHour];
    };
  });

  return lots.map((lot) => {
    const { of, melt } = lot;
    let ready = melt ? clock.startOf(melt.day) + 12 + coolingHoursOf(of.family) : lot.readyAt;
    for (const stage of of.route.slice(melt ? of.route.indexOf('melting') + 1 : lot.place, lot.until)) {
      const [own, queue] = timerAt(stage)(lot);
      // The queue is not held up by a lot that comes late, since later lots may pass it.
      const through = (queues.get(stage) ?? ready) + queue;
      queues.set(stage, Math.max(through, melt ? clock.startOf(melt.day) : 0));
      const wait = stage === 'melting' ? coolingHoursOf(of.family) : isOvernight(stage) ? 12 : 0;
      ready = Math.max(through, ready + own) + wait;
    }
    return ready;
  });
}
