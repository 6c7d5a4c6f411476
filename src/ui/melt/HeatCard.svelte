<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import type { ReportedHeat } from '../../planners/melt/report';
  import Swatch from '../components/Swatch.svelte';
  import ChargeCard from '../planning/ChargeCard.svelte';
  import type { Hand } from '../planning/hand.svelte';
  import { startText } from '../planning/starts';
  import HeatMix from './charge/HeatMix.svelte';

  let { heat, day, hand }: { heat: ReportedHeat; day: Day; hand?: Hand } = $props();
  const castings = $derived(
    heat.castings.map((casting) => ({ ...casting, shared: casting.sharedWith.length > 0 })),
  );
</script>

<ChargeCard
  title={t.melt.heat(heat.number)}
  charge={heat}
  {castings}
  {hand}
  ticket={hand?.ticketAt(day, heat.furnace, heat.round)}
  time={startText(heat)}
  warning={heat.light ? t.melt.light(heat) : undefined}
  before={heat.wash && t.melt.washFirst(heat.wash)}
  detailsOf={t.melt.castingDetails}
>
  <Swatch name={heat.family} colour={heat.colour} />
  {#snippet foot()}<HeatMix {heat} />{/snippet}
</ChargeCard>
