<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Plus from '@lucide/svelte/icons/plus';
  import { familyFinder } from '../../foundry/shop/families';
  import { groupBy } from '../../foundry/lists';
  import { t } from '../../messages';
  import type { Family } from '../../foundry/shop';
  import { matcher } from '../components/matching';
  import Paged from '../components/Paged.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import Swatch from '../components/Swatch.svelte';
  import type { SectionProps } from './change';
  import FamilyDialog from './FamilyDialog.svelte';

  let { shop, book }: SectionProps = $props();
  let query = $state('');
  /** With no family, a new one. */
  let editing = $state.raw<{ family?: Family }>();

  const matches = $derived(matcher(query));
  const found = $derived(shop.families.filter(({ name, alloys }) => matches(name, ...alloys)));
  const familyOf = $derived(familyFinder(shop));
  const linesOf = $derived(groupBy(book, ({ order }) => familyOf(order.alloy)));
</script>

<div class="row">
  <SearchBox label={t.shop.searchFamilies} bind:text={query} />
  <button class="button" onclick={() => (editing = {})}><Plus size={18} />{t.shop.addFamily}</button>
</div>

{#if found.length > 0}
  <div class="card">
    <Paged items={found} first={50}>
      {#snippet row(family)}
        <button class="family" onclick={() => (editing = { family })}>
          <span class="grow row">
            <span class="grow name">
              <strong><Swatch name={family.name} colour={family.colour} /></strong>
              <span class="clipped small muted">
                {t.shop.familyMembers(linesOf.get(family)?.length ?? 0, family.alloys)}
              </span>
            </span>
            <span class="small muted">{t.shop.familyFigures(family.yield, family.coolingDays)}</span>
          </span>
          <ChevronRight size={18} />
        </button>
      {/snippet}
    </Paged>
  </div>
{/if}

{#if editing}<FamilyDialog {shop} {book} family={editing.family} onclose={() => (editing = undefined)} />{/if}

<style>
  .family {
    display: flex;
    align-items: center;
    gap: var(--gap);
    width: 100%;
    padding: 8px 12px 8px 16px;
  }
  .family .row {
    row-gap: 0;
  }
  .name {
    flex-basis: 240px;
  }
</style>
