// Finds the table of materials or of limits in a sheet, and what its columns hold.
import { termsOf } from '../../foundry/shop/limit-terms';
import type { ChemistryLimit } from '../../foundry/shop/materials';
import { range } from '../../foundry/lists';
import type { MaterialWord } from '../../messages/vocabulary';
import { cellAt, isFigure, type Cell, type Grid, type Row } from '../grid';
import { HEADER_ROWS } from '../table/header';
import { BARE_TOTAL } from '../table/rows';
import { says, worded } from '../words';

const WORDS: MaterialWord[] = [
  'material',
  'price',
  'yield',
  'stock',
  'ingot',
  'co2',
  'returnsOf',
  'source',
  'recovery',
  'family',
  'element',
  'min',
  'max',
  'typical',
];

const IN_PERCENT = worded('g')`(\b${'in'} )?%`;
const ENDS_IN_UNIT = worded('i')`^[ /].*\b${'materialUnit'}$`;

export interface Column {
  index: number;
  heading: string;
  /** `C min` has both a word and terms; a column that is not understood has neither. */
  word?: MaterialWord;
  of?: ChemistryLimit['of'];
  /** What the heading says of the unit, such as `€/t`. */
  unit: string;
}

export interface Sheet {
  grid: Grid;
  kind: 'material' | 'family';
  columns: Column[];
  /** Below the headings. */
  rows: Row[];
}

const wordOf = (text: string): MaterialWord | undefined => WORDS.find((word) => says(text, word));

function columnOf(heading: string, index: number): Column {
  const plain = heading.normalize('NFKC').replaceAll('_', ' ').slice(0, 200);
  const [, name = plain, written = ''] = /^(.+?) ?([([].*)$/.exec(plain) ?? [];
  const unit = plain.includes('%') ? '%' : written.replace(/[()[\]]/g, '');
  const bare = (wordOf(written) ? `${name} ${unit}` : name).replace(IN_PERCENT, '').trim();
  const [of, word] = [termsOf(bare), wordOf(bare)];
  if (of || word) return { index, heading, unit, ...(of ? { of } : { word }) };
  for (let cut = 1; cut < bare.length; cut++) {
    const [front, back] = [bare.slice(0, cut), bare.slice(cut)];
    for (const [symbols, rest] of [
      [front, back],
      [back, front],
    ] as const) {
      const of = termsOf(symbols);
      const word = of && (['min', 'max', 'recovery'] as const).find((word) => says(rest, word));
      if (word) return { index, heading, unit, of, word };
    }
    const word = ENDS_IN_UNIT.test(back) && wordOf(front);
    if (word) return { index, heading, unit: back.trim(), word };
  }
  return { index, heading, unit };
}

export const columnFor = ({ columns }: Pick<Sheet, 'columns'>, wanted: MaterialWord): Column | undefined =>
  columns.find(({ word, of }) => word === wanted && !of);

function kindOf(columns: Column[]): Sheet['kind'] | undefined {
  const has = (word: MaterialWord): boolean => !!columnFor({ columns }, word);
  const hasTerms = columns.some(({ of }) => of);
  if (has('material') && (hasTerms || has('price') || has('stock'))) return 'material';
  return has('family') && (hasTerms || has('element')) ? 'family' : undefined;
}

/** Joins a second row of headings to the first: units, or `min` and `max` under one element. */
function withLowerHeadings(header: Row, lower: Row): string[] {
  let above = '';
  return range(Math.max(header.cells.length, lower.cells.length)).map((index) => {
    const [own, { text, merged }] = [cellAt(header, index).text, cellAt(lower, index)];
    above = own || above;
    if (!text || merged) return own;
    return wordOf(text) || termsOf(text) ? `${above} ${text}` : `${own} (${text.replace(/[()[\]]/g, '')})`;
  });
}

export function sheetOf(grid: Grid): Sheet | undefined {
  for (const [place, header] of grid.rows.slice(0, HEADER_ROWS).entries()) {
    const upper = header.cells.map(({ text }, index) => columnOf(text, index));
    const kind = kindOf(upper);
    if (!kind) continue;
    const nameIn = (row: Row): Cell => cellAt(row, columnFor({ columns: upper }, kind)!.index);
    const rows = grid.rows.slice(place + 1);
    const [lower] = rows;
    const hasTwoRows = lower && (!nameIn(lower).text || nameIn(lower).merged) && !lower.cells.some(isFigure);
    const columns = hasTwoRows ? withLowerHeadings(header, rows.shift()!).map(columnOf) : upper;
    const isEntry = (row: Row): boolean =>
      nameIn(row).text !== nameIn(header).text && !BARE_TOTAL.test(nameIn(row).text);
    if (rows.some(isEntry) && kindOf(columns) === kind)
      return { grid, kind, columns, rows: rows.filter(isEntry) };
  }
  return undefined;
}
