import type { Tables } from './table';

export const FORMATS = ['xlsx', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

/** Each format's library is loaded only when it is needed. A workbook leaves the decimal mark to its reader. */
export async function writeTables(tables: Tables, format: Format, decimalMark = '.'): Promise<Blob> {
  return format === 'csv'
    ? (await import('./csv')).csvOf(tables[0], decimalMark)
    : (await import('./xlsx')).xlsxOf(tables);
}
