// Reads a spectrometer's figures, typed or pasted.
import { t } from '../../messages';
import { alternatives } from '../../messages/shop-words';
import { sum } from '../lists';
import { Refusal } from '../refusal';
import type { Analysis } from '../shop/materials';

const USUAL = 'C Si Mn P S Cr Ni Mo Cu V Al Ti Nb W Co Sn Mg N B Pb Zn Zr Sb As Bi Ca Ce La Te Fe'.split(' ');
const AVERAGE = new RegExp(`^(ø|x̄|${alternatives(({ average }) => average)})[.:]?$`, 'iu');
/** Rounded figures that include the iron may add up to a little over 100. */
const MOST_TOTAL = 100.5;

/**
 * No share is in the thousands, so a comma and a point are both decimal marks on every device.
 * "<0.002" counts as 0.002, the safe side of a maximum.
 */
export function percentIn(text: string): number | undefined {
  const [, figure] =
    /^[<>~]?\s*((?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*%?$/i.exec(text.normalize('NFKC').trim()) ?? [];
  return figure === undefined ? undefined : Number(figure.replace(',', '.'));
}

/** @throws Refusal where these cannot be percentages of one metal. */
export function refuseImpossible(analysis: Analysis): void {
  for (const [element, value] of Object.entries(analysis))
    if (value > 100) throw new Refusal(t.sample.faults.figure(element, String(value)));
  const total = sum(Object.values(analysis), (value) => value);
  if (total > MOST_TOTAL) throw new Refusal(t.sample.faults.total(total));
}

type Figure = [element: string, percent: number];
type ElementFinder = (name: string) => string | undefined;

const inPercent = (value: number, unit: string): number => (/ppm/i.test(unit) ? value / 10_000 : value);

/**
 * Takes pairs ("C 0,21  Si=0.45"), or a row of symbols over a row of figures. Of several burns, it takes
 * the average that the spectrometer gives. `elements` are known besides the usual ones.
 * @throws Refusal
 */
export function analysisIn(pasted: string, elements: readonly string[] = []): Analysis {
  const symbols = new Map([...USUAL, ...elements].map((element) => [element.toLowerCase(), element]));
  const elementOf: ElementFinder = (name) => symbols.get(name.replace(/ppm|[%()[\]\s]/gi, '').toLowerCase());
  // "CE" is the carbon equivalent, and no cerium.
  const text = pasted
    .normalize('NFKC')
    .replace(/\bCE\b/g, 'CEV')
    .replace(/([<>]) +/g, '$1');
  const figures = inTable(text, elementOf) ?? inPairs(text, elementOf);
  if (figures.length === 0) throw new Refusal(t.sample.faults.nothing);
  const analysis = Object.fromEntries(figures);
  const twice = figures.find(([element, value]) => analysis[element] !== value);
  if (twice) throw new Refusal(t.sample.faults.twice(twice[0]));
  refuseImpossible(analysis);
  return analysis;
}

function inPairs(text: string, elementOf: ElementFinder): Figure[] {
  const pair =
    /(?<![\p{L}\d])([a-z]{1,2})((?:[ \t:=;,"%()[\]]|ppm)*?)\s*([-<>~]?[.,]?\d+(?:[.,]\d+)*(?:e[-+]?\d+)?)((?:[ \t]+[<>]?\d+[.,]\d+)?)[ \t]*(ppm)?/giu;
  // A comma straight after a symbol parts it from its figure.
  return [...text.replace(/(?<=\p{L}),/gu, ' ').matchAll(pair)].flatMap(
    ([, name, before, figure, second, after = '']): Figure[] => {
      const [element, value] = [elementOf(name!), percentIn(figure!)];
      if (!element) return [];
      if (value === undefined) throw new Refusal(t.sample.faults.figure(element, figure!));
      if (second) throw new Refusal(t.sample.faults.twice(element));
      return [[element, inPercent(value, before + after)]];
    },
  );
}

/** Nothing where no line is a row of symbols. A long report wraps into several such rows. */
function inTable(text: string, elementOf: ElementFinder): Figure[] | undefined {
  const blocks: { mark: string | RegExp; headings: string[]; rows: string[][] }[] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    const mark = ['\t', ';', ','].find((one) => line.includes(one)) ?? / +/;
    const headings = cellsOf(line, mark);
    const block = blocks.at(-1);
    if (headings.filter(elementOf).length >= 2 && !/\d/.test(line)) blocks.push({ mark, headings, rows: [] });
    else if (block && /\d/.test(line)) block.rows.push(cellsOf(line, block.mark));
  }
  if (blocks.length === 0) return undefined;
  return blocks.flatMap(({ headings, rows }) => {
    const [row, ...others] = rows.length > 1 ? rows.filter(isAverage) : rows;
    if (!row || others.length > 0)
      throw new Refusal(rows.length > 1 ? t.sample.faults.burns : t.sample.faults.nothing);
    const isLabelled = row.length === headings.length + 1 && percentIn(row[0]!) === undefined;
    const cells = isLabelled ? row.slice(1) : row;
    if (cells.length !== headings.length)
      throw new Refusal(t.sample.faults.columns(headings.length, row.length));
    return headings.flatMap((heading, index): Figure[] => {
      const [element, cell] = [elementOf(heading), cells[index]!];
      if (!element || /^-*$/.test(cell)) return [];
      const value = percentIn(cell);
      if (value === undefined) throw new Refusal(t.sample.faults.figure(element, cell));
      return [[element, inPercent(value, heading)]];
    });
  });
}

const isAverage = (row: readonly string[]): boolean => row.some((cell) => AVERAGE.test(cell));

function cellsOf(line: string, mark: string | RegExp): string[] {
  const unquoted = line.replace(/"([^"]*)"/g, (_, cell: string) => cell.replace(',', '.'));
  const joined = typeof mark === 'string' ? unquoted : unquoted.trim().replace(/ +(?=[([]?(%|ppm))/gi, '');
  return joined.split(mark).map((cell) => cell.trim());
}
