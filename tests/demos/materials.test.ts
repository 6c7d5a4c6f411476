import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { DEMOS, demoScenario } from '../../src/demos';
import { parseShopFile, writeShopFile } from '../../src/foundry/shop/file';
import { USUAL_MARGIN_PERCENT } from '../../src/foundry/shop/materials';

test.each(DEMOS)('the materials of the %s demo are unconfirmed, sourced, and fit a shop file', (name) => {
  const { shop } = demoScenario(name, '2027-01-04');
  expect(shop.typical).toEqual(['materials']);
  expect(shop.materials.filter(({ source }) => !source)).toEqual([]);
  expect(parseShopFile(writeShopFile(shop))).toEqual(shop);
});

test.each(DEMOS)('each family of the %s demo can be made from bought materials alone', async (name) => {
  const highs = await loadHighs();
  const { families, materials } = demoScenario(name, '2027-01-04').shop;
  const bought = materials.filter(({ returnsOf }) => !returnsOf);
  const row = (amount) => bought.map((material, at) => `${amount(material).toFixed(8)} x${at}`).join(' + ');
  const hasMix = ({ chemistry }) => {
    const rows = chemistry.flatMap(({ of, min, max }) => {
      const margin = ((max - (min ?? 0)) * USUAL_MARGIN_PERCENT) / 100;
      const content = row(({ analysis, recovery }) =>
        Object.keys(of).reduce((all, el) => all + of[el] * (analysis[el] ?? 0) * (recovery[el] ?? 1), 0),
      );
      return [`${content} <= ${max - margin}`, `${content} >= ${min ? min + margin : 0}`];
    });
    const metal = `${row((material) => material.yield ?? 1)} = 1`;
    const lp = ['Minimize', row(({ pricePerKg }) => pricePerKg), 'Subject To', metal, ...rows, 'End'];
    return highs.solve(lp.join('\n')).Status === 'Optimal';
  };
  expect(families.filter((family) => !hasMix(family)).map((family) => family.name)).toEqual([]);
});
