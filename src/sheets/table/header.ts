import { greatest, range } from '../../foundry/lists';
import { cellAt, filledCells, isFigure, type Row } from '../grid';
import { meaningOf, splitUnit, type Meaning } from './headings';
import { unitOf, unitsFor } from '../units';
import { worded } from '../words';

/** How far down a sheet its headings may stand, not counting blank rows. */
export const HEADER_ROWS = 60;

const DATE_GROUP = worded('i')`^${'dateGroup'}$`;
const ORDERED = worded('i')`^${'ordered'}$`;

export interface Header {
  /** One, two, or none where the sheet starts with its orders. */
  rows: Row[];
  headings: string[];
  meanings: (Meaning | undefined)[];
  /** How many different fields it names. */
  known: number;
}

function headerOf(rows: Row[], headings: string[]): Header {
  const meanings = headings.map(meaningOf);
  return {
    rows,
    headings,
    meanings,
    known: new Set(meanings.flatMap((meaning) => meaning?.field ?? [])).size,
  };
}

export const oneRow = (row: Row): Header =>
  headerOf(
    [row],
    row.cells.map(({ text }) => text),
  );

/** A heading above holds for the columns to its right, up to the next one: "Weight" over "Piece" and "Total". */
function twoRows(top: Row, bottom: Row): Header | undefined {
  const isWording = (row: Row): boolean =>
    !filledCells(row).some(isFigure) && filledCells(row).some(({ text }) => /[\p{L}℃℉]/u.test(text));
  if (!isWording(top) || !isWording(bottom)) return undefined;
  const start = ({ cells }: Row): number => cells.findIndex(({ text }) => text);
  const isTitle = filledCells(top).length === 1 && start(top) <= start(bottom);
  if (isTitle) return undefined;
  let group = '';
  let joined = false;
  const headings = range(Math.max(top.cells.length, bottom.cells.length)).map((index) => {
    const above = cellAt(top, index).text;
    const below = cellAt(bottom, index).merged ? '' : cellAt(bottom, index).text;
    group = above || (below && group);
    if (!below || !group) return above || below;
    // "Order" under "Date" is the order's date, though that names no field.
    if (DATE_GROUP.test(group) && ORDERED.test(below)) {
      joined = true;
      return `${below} ${group}`;
    }
    // A centred title or a page number may stand above a heading that is whole without it.
    const isWhole = !!meaningOf(below);
    if (isWhole && !meaningOf(group) && !splitUnit(group).unit && (!above || / \S/.test(above))) return below;
    const both = [`${group} ${below}`, `${below} ${group}`].find((heading) => meaningOf(heading));
    const isUnit = unitOf(below) !== undefined;
    if (!both && isWhole && !(above && isUnit)) {
      const { unit } = splitUnit(group);
      if (!unit || splitUnit(below).unit || unitsFor(meaningOf(below)!.field).length === 0) return below;
      joined = true;
      return `${below} (${unit})`;
    }
    joined ||= !!both || isUnit;
    return both ?? (above ? `${above} ${below}` : below);
  });
  const header = headerOf([top, bottom], headings);
  return joined || header.known > Math.max(oneRow(top).known, oneRow(bottom).known) ? header : undefined;
}

/** The first rows that name the most fields. Where none name two, the first row that is as wide as the table. */
export function findHeader(allRows: Row[], chosen?: number): Header {
  const place = allRows.findIndex(({ number }) => number === chosen);
  const rows = place < 0 ? allRows.slice(0, HEADER_ROWS) : allRows.slice(place, place + 2);
  const widest = greatest(rows, (row) => filledCells(row).length);
  const isWide = (row: Row): boolean => 2 * filledCells(row).length > widest;
  const headerAt = (index: number): Header => {
    const [row, next] = [rows[index]!, rows[index + 1]];
    const [single, double] = [oneRow(row), next && twoRows(row, next)];
    return double && double.known >= single.known ? double : single;
  };
  if (place >= 0) return headerAt(0);

  let best: Header | undefined;
  for (const [index, row] of rows.entries()) {
    if (filledCells(row).filter(isFigure).length * 3 > filledCells(row).length && best && best.known > 2)
      continue;
    const header = headerAt(index);
    if (header.known > (best?.known ?? 1) && (header.known > 2 || header.rows.some(isWide))) best = header;
  }
  if (best) return best;
  const firstOrder = rows.findIndex((row) => isWide(row) && filledCells(row).filter(isFigure).length > 1);
  const above = rows.slice(0, firstOrder < 0 ? 1 : firstOrder);
  const words = above.findLast((row) => isWide(row) && !filledCells(row).every(({ text }) => unitOf(text)));
  return words ? headerAt(rows.indexOf(words)) : headerOf([], []);
}
