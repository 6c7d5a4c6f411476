<!-- The lines that will be late, the latest first, each with its reason and a remedy. -->
<script lang="ts">
  import { t } from '../../messages';
  import { explainLateness } from '../../plan/outlook/explain';
  import type { LineDate, Outlook } from '../../plan/outlook/outlook';
  import Card from '../components/Card.svelte';
  import { matcher } from '../components/matching';
  import Paged from '../components/Paged.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import Soon from '../components/Soon.svelte';
  import { askToPourToday } from '../melt/planning';
  import DateRow from './DateRow.svelte';

  const FIRST = 5;

  let { outlook }: { outlook: Outlook } = $props();
  let query = $state('');
  const late = $derived(outlook.dates.filter(({ daysLate }) => daysLate > 0));
  const matches = $derived(matcher(query));
  const found = $derived(
    late.filter(({ order, part, customer, alloy }) => matches(order, part, customer, alloy)),
  );
</script>

{#snippet row(date: LineDate)}
  <Soon>
    <DateRow
      line={date}
      badge={{ text: t.today.daysLate(date.daysLate), tone: 'bad' }}
      dates={t.today.dueAndDone(date.due!, date.done)}
      estimate={date.estimate}
      {...explainLateness(date)}
    >
      {#if date.pour?.canPourToday}
        <button class="button" onclick={() => askToPourToday([date.line], true)}>{t.melt.pourToday}</button>
      {/if}
    </DateRow>
  </Soon>
{/snippet}

{#if late.length > 0}
  <Card list title={t.today.late(late.length)} label={t.planning.late}>
    {#snippet actions()}
      {#if late.length > FIRST || query}<SearchBox label={t.orders.search} bind:text={query} />{/if}
    {/snippet}
    <Paged items={found} first={FIRST} {row} />
  </Card>
{/if}
