<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Shop } from '../../../foundry/shop';
  import { typicalBands, type Band } from '../../../foundry/shop/tariff';
  import { t } from '../../../messages';
  import { monthName, number, weekdayName } from '../../../messages/format';
  import Card from '../../components/Card.svelte';
  import { deleteFromShop } from '../change';
  import ListRow from '../materials/ListRow.svelte';
  import { timeOf } from '../time-of-day';
  import BandDialog from './BandDialog.svelte';
  import { changePower, powerWith } from './change';

  let { shop }: { shop: Shop } = $props();
  const words = $derived(t.tariff);
  const bands = $derived(shop.power?.bands ?? []);
  /** The place of the band in the dialog; past the end for a new one. */
  let editing = $state<number>();

  const priceText = (price: number): string => `${number(price, 3)} ${shop.prices.currency}/kWh`;
  const nameOf = ({ from, to }: Band): string => `${timeOf(from)} – ${timeOf(to)}`;

  /** Neighbours are joined: "Monday – Friday, Sunday". */
  function runsOf(numbers: number[], name: (count: number) => string): string {
    const sorted = numbers.toSorted((a, b) => a - b);
    const ends = sorted.filter((count) => !sorted.includes(count + 1));
    return sorted
      .filter((count) => !sorted.includes(count - 1))
      .map((first, run) => (first === ends[run] ? name(first) : `${name(first)} – ${name(ends[run]!)}`))
      .join(', ');
  }

  const daysOf = ({ weekdays, months }: Band): string =>
    [
      weekdays ? runsOf(weekdays, weekdayName) : words.everyDay,
      ...(months ? [runsOf(months, monthName)] : []),
    ].join(' · ');
</script>

<Card list title={words.bands} hint={words.bandsHint(priceText(shop.prices.kwh))}>
  {#snippet actions()}
    <div class="row">
      {#if bands.length === 0}
        <button class="button" onclick={() => changePower({ bands: typicalBands(shop.prices.kwh) })}>
          {words.useTypical}
        </button>
      {/if}
      <button class="button" onclick={() => (editing = bands.length)}>
        <Plus size={18} />{words.addBand}
      </button>
    </div>
  {/snippet}
  {#if bands.length > 0}
    <ul class="divided">
      {#each bands as band, index (index)}
        <li>
          <ListRow
            detail={daysOf(band)}
            figures={priceText(band.pricePerKwh)}
            onclick={() => (editing = index)}
          >
            {nameOf(band)}
          </ListRow>
        </li>
      {/each}
    </ul>
  {/if}
</Card>

{#if editing !== undefined}
  {@const place = editing}
  {@const band = bands[place]}
  <BandDialog
    band={band ?? { from: 22, to: 30, pricePerKwh: shop.prices.kwh }}
    currency={shop.prices.currency}
    onsave={(saved) => changePower({ bands: bands.toSpliced(place, 1, saved) })}
    ondelete={band && (() => deleteFromShop(nameOf(band), powerWith({ bands: bands.toSpliced(place, 1) })))}
    onclose={() => (editing = undefined)}
  />
{/if}
