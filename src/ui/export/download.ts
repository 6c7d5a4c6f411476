import { wrap } from 'comlink';
import { deathOf } from '../../engine/death';
import { t } from '../../foundry/messages';
import { decimalMark } from '../../foundry/messages/format';
import { templateTables } from '../../sheets/export/book';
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

/** Writes in a worker of its own. Never rejects: a failure is shown to the user. */
export async function downloadTables(tables: Tables, format: Format, name: string): Promise<void> {
  const worker = new Worker(new URL('../../sheets/export/worker.ts', import.meta.url), { type: 'module' });
  try {
    download(
      await Promise.race([wrap<typeof writeTables>(worker)(tables, format, decimalMark()), deathOf(worker)]),
      name,
    );
  } catch (error) {
    toasts.show({ text: t.exporting.failed(messageOf(error)), lasting: true });
  } finally {
    worker.terminate();
  }
}

export function downloadTemplate(): Promise<void> {
  return downloadTables(templateTables(), 'xlsx', fileName(t.app, t.exporting.files.template, 'xlsx'));
}
