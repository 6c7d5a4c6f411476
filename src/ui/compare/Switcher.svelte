<!-- Every scenario, one tap away. Nothing while there is only one. -->
<script lang="ts">
  import { t } from '../../foundry/messages';
  import { workspace } from '../shell/workspace.svelte';
  import { steadyLabels } from './labels';

  let { open }: { open: string } = $props();
  const labels = $derived(steadyLabels());
</script>

{#if labels.length > 1}
  <div class="scrolls" role="group" aria-label={t.whatIf.openScenario}>
    {#each labels as { id, name } (id)}
      <button
        class="button"
        aria-pressed={id === open}
        onclick={() => workspace.open(id)}
        {@attach (button) =>
          void (id === open && button.scrollIntoView({ block: 'nearest', inline: 'nearest' }))}
      >
        <span class="clipped">{name}</span>
        {#if id === open}<span class="badge accent">{t.home.isOpen}</span>{/if}
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    gap: 8px;
  }
  button {
    max-width: min(100%, 420px);
    border-radius: 99px;
    color: var(--muted);
    outline-offset: -2px;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--ink);
  }
</style>
