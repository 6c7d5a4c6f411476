// A printed list: blanks line its columns up, and nothing else parts them.
import { range } from '../../foundry/lists';
import { RowList, textCell, type Grid } from '../grid';
import { findHeader, HEADER_ROWS } from '../table/header';
import { meaningOf } from '../table/headings';

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;
const RULE = /^[-=_+ ]+$/;
const SAMPLE_LINES = 2000;
const LONGEST_LINE = 2000;

type Measure = (text: string) => number;

/** Programs pad to the width on the screen, to a count of letters, or to one of bytes. */
const MEASURES: Measure[] = [
  (text) => text.length + (text.match(WIDE)?.length ?? 0),
  (text) => text.length,
  (text) => new TextEncoder().encode(text).length,
];

interface Span {
  start: number;
  end: number;
}
type Word = Span & { text: string };
type Band = Span & { heading: string; filled: boolean };

function wordsOf(line: string, measure: Measure): Word[] {
  let end = 0;
  return [...line.matchAll(/(\s*)(\S+)/gy)].map(([, gap, text]) => {
    const start = end + measure(gap!);
    end = start + measure(text!);
    return { start, end, text: text! };
  });
}

/** The places of the first and the fullest line of the headings, and how many fields they name. */
export function headingLine(text: string): { first: number; place: number; known: number } {
  const lines = text.split('\n', HEADER_ROWS).map((line) => line.slice(0, LONGEST_LINE).trim());
  const [wide, narrow] = [/\s{2,}/, /\s+/].map((gap) => {
    const list = new RowList();
    for (const [place, line] of lines.entries())
      if (!RULE.test(line) && !/\t|[;|].*[;|]/.test(line)) list.add(place, line.split(gap).map(textCell));
    const { rows, known } = findHeader(list.rows);
    const headed = rows.filter(({ cells }) => cells.length >= 3);
    const [fullest] = headed.toSorted((a, b) => b.cells.length - a.cells.length);
    return { first: headed[0]?.number ?? -1, place: fullest?.number ?? -1, known };
  });
  return wide!.known < 3 && narrow!.known >= 3 ? narrow! : wide!;
}

/** The stretches that the headings or more than a few rows write in. */
function bandsOf(headings: Word[], rows: Word[][]): Band[] {
  const use: number[] = [];
  for (const { start, end } of rows.flat()) for (let at = start; at < end; at++) use[at] = (use[at] ?? 0) + 1;
  const bands: Band[] = [];
  for (const at of range(Math.max(use.length, headings.at(-1)!.end))) {
    const word = headings.find(({ start, end }) => start <= at && at < end);
    if (!word && (use[at] ?? 0) <= rows.length / 5) continue;
    if (bands.at(-1)?.end !== at) bands.push({ start: at, end: at, heading: '', filled: false });
    const band = bands.at(-1)!;
    band.end++;
    band.filled ||= !!use[at];
    if (word?.start === at) band.heading = `${band.heading} ${word.text}`.trim();
  }
  return bands;
}

/** Joins the bands that a blank within a heading or within the values has parted. */
function columnsOf(bands: Band[]): Band[] {
  const columns: Band[] = [];
  const join = (left: Band, right: Band): Band => ({
    start: left.start,
    end: right.end,
    heading: `${left.heading} ${right.heading}`.trim(),
    filled: left.filled || right.filled,
  });
  const adjoins = (left: Band, right?: Band): right is Band => right?.start === left.end + 1;
  for (const [place, band] of bands.entries()) {
    const [last, next] = [columns.at(-1), bands[place + 1]];
    let joins = false;
    if (last && !band.heading) joins = adjoins(last, band) || !last.filled || !next || next.filled;
    else if (last && !last.heading) joins = !band.filled;
    else if (last && adjoins(last, band)) {
      const [left, right, both] = [last, band, join(last, band)].map(
        ({ heading }) => meaningOf(heading)?.field,
      );
      const leads = adjoins(band, next) && !!next.heading && !!meaningOf(join(band, next).heading);
      if (last.filled && band.filled) joins = !!both && (!left || !right) && !leads;
      else if (!last.filled || !left) joins = true;
      else joins = right ? !!both && (both === right || !leads) : !leads;
    }
    if (joins) columns[columns.length - 1] = join(last!, band);
    else columns.push(band);
  }
  return columns;
}

/** `text` has line feeds. Nothing comes of a text whose rows do not line up under its headings. */
export function fixedWidthGrid(text: string): Grid | undefined {
  const { first, place } = headingLine(text);
  if (place < 0) return undefined;
  const lines = text.replaceAll('\f', '').split('\n');
  const below = lines.slice(place + 1, place + SAMPLE_LINES).filter((line) => line.length <= LONGEST_LINE);
  const sample = below.filter(
    (line) => (line.match(/(^|\s)\d/g)?.length ?? 0) >= 2 && /\S\s+\S+\s+\S/.test(line),
  );
  if (!/\S\s{2,}\S/.test(lines[place] + sample.join('|')) || lines[place]!.length > LONGEST_LINE)
    return undefined;
  const ruler = below.slice(0, 2).find((line) => RULE.test(line) && line.trim().split(/ +/).length >= 3);

  const trials = MEASURES.map((measure) => {
    const rows = sample.map((line) => wordsOf(line, measure));
    const columns: Span[] = ruler
      ? wordsOf(ruler, measure)
      : columnsOf(bandsOf(wordsOf(lines[place]!, measure), rows));
    // The right measure has the words start and end in the fewest places.
    const edges = new Set(rows.flat().flatMap(({ start, end }) => [start, -end]));
    for (const { start, end } of wordsOf(lines[place]!, measure)) edges.add(start).add(-end);
    return { measure, columns, edges: edges.size };
  });
  const { measure, columns } = trials.sort((a, b) => a.edges - b.edges)[0]!;
  if (columns.length < 3) return undefined;

  const list = new RowList();
  for (const [index, line] of lines.entries()) {
    if (RULE.test(line)) continue;
    const texts = columns.map(() => '');
    let [column, lastEnd] = [0, -Infinity];
    for (const { start, end, text: word } of wordsOf(line, measure)) {
      const reached = columns.findLastIndex((own) => own.start < end);
      const isBetween = start >= (columns[reached]?.end ?? 0) && reached + 1 < columns.length;
      // A word between two columns goes on from the one before, or else starts the next.
      if (!isBetween) column = columns.findIndex((own, at) => own.end > start || at === reached);
      else if (start > lastEnd + 1) column = reached + 1;
      texts[column] += ` ${word}`;
      lastEnd = end;
    }
    // A title runs across the columns.
    list.add(index + 1, (index < first ? line.trim().split(/\s{2,}/) : texts).map(textCell));
  }
  return { name: '', rows: list.rows };
}
