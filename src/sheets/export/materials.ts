// Materials and limits, as sheets that can be read again.
import type { Shop } from '../../foundry/shop';
import { limitKey, strictest } from '../../foundry/shop/limit-terms';
import { limitName, type Material } from '../../foundry/shop/materials';
import { ELEMENTS } from '../../foundry/shop/materials-schema';
import { t } from '../../messages';
import { kgPerUnit, weightUnit } from '../../messages/format';
import { column, rounded, tableOf, type ColumnOf, type Table } from './table';

const scaled = (value: number | undefined, by: number): number | undefined =>
  value === undefined ? undefined : rounded(value * by, 6);

/** Unconfirmed values stay so on their way through a file. */
function typicalMark<Item>({ typical }: Shop): ColumnOf<Item>[] {
  return typical.includes('materials') ? [column('text', t.materials.columns.typical, () => true)] : [];
}

export function materialsTable(shop: Shop): Table {
  const { materials = [], prices } = shop;
  const [words, unit, kg] = [t.materials.columns, weightUnit(), kgPerUnit()];
  const elementsOf = (part: 'analysis' | 'recovery'): string[] =>
    ELEMENTS.filter((element) => materials.some((material) => material[part]?.[element] !== undefined));
  const figure = (name: string, read: ColumnOf<Material>['read'], unit: string): ColumnOf<Material> =>
    column('figures', name, read, unit);
  return tableOf<Material>(t.materials.title, materials, [
    column('text', words.name, ({ name }) => name),
    figure(words.price, ({ pricePerKg }) => scaled(pricePerKg, kg), `${prices.currency}/${unit}`),
    figure(words.stock, ({ stockKg }) => scaled(stockKg, 1 / kg), unit),
    figure(words.unit, ({ unitKg }) => scaled(unitKg, 1 / kg), unit),
    figure(words.yield, (material) => scaled(material.yield, 100), '%'),
    figure(words.co2, ({ co2PerKg }) => co2PerKg, `${unit}/${unit}`),
    column('text', words.returnsOf, ({ returnsOf }) => returnsOf),
    ...elementsOf('analysis').map((element) => figure(element, ({ analysis }) => analysis[element], '%')),
    ...elementsOf('recovery').map((element) =>
      figure(`${element} ${words.recovery}`, ({ recovery }) => scaled(recovery?.[element], 100), '%'),
    ),
    column('text', words.source, ({ source }) => source),
    ...typicalMark<Material>(shop),
  ]);
}

/** Families without limits have a row too, to be filled in. */
export function limitsTable(shop: Shop): Table {
  const words = t.materials.columns;
  const usual = ELEMENTS.slice(0, 5).map((element) => ({ of: { [element]: 1 } }));
  const sums = strictest([...usual, ...shop.families.flatMap(({ chemistry = [] }) => chemistry)]);
  const rows = shop.families.map(({ name, chemistry = [] }) => ({
    name,
    limits: new Map(strictest(chemistry).map((limit) => [limitKey(limit), limit])),
  }));
  type Row = (typeof rows)[number];
  return tableOf<Row>(t.materials.limits, rows, [
    column('text', words.family, ({ name }) => name),
    ...sums.flatMap((sum) =>
      (['min', 'max'] as const).map((end) =>
        column<Row>(
          'figures',
          `${limitName(sum)} ${words[end]}`,
          ({ limits }) => limits.get(limitKey(sum))?.[end],
          '%',
        ),
      ),
    ),
    ...typicalMark<Row>(shop),
  ]);
}
