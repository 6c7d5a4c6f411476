// One day of melting as a mixed-integer programme; docs/maintainers/solver-models.md describes it.
import { addTo, own, range, sum } from '../../foundry/lists';
import type { Spot } from '../../foundry/tickets';
import { tidy } from '../numbers';
import { addCharges, columnsByOrder, piecesIn, type Admits, type Charge } from '../proof/charges';
import { Model, termsOf, type Formulation, type Term } from '../proof/model';
import { fits, piecesThatFit } from '../units';
import { candidatesByFamily, type Candidate } from './candidates';
import { checkMeltPlan } from './check';
import { recast } from './moulds/recast';
import { orderIdOf, toMoulds } from './moulds/whole';
import { capacityKg, works, type Heat, type MeltFurnace, type MeltProblem } from './problem';

/** Rounds of one furnace among which heats can be swapped freely. A round that may share a casting stands alone. */
interface Turns {
  furnace: MeltFurnace;
  rounds: number[];
}

/** The pieces of one order that the furnaces of a round pour together. */
interface Sharing extends Candidate {
  round: number;
  pieces: number;
  /** The columns of each furnace's kilograms. */
  shares: Map<MeltFurnace, number>;
}

interface HeatColumns extends Charge {
  turns: Turns;
  family: string;
  shares: Map<string, number>;
}

/** Less than this of a shared casting is the solver's noise. */
const LEAST_SHARE = 1e-9;

/**
 * For the goal `value`. `taken` spots get no heat, though their furnaces count as working.
 * The model leaves wash heats out, so its bound holds, and its plans may lack them.
 */
export function meltFormulation(
  given: MeltProblem,
  taken: readonly Spot[] = [],
  admits: Admits = () => true,
): Formulation<Heat[]> {
  const { problem, back } = recast(given);
  const inner = inPieces(problem, taken, (order, furnace) => admits(orderIdOf(order), furnace));
  return {
    model: inner.model,
    valuesOf: (plan) => inner.valuesOf(toMoulds(given, plan)),
    planOf: (values) => back(inner.planOf(values)),
    meritOf: (plan) => inner.meritOf(toMoulds(given, plan)),
    faultsOf: (plan) => checkMeltPlan(given, { heats: plan }),
  };
}

function inPieces(
  problem: MeltProblem,
  taken: readonly Spot[],
  admits: Admits,
): Omit<Formulation<Heat[]>, 'faultsOf'> {
  const model = new Model();
  const families = candidatesByFamily(problem);
  const candidates = families.flat();
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const isFree = (furnace: MeltFurnace, round: number): boolean =>
    works(furnace, round) && !taken.some(({ place, turn }) => place === furnace.id && turn === round);
  const rounds = range(problem.rounds!);
  const sharings = rounds.flatMap((round) =>
    candidates.flatMap((candidate) => {
      const crew = problem.furnaces.filter((one) => isFree(one, round) && admits(candidate.order.id, one.id));
      return addSharing(model, problem, candidate, round, crew) ?? [];
    }),
  );
  const allTurns = problem.furnaces.flatMap((furnace): Turns[] => {
    const free = rounds.filter((round) => isFree(furnace, round));
    const alone = free.filter((round) =>
      sharings.some((one) => one.round === round && one.shares.has(furnace)),
    );
    return [free.filter((round) => !alone.includes(round)), ...alone.map((round) => [round])].map((some) => ({
      furnace,
      rounds: some,
    }));
  });
  const heats = allTurns.flatMap((turns) => addHeats(model, turns, families, sharings, admits));
  addLimits(model, problem, candidates, [
    ...heats,
    ...sharings.map(({ order, pieces }) => ({ pieces: new Map([[order.id, pieces]]) })),
  ]);

  return {
    model,
    valuesOf(plan) {
      const values = new Float64Array(model.columns.length);
      for (const { furnace, round, family, pours } of plan) {
        const heat = heats.find(
          ({ turns, used, ...other }) =>
            other.family === family &&
            turns.furnace.id === furnace &&
            turns.rounds.includes(round) &&
            !values[used],
        );
        if (!heat) continue;
        values[heat.used] = 1;
        for (const { order, kg } of pours)
          if (heat.shares.has(order)) values[heat.shares.get(order)!]! += kg;
          else values[heat.pieces.get(order)!]! += Math.round(kg / orders.get(order)!.pouredKg);
      }
      for (const { order, pieces, shares } of sharings)
        values[pieces] = Math.round(sum(shares.values(), (column) => values[column]!) / order.pouredKg);
      return values;
    },
    planOf(values) {
      const sharedKg = exactShares(sharings, values);
      const run = new Map<Turns, number>();
      return heats.flatMap((heat): Heat[] => {
        const pours = [
          ...[...heat.shares].map(([order, column]) => ({ order, kg: sharedKg.get(column) ?? 0 })),
          ...piecesIn(heat, values).map(({ order, pieces }) => ({
            order,
            kg: tidy(pieces * orders.get(order)!.pouredKg),
          })),
        ].filter(({ kg }) => kg > 0);
        if (pours.length === 0) return [];
        const { turns, family } = heat;
        addTo(run, turns, 1);
        return [{ round: turns.rounds[run.get(turns)! - 1]!, furnace: turns.furnace.id, family, pours }];
      });
    },
    meritOf(plan) {
      const pours = plan.flatMap((heat) =>
        heat.pours.map(({ order, kg }) => ({ ...orders.get(order)!, kg })),
      );
      return {
        asked: Math.round(sum(pours, ({ mustPour, pouredKg, kg }) => (mustPour ? kg / pouredKg : 0))),
        score: sum(pours, ({ priority, kg }) => priority * kg),
      };
    },
  };
}

