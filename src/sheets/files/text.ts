// CSV and tab text.
import Papa from 'papaparse';
import { greatest, groupBy } from '../../foundry/lists';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { RowList, textCell, type Cell, type Grid } from '../grid';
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
export function findSeparator(text: string): { separator: string; known: number } {
  const head = text.slice(0, HEAD_LENGTH).replace(/\r\n?/g, '\n');
  const trials = [...SEPARATORS, ...RARE_SEPARATORS.filter((mark) => head.includes(mark))].map(
    (separator) => {
      const list = new RowList();
      const { data } = split(head, separator, HEADER_ROWS);
      data.forEach((row, index) => list.add(index + 1, row.map(cellOf)));
      const { known } = findHeader(list.rows);
      const widths = groupBy(
        data.filter((row) => row.length > 2),
        (row) => row.length,
      );
      const evenRows = greatest(widths.values(), (rows) => rows.length);
      if (SEPARATORS.includes(separator)) return { separator, known, evenRows };
      const provesItself = known >= 3 && widths.size <= 2;
      return { separator, known: provesItself ? known : 0, evenRows: 0 };
    },
  );
  const isUsual = ({ separator, known }: (typeof trials)[number]): number =>
    Number(known >= 2 && SEPARATORS.includes(separator));
  return trials.sort((a, b) => isUsual(b) - isUsual(a) || b.known - a.known || b.evenRows - a.evenRows)[0]!;
}

/** Excel does not show its `sep=` line as a row. `lines` end in line feeds. */
export function separatorAndBody(lines: string): { separator: string; body: string } {
  const [sepLine = '', declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(lines) ?? [];
  return { separator: declared ?? findSeparator(lines).separator, body: lines.slice(sepLine.length) };
}

export function textGrid(text: string): Grid {
  const lines = text.replace(/\r\r\n|\r\n?/g, '\n');
  const { separator, body: written } = separatorAndBody(lines);
  let body = written;
  // A blank before a quotation mark would keep it from opening the cell.
  if (separator === ',' || separator === ';')
    body = body.replace(new RegExp(`${separator} +"(?=[^"${separator}\n])`, 'g'), `${separator}"`);

  let list = new RowList();
  let number = 0;
  let fault: { code: string; row: number } | undefined;
  Papa.parse<string[]>(body, {
    delimiter: separator,
    newline: '\n',
    step: ({ data, errors: [error] }, parser) => {
      list.add(++number, data.map(cellOf));
      if (!error) return;
      fault = { code: error.code, row: number };
      parser.abort();
    },
  });
  if (fault?.code === 'MissingQuotes' && separator !== '\t') throw new Refusal(t.sheets.openQuote(fault.row));
  if (fault) {
    // Some programs never quote, and write a part such as `"Atlas" hub` as it is.
    list = new RowList();
    for (const [index, line] of body.split('\n').entries()) {
      const { data, errors } = split(line, separator);
      list.add(index + 1, (errors.length > 0 ? line.split(separator) : (data[0] ?? [])).map(cellOf));
    }
  }
  return { name: '', rows: list.rows, separator, unended: !body.endsWith('\n') };
}
