<script lang="ts">
  import { LEAST_FACTOR, MOST_FACTOR, type EffortFactors } from '../../../foundry/shop/grinding';
  import { t } from '../../../foundry/messages';
  import type { Family } from '../../../foundry/shop';
  import NumberField from '../../components/NumberField.svelte';
  import Select from '../../components/Select.svelte';
  import { changeFactors } from './change';

  let { factors, families }: { factors: EffortFactors; families: Family[] } = $props();
  const range = { least: LEAST_FACTOR, most: MOST_FACTOR };
  const material = $derived(factors.material);
  const unlisted = $derived(families.filter(({ name }) => !material.some(({ family }) => family === name)));
</script>

<section class="card padded stack">
  <div>
    <h3>{t.grindShop.material}</h3>
    {#if material.length > 0}<p class="small muted">{t.grindShop.aboutMaterial}</p>{/if}
  </div>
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
    {#key unlisted.length}
      {#if unlisted.length > 0}
        <Select
          label={t.grindShop.addMaterial}
          value=""
          options={[
            { value: '', label: t.app.choose },
            ...unlisted.map(({ name }) => ({ value: name, label: name })),
          ]}
          onchoose={(family) =>
            family && changeFactors({ material: [...material, { family, factor: factors.otherMaterial }] })}
        />
      {/if}
    {/key}
  </div>
</section>
