<!-- Stands above any screen while the work is at risk. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../messages';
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
  <div class="banner">
    <Notice tone="bad" text={workspace.unsaved}>
      {#if workspace.current}<button class="button" onclick={() => (safety.backingUp = 'all')}>
          {t.backup.backUp}
        </button>{/if}
      <button class="button" onclick={() => workspace.saveAgain()}>{t.app.tryAgain}</button>
    </Notice>
  </div>
{:else if warning}
  <div class="banner">
    <Notice tone="caution" text={warning}>
      <button class="button" onclick={() => (safety.backingUp = 'all')}>{t.backup.backUp}</button>
      <button class="button quiet" onclick={() => safety.snooze()}>{t.backup.later}</button>
    </Notice>
  </div>
{/if}
