<!-- A line's day in one scenario. A day that differs only by luck is not given. -->
<script lang="ts">
  import { t } from '../../../messages';
  import { shortDay } from '../../../messages/format';
  import type { Move } from '../../../plan/compare/moves';

  let { move, column }: { move: Move; column: number } = $props();
  const placing = $derived(move.placings[column]);
</script>

{#if placing && !placing.shift && placing.day !== move.placings[0]!.day}
  <span class="small muted">{t.compare.verdicts.noise}</span>
{:else if placing}
  {@const { day, shift } = placing}
  {#if day}{shortDay(day)}{:else if !shift}{t.compare.notPlanned}{/if}
  {#if shift}<span class="badge {shift > 0 ? 'bad' : 'good'}">{t.compare.shift(shift)}</span>{/if}
{:else}
  –
{/if}
