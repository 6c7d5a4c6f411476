import type { Family, Shop } from '../foundry/shop';
import { limitName, type Analysis, type Material } from '../foundry/shop/materials';
import { withStarterSet } from '../foundry/shop/starter-set';
import { t } from '../messages';

/** What the ladle's treatment adds to ductile iron, and its returns bring back, in per cent. */
const LADLE_SILICON = 0.9;

function returnsOf({ name, chemistry = [] }: Family, stockKg: number): Material {
  const analysis: Analysis = {};
  for (const { of, min = 0, max = min } of chemistry) {
    const element = limitName({ of });
    const added = element === 'Si' && name.includes('GJS') ? LADLE_SILICON : 0;
    if (element in of) analysis[element] = Number(((min + max) / 2 + added).toFixed(3));
    else if (element === 'Mn + Cu') Object.assign(analysis, { Mn: 0.2, Cu: 0.04 });
  }
  return {
    name: t.materials.returnsOf(name),
    analysis,
    pricePerKg: 0.25,
    yield: 0.97,
    stockKg,
    source: t.materials.sources.madeUp,
    returnsOf: name,
  };
}

/** The starter set for the demo's grades, and `returnsKg` of each family's own returns. */
export function withDemoMaterials(bare: Shop, returnsKg: number): Shop {
  const shop = withStarterSet(bare);
  const returns = shop.families.map((family) => returnsOf(family, returnsKg));
  return { ...shop, materials: [...shop.materials!, ...returns] };
}
