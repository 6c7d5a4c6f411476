<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { coolingOf } from '../../../foundry/book/cooling';
  import { alloyKey } from '../../../foundry/shop/families';
  import { t } from '../../../messages';
  import { anyOf } from '../../../messages/format';
  import { COOLING_METHODS } from '../../../foundry/order';
  import {
    MOST_CYCLES,
    MOST_SOAK_C,
    type Cycle,
    type Recipe,
    type Treatment,
  } from '../../../foundry/shop/treatment';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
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
  const blank = (cycle?: Cycle): { cooling: string; soakC?: number } => ({ cooling: '', ...cycle });
  const cycles = $state([recipe?.cycle, ...(recipe?.later ?? [])].map(blank));

  function save(): void {
    const [cycle, ...later] = cycles.map(({ cooling, soakC }) => ({ cooling, soakC: soakC! }));
    onsave(needsNone ? { alloy } : { alloy, cycle, ...(later.length > 0 && { later }) });
  }
</script>

<Dialog title={t.treatShop.recipeOf(alloy)} onsubmit={save} {onclose}>
  {#if !needsNone}
    {#each cycles as cycle, index (cycle)}
      {@const name = t.shop.cycles.named(index + 1)}
      <div role="group" aria-label={name}>
        {#if cycles.length > 1}
          <div class="row">
            <h3 class="grow">{name}</h3>
            <IconButton
              icon={Trash}
              label={t.app.deleteNamed(name)}
              onclick={() => cycles.splice(index, 1)}
            />
          </div>
        {/if}
        <div class="fields">
          <NameField
            label={t.fields.cooling}
            hint={anyOf(COOLING_METHODS.map(t.treat.cooling))}
            name={t.treat.cooling(cycle.cooling)}
            suggestions={[...new Set(coolings.map(t.treat.cooling))]}
            oncommit={(typed) => (cycle.cooling = coolingOf(typed) ?? typed.toLowerCase())}
          />
          <NumberField
            label={t.fields.soakC}
            unit={t.units.celsius}
            value={cycle.soakC}
            least={20}
            most={MOST_SOAK_C}
            oncommit={(value) => (cycle.soakC = value)}
          />
        </div>
      </div>
    {/each}
    {#if cycles.length < MOST_CYCLES}
      <div>
        <button type="button" class="button" onclick={() => cycles.push({ cooling: 'air' })}>
          <Plus size={18} />{t.shop.cycles.add}
        </button>
      </div>
    {/if}
  {/if}
  <Tick label={t.treatShop.needsNone} checked={needsNone} onchange={(none) => (needsNone = none)} />
</Dialog>
