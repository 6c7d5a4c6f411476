<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../../messages';
  import { STAGES } from '../../../foundry/book/stage';
  import { runningOf } from '../../../foundry/shop/furnace-day';
  import { stageName, stagesOf, typicalTreating, withStage } from '../../../foundry/shop/works';
  import Dialog from '../../components/Dialog.svelte';
  import NameField from '../../components/NameField.svelte';
  import Select from '../../components/Select.svelte';
  import { toasts } from '../../shell/toasts.svelte';
  import type { SectionProps } from '../change';
  import { changeWorks } from './change';
  import FurnaceRunning from './FurnaceRunning.svelte';
  import StageMachines from './StageMachines.svelte';

  let { shop }: SectionProps = $props();
  let chosen = $state<string>();
  let newName = $state<string>();
  const stages = $derived(stagesOf(shop.works));
  const stage = $derived(stages.find((other) => other === chosen) ?? stages[0]!);

  function add(name: string): void {
    // A usual stage comes back under its own key, so that orders can name it in any language.
    chosen =
      STAGES.find((known) => known !== 'done' && stageName(known).toLowerCase() === name.toLowerCase()) ??
      name;
    changeWorks(withStage(shop.works, chosen));
    toasts.show({ text: t.works.stageAdded(name) });
  }
</script>

<div class="row">
  <Select
    labelUnseen
    label={t.works.stageGroup}
    value={stage}
    options={stages.map((value) => ({ value, label: stageName(value) }))}
    onchoose={(value) => (chosen = value)}
  />
  <button class="button" onclick={() => (newName = '')}><Plus size={18} />{t.works.addStage}</button>
</div>

{#key stage}
  {#if stage === 'melting'}
    <FurnaceRunning
      furnaces={shop.furnaces}
      typical={(furnace) => runningOf(shop, furnace)}
      perTonne={t.works.meltPerTonne}
      section={t.shop.sections.furnaces}
    />
  {:else if stage === 'treatment'}
    <FurnaceRunning
      furnaces={shop.treatment.furnaces}
      typical={({ capacityKg }) => typicalTreating(capacityKg)}
      perTonne={t.works.treatPerTonne}
      section={t.shop.sections.treatment}
    />
  {:else}
    <StageMachines {shop} {stage} />
  {/if}
{/key}

{#if newName !== undefined}
  <Dialog title={t.works.addStage} onsubmit={() => add(newName!)} onclose={() => (newName = undefined)}>
    <NameField
      label={t.works.stageName}
      name={newName}
      taken={[...stages, ...stages.map(stageName), t.stages.done]}
      oncommit={(name) => (newName = name)}
    />
  </Dialog>
{/if}

<style>
  .row > :global(:first-child) {
    flex: 0 1 260px;
    font-weight: 640;
  }
</style>
