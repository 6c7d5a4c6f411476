<!-- Stands above any screen while the work is at risk, and hosts the two dialogs. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../foundry/messages';
  import Notice from '../components/Notice.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { safety } from './safety.svelte';

  $effect(() => {
    const { labels } = workspace;
    untrack(() => safety.notice(labels));
  });

  const warning = $derived.by(() => {
    if (safety.isQuiet || workspace.current?.demo) return undefined;
    if (safety.overdue) return t.backup.overdue(safety.overdue.name, safety.overdue.days);
    return safety.persisted === false ? t.backup.storage.refused : undefined;
  });
</script>

{#if workspace.unsaved}
  <div>
    <Notice tone="bad" text={workspace.unsaved}>
      {#if workspace.current}<button class="button" onclick={() => (safety.backingUp = 'all')}>
          {t.backup.backUp}
        </button>{/if}
      <button class="button" onclick={() => workspace.saveAgain()}>{t.app.tryAgain}</button>
    </Notice>
  </div>
{:else if warning}
  <div>
    <Notice tone="caution" text={warning}>
      <button class="button" onclick={() => (safety.backingUp = 'all')}>{t.backup.backUp}</button>
      <button class="button quiet" onclick={() => safety.snooze()}>{t.backup.later}</button>
    </Notice>
  </div>
{/if}
{#if safety.backingUp}
  {#await import('./BackupDialog.svelte') then { default: BackupDialog }}<BackupDialog />{/await}
{:else if safety.restoring}
  {#await import('./RestoreDialog.svelte') then { default: RestoreDialog }}{#key safety.restoring}<RestoreDialog
      />{/key}{/await}
{/if}

<style>
  div {
    padding: var(--gap) var(--gutter) 0;
  }
</style>
