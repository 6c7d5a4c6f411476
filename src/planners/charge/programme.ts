// A charge as a linear programme, and HiGHS's answer to it.
import type { Highs } from 'highs';
import { sum } from '../../foundry/lists';
import type { Row } from '../proof/model';
import { brought } from './analyse';
import type { ChargeProblem } from './problem';

/** In kg, and for a kg. */
export interface Column {
  least: number;
  most: number;
  cost: number;
  unitKg?: number;
}

export interface Programme {
  columns: Column[];
  rows: Row[];
}

export interface Effort {
  seconds: number;
  /** The share above the least cost that is good enough. */
  gap: number;
}

/** The solver stopped with neither a mix nor a proof that there is none. */
export class OutOfTime extends Error {}

const USUAL_EFFORT: Effort = { seconds: 2, gap: 1e-4 };

/**
 * The first row is the weight. A bound on a percentage is linear once it is multiplied by the weight,
 * and gets a row of its own, which `limits` traces back.
 */
export function programmeOf(problem: ChargeProblem): Programme & { limits: number[] } {
  const { kg, maxKg = kg, bath = { kg: 0, analysis: {} }, materials } = problem;
  const rows: Row[] = [
    {
      least: kg - bath.kg,
      terms: materials.map((material, column) => [column, material.yield ?? 1]),
      most: maxKg - bath.kg,
    },
  ];
  const limits = [-1];
  for (const [index, limit] of problem.limits.entries())
    for (const [sign, bound] of [
      [1, limit.min],
      [-1, limit.max],
    ] as const) {
      if (bound === undefined) continue;
      const terms = materials.map(
        (material, column) =>
          [column, sign * (brought(material, limit) - bound * (material.yield ?? 1))] as const,
      );
      rows.push({ least: sign * bath.kg * (bound - brought(bath, limit)), terms, most: Infinity });
      limits.push(index);
    }
  const columns = materials.map(({ minKg = 0, maxKg = Infinity, pricePerKg, unitKg }) => ({
    least: minKg,
    most: maxKg,
    cost: pricePerKg,
    unitKg,
  }));
  return { columns, rows, limits };
}

export function holds({ rows }: Programme, kgs: readonly number[]): boolean {
  return rows.every(({ least, terms, most }) => {
    const value = sum(terms, ([column, factor]) => factor * kgs[column]!);
    return value >= least - 1e-9 && value <= most + 1e-9;
  });
}

/** Without the noise of binary fractions. */
export const timesUnit = (units: number, unitKg: number): number => Number((units * unitKg).toPrecision(14));

/** The cheapest kg of each column, or nothing where there are none. @throws OutOfTime */
export function minimise(highs: Highs, programme: Programme, effort = USUAL_EFFORT): number[] | undefined {
  const { columns, rows } = programme;
  if (columns.length === 0) return holds(programme, []) ? [] : undefined;
  const colLower = columns.map(({ least, unitKg }) => (unitKg ? Math.ceil(least / unitKg - 1e-9) : least));
  const colUpper = columns.map(({ most, unitKg }) => (unitKg ? Math.floor(most / unitKg + 1e-9) : most));
  if (colLower.some((least, column) => least > colUpper[column]!)) return undefined;
  if (rows.some(({ least, most }) => least > most)) return undefined;
  const kept = rows.map((row) => row.terms.filter(([, factor]) => Math.abs(factor) > 1e-9));
  const size = { numCols: columns.length, numRows: rows.length };
  let end = 0;
  const data = {
    ...size,
    colCost: columns.map(({ cost, unitKg = 1 }) => cost * unitKg),
    colLower,
    colUpper,
    ...(columns.some(({ unitKg }) => unitKg) && {
      integrality: columns.map(({ unitKg }) => (unitKg ? 1 : 0)),
    }),
    rowLower: rows.map(({ least }) => least),
    rowUpper: rows.map(({ most }) => most),
    matrix: {
      ...size,
      format: 'csr' as const,
      starts: [0, ...kept.map((terms) => (end += terms.length))],
      indices: kept.flat().map(([column]) => column),
      values: kept.flat().map(([column, factor]) => factor * (columns[column]!.unitKg ?? 1)),
    },
  };
  return highs.withModel(data, (solver) => {
    // On so small a model, presolve and the heuristics take longer than the search.
    solver.options.set({
      output_flag: false,
      time_limit: effort.seconds,
      mip_rel_gap: effort.gap,
      mip_feasibility_tolerance: 1e-8,
      presolve: 'off',
      mip_heuristic_run_feasibility_jump: false,
      mip_heuristic_run_rins: false,
      mip_heuristic_run_rens: false,
      mip_heuristic_run_root_reduced_cost: false,
    });
    const { modelStatus } = solver.run();
    const { optimal, timeLimit } = highs.constants.modelStatus;
    const isFeasible = Number(solver.info.get('primal_solution_status')) === 2;
    if (modelStatus === timeLimit && !isFeasible) throw new OutOfTime();
    if (modelStatus !== optimal && modelStatus !== timeLimit) return undefined;
    const { colValue } = solver.getSolution();
    return columns.map(({ least, most, unitKg }, column) => {
      const value = colValue[column]!;
      if (unitKg) return timesUnit(Math.round(value), unitKg);
      return Math.min(most, Math.max(least, value < 1e-10 ? 0 : value));
    });
  });
}

/** For those who can go on without an answer: running out of time counts as finding none. */
export function attempt(highs: Highs, programme: Programme, effort?: Effort): number[] | undefined {
  try {
    return minimise(highs, programme, effort);
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}
