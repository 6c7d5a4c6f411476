import type { MeltQuestion, MeltSettings, Scenario } from '../foundry/scenario';
import type { OnePlan } from '../plan/one-plan';
import { outdates } from './outdated';

type MeltKey = `melt-${MeltQuestion | 'weeks'}`;

function meltKeyOf({ aim, question }: MeltSettings): MeltKey {
  return aim === 'onTime' ? 'melt-weeks' : `melt-${question}`;
}

/** `all` is the one plan. The others are the separate plans of format 1, which stay until it replaces them. */
export type Reports = { all: OnePlan } & Pick<OnePlan, 'treat' | 'grind' | 'schedule'> &
  Record<MeltKey, OnePlan['melt']>;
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

export function planOf({ plans }: SavedScenario): OnePlan | undefined {
  return plans.all;
}

/** Whether the orders or the shop have changed since its plan was made. */
export function isOutdated({ outdated }: SavedScenario): boolean {
  return outdated.includes('all');
}

/** Format 1's separate plans, in the places that they have in the one plan. */
export function formerPlansOf({ plans, settings }: SavedScenario): Partial<OnePlan> {
  const melt = plans[meltKeyOf(settings.melt)];
  return { melt, byValue: melt, treat: plans.treat, grind: plans.grind, schedule: plans.schedule };
}

/** With its plan, which the copy's next search starts from. */
export function copyOf(saved: SavedScenario, name: string): SavedScenario {
  return { ...newSavedScenario(name, saved, saved.demo), plans: saved.plans, outdated: saved.outdated };
}

/** Tabs tell states apart by their stamps, so each is later than the last, whatever the clock says. */
export function nextStamp({ changedAt }: SavedScenario): number {
  return Math.max(Date.now(), changedAt + 1);
}

/** With `keepsPlan`, the change is known to leave the plan valid. */
export function withChange(
  saved: SavedScenario,
  change: Partial<Scenario & { name: string }>,
  keepsPlan = false,
): SavedScenario {
  const changedAt = nextStamp(saved);
  const isPlanning = !change.done && Object.keys(change).some((part) => part !== 'settings');
  const changed = { ...saved, ...change, changedAt, ...(isPlanning && { plannedAt: changedAt }) };
  const plan = planOf(saved);
  const turnsOutdated = plan && !keepsPlan && !isOutdated(saved) && outdates(plan, saved, changed);
  return turnsOutdated ? { ...changed, outdated: ['all'] } : changed;
}

/** `madeFor` is the scenario as it was when the search began. */
export function withPlan(saved: SavedScenario, plan: OnePlan, madeFor: Scenario): SavedScenario {
  const outdated: PlanKey[] = outdates(plan, madeFor, saved) ? ['all'] : [];
  return { ...saved, plans: { all: plan }, outdated, changedAt: nextStamp(saved) };
}
