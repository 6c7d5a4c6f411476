import { greatest, range } from '../../../../src/foundry/lists';
import type { Assignment, GrindProblem } from '../../../../src/planners/grind/problem';
import { Queue, type Model } from './keys';

type GrindModel = Model<Assignment, { assignments: Assignment[] }>;

/** How far a key moves a piece's rank, where the greatest effort is 1. */
const SWAY = 0.6;

function deviationOf(values: Float64Array) {
  let total = 0;
  let squares = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  for (let index = 0; index < values.length; index++)
    squares += (values[index]! - total / values.length) ** 2;
  return Math.sqrt(squares / values.length);
}

/**
 * The paper's decoder, for workers without limits: each piece in turn goes to the worker with the
 * least effort of those who have the skill. Turns go by a key for each piece, plus `sizeWeight` times its effort.
 */
function modelOf(problem: GrindProblem, sizeWeight: number): GrindModel {
  const { workers, effortWeight, countWeight } = problem;
  const pieces = problem.orders.flatMap((order) => range(order.quantity).map(() => order));
  const effortOf = Float64Array.from(pieces, ({ effort }) => effort);
  const needs = Float64Array.from(pieces, ({ skill }) => skill);
  const skills = Float64Array.from(workers, ({ skill }) => skill);
  const backlogEfforts = Float64Array.from(workers, ({ backlogEffort = 0 }) => backlogEffort);
  const backlogCounts = Float64Array.from(workers, ({ backlogPieces = 0 }) => backlogPieces);
  const [efforts, counts, queue] = [backlogEfforts.slice(), backlogCounts.slice(), new Queue()];
  const largest = greatest(effortOf, Number);

  function decode(keys: Float64Array, assignments?: Assignment[]) {
    queue.length = 0;
    for (let piece = 0; piece < keys.length; piece++)
      queue.add(piece, (sizeWeight * effortOf[piece]!) / largest + SWAY * keys[piece]!);
    queue.sort();
    efforts.set(backlogEfforts);
    counts.set(backlogCounts);
    for (let place = 0; place < queue.length; place++) {
      const piece = queue.at(place);
      let taker = -1;
      for (let worker = 0, least = Infinity; worker < skills.length; worker++)
        if (efforts[worker]! < least && skills[worker]! >= needs[piece]!) least = efforts[(taker = worker)]!;
      efforts[taker]! += effortOf[piece]!;
      counts[taker]!++;
      assignments?.push({ order: pieces[piece]!.id, worker: workers[taker]!.id, pieces: 1 });
    }
    return effortWeight * deviationOf(efforts) + countWeight * deviationOf(counts);
  }
  return { parts: [{ size: pieces.length, floor: 0, decode }], planOf: (assignments) => ({ assignments }) };
}

/** Large pieces go first, as in the longest-processing-time rule, and the keys only sway that order. */
export const grindModel = (problem: GrindProblem): GrindModel => modelOf(problem, 1);

/** Random keys alone set the order. Like `idabc`, the paper's rivals know no rule for it. */
export const paperGrindModel = (problem: GrindProblem): GrindModel => modelOf(problem, 0);
