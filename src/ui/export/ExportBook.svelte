<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { t } from '../../foundry/messages';
  import { bookTables } from '../../sheets/export/book';
  import type { SavedScenario } from '../../store/saved';
  import Dialog from '../components/Dialog.svelte';
  import FileChoice from './FileChoice.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  let open = $state(false);
  const close = (): void => void (open = false);
</script>

<button class="button" disabled={scenario.book.length === 0} onclick={() => (open = true)}>
  <Download size={18} />{t.exporting.export}
</button>
{#if open}
  <Dialog title={t.exporting.exportBook} onclose={close}>
    <p class="muted">{t.exporting.aboutBook}</p>
    <FileChoice
      {scenario}
      contents={t.exporting.files.orders}
      tables={() => bookTables(scenario.book.map(({ order }) => order))}
      ondone={close}
    />
  </Dialog>
{/if}
