<script lang="ts">
  import { t } from '../../messages';
  import type { ReportedLoad } from '../../planners/treat/report';
  import Swatch from '../components/Swatch.svelte';
  import ChargeCard from '../planning/ChargeCard.svelte';

  import type { Hand } from '../planning/hand.svelte';

  let { load, hand }: { load: ReportedLoad; hand: Hand } = $props();
</script>

<ChargeCard
  title={t.treat.load(load.number)}
  charge={load}
  castings={load.items}
  {hand}
  ticket={hand.ticketAt(hand.firstDay, load.furnace, load.turn)}
  oven
  setting={t.treat.setting(load.setpointC, load.highC - load.lowC)}
  time={load.time && t.treat.timed(load.time)}
  warning={load.light ? t.treat.light(load.minKg) : undefined}
  detailsOf={({ alloy, kg, pieces, soakC }) => t.treat.itemDetails(alloy, kg / pieces, soakC)}
>
  <Swatch name={t.treat.window(load)} colour={load.colour} />
</ChargeCard>
