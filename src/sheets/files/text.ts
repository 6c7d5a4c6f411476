// CSV and tab text.
import Papa from 'papaparse';
import { greatest, groupBy } from '../../foundry/lists';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { RowList, textCell, type Cell, type Grid } from '../grid';
import { fixedWidthGrid, headingLine } from './fixed-width';
import { findHeader, HEADER_ROWS } from '../table/header';

const SEPARATORS = ['\t', ';', '|', ','];
/** These also stand within values, so only headings can prove them. */
const RARE_SEPARATORS = ['~', '^', ':', '，', '；', '#', '!', '\x1f', ' '];
const HEAD_LENGTH = 50_000;

/** Takes off what keeps a spreadsheet from reading text as a number or a formula: `="007"`, `'=A1`, `'007`. */
function cellOf(written: string): Cell {
  if (written[0] !== '=' && written[0] !== "'") return textCell(written);
  return textCell(written.replace(/^="(.*)"$|^'(?='*[=+\-@]|0\d+$)/, '$1'));
}

const split = (text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

/** Counting marks would be misled by titles and decimal commas; the right separator lays the headings bare. */
export function findSeparator(text: string): { separator: string; known: number; width: number } {
  const head = text.slice(0, HEAD_LENGTH).replace(/\r\n?/g, '\n');
  const trials = [...SEPARATORS, ...RARE_SEPARATORS.filter((mark) => head.includes(mark))].map(
    (separator) => {
      const list = new RowList();
      const { data } = split(head, separator, HEADER_ROWS);
      data.forEach((row, index) => list.add(index + 1, row.map(cellOf)));
      const { known, headings } = findHeader(list.rows);
      const width = headings.length;
      const widths = groupBy(
        data.filter((row) => row.length > 2),
        (row) => row.length,
      );
      const evenRows = greatest(widths.values(), (rows) => rows.length);
      // A list of prices has only two columns.
      const pairs = data.filter((row) => row.length === 2).length;
      if (SEPARATORS.includes(separator)) return { separator, known, width, evenRows, pairs };
      const provesItself = known >= 3 && widths.size <= 2;
      return { separator, known: provesItself ? known : 0, width, evenRows: 0, pairs: 0 };
    },
  );
  const isUsual = ({ separator, known }: (typeof trials)[number]): number =>
    Number(known >= 2 && SEPARATORS.includes(separator));
  return trials.sort(
    (a, b) => isUsual(b) - isUsual(a) || b.known - a.known || b.evenRows - a.evenRows || b.pairs - a.pairs,
  )[0]!;
}

/** How many fields the start of a text names, in whatever way its cells are parted. */
export function knownHeadings(head: string): number {
  const lines = head.replace(/\r\n?/g, '\n');
  const { known } = findSeparator(unwrapped(lines));
  return known >= 3 ? known : Math.max(known, headingLine(lines).known);
}

/** A spreadsheet that opened a file in one column saves each line as one cell, in quotation marks. */
function unwrapped(lines: string): string {
  const unwrap = (text: string, isRow: (inner: string) => boolean): string =>
    text.replace(/^"(.*)"[,;\t]*$/gm, (line, quoted: string) => {
      if (quoted.replaceAll('""', '').includes('"')) return line;
      const inner = quoted.replaceAll('""', '"');
      return isRow(inner) ? inner : line;
    });
  const head = lines.slice(0, HEAD_LENGTH);
  const bare = unwrap(head, () => true);
  if (bare === head) return lines;
  const { separator, width } = findSeparator(bare);
  return unwrap(lines, (inner) => inner.split(separator).length >= Math.max(3, width - 1));
}

/** The ways to read a line whose cells hold quotation marks that are not doubled, such as inches. */
function lenientReadings(line: string, separator: string): string[][] {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return [`(?=${mark}|$)`, `(?=${mark}["\\d${mark}]|${mark}?$)`].flatMap((end) => {
    const found = [
      ...(separator + line).matchAll(new RegExp(`${mark}(?:"(.*?)"${end}|([^${mark}]*))`, 'gy')),
    ];
    if (found.some(([, , bare]) => bare?.startsWith('"'))) return [];
    return [found.map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare!)];
  });
}

/** Excel does not show its `sep=` line as a row. `lines` end in line feeds. */
export function separatorAndBody(lines: string): { separator: string; body: string } {
  const [sepLine = '', declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(lines) ?? [];
  return { separator: declared ?? findSeparator(lines).separator, body: lines.slice(sepLine.length) };
}

export function textGrid(text: string): Grid {
  const lines = unwrapped(text.replace(/\r\r\n|\r\n?/g, '\n'));
  const parted = findSeparator(lines);
  const printed = (parted.known < 2 || parted.separator === ' ') && fixedWidthGrid(lines);
  if (printed && (parted.width < 3 || findHeader(printed.rows).known >= Math.max(3, parted.known)))
    return printed;
  const { separator, body: written } = separatorAndBody(lines);
  let body = written;
  // A blank before a quotation mark would keep it from opening the cell.
  if (separator === ',' || separator === ';')
    body = body.replace(new RegExp(`${separator} +"(?=[^"${separator}\n])`, 'g'), `${separator}"`);

  const mended = (line: string): string[] | undefined =>
    line.length > HEAD_LENGTH
      ? undefined
      : lenientReadings(line, separator).find(({ length }) => length === parted.width);
  let list = new RowList();
  let [number, start] = [0, 0];
  let fault: { code: string; row: number } | undefined;
  Papa.parse<string[]>(body, {
    delimiter: separator,
    newline: '\n',
    step: ({ data, errors: [error], meta: { cursor } }, parser) => {
      // An inch mark before a separator seems to close its cell.
      const isTorn = data.length > parted.width && data.some((cell) => cell.endsWith('"'));
      const whole = isTorn ? mended(body.slice(start, cursor).replace(/\n$/, '')) : undefined;
      list.add(++number, (whole ?? data).map(cellOf));
      start = cursor;
      if (!error) return;
      fault = { code: error.code, row: number };
      parser.abort();
    },
  });
  if (fault?.code === 'MissingQuotes' && separator !== '\t' && !mended(body.split('\n', fault.row).at(-1)!))
    throw new Refusal(t.sheets.openQuote(fault.row));
  if (fault) {
    // Some programs never quote, and write a part such as `"Atlas" hub` as it is.
    list = new RowList();
    for (const [index, line] of body.split('\n').entries()) {
      const { data, errors } = split(line, separator);
      const strict = errors.length > 0 ? undefined : (data[0] ?? []);
      const cells =
        strict?.length === parted.width ? strict : (mended(line) ?? strict ?? line.split(separator));
      list.add(index + 1, cells.map(cellOf));
    }
  }
  return { name: '', rows: list.rows, separator, unended: !body.endsWith('\n') };
}
