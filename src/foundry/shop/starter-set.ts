// Typical materials and limits, for a shop to begin with.
import { t } from '../../messages';
import { alloyKey } from './families';
import type { Family, Shop } from './index';
import { strictest, termsOf } from './limit-terms';
import type { Analysis, ChemistryLimit, Material } from './materials';
import { ELEMENTS, isCrossed } from './materials-schema';
import { GRADES } from './typical-grades';

type Row = [
  name: keyof typeof t.materials.starter,
  /** It is only offered where a family needs this element. */
  bringing: string | undefined,
  analysis: Analysis,
  pricePerKg: number,
  rest?: Partial<Material>,
];

const RECOVERY: Analysis = { C: 0.9, Si: 0.92, Mn: 0.9, Cr: 0.97, Ni: 0.99, Mo: 0.99, Cu: 0.99 };
/** Its emissions count against the metal's first life. */
const SCRAP = { yield: 0.98, co2PerKg: 0 };
const PIG = { unitKg: 10, co2PerKg: 1.35 };

// prettier-ignore
const ROWS: Row[] = [
  ['scrap', undefined, { C: 0.15, Si: 0.2, Mn: 0.6, P: 0.02, S: 0.02, Cr: 0.1, Ni: 0.08, Mo: 0.02, Cu: 0.15 }, 0.36, SCRAP],
  ['cleanScrap', undefined, { C: 0.05, Si: 0.02, Mn: 0.22, P: 0.012, S: 0.008, Cr: 0.03, Ni: 0.02, Cu: 0.03 }, 0.46, SCRAP],
  ['stainlessScrap', 'Ni', { C: 0.05, Si: 0.5, Mn: 1.4, P: 0.03, S: 0.01, Cr: 18.2, Ni: 8.2, Mo: 0.3, Cu: 0.3 }, 1.45, SCRAP],
  ['pureIron', undefined, { C: 0.005, Mn: 0.05, P: 0.005, S: 0.004 }, 1.1],
  ['pigIron', undefined, { C: 4.1, Si: 1.8, Mn: 0.5, P: 0.06, S: 0.03 }, 0.5, PIG],
  ['purePigIron', undefined, { C: 4.3, Si: 0.2, Mn: 0.03, P: 0.03, S: 0.01 }, 0.58, PIG],
  ['carburiser', undefined, { C: 98.5, S: 0.05 }, 1.1],
  ['feSi', undefined, { C: 0.1, Si: 75, P: 0.03, Al: 1.2 }, 1.6, { co2PerKg: 4 }],
  ['feMn', undefined, { C: 7, Si: 1, Mn: 72, P: 0.2 }, 1.25, { co2PerKg: 1.3 }],
  ['manganese', 'Mn', { C: 0.03, Mn: 99.7, S: 0.04 }, 2.3],
  ['feCr', 'Cr', { C: 8.5, Si: 2, P: 0.03, S: 0.04, Cr: 62 }, 1.7, { co2PerKg: 1.3 }],
  ['lowCarbonFeCr', 'Cr', { C: 0.03, Si: 0.8, P: 0.025, S: 0.01, Cr: 68 }, 3.4, { co2PerKg: 1.3 }],
  ['nitridedFeCr', 'N', { C: 0.05, Si: 0.8, Cr: 62, N: 6 }, 4.8, { co2PerKg: 1.3 }],
  ['nickel', 'Ni', { C: 0.01, Ni: 99.8 }, 15.5, { co2PerKg: 12.4 }],
  ['feMo', 'Mo', { C: 0.05, Si: 1, Mo: 67, Cu: 0.4 }, 31],
  ['feV', 'V', { C: 0.2, Si: 1.2, V: 80 }, 22],
  ['feNb', 'Nb', { C: 0.1, Si: 2, Nb: 65 }, 29],
  ['copper', 'Cu', { Cu: 99.5 }, 8.8],
];

function materialOf([name, , analysis, pricePerKg, rest]: Row): Material {
  const { estimated, co2From } = t.materials.sources;
  const recovery = Object.fromEntries(Object.entries(RECOVERY).filter(([element]) => element in analysis));
  const source = rest?.co2PerKg ? co2From(name === 'nickel' ? 'ICE database v2' : 'IPCC 2006') : estimated;
  return {
    name: t.materials.starter[name],
    analysis: { ...analysis },
    pricePerKg,
    recovery,
    ...rest,
    source,
  };
}

/** What meets each of its alloys that is a known grade; nothing where none is, or they exclude each other. */
function typicalChemistry({ alloys }: Family): ChemistryLimit[] | undefined {
  const keys = new Set(alloys.map(alloyKey));
  const limits = strictest(
    GRADES.filter((grade) => grade.alloys.some((alloy) => keys.has(alloyKey(alloy))))
      .flatMap(({ ranges }) => Object.entries(ranges))
      .sort(([a], [b]) => placeOf(a) - placeOf(b))
      .map(([name, range]) => ({
        of: termsOf(name)!,
        ...(typeof range === 'number' ? { max: range } : { min: range[0], max: range[1] }),
      })),
  );
  return limits.length > 0 && !limits.some(isCrossed) ? limits : undefined;
}

const placeOf = (name: string): number =>
  ELEMENTS.includes(name) ? ELEMENTS.indexOf(name) : ELEMENTS.length;

/** For a shop without materials. Limits that it has are kept. */
export function withStarterSet(shop: Shop): Shop {
  const families = shop.families.map((family) => {
    const chemistry = family.chemistry ?? typicalChemistry(family);
    return chemistry ? { ...family, chemistry } : family;
  });
  const needed = new Set(
    families.flatMap(({ chemistry = [] }) =>
      chemistry.flatMap(({ of, min }) => (min ? Object.keys(of) : [])),
    ),
  );
  const materials = ROWS.filter(([, bringing]) => !bringing || needed.has(bringing)).map(materialOf);
  return { ...shop, families, materials, typical: [...new Set([...shop.typical, 'materials' as const])] };
}
