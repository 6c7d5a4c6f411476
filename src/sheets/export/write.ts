import type { Tables } from './table';

export const FORMATS = ['xlsx', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

/** Each format's library is loaded only when it is needed. */
export async function writeTables(tables: Tables, format: Format): Promise<Blob> {
  return format === 'csv'
    ? (await import('./csv')).csvOf(tables[0])
    : (await import('./xlsx')).xlsxOf(tables);
}
