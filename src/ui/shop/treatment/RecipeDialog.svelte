<script lang="ts">
  import { untrack } from 'svelte';
  import { coolingOf } from '../../../foundry/book/cooling';
  import { alloyKey } from '../../../foundry/shop/families';
  import { t } from '../../../messages';
  import { COOLING_METHODS } from '../../../foundry/order';
  import { MOST_SOAK_C, type Recipe, type Treatment } from '../../../foundry/shop/treatment';
  import Dialog from '../../components/Dialog.svelte';
  import NameField from '../../components/NameField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Tick from '../../components/Tick.svelte';

  interface Props {
    alloy: string;
    treatment: Treatment;
    onsave: (recipe: Recipe) => void;
    onclose: () => void;
  }
  let { alloy, treatment, onsave, onclose }: Props = $props();
  const recipe = untrack(() => treatment.recipes.find((other) => alloyKey(other.alloy) === alloyKey(alloy)));
  const coolings = $derived([
    ...new Set([...COOLING_METHODS, ...treatment.recipes.flatMap(({ cycle }) => cycle?.cooling ?? [])]),
  ]);
  let needsNone = $state(!!recipe && !recipe.cycle);
  let cooling = $state(recipe?.cycle?.cooling ?? '');
  let soakC = $state(recipe?.cycle?.soakC);
</script>

<Dialog
  title={t.treatShop.recipeOf(alloy)}
  onsubmit={() => onsave(needsNone ? { alloy } : { alloy, cycle: { cooling, soakC: soakC! } })}
  {onclose}
>
  {#if !needsNone}
    <div class="fields">
      <NameField
        label={t.fields.cooling}
        name={t.treat.cooling(cooling)}
        suggestions={[...new Set(coolings.map(t.treat.cooling))]}
        oncommit={(name) => (cooling = coolingOf(name) ?? name.toLowerCase())}
      />
      <NumberField
        label={t.fields.soakC}
        unit={t.units.celsius}
        value={soakC}
        least={20}
        most={MOST_SOAK_C}
        oncommit={(value) => (soakC = value)}
      />
    </div>
  {/if}
  <Tick label={t.treatShop.needsNone} checked={needsNone} onchange={(none) => (needsNone = none)} />
</Dialog>
