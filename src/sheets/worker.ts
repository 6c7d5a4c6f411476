import { expose } from 'comlink';
import { setLocale, type Locale } from '../messages';
import { checkFileSize } from './limits';
import { OrderFile } from './read';
import type { Reading, ReadOptions } from './reading';

let file: Promise<OrderFile>;

async function load(blob: Blob, locale: Locale): Promise<OrderFile> {
  await setLocale(locale);
  checkFileSize(blob.size);
  return new OrderFile(new Uint8Array(await blob.arrayBuffer()));
}

/** One worker reads one file, as often as the user changes its mapping. */
const reader = {
  open(blob: Blob, locale: Locale): void {
    file = load(blob, locale);
  },
  read: async (options: ReadOptions): Promise<Reading> => (await file).read(options),
};
export type Reader = typeof reader;

expose(reader);
