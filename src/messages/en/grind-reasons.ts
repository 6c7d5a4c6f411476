import type { Finish } from '../../foundry/order';
import { anyOf, counted, measured, number, percent, plural, quoted, score } from '../format';

interface Explanation {
  why: string;
  remedy: string;
}

const MOST_NAMED = 3;
const RAISE = 'Raise a limit under Shop';
const above = (share: number): string => percent(share, share < 0.1 ? 1 : 0);

/** Why grinding waits, and how good a plan is. A remedy gets its full stop from `orCallIn`. */
export const grindReasons = {
  nobodyIn: { why: 'No grinder is in.', remedy: 'Add a grinder under Shop' },
  noSkill: (finish: Finish): Explanation => ({
    why: `Finish ${finish} is fine work, and no grinder who is in does fine work.`,
    remedy: 'Mark a grinder for fine work under Shop',
  }),
  overEveryLimit: (effort: number, maxEffort: number): Explanation => ({
    why: `One piece takes ${measured(effort, { one: 'point', other: 'points' }, 3)}, and the highest limit of a grinder who can do it is ${number(maxEffort, 3)}.`,
    remedy: RAISE,
  }),
  pieceLimits: (able: number): Explanation => ({
    why: `${plural(able, { 1: 'The one grinder who can do it has', other: `All ${number(able)} grinders who can do it have` })} reached the limit of pieces.`,
    remedy: RAISE,
  }),
  effortLimits: (effort: number, freeEffort: number): Explanation => ({
    why: `One piece takes ${measured(effort, { one: 'point', other: 'points' }, 3)}, and the most that a grinder who can take it has left is ${number(freeEffort, 3)}.`,
    remedy: RAISE,
  }),
  callIn: (absent: string[]): string =>
    `Nobody who is in can do it: call in ${anyOf(absent.slice(0, MOST_NAMED))} to have it sooner.`,
  orCallIn: (remedy: string, absent: string[]): string =>
    absent.length > 0 ? `${remedy}, or call in ${anyOf(absent.slice(0, MOST_NAMED))}.` : `${remedy}.`,
  empty: {
    noWork: 'No order is waiting for grinding.',
    noGrinders: 'The shop has no grinders, so nothing is given out.',
    nobodyIn: 'No grinder is in, so nothing is given out.',
    nothingFits: 'Nothing is given out: no grinder who is in has both the skill and the room.',
  },
  noFinish: (lines: number, finish: Finish): string =>
    `Finish ${finish} is taken for ${counted(lines, 'line')} with no finish.`,
  fromYield: (lines: number): string =>
    `For ${counted(lines, 'line')} with no casting weight, it is the poured weight times the family’s yield.`,
  alone: (name: string): string => `Only ${name} is in, so there is nothing to share.`,
  balance: (share: number): string =>
    share < 0.0005
      ? 'The work is shared evenly.'
      : `The busiest grinder is ${above(share)} above the average.`,
  plainBalance: (share: number): string =>
    `Dealt round-robin, the busiest would be ${above(share)} above the average.`,
  best: 'The most even plan possible',
  within: (gap: number): string => `The spread is within ${score(gap)} of the least possible`,

  typicalRoster: (count: number, fine: number): string =>
    `There are ${counted(count, 'grinder')}, with no backlog and no limits, and ${number(fine)} of them do fine work.`,
  typicalFactors: 'The effort factors for weight, finish, material and pickling are starting values.',
  planned: (pieces: number, grinders: number, leftOut: number): string =>
    `Gave ${counted(pieces, 'piece')} to ${counted(grinders, 'grinder')}${leftOut > 0 ? `; ${counted(leftOut, 'line')} left out in whole or in part (see leftOut)` : ''}.`,
  noOrders: 'There are no orders, so nothing is given out.',
  noWorkers: 'There are no workers, so nothing is given out.',
  waitsForSkill: (order: string, pieces: number, skill: number, topSkill: number): string =>
    `Order ${quoted(order)} has ${counted(pieces, 'piece')} waiting: it needs skill ${skill}, and the highest is ${topSkill}.`,
  waitsForRoom: (order: string, pieces: number): string =>
    `Order ${quoted(order)} has ${counted(pieces, 'piece')} waiting: no worker with the skill has room within maxEffort and maxPieces.`,
};
