<script lang="ts">
  import { LEAST_FACTOR, MOST_FACTOR, type EffortFactors } from '../../../foundry/shop/grinding';
  import { t } from '../../../messages';
  import type { Family } from '../../../foundry/shop';
  import Card from '../../components/Card.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Picker from '../../components/Picker.svelte';
  import { changeFactors } from './change';

  let { factors, families }: { factors: EffortFactors; families: Family[] } = $props();
  const range = { least: LEAST_FACTOR, most: MOST_FACTOR };
  const material = $derived(factors.material);
  const unlisted = $derived(families.filter(({ name }) => !material.some(({ family }) => family === name)));
</script>

<Card minor title={t.grindShop.material} hint={material.length > 0 ? t.grindShop.aboutMaterial : undefined}>
  <div class="fields">
    <NumberField
      label={t.grindShop.otherMaterial}
      {...range}
      value={factors.otherMaterial}
      oncommit={(otherMaterial) => changeFactors({ otherMaterial })}
    />
    {#each material as { family, factor }, index (family)}
      <NumberField
        label={family}
        {...range}
        optional
        value={factor}
        oncommit={(factor) =>
          changeFactors({
            material:
              factor === undefined ? material.toSpliced(index, 1) : material.with(index, { family, factor }),
          })}
      />
    {/each}
    {#if unlisted.length > 0}
      <Picker
        label={t.grindShop.addMaterial}
        options={unlisted}
        nameOf={({ name }) => name}
        onpick={({ name }) =>
          changeFactors({ material: [...material, { family: name, factor: factors.otherMaterial }] })}
      />
    {/if}
  </div>
</Card>
