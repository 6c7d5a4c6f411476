// "What would help?": the one plan again with more of one thing at a time.
import { range } from '../../../foundry/lists';
import { bySearchAlone } from '../../compare/noise';
import { shiftsOf, type Shift } from '../../compare/shifts';
import { CONTROLS, reopened, trialMs, withSeed } from '../../compare/trial';
import { undatedIn } from '../../compare/undated';
import type { OnePlan } from '../../one-plan';
import type { Outlook } from '../../outlook/outlook';
import { counting, type Inquiry, type Subject } from '../question';
import { remediesFor, withRemedies, type Remedy } from './remedies';
import { gains, missedIn, type Lateness } from './verdict';

export interface Finding {
  /** Several only where none gains by itself. */
  remedies: Remedy[];
  /** Missing where it does no clearly better than the shop as it is. */
  gain?: Lateness & { shifts: Shift[]; plan: OnePlan };
}

export interface Limits {
  /** Of the scenario's plan. */
  base: Lateness;
  /** The late lines after searching on with no remedy, where they are clearly fewer. */
  searchedOn?: number;
  bottleneck: Outlook['bottleneck'];
  /** The greatest gain first. */
  findings: Finding[];
  /** Some remedies are not yet tried. */
  partial: boolean;
}

/** A remedy must gain in so many searches. The first that does not settles it. */
const ATTEMPTS = 2;

export async function findLimits({ scenario, plan }: Subject, inquiry: Inquiry<Limits>): Promise<Limits> {
  const latenessOf = (found: OnePlan): Lateness => ({
    undated: undatedIn(found, scenario.book).length,
    lateLines: found.outlook.totals.lateLines,
    daysLate: found.outlook.totals.daysLate,
  });
  const base = latenessOf(plan);
  const findings: Finding[] = [];
  const controls: OnePlan[] = [];
  const write = (partial: boolean): Limits => ({
    base,
    searchedOn: bySearchAlone(
      base.lateLines,
      controls.map(({ outlook }) => outlook.totals.lateLines),
    ),
    bottleneck: plan.outlook.bottleneck,
    findings: findings.toSorted(byGain),
    partial,
  });
  const open = missedIn(base) > 0 ? remediesFor(scenario, plan) : [];
  if (open.length === 0) return write(false);

  const run = counting(inquiry, CONTROLS + open.length + ATTEMPTS);
  const search = (remedies: Remedy[], seed: number): Promise<OnePlan> =>
    run({
      scenario: withSeed({ ...scenario, ...withRemedies(scenario, remedies) }, seed + 1),
      previous: reopened(plan),
      ms: trialMs(scenario.book.length),
    });
  for (const seed of range(CONTROLS)) controls.push(await search([], seed));
  const without = controls.map(latenessOf);
  const outlooks = controls.map(({ outlook }) => outlook);

  async function tryOut(remedies: Remedy[]): Promise<Finding> {
    const found: OnePlan[] = [];
    for (const seed of range(ATTEMPTS)) {
      found.push(await search(remedies, seed));
      if (!gains(base, without, latenessOf(found[seed]!))) return { remedies };
    }
    const first = found[0]!;
    const shifts = shiftsOf(plan.outlook, first.outlook, outlooks);
    return { remedies, gain: { ...latenessOf(first), shifts, plan: first } };
  }

  for (const remedy of open) {
    findings.push(await tryOut([remedy]));
    inquiry.onAnswer?.(write(true));
  }
  // Two limits that bind at once hide each other.
  if (open.length > 1 && !findings.some(({ gain }) => gain)) findings.push(await tryOut(open));
  return write(false);
}

function byGain({ gain: a }: Finding, { gain: b }: Finding): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return missedIn(a) - missedIn(b) || a.daysLate - b.daysLate;
}
