import { expose } from 'comlink';
import { OrderFile } from './read';
import type { Reading, ReadOptions } from './reading';

let file: Promise<OrderFile>;

/** One worker reads one file, as often as the user changes its mapping. */
const reader = {
  open(blob: Blob): void {
    file = blob.arrayBuffer().then((bytes) => new OrderFile(new Uint8Array(bytes)));
  },
  read: async (options: ReadOptions): Promise<Reading> => (await file).read(options),
};
export type Reader = typeof reader;

expose(reader);
