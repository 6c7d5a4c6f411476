<!-- Pins that the schedule cannot keep, and heats that strain their day. -->
<script lang="ts">
  import { t } from '../../messages';
  import { pinsWithout } from '../../foundry/schedule-marks';
  import { describeHeatNote, describeObjection } from '../../planners/schedule/by-hand/explain';
  import type { ScheduleReport } from '../../planners/schedule/report';
  import Notice from '../components/Notice.svelte';
  import { planning } from '../shell/planning.svelte';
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
  // Format 1's notes are of other kinds, and about heats that its plan no longer binds.
  const notes = $derived(planning.plan ? report.heatNotes : []);
  const most = $derived(showsAll ? Infinity : MOST_SHOWN);
  const hidden = $derived(Math.max(0, conflicts.length - most) + Math.max(0, notes.length - most));
</script>

{#each conflicts.slice(0, most) as { pin, objection }, index (index)}
  <Notice
    tone="bad"
    text={t.tasks.conflict(hand.titleOf(pin.steps), placeOf(pin), describeObjection(objection))}
  >
    <button class="button" onclick={() => hand.unpin(pin)}>{t.tasks.unpin}</button>
  </Notice>
{/each}
{#each notes.slice(0, most) as note, index (index)}
  <Notice tone="caution" text={describeHeatNote(note)} />
{/each}
{#if hidden > 0}
  <button class="button quiet" onclick={() => (showsAll = true)}>{t.app.showMore(hidden, hidden)}</button>
{/if}
