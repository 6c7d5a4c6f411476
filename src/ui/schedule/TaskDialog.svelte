<!-- All that can be done by hand to one task: move it, and pin it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { isMoment } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { describeObjection } from '../../planners/schedule/by-hand/explain';
  import { isAt } from '../../planners/schedule/by-hand/marks';
  import { momentAt, momentOf } from '../../planners/schedule/clock';
  import type { ScheduleView, ViewTask } from '../../planners/schedule/view';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import Select from '../components/Select.svelte';
  import Tick from '../components/Tick.svelte';
  import type { TaskHand } from './hand.svelte';
  import { schedulePlanning as planning } from './planning';

  let { hand, view, task }: { hand: TaskHand; view: ScheduleView; task: ViewTask } = $props();

  const now = $derived(hand.named(task));
  let to = $state.raw(untrack(() => hand.picked?.to ?? { machines: now.machines, start: now.start }));
  const isShared = $derived(now.machines.length > 1);
  const options = $derived(
    isShared
      ? [now.machines.join(' + ')]
      : view.machines.filter(({ stage }) => stage === task.stage).map(({ name }) => name),
  );
  const pin = $derived(hand.pinned.get(task));
  const isFree = $derived(task.heat === undefined && !hand.hindrance);
  const wanted = $derived({ ...now, ...to });
  const isMoved = $derived(isFree && !isAt(now, wanted));
  const refusal = $derived(isMoved ? hand.refusalOf(wanted) : undefined);

  function chooseStart(moment: string): void {
    to = { ...to, start: moment === momentOf(now.start) ? now.start : Date.parse(`${moment}Z`) };
  }
</script>

{#snippet tick(label: string, withTime: boolean)}
  {@const checked = !!pin && (pin.start !== undefined) === withTime}
  <Tick {label} {checked} onchange={() => (checked ? hand.unpin(pin!) : hand.pin(task, withTime))} />
{/snippet}

<Dialog title={hand.titleOf(now.steps)} onclose={() => (hand.picked = undefined)}>
  <p class="muted">
    {t.tasks.span(now.machines, momentOf(now.start), momentAt(view.report.origin, task.end))}
  </p>
  {#if task.heat !== undefined}
    <Notice text={t.tasks.objections.issuedHeat(task.heat)}>
      <GoTo screen="melt" />
    </Notice>
  {:else if hand.hindrance}
    <Notice tone="caution" text={hand.hindrance}>
      {#if planning.outdated}
        <button
          type="button"
          class="button"
          onclick={() => {
            hand.picked = undefined;
            void planning.start();
          }}
        >
          {t.planning.update}
        </button>
      {/if}
    </Notice>
  {:else}
    <!-- Enter would submit the dialog's form, which closes it before the verdict is read. -->
    <div
      class="pair"
      role="presentation"
      onkeydown={(event) =>
        event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()}
    >
      <Select
        label={t.tasks.machine}
        value={to.machines.join(' + ')}
        options={options.map((name) => ({ value: name, label: name }))}
        onchoose={(name) => (to = { ...to, machines: isShared ? now.machines : [name] })}
      />
      <Field
        type="datetime-local"
        label={t.tasks.start}
        text={momentOf(to.start)}
        faultOf={(moment) => (isMoment(moment) ? undefined : t.works.enterMoment)}
        oncommit={chooseStart}
      />
    </div>
    <div class="stack verdict" aria-live="polite">
      {#if !isMoved}
        <p class="muted">{t.tasks.choose}</p>
      {:else if refusal}
        {@const { objection, later } = refusal}
        <Notice tone="bad" text={describeObjection(objection)} />
        {#if later}
          <button type="button" class="button primary" onclick={() => hand.move(later)}>
            {t.tasks.moveLater(momentOf(later.start))}
          </button>
        {/if}
      {:else}
        <p>{t.tasks.givesWay}</p>
        <button type="button" class="button primary" onclick={() => hand.move(wanted)}>{t.tasks.move}</button>
      {/if}
    </div>
    {#if !isMoved}
      <div class="pair ticks">
        {@render tick(t.tasks.pinHere, true)}
        {#if !isShared}{@render tick(t.tasks.pinMachine(now.machines[0]!), false)}{/if}
      </div>
    {/if}
  {/if}
</Dialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 240px), 1fr));
    gap: 4px var(--gap);
  }
  .verdict > button {
    align-self: start;
  }
  .ticks {
    padding-top: 4px;
    border-top: 1px solid var(--rule);
  }
</style>
