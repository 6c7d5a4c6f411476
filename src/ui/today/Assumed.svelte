<!-- What the dates rest on that neither the user nor the order book has said. -->
<script lang="ts">
  import { assumptions } from '../../foundry/assumptions';
  import { t } from '../../messages';
  import type { OnePlan } from '../../plan/one-plan';
  import { describeGaps } from '../../planners/schedule/explain';
  import type { SavedScenario } from '../../store/saved';
  import Card from '../components/Card.svelte';
  import GoTo from '../components/GoTo.svelte';

  let { scenario, plan }: { scenario: SavedScenario; plan: OnePlan } = $props();
  const { works, typical, grinding } = $derived(scenario.shop);
  const stations = $derived(works.machines.filter(({ stage }) => stage === 'grinding').length);
  const ofShop = $derived([
    ...(typical.includes('routes') || typical.includes('machines') ? [t.today.typicalWorks] : []),
    ...(grinding.roster.length === 0 && stations > 0 ? [t.today.stations(stations)] : []),
    ...assumptions(scenario),
  ]);
  // Lines that are through their route are no assumption.
  const ofBook = $derived(describeGaps({ ...plan.schedule, gaps: { ...plan.schedule.gaps, done: 0 } }));
  const sentences = $derived([...ofBook, ...ofShop]);
</script>

{#if sentences.length > 0}
  <Card title={t.today.assumed}>
    {#snippet actions()}<GoTo screen="shop" />{/snippet}
    <ul class="bullets muted small">
      {#each sentences as sentence (sentence)}<li>{sentence}</li>{/each}
    </ul>
  </Card>
{/if}
