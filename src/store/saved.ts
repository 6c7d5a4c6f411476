import type { Request } from '../foundry/book/edits';
import type { Line } from '../foundry/order';
import type { MeltQuestion, Scenario } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import { ticketsOf, type Department } from '../foundry/tickets';
import { onlyPlaceOf } from '../planners/by-hand/rules';
import type { GrindReport } from '../planners/grind/report';
import type { MeltReport } from '../planners/melt/report';
import type { ScheduleReport } from '../planners/shop/report';
import type { TreatReport } from '../planners/treat/report';

/** Raise it, and migrate, whenever a stored record would no longer open as it is. */
export const FORMAT_VERSION = 1;

/** Each question keeps its own plan, so that a look at the whole book does not replace today's heats. */
export type Reports = Record<`melt-${MeltQuestion}`, MeltReport> & {
  treat: TreatReport;
  grind: GrindReport;
  schedule: ScheduleReport;
};
export type PlanKey = keyof Reports;

/** A scenario with its name and its plans. Never changed in place. */
export interface SavedScenario extends Scenario {
  id: string;
  name: string;
  /** The orders are made up. */
  demo: boolean;
  /** For a copy: the id of the scenario that it was made from, which may be gone. */
  original?: string;
  /** In milliseconds since 1970. */
  changedAt: number;
  /** When it was last changed by anything but recording work or looking at plans. */
  plannedAt?: number;
  plans: Partial<Reports>;
  /** The plans whose orders or shop have changed since they were made. */
  outdated: PlanKey[];
}

/** What the list of scenarios shows. */
export interface ScenarioLabel extends Pick<
  SavedScenario,
  'id' | 'name' | 'demo' | 'original' | 'changedAt'
> {
  lines: number;
}

/** What of a scenario a plan depends on, besides the orders and their progress. */
interface Reads {
  shop: (keyof Shop)[];
  request?: Request;
  /** Whether work that the plan must keep in place has changed. */
  fixedWork?: (before: Scenario, after: Scenario) => boolean;
}

const MELT_READS: Reads = {
  shop: ['furnaces', 'rounds', 'families', 'flasks', 'calendar', 'priorityRule', 'priorityWeights'],
  request: 'pourToday',
  fixedWork: pinsOtherWork('melt'),
};
const READS: Record<PlanKey, Reads> = {
  'melt-today': MELT_READS,
  'melt-days': MELT_READS,
  'melt-book': MELT_READS,
  treat: { shop: ['treatment', 'families'], request: 'runLight', fixedWork: pinsOtherWork('treat') },
  grind: { shop: ['grinding', 'families'], fixedWork: pinsOtherWork('grind') },
  schedule: { shop: ['furnaces', 'families', 'treatment', 'calendar', 'works'], fixedWork: fixesOtherTasks },
};

function pinsOtherWork(department: Department): Reads['fixedWork'] {
  const pinsOf = ({ pins, book }: Scenario): string =>
    JSON.stringify([
      ticketsOf(pins, department),
      book.flatMap((line) =>
        onlyPlaceOf(line, department) ? [line.key, onlyPlaceOf(line, department)] : [],
      ),
    ]);
  return (before, after) =>
    (before.pins !== after.pins || before.book !== after.book) && pinsOf(before) !== pinsOf(after);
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

/** Whether a plan made for `before` no longer answers `after`. */
export function outdates(key: PlanKey, before: Scenario, after: Scenario): boolean {
  const { shop, request, fixedWork } = READS[key];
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
    bookChanged || shop.some((part) => before.shop[part] !== after.shop[part]) || !!fixedWork?.(before, after)
  );
}

/** `crypto.randomUUID` is missing on a plain-HTTP host in the shop's network. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('-');
}

export function newSavedScenario(name: string, scenario: Scenario, demo: boolean): SavedScenario {
  return { ...scenario, id: newId(), name, demo, changedAt: Date.now(), plans: {}, outdated: [] };
}

/** With all its plans. */
export function copyOf(saved: SavedScenario, name: string): SavedScenario {
  return { ...newSavedScenario(name, saved, saved.demo), plans: saved.plans, outdated: saved.outdated };
}

/** Tabs tell states apart by their stamps, so each is later than the last, whatever the clock says. */
export function nextStamp({ changedAt }: SavedScenario): number {
  return Math.max(Date.now(), changedAt + 1);
}

/** `spared` is a plan that the change is known to leave valid. */
export function withChange(
  saved: SavedScenario,
  change: Partial<Scenario & { name: string }>,
  spared?: PlanKey,
): SavedScenario {
  const changedAt = nextStamp(saved);
  const isPlanning = !change.done && Object.keys(change).some((part) => part !== 'settings');
  const changed = { ...saved, ...change, changedAt, ...(isPlanning && { plannedAt: changedAt }) };
  const keys = Object.keys(saved.plans) as PlanKey[];
  return {
    ...changed,
    outdated: keys.filter(
      (key) => saved.outdated.includes(key) || (key !== spared && outdates(key, saved, changed)),
    ),
  };
}

/** `madeFor` is the scenario as it was when the search began. */
export function withPlan<Key extends PlanKey>(
  saved: SavedScenario,
  key: Key,
  report: Reports[Key],
  madeFor: Scenario,
): SavedScenario {
  const others = saved.outdated.filter((other) => other !== key);
  const outdated = outdates(key, madeFor, saved) ? [...others, key] : others;
  return { ...saved, plans: { ...saved.plans, [key]: report }, outdated, changedAt: nextStamp(saved) };
}
