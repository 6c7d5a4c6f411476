// Marks struck text and formulas without a value in the XML of xlsx, ods and Excel 2003 files.
import { SSF } from '@e965/xlsx';
import { MARK } from './marks';

const STRIKE = /<(?:\w+:)?strike\b(?![^<>]*val=["'](?:0|false))/;

/** Matches whole elements, empty ones too. None may hold another of its name. */
const elements = (name: string): RegExp =>
  new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*?(?:/>|>[^]*?(?:</(?:\\w+:)?${name}>|$))`, 'g');

const attribute = (element: string, name: string): string | undefined =>
  new RegExp(`^[^>]*?[\\s:]${name}=["']([^"']*)`).exec(element)?.[1];

const children = (xml: string, parent: string, name: string): string[] =>
  xml.match(elements(parent))?.[0].match(elements(name)) ?? [];

/** Gives each struck style a number format with the mark, since that is all of a style that SheetJS hands on. */
export function markedStyles(xml: string): string {
  const struck = children(xml, 'fonts', 'font').map((font) => STRIKE.test(font));
  if (!struck.includes(true)) return xml;
  const formats = children(xml, 'numFmts', 'numFmt');
  const codes = new Map(formats.map((own) => [attribute(own, 'numFmtId'), attribute(own, 'formatCode')]));
  let free = 300;
  while (codes.has(`${free}`) || codes.has(`${free + 1}`)) free++;
  const added = ['General', 'yyyy-mm-dd'].map(
    (code, place) =>
      `<numFmt numFmtId="${free + place}" formatCode="&quot;${MARK.struckCell}&quot;${code}"/>`,
  );
  const marked = (style: string): string => {
    if (!struck[Number(attribute(style, 'fontId'))]) return style;
    const id = attribute(style, 'numFmtId') ?? '0';
    const code = codes.get(id)?.replaceAll('&quot;', '"') ?? SSF.get_table()[Number(id)] ?? '';
    return `<xf numFmtId="${free + Number(SSF.is_date(code))}"/>`;
  };
  return xml
    .replace(elements('cellXfs'), (styles) => styles.replace(elements('xf'), marked))
    .replace(/<(?:\w+:)?fonts\b/, (fonts) => `<numFmts>${[...formats, ...added].join('')}</numFmts>${fonts}`)
    .replace(elements('numFmts'), (list, place: number, all: string) =>
      list.includes(MARK.struckCell) || place > all.indexOf(MARK.struckCell) ? list : '',
    );
}

/** A run with properties of its own takes nothing from the cell's font. */
export function markedRuns(xml: string, hasStruckStyles: boolean): string {
  if (!hasStruckStyles && !STRIKE.test(xml)) return xml;
  return xml.replace(elements('r'), (run) => {
    const mark = STRIKE.test(run) ? MARK.struck : /<(\w+:)?rPr\b/.test(run) ? MARK.standing : MARK.asCell;
    return run.replace(/<(?:\w+:)?t(?: [^<>/]*)?>/, `$&${mark}`);
  });
}

/** A program that cannot calculate stores no value, or 0 throughout and a request to calculate on opening. */
export function markedFormulas(xml: string, awaitsCalculation: boolean): string {
  if (!/<(\w+:)?f[\s/>]/.test(xml)) return xml;
  const allZero = awaitsCalculation && !/(<\/(\w+:)?f>|<(\w+:)?f [^<>]*\/>)\s*<(\w+:)?v>(?!0?<)/.test(xml);
  return xml.replace(elements('c'), (cell) => {
    if (!/<(\w+:)?f[\s/>]/.test(cell) || /<(\w+:)?is>/.test(cell)) return cell;
    const value = /<(?:\w+:)?v\b[^<>]*>([^<]*)/.exec(cell)?.[1]?.trim();
    const isStored = value ? !allZero : value === '' && attribute(cell, 't') === 'str';
    if (isStored) return cell;
    const kept = cell.slice(0, cell.indexOf('>')).match(/\s[rs]=["'][^"']*["']/g) ?? [];
    return `<c${kept.join('')} t="str"><v>${MARK.uncalculated}</v></c>`;
  });
}

export function markedOds(xml: string): string {
  const struck = new Map<string | undefined, boolean>();
  for (const style of xml.match(elements('style')) ?? []) {
    const line = /text-line-through-style="([^"]*)/.exec(style)?.[1];
    if (line) struck.set(attribute(style, 'name'), line !== 'none');
  }
  if (![...struck.values()].includes(true) && !xml.includes('table:formula=')) return xml;
  const runMark = (span: string): string => {
    const own = struck.get(attribute(span, 'style-name'));
    return own === undefined ? '' : own ? MARK.struck : MARK.standing;
  };
  return xml.replace(elements('table-cell'), (cell) => {
    const asText = (content: string): string => {
      const kept = cell.slice(0, cell.indexOf('>')).match(/\stable:number-[\w-]+="\d+"/g) ?? [];
      return `<table:table-cell${kept.join('')} office:value-type="string">${content}</table:table-cell>`;
    };
    if (attribute(cell, 'formula') && !/<text:p\b|office:(\w+-)?value=/.test(cell))
      return asText(`<text:p>${MARK.uncalculated}</text:p>`);
    const marked = cell
      .replace(/<text:span [^<>]*[^/]>/g, (span) => span + runMark(span))
      .replaceAll('</text:span>', `${MARK.asCell}$&`);
    if (!struck.get(attribute(cell, 'style-name')) || !cell.includes('<text:p>')) return marked;
    return asText(
      marked
        .slice(marked.indexOf('>') + 1, marked.lastIndexOf('<'))
        .replaceAll('<text:p>', `$&${MARK.struckCell}`),
    );
  });
}

export function markedXmlWorkbook(xml: string): string {
  if (!/StrikeThrough="1"|<(\w+:)?S>|Formula=/.test(xml)) return xml;
  const styles = (xml.match(elements('Style')) ?? []).filter((style) => style.includes('StrikeThrough="1"'));
  const struck = new Set(styles.map((style) => attribute(style, 'ID')));
  return xml.replace(elements('Cell'), (cell) => {
    if (attribute(cell, 'Formula') && !/Type="String"|Data\b[^<>]*>[^<]/.test(cell)) {
      const kept = cell.slice(0, cell.indexOf('>')).match(/\s(\w+:)?(Index|Merge\w+)="\d+"/g) ?? [];
      return `<Cell${kept.join('')}><Data ss:Type="String">${MARK.uncalculated}</Data></Cell>`;
    }
    if (/<(\w+:)?S>/.test(cell))
      return cell.replace(/<(\w+:)?S>/g, MARK.struck).replace(/<\/(\w+:)?S>/g, MARK.standing);
    return struck.has(attribute(cell, 'StyleID'))
      ? cell.replace(/Type="\w+"([^<>/]*>)/, `Type="String"$1${MARK.struckCell}`)
      : cell;
  });
}
