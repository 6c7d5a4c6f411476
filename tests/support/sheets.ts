import { read, utils } from '@e965/xlsx';
import { OrderFile } from '../../src/sheets/read';

export const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

/** Each sheet as records by heading, read by another library than the one that wrote it. */
export function recordsIn(bytes) {
  const { Sheets } = read(bytes, { type: 'array' });
  return Object.fromEntries(
    Object.entries(Sheets).map(([name, sheet]) => [name, utils.sheet_to_json(sheet)]),
  );
}

export const readOrders = (bytes, options) => new OrderFile(bytes).read(options);