function addSharing(
  model: Model,
  { furnaces }: MeltProblem,
  { order, limit }: Candidate,
  round: number,
  crew: MeltFurnace[],
): Sharing | undefined {
  const roomOf = (furnace: MeltFurnace): number => capacityKg(furnace, order.family);
  if (furnaces.some((furnace) => works(furnace, round) && fits(order.pouredKg, roomOf(furnace))))
    return undefined;
  const most = Math.min(limit, piecesThatFit(order.pouredKg, sum(crew, roomOf)));
  if (most === 0) return undefined;
  const pieces = model.column(most, order.priority * order.pouredKg);
  if (order.mustPour) model.asked.push(pieces);
  const shares = new Map(
    crew
      .filter((furnace) => roomOf(furnace) > 0)
      .map((furnace) => [furnace, model.column(roomOf(furnace), 0, false)]),
  );
  model.row(0, [...termsOf([...shares.values()]), [pieces, -order.pouredKg]], 0);
  return { order, limit, round, pieces, shares };
}

function addHeats(
  model: Model,
  turns: Turns,
  families: Candidate[][],
  sharings: Sharing[],
  admits: Admits,
): HeatColumns[] {
  const { furnace, rounds } = turns;
  const here = sharings.filter(({ round, shares }) => round === rounds[0] && shares.has(furnace));
  const heats = families.flatMap((candidates) => {
    const { family } = candidates[0]!.order;
    const shared = here
      .filter(({ order }) => order.family === family)
      .map(({ order, shares }) => ({ id: order.id, column: shares.get(furnace)!, asked: !!order.mustPour }));
    const shares = new Map(shared.map(({ id, column }) => [id, column]));
    return addCharges(model, {
      members: candidates
        .filter(({ order }) => admits(order.id, furnace.id))
        .map(({ order: { id, pouredKg: kg, priority, mustPour }, limit }) => ({
          id,
          kg,
          limit,
          gain: priority * kg,
          asked: !!mustPour,
        })),
      capacityKg: capacityKg(furnace, family),
      minKg: furnace.minKg ?? 0,
      turns: rounds.length,
      shares: shared,
    }).map((charge) => ({ ...charge, turns, family, shares }));
  });
  model.row(-Infinity, termsOf(heats.map(({ used }) => used)), rounds.length);
  return heats;
}

/** Quantities, moulding limits and flasks. */
function addLimits(
  model: Model,
  { flasks = {} }: MeltProblem,
  candidates: Candidate[],
  holders: Pick<Charge, 'pieces'>[],
): void {
  const columns = columnsByOrder(holders);
  const termsFor = ({ order }: Candidate, each: number): Term[] =>
    each > 0 ? termsOf(columns.get(order.id) ?? [], each) : [];
  for (const candidate of candidates) model.row(-Infinity, termsFor(candidate, 1), candidate.limit);
  for (const [type, stock] of Object.entries(flasks))
    model.row(
      -Infinity,
      candidates.flatMap((candidate) => termsFor(candidate, own(candidate.order.flasks, type) ?? 0)),
      stock,
    );
}

/** Kilograms by column, scaled so that they add up to whole pieces and not just nearly. */
function exactShares(sharings: Sharing[], values: Float64Array): Map<number, number> {
  return new Map(
    sharings.flatMap(({ order, pieces, shares }) => {
      const columns = [...shares.values()].filter((column) => values[column]! > LEAST_SHARE * order.pouredKg);
      const scale =
        (Math.round(values[pieces]!) * order.pouredKg) / sum(columns, (column) => values[column]!);
      return columns.map((column) => [column, tidy(scale * values[column]!)] as const);
    }),
  );
}
