import { t } from '../../foundry/messages';
import { go, route } from '../shell/route.svelte';

export const SPREADSHEETS = '.csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,.htm,.html';

/** The file that the import screen shows, and the screen that it came from. */
export const incoming = $state<{ file?: File; from: string }>({ from: 'home' });

export function importFile(file: File): void {
  if (route.screen !== 'import') incoming.from = route.screen || 'home';
  incoming.file = file;
  go('import');
}

export function importText(text: string): void {
  importFile(new File([text], t.importing.pasted));
}
