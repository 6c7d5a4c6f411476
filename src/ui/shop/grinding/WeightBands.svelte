<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import {
    LEAST_FACTOR,
    MOST_WEIGHT_FACTOR,
    type Grinding,
    type WeightBand,
  } from '../../../foundry/shop/grinding';
  import { t } from '../../../messages';
  import { MOST_KG } from '../../../foundry/order';
  import Card from '../../components/Card.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import WeightField from '../../components/WeightField.svelte';
  import { deleteFromShop } from '../change';
  import { changeFactors } from './change';

  let { grinding }: { grinding: Grinding } = $props();
  const FIRST_STEP_KG = 10;
  const LEAST_KG = 0.001;
  const bands = $derived(grinding.factors.weight);
  const next = $derived({ ...bands.at(-1)!, fromKg: Math.max(FIRST_STEP_KG, 2 * bands.at(-1)!.fromKg) });

  /** A band may be moved past others; one that it lands on gives way. */
  function change(index: number, band: WeightBand): void {
    const others = bands.filter(({ fromKg }, at) => at !== index && fromKg !== band.fromKg);
    changeFactors({ weight: [...others, band].sort((first, second) => first.fromKg - second.fromKg) });
  }

  function remove(index: number): void {
    const factors = { ...grinding.factors, weight: bands.toSpliced(index, 1) };
    deleteFromShop(t.grindShop.band(bands[index]!.fromKg), { grinding: { ...grinding, factors } });
  }
</script>

<Card minor title={t.grindShop.weight}>
  <div class="bands">
    <span class="small muted">{t.grindShop.from}</span>
    <span class="small muted">{t.grindShop.factor}</span>
    {#each bands as band, index (index)}
      {@const name = t.grindShop.band(band.fromKg)}
      <div class="band" role="group" aria-label={name}>
        {#if index === 0}
          <p>{t.grindShop.lightest}</p>
        {:else}
          <WeightField
            label={t.grindShop.from}
            labelUnseen
            value={band.fromKg}
            least={LEAST_KG}
            most={MOST_KG}
            oncommit={(fromKg) => change(index, { ...band, fromKg })}
          />
        {/if}
        <NumberField
          label={t.grindShop.factor}
          labelUnseen
          value={band.factor}
          least={LEAST_FACTOR}
          most={MOST_WEIGHT_FACTOR}
          oncommit={(factor) => change(index, { ...band, factor })}
        />
        {#if index > 0}
          <IconButton icon={Trash} label={t.app.deleteNamed(name)} onclick={() => remove(index)} />
        {/if}
      </div>
    {/each}
  </div>
  <div>
    <button
      class="button"
      disabled={next.fromKg > MOST_KG}
      onclick={() => changeFactors({ weight: [...bands, next] })}
    >
      <Plus size={18} />{t.grindShop.addBand}
    </button>
  </div>
</Card>

<style>
  .bands,
  .band {
    display: grid;
    grid-template-columns: 1fr 1fr var(--touch);
    align-items: start;
    gap: 6px 8px;
  }
  .band {
    grid-column: 1 / -1;
  }
  p {
    padding-left: 13px;
    line-height: var(--touch);
  }
</style>
