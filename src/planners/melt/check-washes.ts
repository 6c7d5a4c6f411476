// The wash rule as the checks of all goals hold it. It shares nothing with the kernel, nor with the table that the kernel is given.
import { groupBy } from '../../foundry/lists';
import type { Heat, MeltProblem } from './problem';

type Rules = Pick<MeltProblem, 'washes' | 'washesSameDay' | 'furnaces' | 'rounds'>;

/** A heat that needs a wash heat. */
export interface WashNeed {
  heat: Heat;
  /** The furnace's heat before it, which is missing for its first. */
  before?: Heat;
  /** The family to wash out. */
  after: string;
  /** An empty round is there for the wash heat. */
  hasRound: boolean;
}

export function* washNeeds(problem: Rules, heats: readonly Heat[]): Generator<WashNeed> {
  const washes = (problem.washes ?? []).map(({ from, to }) => ({ from: new Set(from), to: new Set(to) }));
  if (washes.length === 0) return;
  const byFurnace = groupBy(heats, ({ furnace }) => furnace);
  for (const { id, lastFamily, downRounds } of problem.furnaces) {
    const down = new Set(downRounds);
    let before: Heat | undefined;
    for (const heat of (byFurnace.get(id) ?? []).sort((a, b) => a.round - b.round)) {
      const after = before?.family ?? lastFamily ?? heat.family;
      if (after !== heat.family && washes.some(({ from, to }) => from.has(after) && to.has(heat.family))) {
        const hasRound = hasWashRound(problem, down, before ? before.round + 1 : 0, heat.round);
        yield { heat, before, after, hasRound };
      }
      before = heat;
    }
  }
}

/** The needs that have no round. */
export function unwashedHeats(problem: Rules, heats: readonly Heat[]): WashNeed[] {
  return [...washNeeds(problem, heats)].filter(({ hasRound }) => !hasRound);
}

/** Whether a furnace that is empty from the round `from` on can be washed for a heat in `round`. */
export function hasWashRound(
  problem: Rules,
  down: ReadonlySet<number>,
  from: number,
  round: number,
): boolean {
  let first = Math.max(from, problem.washesSameDay ? round - (round % problem.rounds!) : 0);
  while (down.has(first)) first++;
  return first < round;
}
