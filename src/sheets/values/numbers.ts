import type { Readings } from './convention';
import type { DecimalMark } from '../reading';
import { unitOf, type WrittenUnit } from '../units';
import { worded } from '../words';

const BEFORE_FIGURE = worded('i')`^(${'about'}|~|'(?=\d)) ?`;
const LONGEST_NUMBER = 40;

function withMarks(decimal: string, grouping: string): (text: string) => number | undefined {
  const grouped = [grouping, ' ', "'’"].map((mark) => `[1-9]\\d{0,2}(?:[${mark}]\\d{3})+`);
  const lakhs = decimal === '.' ? ['[1-9]\\d?(?:,\\d\\d)+,\\d{3}'] : [];
  const whole = ['\\d+', ...grouped, ...lakhs].join('|');
  const pattern = new RegExp(`^([+-]?)(${whole})?(?:[${decimal}](\\d*|-))?(e[+-]?\\d\\d?)?$`, 'i');
  return (text) => {
    const [, sign, digits = '', decimals = '', power = ''] = pattern.exec(text) ?? [];
    if (!/\d/.test(digits + decimals)) return undefined;
    return Number(`${sign}0${digits.replace(/\D/g, '')}.${decimals.replace('-', '')}0${power}`);
  };
}

const POINT = withMarks('.', ',');
const COMMA = withMarks(',', '.');

/** Parts "1,2 t" or "ca. 80 kg" into the figure and its unit. */
export function splitAmount(text: string): { figure: string; unit?: WrittenUnit } {
  if (text.length > LONGEST_NUMBER) return { figure: '' };
  if (/^[\d.,]*$/.test(text)) return { figure: text };
  const plain = text.replace('º', '°').normalize('NFKC').replace(BEFORE_FIGURE, '');
  const [, figure = '', rest = ''] = /^(.*\d) ?(\D+)$/.exec(plain) ?? [];
  const unit = unitOf(rest);
  return unit ? { figure, unit } : { figure: plain };
}

export function numberReadings(text: string): Readings<DecimalMark, number> {
  const { figure } = splitAmount(text);
  return { point: POINT(figure), comma: COMMA(figure) };
}
