// The charges of one day's heats, which share the stock.
import type { Highs } from 'highs';
import { groupBy } from '../../foundry/lists';
import type { Mix, NoMix } from '../../foundry/mix';
import type { Shop } from '../../foundry/shop';
import { analyse } from './analyse';
import { diagnose } from './diagnose';
import { amountsOf, withoutUnits, type ChargeProblem } from './problem';
import { attempt, programmeOf, type Programme } from './programme';
import { marginSharesOf, problemOf, take, withMargin, type Stock } from './setting';
import { weighable } from './weigh';

export interface Melt {
  family: string;
  kg: number;
  capacityKg: number;
}

export type Charged = { mix: Mix } | { noMix: NoMix };

/** No weighed amounts hit a weight exactly, so a full heat may be heavier by this share rather than pour short. */
const OVERFILL = 0.003;
/** What a heat's share of the stock allows for rounding. */
const ROUNDING = 0.001;

/** `melts` come in the order in which they are melted. What they use is taken from `stock`. */
export function chargeDay(highs: Highs, shop: Shop, melts: readonly Melt[], stock: Stock): Charged[] {
  const problemWith = ({ family, kg, capacityKg }: Melt, usable: Stock): ChargeProblem =>
    problemOf(shop, family, kg, Math.max(capacityKg, kg * (1 + OVERFILL)), usable);
  const shares = shareOut(
    highs,
    shop,
    melts.map((melt) => withoutUnits(problemWith({ ...melt, kg: melt.kg * (1 + ROUNDING) }, stock))),
    stock,
  );
  return melts.map((melt, index) => {
    const spare = new Map(stock);
    for (const later of shares.slice(index + 1)) take(spare, later);
    const isShared = [...spare].some(([name, kg]) => kg < stock.get(name)!);
    // A heat gives up its margin before it takes what a later one needs.
    for (const usable of isShared ? [spare, stock] : [stock])
      for (const share of marginSharesOf(shop)) {
        const problem = withMargin(shop, problemWith(melt, usable), share);
        const kgs = weighable(highs, problem);
        if (!kgs) continue;
        const mix = analyse(shop, melt.family, amountsOf(problem, kgs));
        take(stock, mix.items);
        return { mix: share < 1 ? { ...mix, tight: true } : mix };
      }
    return { noMix: diagnose(highs, problemWith(melt, stock)) };
  });
}

/**
 * What each heat gets in the cheapest day as a whole, so that an early heat does not use up what only a
 * later one cannot do without. Nothing is set aside if the stock cannot make them all.
 */
function shareOut(highs: Highs, shop: Shop, all: ChargeProblem[], stock: Stock): Mix['items'][] {
  if (stock.size === 0 || all.length < 2) return [];
  const possible = all.filter((problem) => attempt(highs, programmeOf(problem)));
  for (const share of marginSharesOf(shop)) {
    const day: Programme = { columns: [], rows: [] };
    const starts = new Map<ChargeProblem, number>();
    for (const problem of possible) {
      const { columns, rows } = programmeOf(withMargin(shop, problem, share));
      const start = day.columns.length;
      starts.set(problem, start);
      day.columns.push(...columns);
      for (const row of rows)
        day.rows.push({ ...row, terms: row.terms.map(([column, factor]) => [start + column, factor]) });
    }
    const names = possible.flatMap(({ materials }) => materials.map(({ id }) => id));
    for (const [name, columns] of groupBy(names.keys(), (column) => names[column]!))
      if (stock.has(name))
        day.rows.push({ least: 0, terms: columns.map((column) => [column, 1]), most: stock.get(name)! });
    const kgs = attempt(highs, day);
    if (kgs)
      return all.map((problem) =>
        starts.has(problem) ? amountsOf(problem, kgs.slice(starts.get(problem))) : [],
      );
  }
  return [];
}
