<!-- The lines that the plan cannot finish, and so gives no date. -->
<script lang="ts">
  import { t } from '../../messages';
  import { undatedIn, type Undated } from '../../plan/outlook/explain';
  import type { OnePlan } from '../../plan/one-plan';
  import Card from '../components/Card.svelte';
  import Paged from '../components/Paged.svelte';
  import DateRow from './DateRow.svelte';

  let { plan }: { plan: OnePlan } = $props();
  const lines = $derived(undatedIn(plan));
</script>

{#snippet row({ line, explain }: Undated)}<DateRow {line} {...explain()} />{/snippet}

{#if lines.length > 0}
  <Card list title={t.today.undated(lines.length)} hint={t.today.undatedHint}>
    <Paged items={lines} first={2} {row} />
  </Card>
{/if}
