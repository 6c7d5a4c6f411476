// Runs HiGHS on a formulation. It blocks its thread until it is done.
import type { Highs, ModelData } from 'highs';
import { termsOf, type Formulation, type Merit, type Model, type Row } from '../../planners/proof/model';

export interface Standing<Plan> extends Merit {
  /** The best so far. It has passed the planner's check, unless it is the start. */
  plan: Plan;
  /** No plan with as many asked pieces scores more. Infinite until HiGHS has a bound. */
  bound: number;
  /** No plan has more asked pieces, or as many and a higher score. */
  isOptimal: boolean;
  /** Within HiGHS, so without building and handing over the model. */
  seconds: number;
}

export interface Attempt<Plan> {
  seconds: number;
  /** Must keep the rules. */
  start?: Plan;
  /** Called for each better plan and each tighter bound. */
  onProgress?: (standing: Standing<Plan>) => void;
}

/** Scores closer than this share are equal, since HiGHS keeps its rows no more exactly. */
const NOISE = 1e-7;
/** The most of the time that goes to finding out how many asked pieces fit. */
const ASKED_SHARE = 1 / 3;

export function beats(first: Merit, second: Merit): boolean {
  if (first.asked !== second.asked) return first.asked > second.asked;
  return first.score - second.score > NOISE * Math.abs(second.score);
}

export function solveWithHighs<Item>(
  highs: Highs,
  { model, valuesOf, planOf, meritOf, faultsOf }: Formulation<Item[]>,
  { seconds, start, onProgress }: Attempt<Item[]>,
): Standing<Item[]> {
  const first = start ?? [];
  let standing = { plan: first, ...meritOf(first), bound: Infinity, isOptimal: false, seconds: 0 };
  if (model.columns.length === 0) return { ...standing, bound: standing.score, isOptimal: true };
  let spent = 0;
  const note = (news: Partial<Standing<Item[]>>, after: number): void => {
    standing = { ...standing, ...news, seconds: spent + after };
    onProgress?.(standing);
  };
  const onValues = (values: Float64Array, after: number): void => {
    const plan = planOf(values);
    const merit = meritOf(plan);
    if (beats(merit, standing) && faultsOf(plan).length === 0) note({ plan, ...merit }, after);
  };
  const stage = (data: ModelData, limit: number, onBound?: Listeners['onBound']): number => {
    const values = start || standing.asked > 0 ? valuesOf(standing.plan) : undefined;
    const ending = run(highs, data, limit, values, { onValues, onBound });
    spent += ending.seconds;
    return ending.bound;
  };

  // A bonus for asked pieces would drown the score in the solver's tolerances, so they get a run of their own.
  const asked = new Set(model.asked);
  const counts = model.columns.map((_, column) => Number(asked.has(column)));
  const mostAsked = asked.size > 0 ? stage(dataOf(model, counts, []), ASKED_SHARE * seconds) : 0;
  const floor: Row[] =
    asked.size > 0 ? [{ least: standing.asked, terms: termsOf(model.asked), most: Infinity }] : [];
  const gains = model.columns.map(({ gain }) => gain);
  const bound = stage(dataOf(model, gains, floor), Math.max(0, seconds - spent), (bound, after) => {
    if (bound < standing.bound) note({ bound }, after);
  });
  const isClosed = !beats({ asked: standing.asked, score: bound - 1e-6 }, standing);
  return {
    ...standing,
    bound: isClosed ? standing.score : Math.min(bound, standing.bound),
    isOptimal: isClosed && mostAsked < standing.asked + 0.5,
    seconds: spent,
  };
}

interface Listeners {
  onValues(values: Float64Array, seconds: number): void;
  onBound?(bound: number, seconds: number): void;
}

function run(
  highs: Highs,
  data: ModelData,
  seconds: number,
  start: Float64Array | undefined,
  { onValues, onBound }: Listeners,
): { bound: number; seconds: number } {
  const { callbackType, modelStatus, objectiveSense } = highs.constants;
  const known = (bound: unknown): number => (Number.isFinite(bound) ? (bound as number) : Infinity);
  return highs.withModel({ ...data, sense: objectiveSense.maximize }, (solver) => {
    solver.options.set({ output_flag: false, time_limit: seconds, mip_rel_gap: 0 });
    if (start) solver.setSolution({ colValue: start });
    const began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    const ending = solver.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void onValues(data.mip_solution!, elapsed()),
      [callbackType.mipInterrupt]: ({ data }) => void onBound?.(known(data.mip_dual_bound), elapsed()),
    }).modelStatus;
    // A model that presolve finishes has had no callback.
    if (ending === modelStatus.optimal) onValues(solver.getSolution().colValue, elapsed());
    const hasBound = ending === modelStatus.optimal || ending === modelStatus.timeLimit;
    return { bound: hasBound ? known(solver.info.get('mip_dual_bound')) : Infinity, seconds: elapsed() };
  });
}

function dataOf({ columns, rows: own }: Model, gains: number[], more: Row[]): ModelData {
  const rows = [...own, ...more];
  const terms = rows.flatMap((row) => row.terms);
  const size = { numCols: columns.length, numRows: rows.length };
  let end = 0;
  return {
    ...size,
    colCost: gains,
    colLower: columns.map(() => 0),
    colUpper: columns.map(({ most }) => most),
    integrality: columns.map(({ isWhole }) => (isWhole ? 1 : 0)),
    rowLower: rows.map(({ least }) => least),
    rowUpper: rows.map(({ most }) => most),
    matrix: {
      ...size,
      format: 'csr',
      starts: [0, ...rows.map((row) => (end += row.terms.length))],
      indices: terms.map(([column]) => column),
      values: terms.map(([, factor]) => factor),
    },
  };
}
