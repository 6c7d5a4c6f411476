import { newFurnace, typicalShop } from '../../../src/foundry/shop';

const recovery = { C: 0.9, Si: 0.92, Mn: 0.9, Cr: 0.97 };
const material = (name, pricePerKg, analysis, more = {}) => ({
  name,
  pricePerKg,
  analysis,
  recovery,
  yield: 0.98,
  co2PerKg: 2,
  ...more,
});
export const range = (element, min, max) => ({ of: { [element]: 1 }, min, max });
const family = (name, colour, chemistry) => ({
  name,
  alloys: [name],
  yield: 0.55,
  coolingDays: 1,
  colour,
  chemistry,
});

/** A made-up steel foundry. `stock` is kg by material. */
export function steelShop(stock = {}) {
  const materials = [
    material('Scrap', 0.4, { C: 0.15, Si: 0.15, Mn: 0.5, Cu: 0.2, Cr: 0.1 }),
    material('Pure iron', 0.9, { C: 0.01, Mn: 0.05 }),
    material('WCB returns', 0, { C: 0.22, Si: 0.45, Mn: 0.8, Cu: 0.2 }, { returnsOf: 'WCB' }),
    material('CF8M returns', 0, { C: 0.06, Si: 1, Mn: 0.9, Cr: 19, Ni: 10, Mo: 2.3 }, { returnsOf: 'CF8M' }),
    material('Carburiser', 1, { C: 98 }),
    material('FeSi', 1.5, { Si: 75 }),
    material('FeMn', 1.3, { Mn: 75, C: 7 }),
    material('Manganese', 2.4, { Mn: 99 }),
    material('FeCr', 3, { Cr: 65, C: 0.1 }),
    material('Nickel', 16, { Ni: 99.8 }, { unitKg: 10 }),
    material('FeMo', 31, { Mo: 65 }, { unitKg: 5 }),
  ].map((each) => ({ ...each, stockKg: stock[each.name] }));
  const families = [
    family('WCB', 0, [
      range('C', 0.18, 0.3),
      range('Si', 0.3, 0.6),
      range('Mn', 0.6, 1),
      { of: { Cu: 1, Ni: 1, Cr: 1, Mo: 1 }, max: 1 },
    ]),
    family('CF8M', 1, [
      range('C', 0, 0.08),
      range('Si', 0.6, 1.5),
      range('Mn', 0.6, 1.5),
      range('Cr', 18, 21),
      range('Ni', 9, 12),
      range('Mo', 2, 3),
    ]),
  ];
  return { ...typicalShop([newFurnace('F1', 4000)]), materials, families };
}

/** Of two families and many weights, so that no two are alike. */
export const manyMelts = (count) =>
  Array.from({ length: count }, (_, index) => ({
    family: index % 2 ? 'WCB' : 'CF8M',
    kg: 4000 - 37.3 * index,
    capacityKg: 4000,
  }));
