<!-- A list that shows its first few items, and more on request. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';

  let { items, first, row }: { items: readonly Item[]; first: number; row: Snippet<[Item]> } = $props();
  const PAGE = 50;
  let pages = $state(0);
  const shown = $derived(items.slice(0, first + pages * PAGE));
  const hidden = $derived(items.length - shown.length);
</script>

<ul class="divided">
  {#each shown as item, index (index)}<li>{@render row(item)}</li>{/each}
</ul>
{#if hidden > 0 || (pages > 0 && items.length > first)}
  <div class="row">
    {#if hidden > 0}
      <button type="button" class="button quiet small" onclick={() => pages++}>
        {t.app.showMore(Math.min(PAGE, hidden), hidden)}
      </button>
    {/if}
    {#if pages > 0}<button type="button" class="button quiet small" onclick={() => (pages = 0)}>
        {t.app.showFewer}
      </button>{/if}
  </div>
{/if}

<style>
  div {
    justify-content: center;
    border-top: 1px solid var(--rule);
  }
  button {
    flex: 1;
  }
</style>
