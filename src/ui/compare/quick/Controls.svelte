<script lang="ts">
  import { t } from '../../../messages';
  import { duration } from '../../../messages/format';
  import { MOST_PIECES } from '../../../foundry/order';
  import type { Scenario } from '../../../foundry/scenario';
  import { MOST_ROUNDS, newFurnace, type Shop } from '../../../foundry/shop';
  import { timingOf } from '../../../foundry/shop/tariff';
  import { MOST_LOADS, newTreatmentFurnace } from '../../../foundry/shop/treatment';
  import {
    hoursADay,
    meltsAtNight,
    SHIFT_HOURS,
    withLongerDays,
    withNightWork,
  } from '../../../foundry/what-if';
  import Tick from '../../components/Tick.svelte';
  import Furnaces from './Furnaces.svelte';
  import Group from './Group.svelte';
  import Ladder from './Ladder.svelte';
  import { tryShop } from './planning';
  import RushOrders from './RushOrders.svelte';
  import { countsAround } from './steps';

  /** `before` is the shop without the changes. */
  let { scenario, before }: { scenario: Scenario; before: Shop } = $props();

  const FIRST_CAPACITY_KG = 1000;
  const { furnaces, rounds, treatment, grinding, flasks, works, calendar } = $derived(scenario.shop);
  const hours = $derived(hoursADay(works.shifts, calendar));
  const hoursBefore = $derived(hoursADay(before.works.shifts, calendar));

  function setHours(wanted: number): void {
    // Shortening drops short days, so the way back is to the shifts as they were.
    const was = meltsAtNight(scenario.shop)
      ? withNightWork(before.works.shifts, true, before.works.shifts)
      : before.works.shifts;
    const shifts = wanted === hoursBefore ? was : withLongerDays(works.shifts, wanted - hours);
    tryShop({ works: { ...works, shifts } });
  }
</script>

<Furnaces
  title={t.whatIf.melting}
  {furnaces}
  before={before.furnaces}
  shop={scenario.shop}
  nameOf={t.shop.furnaceName}
  first={(name) => newFurnace(name, FIRST_CAPACITY_KG)}
  onchange={(furnaces, undoText) => tryShop({ furnaces }, undoText)}
>
  <Ladder
    label={t.shop.rounds}
    value={rounds}
    before={before.rounds}
    values={[Math.max(0, rounds - 1), Math.min(MOST_ROUNDS, rounds + 1)]}
    onstep={(rounds) => tryShop({ rounds })}
  />
</Furnaces>

<RushOrders {scenario} />

<Group title={t.shop.sections.flasks}>
  {#each flasks as { type, stock }, index (type)}
    <Ladder
      label={t.whatIf.flasksOf(type)}
      value={stock}
      before={before.flasks.find((other) => other.type === type)?.stock}
      values={countsAround(stock, 0, MOST_PIECES)}
      onstep={(stock) => tryShop({ flasks: flasks.with(index, { type, stock }) })}
    />
  {:else}
    <p class="small muted">{t.whatIf.noFlasks}</p>
  {/each}
</Group>

<Group title={t.whatIf.shifts}>
  <Ladder
    label={t.whatIf.hoursADay}
    value={hours}
    before={hoursBefore}
    values={[hours > SHIFT_HOURS ? hours - SHIFT_HOURS : hours, Math.min(24, hours + SHIFT_HOURS)]}
    write={duration}
    onstep={setHours}
  />
  <div>
    <Tick
      label={t.tariff.night}
      checked={meltsAtNight(scenario.shop)}
      onchange={(atNight) =>
        tryShop({ works: { ...works, shifts: withNightWork(works.shifts, atNight, before.works.shifts) } })}
    />
    <p class="small muted">{t.tariff.nightHint}</p>
    {#if !timingOf(scenario.shop)}<p class="small muted">{t.tariff.noTariff}</p>{/if}
  </div>
</Group>

<Furnaces
  title={t.app.screens.treat}
  furnaces={treatment.furnaces}
  before={before.treatment.furnaces}
  shop={scenario.shop}
  nameOf={t.treatShop.furnaceName}
  first={(name) => newTreatmentFurnace(name, FIRST_CAPACITY_KG)}
  onchange={(furnaces, undoText) => tryShop({ treatment: { ...treatment, furnaces } }, undoText)}
>
  {#snippet more(furnace, was, change)}
    <Ladder
      label={t.whatIf.loads}
      value={furnace.loads}
      before={was?.loads}
      values={countsAround(furnace.loads, 0, MOST_LOADS)}
      onstep={(loads) => change({ ...furnace, loads })}
    />
  {/snippet}
</Furnaces>

{#if grinding.roster.length > 0}
  <Group title={t.whatIf.grinders}>
    <div class="fields">
      {#each grinding.roster as grinder, index (grinder.name)}
        <Tick
          label={grinder.name}
          checked={grinder.inToday}
          onchange={(inToday) =>
            tryShop({
              grinding: { ...grinding, roster: grinding.roster.with(index, { ...grinder, inToday }) },
            })}
        />
      {/each}
    </div>
  </Group>
{/if}

<style>
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(130px, 1fr));
    row-gap: 0;
  }
</style>
