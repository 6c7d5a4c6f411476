// What given amounts make. Plain arithmetic, so the page can follow a melter's finger.
import { own, sum } from '../../foundry/lists';
import type { Amount, Bath, Mix, Reading } from '../../foundry/mix';
import type { Shop } from '../../foundry/shop';
import type { ChemistryLimit, Material } from '../../foundry/shop/materials';

type Source = Pick<Material, 'analysis' | 'recovery' | 'yield'>;
export type Part = Source & { kg: number };

/** Far below what a spectrometer shows, and above the solver's noise. */
const NOISE = 1e-7;

/** What a kg of `source` brings to a limit's sum, in kg × per cent. */
export function brought({ analysis, recovery }: Source, { of }: ChemistryLimit): number {
  return sum(
    Object.entries(of),
    ([element, weight]) => weight * (own(analysis, element) ?? 0) * (own(recovery, element) ?? 1),
  );
}

export const metalKgOf = (parts: readonly Part[]): number =>
  sum(parts, (part) => part.kg * (part.yield ?? 1));

export function readingsOf(limits: readonly ChemistryLimit[], parts: readonly Part[]): Reading[] {
  const metalKg = metalKgOf(parts) || 1;
  return limits.map((limit) => {
    const value = sum(parts, (part) => part.kg * brought(part, limit)) / metalKg;
    const { min = -Infinity, max = Infinity } = limit;
    const outside = value < min - NOISE ? 'low' : value > max + NOISE ? 'high' : undefined;
    return { ...limit, value, ...(outside && { outside }) };
  });
}

/** All but other families' returns. */
export function materialsFor({ materials = [] }: Shop, family: string): Material[] {
  return materials.filter(({ returnsOf = family }) => returnsOf === family);
}

export function chemistryOf({ families }: Shop, family: string): ChemistryLimit[] {
  return families.find(({ name }) => name === family)?.chemistry ?? [];
}

/** Whether any heat of the shop gets a charge. */
export function hasCharges({ materials, families }: Shop): boolean {
  return !!materials?.length && families.some(({ chemistry }) => chemistry?.length);
}

/**
 * The usual practice of an induction furnace: carburiser at the bottom, where it dissolves, then the
 * bulk, then the alloys, and last those that burn off.
 */
function turnOf({ analysis, returnsOf }: Material): number {
  const content = (...elements: string[]): number => sum(elements, (element) => own(analysis, element) ?? 0);
  if (returnsOf !== undefined) return 2;
  if (content('C') > 25) return 0;
  if (content('Al', 'Ti', 'Mg', 'Ca') > 3) return 5;
  if (content('Si', 'Mn') > 30) return 4;
  return sum(Object.values(analysis), (percent) => percent) - content('Fe') > 45 ? 3 : 1;
}

/** With no amounts, it reads the bath itself. Amounts of materials that the shop does not have are left out. */
export function analyse(shop: Shop, family: string, amounts: readonly Amount[], bath?: Bath): Mix {
  const parts = (shop.materials ?? [])
    .map((material) => ({
      ...material,
      kg: sum(amounts, (amount) => (amount.material === material.name ? amount.kg : 0)),
    }))
    .filter(({ kg }) => kg > 0)
    .sort((a, b) => turnOf(a) - turnOf(b) || b.kg - a.kg);
  const all = bath ? [bath, ...parts] : parts;
  const general = shop.works.emissions.material.value;
  return {
    items: parts.map(({ name, kg, unitKg }) => ({
      material: name,
      kg,
      ...(unitKg && { units: Math.round((100 * kg) / unitKg) / 100 }),
    })),
    kg: metalKgOf(all),
    expected: readingsOf(chemistryOf(shop, family), all),
    cost: sum(parts, ({ kg, pricePerKg }) => kg * pricePerKg),
    co2Kg: sum(parts, ({ kg, co2PerKg, returnsOf }) => kg * (co2PerKg ?? (returnsOf ? 0 : general))),
    ...(shop.typical.includes('materials') && { typical: true }),
  };
}
