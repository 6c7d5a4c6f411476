// One row of a sheet, as a material or as limits.
import { MOST_KG } from '../../foundry/order';
import { Refusal } from '../../foundry/refusal';
import type { Family } from '../../foundry/shop';
import { alloyKey, familyWith } from '../../foundry/shop/families';
import { termsOf } from '../../foundry/shop/limit-terms';
import { limitName, type ChemistryLimit, type Material } from '../../foundry/shop/materials';
import {
  impossibleTotal,
  isCrossed,
  MOST_CO2_PER_KG,
  MOST_STOCK_KG,
} from '../../foundry/shop/materials-schema';
import { MOST_PRICE } from '../../foundry/shop/prices';
import { t } from '../../messages';
import { withoutNoise } from '../conversions';
import { cellAt, type Row } from '../grid';
import { CellFault, type Figures } from './figures';
import { columnFor, type Column, type Sheet } from './headings';

export const familyCalled = (families: readonly Family[], name: string): Family | undefined =>
  families.find((family) => family.name === name) ??
  families.find((family) => alloyKey(family.name) === alloyKey(name)) ??
  familyWith(families, name);

const elementIn = ({ of }: Column): string | undefined =>
  of && limitName({ of }) in of ? limitName({ of }) : undefined;

export function isRead(column: Column, sheet: Sheet): boolean {
  const { word, of } = column;
  if (word === 'typical') return true;
  if (sheet.kind === 'family')
    return of ? word !== 'recovery' : !!word && ['family', 'element', 'min', 'max'].includes(word);
  if (word === 'min' || word === 'max' || word === 'family' || word === 'element') return false;
  return of ? !!elementIn(column) : !!word;
}

/** What the sheet has no column for stays as it is in `known`. @throws Refusal */
export function materialIn(
  row: Row,
  sheet: Sheet,
  figures: Figures,
  known: Partial<Material> & { name: string },
  families: readonly Family[],
): Material {
  const material = { ...known };
  const analysis = analysisIn(row, sheet, figures) ?? known.analysis;
  if (sheet.columns.some(({ word }) => word === 'recovery'))
    material.recovery = recoveryIn(row, sheet, figures, Object.keys(analysis ?? {}));
  for (const column of sheet.columns) {
    const { text } = cellAt(row, column.index);
    switch (column.word) {
      case 'price': {
        const price = figures.plain(row, column, MOST_PRICE);
        material.pricePerKg = price && withoutNoise(price / figures.kgPer(column));
        break;
      }
      case 'stock':
        material.stockKg = figures.kg(row, column, MOST_STOCK_KG);
        break;
      case 'ingot':
        material.unitKg = figures.kg(row, column, MOST_KG) || undefined;
        break;
      case 'yield':
        material.yield = figures.share(row, column);
        if (material.yield === 0) throw new CellFault(column, t.materials.sheet.noYield);
        break;
      case 'co2': {
        const scale = /^kg.*\/ ?t$/i.test(column.unit) ? 1000 : 1;
        const co2 = figures.plain(row, column, MOST_CO2_PER_KG * scale);
        material.co2PerKg = co2 && co2 / scale;
        break;
      }
      case 'source':
        material.source = text || undefined;
        break;
      case 'returnsOf':
        material.returnsOf = text ? familyCalled(families, text)?.name : undefined;
        if (text && !material.returnsOf)
          throw new CellFault(column, t.materials.unknownFamily(known.name, text));
    }
  }
  const { pricePerKg } = material;
  if (!analysis || pricePerKg === undefined) throw new Refusal(t.materials.sheet.incomplete(known.name));

  return { ...material, analysis, pricePerKg };
}

function analysisIn(row: Row, { columns }: Sheet, figures: Figures): Material['analysis'] | undefined {
  const held = columns.filter((column) => !column.word && elementIn(column));
  if (held.length === 0) return undefined;
  const analysis: Material['analysis'] = {};
  for (const column of held) {
    const { only, min, max } = figures.range(row, column);
    const element = elementIn(column)!;
    if (isCrossed({ min, max })) throw new CellFault(column, t.materials.crossed(element, min!, max!));
    const bound = min ?? max;
    if (only !== undefined) analysis[element] = only;
    if (bound === undefined) continue;
    analysis[element] = withoutNoise((bound + (max ?? bound)) / 2);
    figures.notes.add(t.materials.sheet.middleTaken);
  }
  const total = impossibleTotal(analysis);
  if (total) throw new Refusal(t.materials.overHundred(total));
  return analysis;
}

/** A column without an element holds for those of the analysis that have none of their own. */
function recoveryIn(row: Row, sheet: Sheet, figures: Figures, elements: string[]): Material['recovery'] {
  const general = columnFor(sheet, 'recovery');
  const own = sheet.columns.filter((column) => column.word === 'recovery' && elementIn(column));
  const recovery: Material['recovery'] = {};
  for (const column of general ? [general, ...own] : own) {
    const share = figures.share(row, column);
    if (share === undefined) continue;
    for (const element of column === general ? elements : [elementIn(column)!]) recovery[element] = share;
  }
  return Object.keys(recovery).length > 0 ? recovery : undefined;
}

/** Of a row with a column or two for each element, or with one element and its two bounds. @throws Refusal */
export function limitsIn(row: Row, sheet: Sheet, figures: Figures): ChemistryLimit[] {
  const element = columnFor(sheet, 'element');
  const named = element && termsOf(cellAt(row, element.index).text);
  if (element && !named) throw new CellFault(element, t.materials.noTerms(cellAt(row, element.index).text));
  return sheet.columns.flatMap((column) => {
    const end = column.word === 'min' || column.word === 'max' ? column.word : undefined;
    const of = end ? (column.of ?? named) : !column.word && column.of;
    if (!of) return [];
    const { only, ...bounds } = figures.range(row, column);
    if (only === undefined) return (bounds.min ?? bounds.max) === undefined ? [] : { of, ...bounds };
    if (!end) figures.notes.add(t.materials.sheet.maximumTaken);
    return { of, [end ?? 'max']: only };
  });
}
