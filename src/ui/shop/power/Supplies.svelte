<script lang="ts">
  import { greatest, sum } from '../../../foundry/lists';
  import type { Shop } from '../../../foundry/shop';
  import { drawsOf } from '../../../foundry/shop/supplies';
  import type { Supply } from '../../../foundry/shop/tariff';
  import { MOST_KW } from '../../../foundry/shop/works';
  import { t } from '../../../messages';
  import { number } from '../../../messages/format';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Tick from '../../components/Tick.svelte';
  import { freeName } from '../change';
  import Entries from '../Entries.svelte';
  import { allMachines } from '../works/change';
  import { powerWith } from './change';

  let { shop }: { shop: Shop } = $props();
  const draws = $derived(drawsOf(shop));
  const names = $derived([...new Set(allMachines(shop).map(({ name }) => name))]);
  const kwOf = (name: string): number => draws.get(name) ?? 0;

  /** It carries all melting furnaces at once, so that adding it changes no plan. */
  function create(taken: string[]): Supply {
    const machines = shop.furnaces.map(({ name }) => name);
    const kw = Math.min(MOST_KW, Math.max(1, Math.ceil(sum(machines, kwOf))));
    return { name: freeName(t.tariff.supplyName, taken), machines, kw };
  }
</script>

<div>
  <h2>{t.tariff.supplies}</h2>
  <p class="small muted">{t.tariff.suppliesHint}</p>
</div>
<Entries
  entries={shop.power?.supplies ?? []}
  nameField="name"
  addLabel={t.tariff.addSupply}
  {create}
  intoShop={(supplies): Partial<Shop> => powerWith({ supplies })}
>
  {#snippet fields({ machines, kw }, change)}
    {@const largest = machines.find((name) => kwOf(name) === greatest(machines, kwOf))}
    <NumberField
      label={t.tariff.limit}
      unit={t.units.kw}
      value={kw}
      least={1}
      most={MOST_KW}
      oncommit={(kw) => change({ kw })}
    />
    <p class="wide small muted">{t.tariff.together(sum(machines, kwOf))}</p>
    {#if largest && kwOf(largest) > kw}
      <div class="wide"><Notice tone="caution" text={t.tariff.tooWeak(largest, kwOf(largest))} /></div>
    {/if}
    <div class="wide ticks">
      {#each names as name (name)}
        <Tick
          label="{name} ({number(kwOf(name))}&nbsp;{t.units.kw})"
          checked={machines.includes(name)}
          onchange={(isOn) =>
            change({ machines: isOn ? [...machines, name] : machines.filter((other) => other !== name) })}
        />
      {/each}
    </div>
  {/snippet}
</Entries>

<style>
  .wide {
    grid-column: 1 / -1;
  }
  :global([role='group']:has(> .wide.ticks) > .field) {
    grid-column: span 2;
  }
  .ticks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 200px), 1fr));
    column-gap: var(--gap);
  }
</style>
