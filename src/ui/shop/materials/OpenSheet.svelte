<!-- Reads a spreadsheet of materials or limits into the shop. -->
<script lang="ts" module>
  export interface Report {
    tone: 'caution' | 'bad';
    text: string;
  }
</script>

<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { wrap } from 'comlink';
  import { whileBusy } from '../../../engine/busy';
  import { deathOf } from '../../../engine/death';
  import { currentLocale, t } from '../../../messages';
  import { paragraph } from '../../../messages/format';
  import type { Reader } from '../../../sheets/worker';
  import FileButton from '../../components/FileButton.svelte';
  import { startReader } from '../../import/reader';
  import { messageOf } from '../../shell/toasts.svelte';
  import { workspace } from '../../shell/workspace.svelte';

  let { onreport }: { onreport: (report?: Report) => void } = $props();

  async function open(file: File): Promise<void> {
    const before = workspace.current!;
    const worker = startReader();
    try {
      const reading = wrap<Reader>(worker).readMaterials(file, currentLocale(), before.shop);
      const { shop, summary, notes } = await whileBusy(Promise.race([reading, deathOf(worker)]));
      if (workspace.current?.id !== before.id) return;
      // What was changed meanwhile must not be lost.
      if (workspace.current.shop !== before.shop) return await open(file);
      workspace.changeWithUndo({ shop }, summary);
      onreport(notes.length > 0 ? { tone: 'caution', text: paragraph(notes) } : undefined);
    } catch (error) {
      onreport({ tone: 'bad', text: t.materials.sheet.notRead(file.name, messageOf(error)) });
    } finally {
      worker.terminate();
    }
  }
</script>

<FileButton accept="" onfile={open}><FolderOpen size={18} />{t.materials.open}</FileButton>
