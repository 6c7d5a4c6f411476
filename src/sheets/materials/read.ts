// A spreadsheet of materials, of limits or of both, taken into a shop: whole, or not at all.
import { isRefusal, Refusal } from '../../foundry/refusal';
import type { Shop } from '../../foundry/shop';
import { limitKey, strictest } from '../../foundry/shop/limit-terms';
import { limitName, type ChemistryLimit, type Material } from '../../foundry/shop/materials';
import { isCrossed, materialsSchema } from '../../foundry/shop/materials-schema';
import { parse } from '../../foundry/schema';
import { t } from '../../messages';
import { paragraph } from '../../messages/format';
import { contentsOf } from '../files/contents';
import { cellAt, filledCells, type Row } from '../grid';
import { ENCODINGS } from '../reading';
import { says } from '../words';
import { CellFault, Figures } from './figures';
import { columnFor, sheetOf, type Sheet } from './headings';
import { familyCalled, isRead, limitsIn, materialIn } from './rows';

const MOST_FAULTS_NAMED = 4;
const MOST_NAMES = 12;

export interface MaterialsReading {
  shop: Shop;
  summary: string;
  /** What was assumed or left out. */
  notes: string[];
}

async function sheetsIn(bytes: Uint8Array, notes: Set<string>): Promise<Sheet[]> {
  // The usual guess at an encoding goes by the headings of orders, so it may miss these.
  for (const chosen of [undefined, ...ENCODINGS]) {
    const { grids, encoding, inferred, question } = await contentsOf(bytes, chosen);
    const sheets = grids.flatMap((grid) => sheetOf(grid) ?? []);
    if (sheets.length > 0 && (inferred || question || chosen)) notes.add(t.sheets.encodingTaken(encoding!));
    if (sheets.length > 0) return sheets;
    if (!encoding || encoding.startsWith('utf')) break;
  }
  throw new Refusal(t.materials.sheet.noTable);
}

/** What the rows read so far have given. */
class Gathered {
  readonly materials = new Map<string, Material>();
  readonly limits = new Map<string, ChemistryLimit[]>();
  readonly skipped = new Set<string>();
  isTypical = false;
  private readonly shop: Shop;

  constructor(shop: Shop) {
    this.shop = shop;
  }

  /** @throws Refusal */
  add(row: Row, sheet: Sheet, figures: Figures): void {
    const { materials = [], families } = this.shop;
    const name = cellAt(row, columnFor(sheet, sheet.kind)!.index).text;
    if (name === '') throw new Refusal(t.materials.sheet.noName);
    if (sheet.grid.separator === ',' && row.cells.slice(sheet.columns.length).some(({ text }) => text))
      throw new Refusal(t.materials.sheet.tooManyCells);
    this.isTypical ||= says(cellAt(row, columnFor(sheet, 'typical')?.index).text, 'yes');
    if (sheet.kind === 'material') {
      if (this.materials.has(keyOf({ name }))) throw new Refusal(t.materials.sheet.twice(name));
      const known = materials.find((material) => keyOf(material) === keyOf({ name })) ?? { name };
      this.materials.set(keyOf(known), materialIn(row, sheet, figures, known, families));
      return;
    }
    const family = familyCalled(families, name)?.name;
    if (!family) return void this.skipped.add(name);
    const limits = strictest([...(this.limits.get(family) ?? []), ...limitsIn(row, sheet, figures)]);
    const crossed = limits.find(isCrossed);
    if (crossed) throw new Refusal(t.materials.crossed(limitName(crossed), crossed.min!, crossed.max!));
    this.limits.set(family, limits);
  }

  changedShop(): Shop {
    const { shop } = this;
    const all = new Map([
      ...(shop.materials ?? []).map((old) => [keyOf(old), old] as const),
      ...this.materials,
    ]);
    return {
      ...shop,
      materials: all.size > 0 ? parse(materialsSchema, [...all.values()]) : undefined,
      families: shop.families.map((family) => {
        const limits = this.limits.get(family.name);
        return limits ? { ...family, chemistry: limits.length > 0 ? limits : undefined } : family;
      }),
      typical: this.isTypical ? [...new Set([...shop.typical, 'materials' as const])] : shop.typical,
    };
  }
}

const keyOf = ({ name }: Pick<Material, 'name'>): string => name.toLowerCase();

function checkColumns(sheet: Sheet, notes: Set<string>): void {
  const seen = new Set<string>();
  const unread: string[] = [];
  for (const column of sheet.columns) {
    const { heading, word, of } = column;
    const meaning = `${word} ${of && limitKey({ of })}`;
    if (!isRead(column, sheet)) unread.push(...(heading ? [heading] : []));
    else if (seen.has(meaning)) throw new Refusal(t.materials.sheet.twice(heading));
    seen.add(meaning);
  }
  if (unread.length > 0) notes.add(t.materials.sheet.unread(unread.slice(0, MOST_NAMES)));
}

/** Materials are matched by name, and none is deleted. @throws Refusal that names the first bad cells. */
export async function readMaterials(bytes: Uint8Array, shop: Shop): Promise<MaterialsReading> {
  const words = t.materials.sheet;
  const notes = new Set<string>();
  const faults: string[] = [];
  const gathered = new Gathered(shop);
  for (const sheet of await sheetsIn(bytes, notes)) {
    checkColumns(sheet, notes);
    const figures = new Figures(sheet, notes);
    for (const row of sheet.rows) {
      try {
        gathered.add(row, sheet, figures);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const place = error instanceof CellFault ? error.letter + row.number : words.row(row.number);
        const fault = words.at(`${sheet.grid.name} ${place}`.trim(), error.message);
        // A line of one cell is most likely a subheading or a footer.
        if (filledCells(row).length === 1 && sheet.columns.length > 2) notes.add(words.leftOut(row.number));
        else faults.push(fault);
      }
    }
  }
  const more = faults.length - MOST_FAULTS_NAMED;
  if (faults.length > 0)
    throw new Refusal(
      paragraph([...faults.slice(0, MOST_FAULTS_NAMED), ...(more > 0 ? [words.more(more)] : [])]),
    );
  const { materials, limits, skipped } = gathered;
  if (skipped.size > 0) notes.add(words.skipped([...skipped].slice(0, MOST_NAMES)));
  const families = [...limits.values()].filter(({ length }) => length > 0).length;
  return { shop: gathered.changedShop(), summary: words.read(materials.size, families), notes: [...notes] };
}
