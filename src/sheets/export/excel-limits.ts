import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import type { Tables } from './table';

/** Excel counts UTF-16 units, as `length` does. */
const MOST_CHARACTERS = 32_767;
const MOST_ROWS = 1_048_576;
const QUOTED_CHARACTERS = 20;

/** Excel would call such a workbook damaged, and cut it short. @throws Refusal */
export function checkExcelLimits(tables: Tables): void {
  for (const { name, columns, rows } of tables) {
    if (rows.length + 1 > MOST_ROWS)
      throw new Refusal(t.exporting.tooManyRows(name, rows.length + 1, MOST_ROWS));
    rows.forEach((row, rowIndex) =>
      row.forEach((value, index) => {
        if (typeof value !== 'string' || value.length <= MOST_CHARACTERS) return;
        const place = t.exporting.cell(name, rowIndex + 2, columns[index]!.heading);
        const start = [...value].slice(0, QUOTED_CHARACTERS).join('');
        throw new Refusal(t.exporting.tooLong(place, start, value.length, MOST_CHARACTERS));
      }),
    );
  }
}
