<script lang="ts">
  import { t } from '../../../messages';
  import { TIMINGS, timingOf, variesByHour } from '../../../foundry/shop/tariff';
  import Card from '../../components/Card.svelte';
  import Segments from '../../components/Segments.svelte';
  import type { SectionProps } from '../change';
  import Bands from './Bands.svelte';
  import { changePower } from './change';
  import Curves from './Curves.svelte';
  import Files from './Files.svelte';
  import Supplies from './Supplies.svelte';

  let { shop }: SectionProps = $props();
  const timing = $derived(timingOf(shop));
</script>

{#if timing}<Curves {shop} />{/if}
{#if timing && TIMINGS.every((what) => variesByHour(shop, what))}
  <Card title={t.tariff.timeBy} hint={t.tariff.timeByHint}>
    {#snippet actions()}
      <Segments
        label={t.tariff.timeBy}
        value={timing}
        options={TIMINGS}
        nameOf={(what) => t.tariff.timings[what]}
        onchoose={(timeBy) => changePower({ timeBy })}
      />
    {/snippet}
  </Card>
{/if}
{#if !shop.power?.prices}<Bands {shop} />{/if}
<Files {shop} />
<Supplies {shop} />
