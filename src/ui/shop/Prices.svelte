<script lang="ts">
  import { t } from '../../messages';
  import { MOST_PRICE, PRICED, type Prices } from '../../foundry/shop/prices';
  import NameField from '../components/NameField.svelte';
  import NumberField from '../components/NumberField.svelte';
  import { changeShop, type SectionProps } from './change';

  let { shop }: SectionProps = $props();
  const prices = $derived(shop.prices);

  const change = (part: Partial<Prices>): void => changeShop({ prices: { ...prices, ...part } });
</script>

<div class="card padded fields">
  <div>
    <NameField
      label={t.prices.currency}
      name={prices.currency}
      oncommit={(currency) => change({ currency })}
    />
    <p class="small muted">{t.prices.currencyHint}</p>
  </div>
  {#each PRICED as item (item)}
    <NumberField
      label={t.prices.labels[item]}
      hint={t.prices.hints[item]}
      unit={prices.currency.slice(0, 6)}
      value={prices[item]}
      least={0}
      most={MOST_PRICE}
      oncommit={(price) => change({ [item]: price })}
    />
  {/each}
</div>

<style>
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr));
  }
  p {
    margin-top: 4px;
  }
</style>
