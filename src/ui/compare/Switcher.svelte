<!-- Every scenario, one tap away. Nothing while there is only one. -->
<script lang="ts">
  import { t } from '../../messages';
  import { workspace } from '../shell/workspace.svelte';
  import { steadyLabels } from './labels';

  let { open }: { open: string } = $props();
  const labels = $derived(steadyLabels());

  /** Sideways only: `scrollIntoView` would also scroll the screen. */
  function intoRow(button: HTMLElement): void {
    const row = button.parentElement!;
    row.scrollLeft = button.offsetLeft + button.offsetWidth / 2 - row.clientWidth / 2;
  }
</script>

{#if labels.length > 1}
  <div class="scrolls" role="group" aria-label={t.whatIf.openScenario}>
    {#each labels as { id, name } (id)}
      <button
        class="button"
        aria-pressed={id === open}
        onclick={() => workspace.open(id)}
        {@attach id === open && intoRow}
      >
        <span class="clipped">{name}</span>
        {#if id === open}<span class="badge accent">{t.home.isOpen}</span>{/if}
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    position: relative;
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
