// Excel forgives cell references that SheetJS cannot place: `b7`, `$B$7`, `R7C2`, or figures alone.
import { columnLetter } from '../grid';

const ODD_REFERENCE = /<(?:\w+:)?c\s(?:[^<>]*\s)?r=["'](?![A-Z]+\d+["'])/;
const ROW_OR_CELL = /<(?:\w+:)?row\b[^<>]*|(<(?:\w+:)?c(?:\s[^<>]*?)?)\sr=["']([^"']*)["']/g;
const EXCEL_COLUMNS = 16_384;

type ColumnOf = (reference: string, row: string) => number;

const figure = (text: string): number => Number(/^\D*(\d+)\D*$/.exec(text)?.[1]);

/** The row's number before the column's, after it, or left out. */
const NOTATIONS: ColumnOf[] = [
  (reference, row) => {
    const bare = reference.replace(/^R/i, '');
    return bare.startsWith(row) ? figure(bare.slice(row.length)) : NaN;
  },
  (reference, row) => (reference.endsWith(row) ? figure(reference.slice(0, -row.length)) : NaN),
  figure,
];

function rewritten(xml: string, rewrite: (reference: string, row: string) => string): string {
  let row = 0;
  return xml.replace(ROW_OR_CELL, (tag, start: string | undefined, reference: string) => {
    if (!start) row = Number(/\sr=["'](\d+)/.exec(tag)?.[1] ?? row + 1);
    if (!start) return tag;
    const own = rewrite(reference.replaceAll('$', ''), String(row));
    return own ? `${start} r="${own}"` : start;
  });
}

/** A sheet's XML with references such as `B7`. Where they name no column, the cells count in their order. */
export function withPlainReferences(xml: string): string {
  if (!ODD_REFERENCE.test(xml)) return xml;
  const isLettered = (reference: string): boolean => /^[a-z]+\d*$/i.test(reference);
  let fitting = NOTATIONS.map((columnOf) => ({ columnOf, first: 1 }));
  const seen = new Set<string>();
  let repeats = false;
  rewritten(xml, (reference, row) => {
    if (isLettered(reference)) return '';
    repeats ||= seen.size === seen.add(reference).size;
    fitting = fitting.filter(({ columnOf }) => columnOf(reference, row) <= EXCEL_COLUMNS);
    for (const notation of fitting)
      notation.first = Math.min(notation.first, notation.columnOf(reference, row));
    return '';
  });
  // Figures that never come again count the cells, not the columns.
  const notation = fitting.find(({ columnOf }) => columnOf !== figure || repeats);
  return rewritten(xml, (reference, row) => {
    if (isLettered(reference)) return reference.replace(/\d+/, '').toUpperCase() + row;
    return notation ? columnLetter(notation.columnOf(reference, row) - notation.first) + row : '';
  });
}
