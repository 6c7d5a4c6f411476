<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { groupBy } from '../../foundry/lists';
  import { t } from '../../messages';
  import { MOST_PIECES } from '../../foundry/order';
  import { flaskKey } from '../../foundry/shop';
  import NumberField from '../components/NumberField.svelte';
  import { changeShop, freeName, type SectionProps } from './change';
  import Entries from './Entries.svelte';

  let { shop, book }: SectionProps = $props();
  const FIRST_STOCK = 20;
  const MOST_OFFERED = 30;
  const linesByType = $derived(
    groupBy(
      book.filter(({ order }) => order.flask),
      ({ order }) => flaskKey(order.flask!),
    ),
  );
  const unlisted = $derived(
    [...linesByType]
      .filter(([key]) => !shop.flasks.some(({ type }) => flaskKey(type) === key))
      .map(([, lines]) => lines[0]!.order.flask!),
  );
</script>

{#if unlisted.length > 0}
  <div class="card padded stack">
    <p>{t.shop.unlistedFlasks}</p>
    <div class="row">
      {#each unlisted.slice(0, MOST_OFFERED) as type (type)}
        <button
          class="button"
          onclick={() => changeShop({ flasks: [...shop.flasks, { type, stock: FIRST_STOCK }] })}
        >
          <Plus size={18} />{type}
        </button>
      {/each}
    </div>
  </div>
{/if}

<Entries
  entries={shop.flasks}
  nameField="type"
  nameLabel={t.shop.flaskType}
  addLabel={t.shop.addFlaskType}
  create={(taken) => ({ type: freeName(t.shop.flaskName, taken), stock: FIRST_STOCK })}
  intoShop={(flasks) => ({ flasks })}
>
  {#snippet fields({ type, stock }, change)}
    <NumberField
      label={t.shop.stock}
      whole
      value={stock}
      least={0}
      most={MOST_PIECES}
      oncommit={(stock) => change({ stock })}
    />
    <p class="muted">{t.shop.usedBy(linesByType.get(flaskKey(type))?.length ?? 0)}</p>
  {/snippet}
</Entries>

<style>
  /* Level with the fields, where it stands beside them. */
  @media (min-width: 480px) {
    .muted {
      margin-top: calc(var(--label-height) + 11px);
    }
  }
</style>
