import { t } from '../../messages';
import { safety } from '../backup/safety.svelte';
import { go, route } from '../shell/route.svelte';

export const SPREADSHEETS = '.csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,.htm,.html';

/** The file that the import screen shows, and the screen that it came from. */
export const incoming = $state<{ file?: File; from: string }>({ from: 'home' });

/** A backup goes to its own dialog, wherever it is dropped or picked. */
export async function importFile(file: File): Promise<void> {
  const start = await file
    .slice(0, 200)
    .text()
    .catch(() => '');
  if (/^\s*\{\s*"format":\s*"pourplan-backup"/.test(start)) return void (safety.restoring = file);
  if (route.screen !== 'import') incoming.from = route.screen || 'today';
  incoming.file = file;
  go('import');
}

export function importText(text: string): void {
  void importFile(new File([text], t.importing.pasted));
}
