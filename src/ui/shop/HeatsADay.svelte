<!-- The shop's heats a day, and where a furnace or a weekday differs. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { range, sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { number, weekdayName } from '../../messages/format';
  import { MOST_ROUNDS, type Furnace, type Shop } from '../../foundry/shop';
  import { heatsInShifts, heatsOn } from '../../foundry/shop/furnace-day';
  import NumberField from '../components/NumberField.svelte';
  import { changeShop } from './change';

  let { shop }: { shop: Shop } = $props();
  let open = $state(untrack(() => shop.furnaces.some(({ heats }) => heats)));
  const weekdays = $derived(shop.calendar.workingDays);
  const inAWeek = (furnace: Furnace): number => sum(weekdays, (weekday) => heatsOn(shop, furnace, weekday));
  const shortDays = $derived(
    weekdays.filter((weekday) =>
      shop.furnaces.some(
        (furnace) => heatsOn(shop, furnace, weekday) < (furnace.heats?.[weekday - 1] ?? shop.rounds),
      ),
    ),
  );

  function set(place: number, weekday: number, count: number | undefined): void {
    const furnace = shop.furnaces[place]!;
    const week = range(7).map((index) => (index === weekday - 1 ? count : furnace.heats?.[index]) ?? null);
    const heats = week.some((own) => own !== null) ? week : undefined;
    changeShop({ furnaces: shop.furnaces.with(place, { ...furnace, heats }) });
  }
</script>

<div class="card padded">
  <div class="row">
    <NumberField
      label={t.shop.rounds}
      whole
      value={shop.rounds}
      least={0}
      most={MOST_ROUNDS}
      oncommit={(rounds) => changeShop({ rounds })}
    />
    <p class="muted">
      {t.shop.weekCapacity(
        sum(shop.furnaces, inAWeek),
        sum(shop.furnaces, (furnace) => inAWeek(furnace) * furnace.capacityKg),
      )}
      {shortDays.length > 0 ? t.shop.shortDays(shortDays.map(weekdayName)) : ''}
    </p>
  </div>
  <details bind:open>
    <summary class="small">{t.shop.byWeekday}</summary>
    <div class="stack">
      {#each shop.furnaces as furnace, place (furnace.name)}
        <div role="group" aria-label={t.shop.byWeekdayOf(furnace.name)}>
          <h2>{furnace.name}</h2>
          <div class="fields">
            {#each weekdays as weekday (weekday)}
              <NumberField
                label={weekdayName(weekday)}
                whole
                optional
                placeholder={number(heatsOn(shop, { ...furnace, heats: undefined }, weekday))}
                hint={t.shop.shiftsAllow(heatsInShifts(shop, furnace, weekday))}
                value={furnace.heats?.[weekday - 1] ?? undefined}
                least={0}
                most={MOST_ROUNDS}
                oncommit={(count) => set(place, weekday, count)}
              />
            {/each}
          </div>
        </div>
      {/each}
    </div>
  </details>
</div>

<style>
  h2 {
    margin-bottom: 4px;
    font-size: inherit;
  }
  details:not([open]) {
    margin-bottom: -10px;
  }
  .fields {
    grid-template-columns: repeat(auto-fit, minmax(104px, 1fr));
  }
  p {
    flex: 1 1 240px;
  }
  /* Level with the field, where it stands beside it. */
  @media (min-width: 601px) {
    p {
      margin-top: var(--label-height);
    }
  }
</style>
