<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../foundry/messages';
  import { stageName } from '../../../foundry/shop/works';
  import Select from '../../components/Select.svelte';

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
        <button
          class="button quiet icon"
          aria-label={t.works.earlier(name)}
          onclick={() => onchange(route.toSpliced(index - 1, 2, stage, route[index - 1]!))}
        >
          <ArrowLeft size={16} />
        </button>
      {/if}
      <button
        class="button quiet icon"
        aria-label={t.shop.takeOut(name)}
        disabled={route.length === 1}
        onclick={() => onchange(route.toSpliced(index, 1))}
      >
        <X size={16} />
      </button>
    </li>
  {/each}
  <li>
    {#key route}
      <Select
        labelUnseen
        label={t.works.appendStage}
        value={undefined}
        options={[
          { value: undefined, label: t.works.appendStage },
          ...stages.map((value) => ({ value, label: stageName(value) })),
        ]}
        onchoose={(stage) => stage && onchange([...route, stage])}
      />
    {/key}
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
