<script lang="ts">
  import { t } from '../../messages';
  import { changesFrom, type TaskChange } from '../../planners/schedule/by-hand/changes';
  import type { ScheduleView } from '../../planners/schedule/view';
  import HandoverCard from '../planning/HandoverCard.svelte';
  import type { TaskHand } from './hand.svelte';
  import { placeOf } from './words';
  import { schedulePlanning as planning } from './planning';

  let { hand, view }: { hand: TaskHand; view: ScheduleView } = $props();
  const issued = $derived(hand.marks.issued);

  function describe({ steps, was, now }: TaskChange): { subject: string; text: string } {
    const words = t.tasks.changes;
    const [from, to] = [was && placeOf(was), now && placeOf(now)];
    const text = from && to ? words.moved(from, to) : to ? words.added(to) : words.dropped(from!);
    return { subject: hand.titleOf(steps), text };
  }
</script>

<HandoverCard
  words={t.tasks}
  isIssued={!!issued}
  running={planning.running}
  canIssue={!hand.hindrance}
  changes={issued && !planning.running ? changesFrom(issued, view) : []}
  {describe}
  onissue={() => hand.issue()}
  onafresh={() => planning.start({ tickets: [] })}
/>
