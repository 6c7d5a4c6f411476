import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { sum } from '../../src/foundry/lists';
import { outcomeOf } from '../../src/plan/compare/outcome';
import { withAllIssued } from '../../src/plan/issue';
import { carbonByLine } from '../../src/planners/schedule/carbon';
import { chosenView } from '../../src/plan/outlook/dates';
import { steelShop } from '../planners/charge/support';
import { foundry, MONDAY, planned } from './following';

const highs = await loadHighs();
const control = { highs: async () => highs };
const steel = steelShop();
const scenario = foundry(1, (shop) => {
  shop.materials = steel.materials.filter(({ returnsOf }) => !returnsOf);
  for (const [index, family] of shop.families.entries())
    family.chemistry = steel.families[index % 2].chemistry;
});
const plan = await planned(scenario, MONDAY, control);
const mixesOf = ({ melt }) => melt.days[0].heats.map(({ mix }) => mix);

test('a shop without materials loads no solver', async () => {
  const refuse = () => Promise.reject(new Error('loaded'));
  expect((await planned(foundry(1), MONDAY, { highs: refuse })).charges).toBeUndefined();
});

test('the first day has charges, and the weeks buy all that the heats use', () => {
  const { melt, charges } = plan;
  for (const { mix, kg, piggedKg = 0 } of melt.days[0].heats)
    expect(mix.kg / (kg + piggedKg)).toBeCloseTo(1.003, 2);
  expect(melt.days[1].heats.filter(({ mix }) => mix)).toEqual([]);
  expect(charges.unknownKg).toBeCloseTo(0);
  const usedKg = sum(
    charges.weeks.flatMap(({ purchases }) => purchases),
    ({ usedKg }) => usedKg,
  );
  // Every material yields 98% and carries 2 kg of CO₂.
  expect((0.98 * usedKg) / charges.kg).toBeCloseTo(1, 2);
  expect(charges.co2Kg).toBeCloseTo(2 * usedKg);
});

test('the schedule and a comparison take their material from the charges', () => {
  const [lines, report] = [carbonByLine(chosenView(scenario, plan.schedule)), plan.schedule];
  // 1.8 kg are poured for a kg of casting, and light heats melt more.
  for (const { materialCarbon, kg } of lines) expect(materialCarbon / kg).toBeGreaterThan((1.8 * 2) / 0.981);
  expect(sum(lines, ({ materialCarbon }) => materialCarbon)).toBeCloseTo(report.materialCarbon);
  const { figures } = outcomeOf(plan, scenario);
  expect(figures.materialCost).toBe(plan.charges.cost);
  expect(figures.carbon).toBeGreaterThan(0);
});

test('an issued heat keeps its charge when the prices change', async () => {
  const materials = scenario.shop.materials.map((each) =>
    each.name === 'Scrap' ? { ...each, pricePerKg: 9 } : each,
  );
  const dearer = { ...scenario, shop: { ...scenario.shop, materials } };
  const again = { ...control, previous: plan };
  expect(mixesOf(await planned({ ...dearer, issued: withAllIssued(scenario, plan) }, MONDAY, again))).toEqual(
    mixesOf(plan),
  );
  const used = mixesOf(await planned(dearer, MONDAY, again)).flatMap(({ items }) => items);
  expect(used.map(({ material }) => material)).not.toContain('Scrap');
});
