<!-- A line's day in one scenario. -->
<script lang="ts">
  import { t } from '../../../foundry/messages';
  import { shortDay } from '../../../foundry/messages/format';
  import type { Placing } from '../../../planners/compare/moves';

  let { placing }: { placing: Placing | undefined } = $props();
</script>

{#if placing}
  {@const { day, shift } = placing}
  {#if day}{shortDay(day)}{:else if !shift}{t.compare.notPlanned}{/if}
  {#if shift}<span class="badge {shift > 0 ? 'bad' : 'good'}">{t.compare.shift(shift)}</span>{/if}
{:else}
  –
{/if}
