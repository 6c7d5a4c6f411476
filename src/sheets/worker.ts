import { expose } from 'comlink';
import { readOrders } from './read';
import type { Reading, ReadOptions } from './reading';

const sheets = {
  read: async (file: Blob, options: ReadOptions): Promise<Reading> =>
    readOrders(new Uint8Array(await file.arrayBuffer()), options),
};
export type Sheets = typeof sheets;

expose(sheets);
