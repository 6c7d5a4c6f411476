// Amounts that a scale can weigh, and that meet the limits as they are written.
import type { Highs } from 'highs';
import { sum } from '../../foundry/lists';
import { requireSound } from '../planner';
import { brought } from './analyse';
import { branched } from './branch';
import { checkCharge } from './check';
import { amountsOf, rangeOf, type ChargeMaterial, type ChargeProblem } from './problem';
import { attempt, holds, programmeOf, timesUnit } from './programme';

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
 * cost it at worst, and the loose materials are rounded afterwards. Only where that leaves no mix are they searched in steps.
 */
export function weighable(highs: Highs, problem: ChargeProblem): number[] | undefined {
  const exact = programmeOf(problem);
  const steps = problem.materials.map((material) => material.unitKg ?? stepOf(problem, material));
  const columns = exact.columns.map((column, index) => ({
    ...column,
    most: timesUnit(Math.floor(column.most / steps[index]! + 1e-9), steps[index]!),
  }));
  const rounded = (isLoose: (column: number) => boolean): number[] | undefined => {
    const rows = exact.rows.map(({ least, terms, most }, index) => {
      const error = sum(terms, ([column, factor]) =>
        isLoose(column) ? (Math.abs(factor) * steps[column]!) / 2 : 0,
      );
      // Additions cannot make a bath lighter.
      const isSafe = index === 0 && least <= 0 && terms.every(([, factor]) => factor > 0);
      return { least: isSafe ? least : least + error, terms, most: most - error };
    });
    const stepped = columns.map((column, index) => ({
      ...column,
      unitKg: isLoose(index) ? undefined : steps[index],
    }));
    return branched(highs, { columns: stepped, rows }, QUICKLY)?.map((kg, index) =>
      timesUnit(Math.round(kg / steps[index]!), steps[index]!),
    );
  };
  let kgs = rounded((column) => !columns[column]!.unitKg && columns[column]!.most > 0);
  if (!kgs || !holds(exact, kgs)) kgs = branched(highs, exact, QUICKLY) && rounded(() => false);
  if (kgs) requireSound(checkCharge(problem, { charge: amountsOf(problem, kgs) }));
  return kgs;
}
