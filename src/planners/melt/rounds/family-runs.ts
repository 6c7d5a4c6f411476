// The order of heats within a day costs the search nothing, but a melter wants each family in one run, and no waiting.
import { groupBy, range } from '../../../foundry/lists';
import { washFinder } from '../../../foundry/shop/washes';
import type { Heat, MeltProblem } from '../problem';

/**
 * Gives each furnace's heats of a day the earliest rounds, family by family, wherever that needs no
 * further wash heat. Settled heats and those that `isShared` keep their rounds, and no heat passes
 * them. `urgentFirst` gives the order that is tried first.
 */
export function inFamilyRuns(
  { furnaces, rounds = 1, washes, fixed = [] }: MeltProblem,
  heats: readonly Heat[],
  isShared: (heat: Heat) => boolean,
  urgentFirst: (heats: readonly Heat[]) => Heat[],
): Heat[] {
  const spotOf = ({ round, furnace }: Heat): string => `${round} ${furnace}`;
  const settled = new Set(fixed.map(spotOf));
  const moves = (heat: Heat): boolean => !settled.has(spotOf(heat)) && !isShared(heat);
  const dayOf = ({ round }: Heat): number => Math.floor(round / rounds);
  const needsWash = washFinder(washes);
  const wash = (before?: string, after?: string): number => Number(needsWash(before, after));

  /** `open` are the rounds that the stretch may use, and `before` is the family that it follows. */
  function regrouped(stretch: Heat[], open: number[], before?: string, next?: Heat): Heat[] {
    const washOnward = (order: Heat[]): number => wash(order.at(-1)!.family, next?.family);
    const seated = (order: Heat[]): { heats: Heat[]; used: number } => {
      let used = 0;
      const heats = order.map((heat, at) => {
        used += wash(order[at - 1]?.family ?? before, heat.family);
        return { ...heat, round: open[used++]! };
      });
      return { heats, used };
    };
    const sameDay = !!next && dayOf(next) === dayOf(stretch[0]!);
    const most = Math.min(open.length, seated(stretch).used + (sameDay ? washOnward(stretch) : 0));
    const isNoWorse = (order: Heat[]): boolean =>
      sameDay
        ? seated(order).used + washOnward(order) <= most
        : seated(order).used <= most && washOnward(order) <= washOnward(stretch);

    const runs = [...groupBy(stretch, ({ family }) => family).values()];
    const isLast = ([heat]: Heat[]): number => Number(heat!.family === stretch.at(-1)!.family);
    const endsAlike = runs.toSorted((a, b) => isLast(a) - isLast(b));
    const order = [urgentFirst(stretch), runs.flat(), endsAlike.flat(), stretch].find(isNoWorse);
    return order ? seated(order).heats : stretch;
  }

  const byFurnace = groupBy(
    heats.toSorted((a, b) => a.round - b.round),
    ({ furnace }) => furnace,
  );
  return furnaces.flatMap(({ id, lastFamily, downRounds }) => {
    const own = byFurnace.get(id) ?? [];
    const down = new Set(downRounds);
    const done: Heat[] = [];
    for (const [at, heat] of own.entries()) {
      const [previous, next] = [done.at(-1), own[at + 1]];
      if (!moves(heat)) done.push(heat);
      else if (!next || !moves(next) || dayOf(next) > dayOf(heat)) {
        const open = range(rounds)
          .map((round) => dayOf(heat) * rounds + round)
          .filter(
            (round) =>
              round > (previous?.round ?? -1) && round < (next?.round ?? Infinity) && !down.has(round),
          );
        done.push(...regrouped(own.slice(done.length, at + 1), open, previous?.family ?? lastFamily, next));
      }
    }
    return done;
  });
}
