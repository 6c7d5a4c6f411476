<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { alloyKey } from '../../../foundry/shop/families';
  import { t } from '../../../messages';
  import type { Shop } from '../../../foundry/shop/index';
  import { withRecipe } from '../../../foundry/shop/treatment';
  import Card from '../../components/Card.svelte';
  import { matcher } from '../../components/matching';
  import Paged from '../../components/Paged.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import { changeShop } from '../change';
  import RecipeDialog from './RecipeDialog.svelte';

  let { shop }: { shop: Shop } = $props();
  let query = $state('');
  let editing = $state<string>();
  const recipes = $derived(new Map(shop.treatment.recipes.map((recipe) => [alloyKey(recipe.alloy), recipe])));
  const matches = $derived(matcher(query));
  const alloys = $derived(shop.families.flatMap((family) => family.alloys).filter((alloy) => matches(alloy)));
</script>

<Card list title={t.treatShop.recipes} hint={t.treatShop.recipesHint}>
  {#snippet actions()}
    <SearchBox label={t.treatShop.searchAlloys} bind:text={query} />
  {/snippet}
  <Paged items={alloys} first={10}>
    {#snippet row(alloy)}
      {@const recipe = recipes.get(alloyKey(alloy))}
      <button onclick={() => (editing = alloy)}>
        <strong class="grow clipped">{alloy}</strong>
        {#if recipe?.cycle}
          <span>
            {[recipe.cycle, ...(recipe.later ?? [])]
              .map(({ cooling, soakC }) => t.treat.window({ cooling, lowC: soakC, highC: soakC }))
              .join(' → ')}
          </span>
        {:else}
          <span class="muted">{recipe ? t.treatShop.needsNone : t.treatShop.noRecipe}</span>
        {/if}
        <ChevronRight size={18} />
      </button>
    {/snippet}
  </Paged>
</Card>

{#if editing !== undefined}
  <RecipeDialog
    alloy={editing}
    treatment={shop.treatment}
    onsave={(recipe) => changeShop({ treatment: withRecipe(shop.treatment, recipe) })}
    onclose={() => (editing = undefined)}
  />
{/if}

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--gap);
    width: 100%;
    min-height: var(--touch);
    padding: 0 12px 0 16px;
  }
</style>
