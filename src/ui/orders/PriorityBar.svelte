<script lang="ts">
  import type { Shop } from '../../foundry/shop';
  import type { Priority } from '../../planners/melt/from-scenario/priority';
  import Meter from '../components/Meter.svelte';
  import { PRIORITY_PARTS } from './priority-parts';

  let { priority, shop }: { priority: Priority; shop: Shop } = $props();
</script>

<Meter
  parts={shop.priorityRule === 'due'
    ? [{ share: priority.value, colour: PRIORITY_PARTS[0]!.colour }]
    : PRIORITY_PARTS.map(({ part, colour }) => ({
        share: priority[part] * shop.priorityWeights[part],
        colour,
      }))}
/>
