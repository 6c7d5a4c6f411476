import { provenBy, readingsOf, type Convention } from './convention';
import type { Cell } from './grid';
import type { Column } from './table';

function withMarks(decimal: string, grouping: string): Convention<number> {
  const grouped = [grouping, ' ', "'’"].map((mark) => `[1-9]\\d{0,2}(?:[${mark}]\\d{3})+`);
  const whole = ['\\d+', ...grouped].join('|');
  const pattern = new RegExp(`^([+-]?)(${whole})?(?:[${decimal}](\\d+))?$`);
  return (text) => {
    const [, sign, digits = '', decimals = ''] = pattern.exec(text) ?? [];
    return digits || decimals ? Number(`${sign}0${digits.replace(/\D/g, '')}.${decimals}`) : undefined;
  };
}

const POINT = withMarks('.', ',');
const COMMA = withMarks(',', '.');

/** Gives the numbers that a cell of the column may mean: none, one, or two where the column does not settle it. */
export function numberReadings({ cells, commaSeparated, field }: Column): (cell: Cell) => number[] {
  const proven = provenBy(cells, [POINT, COMMA]);
  // Where commas part the cells and no weight has one, 2.125 kg is what it seems.
  const plain = commaSeparated && field.endsWith('Kg') && !cells.some(({ text }) => text.includes(','));
  const conventions = proven.length > 0 ? proven : plain ? [POINT] : [POINT, COMMA];
  return ({ text, number, day }) =>
    number !== undefined ? [number] : day !== undefined ? [] : readingsOf(text, conventions);
}
