// What is in a furnace after a sample, and what the day has left of the stock to correct it with.
import { samplesIn } from '../foundry/floor/samples';
import { sum } from '../foundry/lists';
import type { Amount } from '../foundry/mix';
import type { Scenario } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import type { Analysis, ChemistryLimit } from '../foundry/shop/materials';
import { ticketsOf, type Ticket } from '../foundry/tickets';
import { analyse } from '../planners/charge/analyse';

/** The metal that the next sample is of: the last weight known, less what was tapped off, with what was added. */
export function bathKgOf(shop: Shop, family: string, { mix, items, piggedKg = 0, samples }: Ticket): number {
  const last = samples?.at(-1);
  if (!last) return mix?.kg ?? sum(items, ({ kg }) => kg) + piggedKg;
  return last.bathKg - (last.tappedKg ?? 0) + analyse(shop, family, last.additions ?? []).kg;
}

/** By the charges and additions of a day's heats, issued or poured. */
export function takenOn(scenario: Scenario, { day }: Ticket): Amount[] {
  const issued = ticketsOf([...(scenario.issued ?? []), ...(scenario.done ?? [])], 'melt', day);
  const samples = [...samplesIn({ ...scenario, issued, done: [] }).values()];
  return [...issued.flatMap(({ mix }) => mix?.items ?? []), ...samples.flatMap((one) => one.additions ?? [])];
}

export const elementsOf = (limits: readonly ChemistryLimit[]): string[] => [
  ...new Set(limits.flatMap(({ of }) => Object.keys(of))),
];

/** The shop with only those of the family's limits that a sample can answer: a blank is never taken for 0. */
export function asMeasured(shop: Shop, family: string, analysis: Analysis): Shop {
  const isMeasured = ({ of }: ChemistryLimit): boolean =>
    Object.keys(of).every((element) => Object.hasOwn(analysis, element));
  return {
    ...shop,
    families: shop.families.map((one) =>
      one.name === family ? { ...one, chemistry: one.chemistry?.filter(isMeasured) } : one,
    ),
  };
}
