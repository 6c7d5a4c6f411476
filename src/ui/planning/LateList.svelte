<!-- Late work that a plan leaves out stands at the top: a planner's score alone could starve it for ever. -->
<script lang="ts" generics="Line">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import Paged from '../components/Paged.svelte';

  let { lines, row }: { lines: Line[]; row: Snippet<[Line]> } = $props();
  let open = $state(false);
</script>

{#if lines.length > 0}
  <section class="card">
    <header class="bad">
      <TriangleAlert size={18} />
      <h2 class="grow">{t.planning.lateLeftOut(lines.length)}</h2>
      {#if lines.length > 1}
        <button class="small" aria-expanded={open} onclick={() => (open = !open)}>
          {open ? t.app.showFewer : t.app.showAll}
        </button>
      {/if}
    </header>
    <Paged items={open ? lines : lines.slice(0, 1)} first={50} {row} />
  </section>
{/if}

<style>
  section {
    overflow: hidden;
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--touch);
    padding-left: 14px;
    background: var(--bad-wash);
  }
  h2 {
    font-size: var(--body);
  }
  button {
    height: var(--touch);
    padding: 0 22px;
    font-weight: 620;
    text-decoration: underline;
    outline-offset: -2px;
  }
</style>
