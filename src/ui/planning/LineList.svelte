<!-- A searchable list of lines that need the planner’s attention. Nothing where there are none. -->
<script lang="ts" generics="Line extends LineLabel & { kg?: number }">
  import type { Snippet } from 'svelte';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { orderName, type LineLabel } from '../../planners/label';
  import Card from '../components/Card.svelte';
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
    lines.filter((line) => matches(line.order || orderName(line), line.part, line.customer, line.alloy)),
  );
  const kg = $derived(sum(found, (line) => line.kg ?? 0));
  const summary = $derived(
    kg > 0 ? t.planning.lineSummary(found.length, kg) : t.planning.lines(found.length),
  );
</script>

{#if lines.length > 0}
  <Card list {title} hint={hint ? `${summary}. ${hint}` : summary}>
    {#snippet actions()}
      {#if lines.length > first || query}<SearchBox label={t.orders.search} bind:text={query} />{/if}
    {/snippet}
    <Paged items={found} {first} {row} />
  </Card>
{/if}
