<script lang="ts">
  import { t } from '../../../messages';
  import {
    MOST_LOADS,
    MOST_SOAK_C,
    MOST_WEIGHT,
    newTreatmentFurnace,
    type Treatment,
    type TreatmentFurnace,
  } from '../../../foundry/shop/treatment';
  import Card from '../../components/Card.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { changeShop, freeName, likeTheLast, type SectionProps } from '../change';
  import Entries from '../Entries.svelte';
  import FurnaceSize from '../FurnaceSize.svelte';
  import Recipes from './Recipes.svelte';

  let { shop }: SectionProps = $props();
  const FIRST_CAPACITY_KG = 5000;
  /** The weight is per square degree; it is shown as the per cent that 10 °C cost. */
  const PERCENT_AT_TEN = 100 * 10 ** 2;
  const treatment = $derived(shop.treatment);
  const words = t.treatShop;

  const change = (change: Partial<Treatment>): void => changeShop({ treatment: { ...treatment, ...change } });

  const create = (taken: string[]): TreatmentFurnace =>
    likeTheLast(treatment.furnaces, freeName(words.furnaceName, taken), (name) =>
      newTreatmentFurnace(name, FIRST_CAPACITY_KG),
    );
</script>

<Entries
  entries={treatment.furnaces}
  nameField="name"
  places="treat"
  addLabel={t.shop.addFurnace}
  {create}
  intoShop={(furnaces) => ({ treatment: { ...treatment, furnaces } })}
>
  {#snippet fields(furnace, changeFurnace)}
    <FurnaceSize {furnace} minimumLabel={words.minimum} onchange={changeFurnace} />
    <NumberField
      label={words.loads}
      whole
      value={furnace.loads}
      least={0}
      most={MOST_LOADS}
      oncommit={(loads) => changeFurnace({ loads })}
    />
  {/snippet}
</Entries>

{#if shop.families.length > 0}<Recipes {shop} />{/if}

<Card title={words.rules}>
  <div class="fields">
    <NumberField
      label={words.spread}
      hint={words.spreadHint}
      unit={t.units.celsius}
      value={treatment.maxSpreadC}
      least={0}
      most={MOST_SOAK_C}
      oncommit={(maxSpreadC) => change({ maxSpreadC })}
    />
    <NumberField
      label={words.offSetpoint}
      hint={words.offSetpointHint}
      unit={t.units.celsius}
      value={treatment.maxOffSetpointC}
      least={0}
      most={MOST_SOAK_C}
      oncommit={(maxOffSetpointC) => change({ maxOffSetpointC })}
    />
    <NumberField
      label={words.dueWeight}
      hint={words.dueWeightHint}
      value={treatment.dueWeight}
      least={0}
      most={MOST_WEIGHT}
      oncommit={(dueWeight) => change({ dueWeight })}
    />
    <NumberField
      label={words.spreadWeight}
      hint={words.spreadWeightHint}
      unit="%"
      value={treatment.spreadWeight * PERCENT_AT_TEN}
      least={0}
      most={MOST_WEIGHT}
      oncommit={(cost) => change({ spreadWeight: cost / PERCENT_AT_TEN })}
    />
  </div>
</Card>
