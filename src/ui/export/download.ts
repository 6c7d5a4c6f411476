import { wrap } from 'comlink';
import { whileBusy } from '../../engine/busy';
import { deathOf } from '../../engine/death';
import { t } from '../../messages';
import { decimalMark } from '../../messages/format';
import { isRefusal } from '../../foundry/refusal';
import { templateTables } from '../../sheets/export/book';
import { checkExcelLimits } from '../../sheets/export/excel-limits';
import { fileName } from '../../sheets/export/file-name';
import type { Tables } from '../../sheets/export/table';
import type { Format, writeTables } from '../../sheets/export/write';
import { messageOf, toasts } from '../shell/toasts.svelte';

/** Safari fetches the address only once the user has agreed to the download. */
const ADDRESS_KEPT_MS = 60_000;

export function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_KEPT_MS);
}

/** Never rejects: a failure to make the file is shown to the user. */
export async function downloadMade(make: () => Blob | Promise<Blob>, name: string): Promise<void> {
  try {
    download(await make(), name);
  } catch (error) {
    const text = isRefusal(error) ? error.message : t.exporting.failed(messageOf(error));
    toasts.show({ text, lasting: true });
  }
}

export function downloadTables(tables: () => Tables, format: Format, name: string): Promise<void> {
  return downloadMade(() => whileBusy(writeInWorker(tables(), format)), name);
}

async function writeInWorker(tables: Tables, format: Format): Promise<Blob> {
  // The worker would refuse too, but it does not know the user's language.
  if (format === 'xlsx') checkExcelLimits(tables);
  const worker = new Worker(new URL('../../sheets/export/worker.ts', import.meta.url), { type: 'module' });
  try {
    return await Promise.race([
      wrap<typeof writeTables>(worker)(tables, format, decimalMark()),
      deathOf(worker),
    ]);
  } finally {
    worker.terminate();
  }
}

export function downloadTemplate(): Promise<void> {
  return downloadTables(templateTables, 'xlsx', fileName(t.app, t.exporting.files.template, 'xlsx'));
}
