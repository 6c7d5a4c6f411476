<!-- Work of earlier days that nobody has recorded. Until someone does, plans take it as still to do. -->
<script lang="ts">
  import { dayAfter, momentOf } from '../../foundry/calendar';
  import { asPlanned, jobsUpTo } from '../../foundry/floor/as-planned';
  import { countsOf, type FloorChange } from '../../foundry/floor/record';
  import { records } from '../../foundry/floor/records';
  import { DEPARTMENTS } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { newId, type SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import { planning } from '../shell/planning.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const yesterday = $derived(dayAfter(today(), -1));
  // A department that never records is taken to have worked as planned.
  // A newer file may have moved the pieces on, which leaves nothing to record.
  const open = $derived(
    DEPARTMENTS.filter((department) => records(scenario, department))
      .map((department) => ({ department, jobs: jobsUpTo(scenario, department, yesterday) }))
      .filter(({ jobs }) => jobs.some((job) => countsOf(scenario, job).some(({ pieces }) => pieces > 0))),
  );
  const text = $derived(
    open[0] &&
      t.today.unrecorded(
        open.map(({ jobs }) => jobs[0]![0].day).sort()[0]!,
        open.map(({ department, jobs }) => t.today.jobs[department](jobs.flat().length)),
      ),
  );

  function recordAll(): void {
    const at = momentOf(new Date());
    let change: Partial<FloorChange> = {};
    for (const { department } of open)
      change = asPlanned({ ...scenario, ...change }, department, yesterday, { id: newId(), at });
    workspace.changeWithUndo(change, t.today.recorded);
    void planning.catchUp();
  }
</script>

{#if text}
  <Notice tone="caution" {text}>
    <a class="button quiet" href={linkTo('floor', 'places')}>{t.today.oneByOne}</a>
    <button class="button" onclick={recordAll}>{t.today.asPlanned}</button>
  </Notice>
{/if}
