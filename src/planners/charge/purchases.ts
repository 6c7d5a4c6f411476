// What the weeks ahead use, and what of that must be bought.
import type { Highs } from 'highs';
import { mondayOf, type Day } from '../../foundry/calendar';
import { addTo, groupBy } from '../../foundry/lists';
import type { Amount } from '../../foundry/mix';
import type { Shop } from '../../foundry/shop';
import { analyse } from './analyse';
import type { Charged } from './day';
import { diagnose } from './diagnose';
import { amountsOf, withoutUnits } from './problem';
import { attempt, programmeOf, timesUnit } from './programme';
import type { Charges, Purchase } from './report';
import { marginSharesOf, problemOf, withMargin, type Stock } from './setting';

const TONNE = 1000;

/** The cheapest tonne of a family where anything can be bought, unrounded. It stands for heats that have no charge yet. */
export function usualMix(highs: Highs, shop: Shop, family: string): Charged {
  const problem = withoutUnits(problemOf(shop, family, TONNE, TONNE, new Map()));
  for (const share of marginSharesOf(shop)) {
    const kgs = attempt(highs, programmeOf(withMargin(shop, problem, share)));
    if (kgs) return { mix: analyse(shop, family, amountsOf(problem, kgs)) };
  }
  return { noMix: diagnose(highs, problem) };
}

/** `uses` come by day. What is left of a week's last ingot or bag goes into the next. */
export function purchasesOf(
  { materials = [] }: Shop,
  uses: readonly { day: Day; amounts: Amount[] }[],
  stock: Stock,
): Charges['weeks'] {
  const left = new Map(stock);
  return [...groupBy(uses, ({ day }) => mondayOf(day))].map(([monday, ofWeek]) => {
    const used = new Map<string, number>();
    for (const { material, kg } of ofWeek.flatMap(({ amounts }) => amounts)) addTo(used, material, kg);
    const purchases = materials.flatMap(({ name, unitKg, pricePerKg, returnsOf }): Purchase | [] => {
      const usedKg = used.get(name);
      if (!usedKg || returnsOf !== undefined) return [];
      const units = Math.max(0, Math.ceil((usedKg - (left.get(name) ?? 0)) / (unitKg ?? 1) - 1e-9));
      const kg = timesUnit(units, unitKg ?? 1);
      addTo(left, name, kg - usedKg);
      return { material: name, usedKg, kg, ...(unitKg && { units }), cost: kg * pricePerKg };
    });
    return { monday, purchases };
  });
}
