<script lang="ts">
  import { FINE_FINISH, LEAST_FACTOR, MOST_FACTOR, type EffortFactors } from '../../../foundry/shop/grinding';
  import { t } from '../../../messages';
  import { FINISHES } from '../../../foundry/order';
  import Card from '../../components/Card.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Select from '../../components/Select.svelte';
  import { changeFactors } from './change';

  let { factors }: { factors: EffortFactors } = $props();
  const range = { least: LEAST_FACTOR, most: MOST_FACTOR };
  const options = FINISHES.map((value) => ({
    value,
    label: t.grindShop.finish(value, value === FINE_FINISH),
  }));
</script>

<Card minor title={t.grindShop.finishAndPickling}>
  <div class="fields">
    {#each options as { value: finish, label } (finish)}
      <NumberField
        {label}
        {...range}
        value={factors.finish[finish]}
        oncommit={(factor) => changeFactors({ finish: { ...factors.finish, [finish]: factor } })}
      />
    {/each}
    <NumberField
      label={t.grindShop.pickling}
      {...range}
      value={factors.pickling}
      oncommit={(pickling) => changeFactors({ pickling })}
    />
    <Select
      label={t.grindShop.usualFinish}
      value={factors.usualFinish}
      {options}
      onchoose={(usualFinish) => changeFactors({ usualFinish })}
    />
  </div>
</Card>
