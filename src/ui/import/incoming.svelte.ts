import { go } from '../shell/route.svelte';

export const SPREADSHEETS = '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods';

/** The file that the import screen shows. */
export const incoming = $state<{ file?: File }>({});

export function importFile(file: File): void {
  incoming.file = file;
  go('import');
}
