import { groupBy, sum } from '../../foundry/lists';
import { joinNumbers } from '../numbers';
import type { Encoding } from '../planner';
import { greatestCommonDivisor } from '../units';
import { decodeGrindPlan } from './decode';
import { refuseOversize, type GrindOrder, type GrindPlan, type GrindProblem } from './problem';
import { effortLimit, LIMIT_SLACK } from './workload';

const NO_PIECE_LIMIT = 2 ** 31 - 1;

/** Writes the problem as assembly/grind/problem.ts reads it. */
export function encodeGrindProblem(problem: GrindProblem): Encoding<GrindPlan> {
  refuseOversize(problem);
  const { workers } = problem;
  const skills = [...new Set(workers.map(({ skill }) => skill))].sort((low, high) => low - high);
  const levelOf = ({ skill }: { skill: number }): number => skills.findIndex((own) => own >= skill);
  const limited = workers.some(({ maxEffort, maxPieces }) => (maxEffort ?? maxPieces) !== undefined);
  const dueOf = ({ dueDays = Number.MAX_VALUE }: GrindOrder): number => (limited ? dueDays : 0);

  // The kernel counts on each kind having room somewhere, so this rounds exactly as its `room` does.
  const hasRoom = (order: GrindOrder): boolean =>
    workers.some(
      (worker) =>
        worker.skill >= order.skill &&
        (worker.backlogPieces ?? 0) < (worker.maxPieces ?? Infinity) &&
        order.effort <= effortLimit(worker, LIMIT_SLACK) - (worker.backlogEffort ?? 0),
    );
  const orders = problem.orders
    .filter((order) => order.quantity > 0 && hasRoom(order))
    .sort((first, second) => dueOf(first) - dueOf(second) || first.effort - second.effort);
  const kinds = [...groupBy(orders, (order) => `${dueOf(order)} ${order.effort} ${levelOf(order)}`).values()];
  const decode: Encoding<GrindPlan>['decode'] = (finding) => decodeGrindPlan(problem, kinds, finding);
  if (kinds.length === 0) return { decode };

  const samples = kinds.map(([first]) => first!);
  const urgencies = new Map([...new Set(samples.map(dueOf))].map((due, rank) => [due, rank]));
  const numbers = joinNumbers([
    [workers.length, kinds.length, skills.length, urgencies.size],
    [problem.effortWeight, problem.countWeight, grainOf(samples.map(({ effort }) => effort))],
    workers.map(levelOf),
    workers.map(({ backlogEffort = 0 }) => backlogEffort),
    workers.map(({ backlogPieces = 0 }) => backlogPieces),
    workers.map((worker) => effortLimit(worker, LIMIT_SLACK)),
    workers.map(({ maxPieces = NO_PIECE_LIMIT }) => maxPieces),
    samples.map(({ effort }) => effort),
    kinds.map((members) => sum(members, ({ quantity }) => quantity)),
    samples.map(levelOf),
    samples.map((order) => urgencies.get(dueOf(order))!),
  ]);
  return { numbers, decode };
}

/** The greatest amount of which every effort is a whole multiple, or 0 where they have too many decimals. */
function grainOf(efforts: number[]): number {
  let millionths = 0;
  for (const effort of efforts) {
    const whole = Math.round(effort * 1e6);
    if (Math.abs(whole - effort * 1e6) > 1e-14 * whole) return 0;
    millionths = greatestCommonDivisor(whole, millionths);
  }
  return millionths / 1e6;
}
