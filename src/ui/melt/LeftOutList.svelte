<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../foundry/messages';
  import type { LeftOut } from '../../planners/melt/report';
  import { matcher } from '../components/matching';
  import Paged from '../components/Paged.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import LeftOutRow from './LeftOutRow.svelte';

  let { lines }: { lines: LeftOut[] } = $props();
  let query = $state('');
  const matches = $derived(matcher(query));
  const found = $derived(
    lines.filter(({ order, part, customer, alloy }) => matches(order, part, customer, alloy)),
  );
</script>

{#if lines.length > 0}
  <section class="card">
    <header class="row">
      <div>
        <h2>{t.planning.leftOut}</h2>
        <p class="small muted">
          {t.planning.leftOutSummary(
            found.length,
            sum(found, (line) => line.kg),
          )}
        </p>
      </div>
      <SearchBox label={t.orders.search} bind:text={query} />
    </header>
    <Paged items={found} first={8}>
      {#snippet row(line)}<LeftOutRow {line} />{/snippet}
    </Paged>
  </section>
{/if}

<style>
  header {
    padding: 12px 6px 12px 14px;
    border-bottom: 1px solid var(--rule);
  }
  header > div {
    flex: 1 1 200px;
  }
</style>
