// The last day on which a line can be poured and still be delivered on its due day.
import { dayAfter, workingDayBefore, type Day } from '../calendar';
import { greatest, groupBy, least } from '../lists';
import type { Order } from '../order';
import { remembering } from '../remembering';
import type { Shop } from '../shop';
import { castingKgOf, familyFinder } from '../shop/families';
import { dayHours, stepHours, typicalTreating } from '../shop/works';
import { isRecordedStage } from './progress';
import { routeFinder } from './route';

/** Gives nothing for an order without a due date. */
export function pourByFinder(shop: Shop): (order: Order) => Day | undefined {
  const [familyOf, daysOf] = [familyFinder(shop), finishingDaysFinder(shop)];
  const before = remembering((due: Day) =>
    remembering((workingDays: number) =>
      remembering((coolingDays: number) => {
        const cool = workingDayBefore(shop.calendar, due, workingDays);
        return workingDayBefore(shop.calendar, dayAfter(cool, -coolingDays), 0);
      }),
    ),
  );
  return (order) => {
    if (order.due === undefined) return undefined;
    if (shop.leadDays !== undefined) return before(order.due)(shop.leadDays)(0);
    return before(order.due)(daysOf(order))(familyOf(order.alloy)!.coolingDays);
  };
}

/** The working days that the last day's castings need once they are cool, with no queue before any stage. */
function finishingDaysFinder(shop: Shop): (order: Order) => number {
  const { works, treatment } = shop;
  const [familyOf, routeOf] = [familyFinder(shop), routeFinder(shop)];
  const machines = groupBy(works.machines, ({ stage }) => stage);
  // The roster's grinders stand in for the grinding machines, and work at speed 1.
  if (shop.grinding.roster.length > 0) machines.delete('grinding');
  const shiftHours = dayHours(shop) || 24;
  return (order) => {
    const route = routeOf(order);
    const kg = castingKgOf(order, familyOf(order.alloy)!);
    const pieces = Math.min(order.quantity, (order.mouldsPerDay ?? Infinity) * (order.piecesPerMould ?? 1));
    const daysAt = (stage: string): number => {
      if (stage !== 'treatment') {
        const speed = greatest(machines.get(stage) ?? [], (machine) => machine.speed) || 1;
        return stepHours(works, order, stage, pieces, pieces * kg) / speed / shiftHours;
      }
      const hours = least(treatment.furnaces, ({ capacityKg, running = typicalTreating(capacityKg) }) =>
        kg > capacityKg ? Infinity : running.setupHours + (running.hoursPerTonne * kg) / 1000,
      );
      return hours < Infinity ? hours / 24 : 0;
    };
    let days = 0;
    for (const stage of route.slice(route.indexOf('melting') + 1)) {
      days += daysAt(stage);
      // After grinding or a load, the next step is on a later day.
      if (isRecordedStage(stage)) days = Math.ceil(days);
    }
    return Math.min(MOST_DAYS, Math.ceil(days));
  };
}

/** A year: a mistyped figure must not send the calendar back for ever. */
const MOST_DAYS = 260;
