<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { dayAfter, isMoment } from '../../../foundry/calendar';
  import { t } from '../../../messages';
  import { momentText } from '../../../messages/format';
  import type { Shop } from '../../../foundry/shop/index';
  import { FURTHER_NOTICE } from '../../../foundry/shop/works';
  import Card from '../../components/Card.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Select from '../../components/Select.svelte';
  import { today } from '../../shell/today.svelte';
  import { allMachines, changeMachine } from './change';

  let { shop }: { shop: Shop } = $props();
  const machines = $derived(allMachines(shop));
  const stops = $derived(
    machines
      .flatMap((machine) => (machine.downtime ?? []).map((stop) => ({ machine, stop })))
      .sort((a, b) => a.stop.from.localeCompare(b.stop.from)),
  );
  let draft = $state<{ place: number; from: string; to: string }>();

  function save({ place, from, to }: NonNullable<typeof draft>): void {
    const machine = machines[place]!;
    changeMachine(machine, { downtime: [...(machine.downtime ?? []), { from, to }] });
  }
</script>

<Card title={t.works.downtime} hint={t.works.downtimeHint}>
  {#snippet actions()}
    <button
      class="button"
      disabled={machines.length === 0}
      onclick={() => (draft = { place: 0, from: `${today()}T00:00`, to: `${dayAfter(today(), 1)}T00:00` })}
    >
      {t.works.addDowntime}
    </button>
  {/snippet}
  {#each stops as { machine, stop }, index (index)}
    {@const when = `${momentText(stop.from)} – ${stop.to === FURTHER_NOTICE ? t.whatIf.down(Infinity) : momentText(stop.to)}`}
    <div class="row">
      <p class="grow"><strong>{machine.name}</strong> {when}</p>
      <IconButton
        icon={Trash}
        label={t.app.deleteNamed(`${machine.name}, ${when}`)}
        onclick={() =>
          changeMachine(machine, { downtime: machine.downtime!.filter((other) => other !== stop) })}
      />
    </div>
  {/each}
</Card>

{#if draft}
  {@const stop = draft}
  <Dialog title={t.works.addDowntime} onsubmit={() => save(stop)} onclose={() => (draft = undefined)}>
    <Select
      label={t.works.machine}
      value={stop.place}
      options={machines.map(({ name }, value) => ({ value, label: name }))}
      onchoose={(place) => (stop.place = place)}
    />
    <Field
      type="datetime-local"
      label={t.works.from}
      text={stop.from}
      faultOf={(from) => (isMoment(from) ? undefined : t.works.enterMoment)}
      oncommit={(from) => (stop.from = from)}
    />
    <Field
      type="datetime-local"
      label={t.works.to}
      text={stop.to}
      faultOf={(to) =>
        !isMoment(to) ? t.works.enterMoment : to > stop.from ? undefined : t.works.endsTooEarly}
      oncommit={(to) => (stop.to = to)}
    />
  </Dialog>
{/if}
