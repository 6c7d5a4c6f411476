// The stages that a casting goes through, and those that it still has before it.
import { familyFinder } from '../shop/families';
import type { Order } from '../order';
import { markOf, stepOf, type Mark, type RecordedStage } from './progress';
import type { Shop } from '../shop';
import { placeBeyond } from './stage';
import { cycleFinder, cyclesFinder, type Cycle } from '../shop/treatment';

export { placeNamed } from './stage';

export type Route = readonly string[];
export type RouteOf = (order: Order) => Route;

/** The family's route, else the usual one; without treatment for work that needs none, and with one for each cycle. */
export function routeFinder(shop: Shop): RouteOf {
  const [familyOf, cycleOf, cyclesOf] = [familyFinder(shop), cycleFinder(shop), cyclesFinder(shop)];
  return (order) => {
    const route = familyOf(order.alloy)?.route ?? shop.works.route;
    if (cycleOf(order) === 'none') return route.filter((stage) => stage !== 'treatment');
    const last = route.lastIndexOf('treatment');
    const lacking = cyclesOf(order).length - treatmentsIn(route);
    return last < 0 || lacking <= 0
      ? route
      : route.toSpliced(last, 0, ...Array<string>(lacking).fill('treatment'));
  };
}

const treatmentsIn = (stages: Route): number => stages.filter((stage) => stage === 'treatment').length;

/** The cycle of the first treatment from `place` on. A route with more treatments than cycles repeats the last. */
export function cycleAt(cycles: readonly Cycle[], route: Route, place: number): Cycle | undefined {
  return cycles[treatmentsIn(route.slice(0, place))] ?? cycles.at(-1);
}

/** The place of the first stage after a recorded step. */
export function placeAfter(route: Route, mark: Mark): number {
  const { stage, pass } = stepOf(mark);
  const places = [...route.keys()].filter((place) => route[place] === stage);
  const place = places[pass - 1] ?? places.at(-1);
  return place === undefined ? placeBeyond(route, stage) : place + 1;
}

/** The mark that pieces at `place` get when they are next through `stage`. */
export function nextMark(route: Route, place: number, stage: RecordedStage): Mark {
  return markOf(stage, 1 + route.slice(0, place).filter((passed) => passed === stage).length);
}
