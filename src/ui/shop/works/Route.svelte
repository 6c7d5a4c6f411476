<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../messages';
  import { stageName } from '../../../foundry/shop/works';
  import IconButton from '../../components/IconButton.svelte';
  import Picker from '../../components/Picker.svelte';

  let {
    route,
    stages,
    onchange,
  }: { route: string[]; stages: string[]; onchange: (route: string[]) => void } = $props();
</script>

<ol class="row">
  {#each route as stage, index (index)}
    {@const name = stageName(stage)}
    <li class="step">
      <span class="muted">{index + 1}</span>
      <strong>{name}</strong>
      {#if index > 0}
        <IconButton
          icon={ArrowLeft}
          label={t.works.earlier(name)}
          onclick={() => onchange(route.toSpliced(index - 1, 2, stage, route[index - 1]!))}
        />
      {/if}
      <IconButton
        icon={X}
        label={t.shop.takeOut(name)}
        disabled={route.length === 1}
        onclick={() => onchange(route.toSpliced(index, 1))}
      />
    </li>
  {/each}
  <li>
    <Picker
      labelUnseen
      label={t.works.appendStage}
      options={stages}
      nameOf={stageName}
      onpick={(stage) => onchange([...route, stage])}
    />
  </li>
</ol>

<style>
  .step {
    display: flex;
    align-items: center;
    padding-left: 12px;
    border-radius: var(--radius-small);
    background: var(--sunken);
  }
  strong {
    margin-left: 8px;
  }
</style>
