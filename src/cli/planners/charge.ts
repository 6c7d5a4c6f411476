import type { Shop } from '../../foundry/shop';
import { t } from '../../messages';
import type { OnePlan } from '../../plan/one-plan';
import { explainNoMix } from '../../planners/charge/explain';
import { solveCharge } from '../../planners/charge/plan';
import { parseChargeProblem, type ChargePlan } from '../../planners/charge/problem';
import type { Arguments } from '../arguments';
import { loadHighs } from '../highs';
import { searchFlagsOf } from '../search';

/** HiGHS is exact and needs no workers, so of the search flags only `--ms` matters. */
export async function solvedCharge(json: unknown, given: Arguments): Promise<ChargePlan> {
  const { settings } = searchFlagsOf({ name: 'charge', methods: ['auto'] }, given);
  const problem = parseChargeProblem(json);
  return solveCharge(await loadHighs(), problem, settings.ms);
}

export function chargeRemarks(
  { melt, charges }: Pick<OnePlan, 'melt' | 'charges'>,
  { prices }: Shop,
): string[] {
  if (!charges) return [];
  const unmixed = new Set(charges.unmixed.map(({ family }) => family));
  return [
    t.mix.total(charges.kg, charges.cost, prices.currency, charges.co2Kg),
    ...(charges.typical ? [t.mix.typical] : []),
    ...charges.unmixed.map(({ family, noMix }) => `${family}: ${explainNoMix(noMix)}`),
    ...(melt.days[0]?.heats ?? []).flatMap(({ number, furnace, family, noMix }) =>
      noMix && !unmixed.has(family) ? `${t.meltRules.heat(number, furnace)}: ${explainNoMix(noMix)}` : [],
    ),
  ];
}
