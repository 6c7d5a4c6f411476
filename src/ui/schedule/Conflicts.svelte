<!-- Pins and issued heats that the schedule cannot keep as they are. -->
<script lang="ts">
  import { t } from '../../messages';
  import { pinsWithout } from '../../foundry/schedule-marks';
  import { describeHeatNote, describeObjection } from '../../planners/schedule/by-hand/explain';
  import type { ScheduleReport } from '../../planners/schedule/report';
  import Notice from '../components/Notice.svelte';
  import type { TaskHand } from './hand.svelte';
  import { placeOf } from './words';

  let { hand, report }: { hand: TaskHand; report: ScheduleReport } = $props();
  const MOST_SHOWN = 3;
  let showsAll = $state(false);
  const conflicts = $derived(
    report.conflicts.filter(
      ({ pin }) => pinsWithout(hand.marks.pins, pin.steps).length < hand.marks.pins.length,
    ),
  );
  const most = $derived(showsAll ? Infinity : MOST_SHOWN);
  const hidden = $derived(Math.max(0, conflicts.length - most) + Math.max(0, report.heatNotes.length - most));
</script>

{#each conflicts.slice(0, most) as { pin, objection }, index (index)}
  <Notice
    tone="bad"
    text={t.tasks.conflict(hand.titleOf(pin.steps), placeOf(pin), describeObjection(objection))}
  >
    <button class="button" onclick={() => hand.unpin(pin)}>{t.tasks.unpin}</button>
  </Notice>
{/each}
{#each report.heatNotes.slice(0, most) as note, index (index)}
  <Notice tone="caution" text={describeHeatNote(note)} />
{/each}
{#if hidden > 0}
  <button class="button quiet" onclick={() => (showsAll = true)}>{t.app.showMore(hidden, hidden)}</button>
{/if}
