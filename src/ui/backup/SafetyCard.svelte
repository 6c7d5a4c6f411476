<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import Save from '@lucide/svelte/icons/save';
  import { dayOf } from '../../foundry/calendar';
  import { t } from '../../messages';
  import FileButton from '../components/FileButton.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { safety } from './safety.svelte';

  const hasWork = $derived(workspace.labels.length > 0);
</script>

<section class="card padded stack">
  <div>
    <h2>{t.backup.title}</h2>
    <p class="muted">
      {t.backup.onlyHere}
      {#if safety.persisted}{t.backup.storage.kept}{/if}
      {#if hasWork}{safety.lastBackup
          ? t.backup.last(dayOf(new Date(safety.lastBackup)))
          : t.backup.never}{/if}
    </p>
  </div>
  {#if safety.persisted === false}<p class="caution">{t.backup.storage.refused}</p>{/if}
  {#if hasWork && !safety.installed}<p class="small muted">{t.backup.storage.notInstalled}</p>{/if}
  <div class="row">
    {#if hasWork}<button class="button" onclick={() => (safety.backingUp = 'all')}>
        <Save size={18} />{t.backup.all}
      </button>{/if}
    <FileButton accept=".json,.txt" onfile={(file) => (safety.restoring = file)}>
      <ArchiveRestore size={18} />{t.backup.restore}
    </FileButton>
  </div>
</section>

<style>
  .caution {
    color: var(--caution);
  }
</style>
