// The order of heats within a day costs the search nothing, but a melter wants each family in one run.
import { groupBy } from '../../../foundry/lists';
import { needsWash } from '../../../foundry/shop/washes';
import type { Heat, MeltProblem } from '../problem';

/**
 * Swaps the rounds of heats that follow each other in one furnace on one day, wherever that needs
 * no further wash heat. Settled heats and those that `isShared` keep their rounds. `urgentFirst`
 * gives the order that is tried first, family by family.
 */
export function inFamilyRuns(
  { furnaces, rounds, washes, fixed = [] }: MeltProblem,
  heats: readonly Heat[],
  isShared: (heat: Heat) => boolean,
  urgentFirst: (heats: readonly Heat[]) => Heat[],
): Heat[] {
  const spotOf = ({ round, furnace }: Heat): string => `${round} ${furnace}`;
  const settled = new Set(fixed.map(spotOf));
  const moves = (heat: Heat): boolean => !settled.has(spotOf(heat)) && !isShared(heat);
  const joins = (before: Heat, heat: Heat): boolean =>
    heat.round === before.round + 1 && heat.round % rounds! > 0 && moves(before) && moves(heat);
  const wash = (before?: string, after?: string): boolean => !!after && needsWash(washes, before, after);

  function regrouped(stretch: Heat[], before?: string, after?: string): Heat[] {
    const runs = [...groupBy(stretch, ({ family }) => family).values()];
    const [first, last] = [stretch[0]!.family, stretch.at(-1)!.family];
    const endsAlike = runs.toSorted((a, b) => Number(a[0]!.family === last) - Number(b[0]!.family === last));
    const order = [urgentFirst(stretch), runs.flat(), endsAlike.flat()].find(
      (option) =>
        option.every(({ family }, at) => at === 0 || !wash(option[at - 1]!.family, family)) &&
        wash(before, option[0]!.family) <= wash(before, first) &&
        wash(option.at(-1)!.family, after) <= wash(last, after),
    );
    return order?.map((heat, at) => ({ ...heat, round: stretch[at]!.round })) ?? stretch;
  }

  const byFurnace = groupBy(
    heats.toSorted((a, b) => a.round - b.round),
    ({ furnace }) => furnace,
  );
  return furnaces.flatMap(({ id, lastFamily }) => {
    const own = byFurnace.get(id) ?? [];
    const done: Heat[] = [];
    for (const [at, heat] of own.entries()) {
      const next = own[at + 1];
      if (next && joins(heat, next)) continue;
      done.push(
        ...regrouped(own.slice(done.length, at + 1), done.at(-1)?.family ?? lastFamily, next?.family),
      );
    }
    return done;
  });
}
