<!-- Late work that the plan leaves out stands at the top: priority × kg alone could starve it for ever. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { t } from '../../foundry/messages';
  import { explain } from '../../planners/melt/explain';
  import type { MeltReport } from '../../planners/melt/report';
  import Paged from '../components/Paged.svelte';
  import MeltLine from './MeltLine.svelte';

  let { report }: { report: MeltReport } = $props();
  // What a tap can mend comes first.
  const lines = $derived(
    report.leftOut.filter(({ late }) => late).sort((a, b) => Number(b.canPourToday) - Number(a.canPourToday)),
  );
  let open = $state(false);
</script>

{#if lines.length > 0}
  <section class="card">
    <header class="bad">
      <TriangleAlert size={18} />
      <h2 class="grow">{t.melt.lateLeftOut(lines.length)}</h2>
      {#if lines.length > 1}
        <button class="small" aria-expanded={open} onclick={() => (open = !open)}>
          {open ? t.app.showFewer : t.app.showAll}
        </button>
      {/if}
    </header>
    <Paged items={open ? lines : lines.slice(0, 1)} first={50}>
      {#snippet row(line)}<MeltLine line={{ ...line, ...explain(line.reason) }} brief />{/snippet}
    </Paged>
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
