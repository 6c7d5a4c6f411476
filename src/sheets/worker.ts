import { expose } from 'comlink';
import type { Shop } from '../foundry/shop';
import { setLocale, type Locale } from '../messages';
import { checkFileSize } from './limits';
import { readMaterials, type MaterialsReading } from './materials/read';
import { readPriceTable, type PriceTable } from './prices/table';
import { OrderFile } from './read';
import type { Reading, ReadOptions } from './reading';

let file: Promise<OrderFile>;

async function bytesOf(blob: Blob, locale: Locale): Promise<Uint8Array> {
  await setLocale(locale);
  checkFileSize(blob.size);
  return new Uint8Array(await blob.arrayBuffer());
}

/** One worker reads one file, as often as the user changes its mapping. */
const reader = {
  open(blob: Blob, locale: Locale): void {
    file = bytesOf(blob, locale).then((bytes) => new OrderFile(bytes));
  },
  read: async (options: ReadOptions): Promise<Reading> => (await file).read(options),
  readMaterials: async (blob: Blob, locale: Locale, shop: Shop): Promise<MaterialsReading> =>
    readMaterials(await bytesOf(blob, locale), shop),
  readPrices: async (blob: Blob, locale: Locale): Promise<PriceTable> =>
    readPriceTable(await bytesOf(blob, locale)),
};
export type Reader = typeof reader;

expose(reader);
