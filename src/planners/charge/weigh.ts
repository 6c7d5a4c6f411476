// Amounts that a scale can weigh, and that meet the limits as they are written.
import type { Highs } from 'highs';
import { sum } from '../../foundry/lists';
import { requireSound } from '../planner';
import { brought } from './analyse';
import { branched } from './branch';
import { checkCharge } from './check';
import { amountsOf, rangeOf, type ChargeMaterial, type ChargeProblem } from './problem';
import { holds, programmeOf, timesUnit, type Column } from './programme';

const STEPS_KG = [1, 0.1];
const FINEST_STEP_KG = 0.01;
/** One step of a material moves no percentage by more than this share of its range, nor the weight by that of `STEP_OF_WEIGHT`. */
const STEP_OF_RANGE = 0.02;
const STEP_OF_WEIGHT = 0.002;
const QUICKLY = { seconds: 1, gap: 1e-3 };

/** Scrap goes by the kg, and what acts strongly more finely. */
function stepOf({ kg, limits }: ChargeProblem, material: ChargeMaterial): number {
  const isFine = (step: number): boolean =>
    step <= STEP_OF_WEIGHT * kg &&
    limits.every(
      (limit) => (step * Math.abs(brought(material, limit))) / kg <= STEP_OF_RANGE * rangeOf(limit),
    );
  return STEPS_KG.find(isFine) ?? FINEST_STEP_KG;
}

/**
 * Whole numbers for every material would take HiGHS long. So each row first gives up what rounding could
 * cost it at worst, and the loose materials are rounded afterwards. Only where that leaves no mix are they
 * searched in steps. Both keep to the materials of the unrounded mix if they can, so that no crumbs come in.
 */
export function weighable(highs: Highs, problem: ChargeProblem): number[] | undefined {
  const exact = programmeOf(problem);
  const unrounded = branched(highs, exact, QUICKLY);
  if (!unrounded) return undefined;
  const steps = problem.materials.map((material) => material.unitKg ?? stepOf(problem, material));
  const toStep = (kg: number, index: number): number =>
    timesUnit(Math.round(kg / steps[index]!), steps[index]!);
  const all = exact.columns.map((column, index) => ({
    ...column,
    most: timesUnit(Math.floor(column.most / steps[index]! + 1e-9), steps[index]!),
  }));
  const used = all.map((column, index) => (unrounded[index]! > 1e-6 ? column : { ...column, most: 0 }));
  const sameIngots = used.map((column, index) => {
    const kg = toStep(unrounded[index]!, index);
    return column.unitKg ? { ...column, least: kg, most: kg } : column;
  });
  const rounded = (columns: Column[]): number[] | undefined => {
    const isLoose = ({ unitKg, most }: Column): boolean => !unitKg && most > 0;
    const rows = exact.rows.map(({ least, terms, most }, index) => {
      const error = sum(terms, ([column, factor]) =>
        isLoose(columns[column]!) ? (Math.abs(factor) * steps[column]!) / 2 : 0,
      );
      // Additions cannot make a bath lighter.
      return { least: index === 0 && least <= 0 ? least : least + error, terms, most: most - error };
    });
    const kgs = branched(highs, { columns, rows }, QUICKLY)?.map(toStep);
    return kgs && holds(exact, kgs) ? kgs : undefined;
  };
  const searched = (columns: Column[]): number[] | undefined => {
    const stepped = columns.map((column, index) => ({ ...column, unitKg: steps[index] }));
    return branched(highs, { columns: stepped, rows: exact.rows }, QUICKLY)?.map(toStep);
  };
  const kgs = rounded(sameIngots) ?? rounded(used) ?? rounded(all) ?? searched(used) ?? searched(all);
  if (kgs) requireSound(checkCharge(problem, { charge: amountsOf(problem, kgs) }));
  return kgs;
}
