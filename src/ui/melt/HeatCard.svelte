<script lang="ts">
  import { t } from '../../foundry/messages';
  import type { ReportedHeat } from '../../planners/melt/report';
  import Swatch from '../components/Swatch.svelte';
  import ChargeCard from '../planning/ChargeCard.svelte';

  let { heat }: { heat: ReportedHeat } = $props();
  const castings = $derived(
    heat.castings.map((casting) => ({ ...casting, shared: casting.sharedWith.length > 0 })),
  );
</script>

<ChargeCard
  title={t.melt.heat(heat.number)}
  charge={heat}
  {castings}
  warning={heat.light ? t.melt.light(heat.minKg) : undefined}
  detailsOf={t.melt.castingDetails}
>
  <Swatch name={heat.family} colour={heat.colour} />
</ChargeCard>
