// Whether a change to a scenario leaves a plan as it is.
import type { Line } from '../foundry/order';
import type { Scenario } from '../foundry/scenario';
import { DEPARTMENTS, REQUEST_OF, ticketsOf, type Department } from '../foundry/tickets';
import type { PlannerName } from '../planners';
import { onlyPlaceOf } from '../planners/by-hand/rules';
import { readsAlike } from '../plan/reads';
import type { MeltKey, PlanKey } from './saved';

/** Whether a plan made for `before` no longer answers `after`. */
export function outdates(key: PlanKey, before: Scenario, after: Scenario): boolean {
  const planner = plannerOf(key);
  const department = DEPARTMENTS.find((name) => name === planner);
  const request = department && REQUEST_OF[department];
  const differs = (line: Line, index: number): boolean => {
    const other = after.book[index]!;
    return (
      line.order !== other.order ||
      line.progress !== other.progress ||
      line.unlisted !== other.unlisted ||
      line.hold !== other.hold ||
      (!!request && line[request] !== other[request])
    );
  };
  const bookChanged =
    before.book !== after.book && (before.book.length !== after.book.length || before.book.some(differs));
  return (
    bookChanged ||
    !readsAlike(planner, before.shop, after.shop, key === 'melt-weeks' ? 'onTime' : 'value') ||
    (!!department && pinsOtherWork(department, before, after)) ||
    (planner === 'shop' && fixesOtherTasks(before, after))
  );
}

function plannerOf(key: PlanKey): PlannerName {
  if (key === 'schedule') return 'shop';
  return isMelt(key) ? 'melt' : key;
}

const isMelt = (key: PlanKey): key is MeltKey => key.startsWith('melt-');

function pinsOtherWork(department: Department, before: Scenario, after: Scenario): boolean {
  const pinsOf = ({ pins, book }: Scenario): string =>
    JSON.stringify([
      ticketsOf(pins, department),
      book.flatMap((line) =>
        onlyPlaceOf(line, department) ? [line.key, onlyPlaceOf(line, department)] : [],
      ),
    ]);
  return (before.pins !== after.pins || before.book !== after.book) && pinsOf(before) !== pinsOf(after);
}

/** A schedule that kept a pin is still good without it. */
function fixesOtherTasks(before: Scenario, after: Scenario): boolean {
  const heatsOf = ({ issued, done }: Scenario): string =>
    JSON.stringify([ticketsOf(issued, 'melt'), ticketsOf(done, 'melt').map(({ id }) => id)]);
  return (
    !!after.schedule?.pins.some((pin) => !before.schedule?.pins.includes(pin)) ||
    ((before.issued !== after.issued || before.done !== after.done) && heatsOf(before) !== heatsOf(after))
  );
}
