<!-- A searchable list of lines that need the planner’s attention. Nothing where there are none. -->
<script lang="ts" generics="Line extends LineLabel & { kg: number }">
  import type { Snippet } from 'svelte';
  import { sum } from '../../foundry/lists';
  import { t } from '../../foundry/messages';
  import type { LineLabel } from '../../planners/label';
  import { matcher } from '../components/matching';
  import Paged from '../components/Paged.svelte';
  import SearchBox from '../components/SearchBox.svelte';

  interface Props {
    title: string;
    hint?: string;
    lines: Line[];
    first?: number;
    row: Snippet<[Line]>;
  }
  let { title, hint, lines, first = 6, row }: Props = $props();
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
        <h2>{title}</h2>
        <p class="small muted">
          {t.planning.lineSummary(
            found.length,
            sum(found, (line) => line.kg),
          )}{hint && `. ${hint}`}
        </p>
      </div>
      {#if lines.length > first || query}<SearchBox label={t.orders.search} bind:text={query} />{/if}
    </header>
    <Paged items={found} {first} {row} />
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
