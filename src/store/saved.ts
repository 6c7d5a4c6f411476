import type { MeltQuestion, MeltSettings, Scenario } from '../foundry/scenario';
import type { PlannerReports } from '../planners';
import { outdates } from './outdated';

/** Each aim and question keeps its own plan, so that a look at another does not replace today's heats. */
export type MeltKey = `melt-${MeltQuestion | 'weeks'}`;

export function meltKeyOf({ aim, question }: MeltSettings): MeltKey {
  return aim === 'onTime' ? 'melt-weeks' : `melt-${question}`;
}

export type Reports = Omit<PlannerReports, 'melt' | 'shop'> &
  Record<MeltKey, PlannerReports['melt']> & { schedule: PlannerReports['shop'] };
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
