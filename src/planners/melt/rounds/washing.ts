// Orders a day's heats so that few wash heats are needed, and gives up heats where those have no round.
import { groupBy, range, sum } from '../../../foundry/lists';
import { washFinder } from '../../../foundry/shop/washes';
import { fits } from '../../units';
import { unwashedHeats } from '../check-washes';
import { capacityKg, works, type Heat, type MeltFurnace, type MeltProblem, type Pour } from '../problem';

/** The part-made orders that are kept from round to round. It holds all that matter for up to eight families. */
const BEAM = 300;

/** A furnace's day up to some round. */
interface Run {
  /** The heats that were free to move, with their new rounds. */
  heats: Heat[];
  /** By family, how many of them it has. */
  taken: number[];
  last?: string;
  /** A round has stayed empty since `last`. */
  washed: boolean;
  /** Staying heats that lack their wash heat. */
  unwashed: number;
  worth: number;
  washes: number;
  changes: number;
}

/**
 * For the goal `value`. What is left of `found`, in rounds that `settled` leave free. Of equally
 * good orders, the one nearest to that of `found` wins. `next` is, by furnace, the family that
 * opens its next day and has no round for a wash heat.
 */
export function withWashes(
  problem: MeltProblem,
  found: readonly Heat[],
  settled: readonly Heat[] = [],
  next: ReadonlyMap<string, string> = new Map(),
): Heat[] {
  if (!problem.washes?.length) return [...found];
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const valueOf = ({ pours }: Heat): number =>
    sum(pours, ({ order, kg }) => orders.get(order)!.priority * kg);
  const askedWorth = 1 + sum(found, valueOf);
  const worthOf = (heat: Heat): number =>
    valueOf(heat) + (heat.pours.some(({ order }) => orders.get(order)!.mustPour) ? askedWorth : 0);
  const isShare = ({ family, furnace }: Heat, { order }: Pour): boolean => {
    const { pouredKg, perMould = 1, quantity } = orders.get(order)!;
    const own = problem.furnaces.find(({ id }) => id === furnace)!;
    return !fits(pouredKg * Math.min(perMould, quantity), capacityKg(own, family));
  };
  const sharedIn = new Set(
    found.flatMap((heat) =>
      heat.pours.filter((pour) => isShare(heat, pour)).map(({ order }) => `${heat.round} ${order}`),
    ),
  );
  const sharing = found.filter(({ round, pours }) =>
    pours.some(({ order }) => sharedIn.has(`${round} ${order}`)),
  );
  const alone = found.filter((heat) => !sharing.includes(heat));
  const arranged = (crews: readonly Heat[][]): Heat[] => {
    const staying = [...settled, ...crews.flat()];
    const moved = problem.furnaces.flatMap((furnace) => {
      const own = (heats: readonly Heat[]): Heat[] => heats.filter((heat) => heat.furnace === furnace.id);
      return bestRun(problem, furnace, own(alone), own(staying), worthOf, next.get(furnace.id)).heats;
    });
    return [...crews.flat(), ...moved];
  };
  const faultsWith = (crews: readonly Heat[][]): number =>
    unwashedHeats(problem, [...settled, ...crews.flat()]).length;

  // Heats that share a casting take a round together, in which the same furnaces work; the others go around them.
  let crews: Heat[][] = [];
  for (const crew of groupBy(sharing, ({ round, family }) => `${round} ${family}`).values()) {
    const was = crew[0]!.round;
    const staying = [...settled, ...crews.flat()];
    const options = range(problem.rounds!)
      .filter(
        (round) =>
          problem.furnaces.every((furnace) => works(furnace, round) === works(furnace, was)) &&
          !staying.some(
            (other) => other.round === round && crew.some(({ furnace }) => furnace === other.furnace),
          ),
      )
      .map((round) => [...crews, crew.map((heat) => ({ ...heat, round }))])
      .filter((option) => faultsWith(option) <= faultsWith([]))
      .map((option) => ({ option, worth: sum(arranged(option), worthOf) }));
    crews = options.reduce((best, other) => (fits(other.worth, best.worth) ? best : other), {
      option: crews,
      worth: -1,
    }).option;
  }
  return arranged(crews).sort((a, b) => a.round - b.round);
}

function bestRun(
  { washes, rounds }: MeltProblem,
  furnace: MeltFurnace,
  free: readonly Heat[],
  staying: readonly Heat[],
  worthOf: (heat: Heat) => number,
  next: string | undefined,
): Run {
  const needsWash = washFinder(washes);
  const worths = new Map(free.map((heat) => [heat, worthOf(heat)]));
  const families = [...groupBy(free, ({ family }) => family).values()].map((heats) =>
    heats.sort((a, b) => worths.get(b)! - worths.get(a)!),
  );
  const melting = (run: Run, family: string): Run => {
    const needed = Number(needsWash(run.last, family));
    return {
      ...run,
      last: family,
      washed: false,
      unwashed: run.unwashed + (run.washed ? 0 : needed),
      washes: run.washes + needed,
      changes: run.changes + Number(run.last !== undefined && run.last !== family),
    };
  };
  const continued = (run: Run, round: number): Run[] => [
    ...families.flatMap((heats, index) => {
      const heat = heats[run.taken[index]!];
      if (!heat || (!run.washed && needsWash(run.last, heat.family))) return [];
      return {
        ...melting(run, heat.family),
        heats: [...run.heats, { ...heat, round }],
        taken: run.taken.with(index, run.taken[index]! + 1),
        worth: run.worth + worths.get(heat)!,
      };
    }),
    { ...run, washed: true },
  ];
  const lead = (a: number, b: number): number => (fits(a, b) && fits(b, a) ? 0 : b - a);
  const bestFirst = (a: Run, b: Run): number =>
    a.unwashed - b.unwashed || lead(a.worth, b.worth) || a.washes - b.washes || a.changes - b.changes;

  const counts = { unwashed: 0, worth: 0, washes: 0, changes: 0 };
  let runs: Run[] = [
    { heats: [], taken: families.map(() => 0), last: furnace.lastFamily, washed: false, ...counts },
  ];
  for (const round of range(rounds!).filter((round) => works(furnace, round))) {
    const there = staying.find((heat) => heat.round === round);
    const longer = runs.flatMap((run) => (there ? melting(run, there.family) : continued(run, round)));
    const unlike = groupBy(longer, ({ taken, last, washed }) => `${taken} ${washed} ${last}`);
    const ranked = [...unlike.values()].map((alike) => alike.sort(bestFirst)[0]!).sort(bestFirst);
    // An empty round looks like a loss until the heat that needs it comes, so such runs have places of their own.
    const kept = new Set([...ranked.slice(0, BEAM), ...ranked.filter(({ washed }) => washed).slice(0, BEAM)]);
    runs = longer.filter((run) => kept.has(run));
  }
  return runs
    .map((run) => (next === undefined ? run : melting({ ...run, washed: false }, next)))
    .sort(bestFirst)[0]!;
}
