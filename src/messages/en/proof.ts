import type { Day } from '../../foundry/calendar';
import { counted, mass, namedDay, number, percent } from '../format';

/** "Prove it". HiGHS is the name of a solver. */
export const proof = {
  prove: 'Prove it',
  proveDay: (day: Day): string => `Prove ${namedDay(day)}`,
  stop: 'Stop proving',
  running: (seconds: number): string =>
    `HiGHS, an exact solver, is looking for a better plan or a proof that there is none. This takes up to ${counted(seconds, 'second')}.`,
  optimal: 'Proved optimal: HiGHS has shown that no plan for this day is better.',
  tighter: (gap: number): string =>
    `HiGHS found no better plan, and has shown that this day is within ${percent(gap, 2)} of the best possible.`,
  nothingNew: 'In its time, HiGHS found neither a better plan nor a tighter bound. The plan stands.',
  stopped: 'HiGHS was stopped before it found a better plan or a tighter bound.',
  better: (gain: number): string =>
    gain < 0.0001
      ? `HiGHS found a plan that is better by less than ${percent(0.0001, 2)}.`
      : `HiGHS found a plan that is ${percent(gain, 2)} better.`,
  betterThanNothing: 'HiGHS found work for room that this plan leaves unused.',
  moreAsked: (pieces: number): string =>
    `HiGHS found a plan that holds ${number(pieces)} more of the pieces that you asked for.`,
  betterIsOptimal: 'No plan is better than that one.',
  take: 'Take the better plan',
  otherLoads: (loads: number, weightKg: number): string =>
    `HiGHS would run ${counted(loads, 'load')} today, with ${mass(weightKg)} in all. That may cost dates or electricity.`,
  takeLoads: 'Take these loads',
  taken: 'This is the plan that HiGHS found.',
  within: (gap: number): string => `It is within ${percent(gap, 2)} of the best possible.`,
  notByDates: 'HiGHS judges loads by weight, urgency and spread, not by running times or delivery dates.',
  laterDays: 'Taking it plans the later days again.',
  held: {
    melt: (heats: number): string =>
      `This concerns the free heats only: ${counted(heats, { one: 'pinned or issued heat stays as it is', other: 'pinned or issued heats stay as they are' })}.`,
    treat: (loads: number): string =>
      `This concerns the free loads only: ${counted(loads, { one: 'pinned or issued load stays as it is', other: 'pinned or issued loads stay as they are' })}.`,
  },
  allHeld: 'All of this day is pinned, issued or done, so there is nothing left to prove.',
  tooLarge: 'This day has too many choices for HiGHS to work through on this device. The plan stands.',
  wholeBook:
    'HiGHS proves one day at a time, not the whole book. The bound on the heats is Pourplan’s own. To prove a day, plan today or the next days.',
  outdated: 'Update the plan first: only a plan for today’s orders and shop can be proved.',
  failed: (cause: string): string => `HiGHS could not finish (${cause}). The plan is unchanged.`,
};
