<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isDay, type Calendar } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { fullDay, weekdayName } from '../../messages/format';
  import Card from '../components/Card.svelte';
  import Field from '../components/Field.svelte';
  import Tick from '../components/Tick.svelte';
  import { ifValid } from '../components/validity';
  import { changeShop, type SectionProps } from './change';
  import Downtime from './works/Downtime.svelte';
  import Shifts from './works/Shifts.svelte';

  let { shop }: SectionProps = $props();
  const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];
  const { workingDays, holidays } = $derived(shop.calendar);
  let holiday = $state('');

  const change = (change: Partial<Calendar>): void =>
    changeShop({ calendar: { ...shop.calendar, ...change } });

  function toggle(weekday: number): void {
    change({ workingDays: WEEKDAYS.filter((other) => workingDays.includes(other) !== (other === weekday)) });
  }

  function addHoliday(): void {
    if (!holidays.includes(holiday)) change({ holidays: [...holidays, holiday].sort() });
  }
</script>

<Card title={t.shop.workingDays}>
  <div class="row days">
    {#each WEEKDAYS as weekday (weekday)}
      {@const works = workingDays.includes(weekday)}
      <Tick
        label={weekdayName(weekday)}
        checked={works}
        disabled={works && workingDays.length === 1}
        onchange={() => toggle(weekday)}
      />
    {/each}
  </div>
</Card>

<Card title={t.shop.holidays}>
  <form class="row" novalidate onsubmit={ifValid(addHoliday)}>
    <Field
      type="date"
      labelUnseen
      label={t.shop.holiday}
      text={holiday}
      faultOf={(day) => (isDay(day) ? undefined : t.app.enterDay)}
      oncommit={(day) => (holiday = day)}
    />
    <button class="button">{t.shop.addHoliday}</button>
  </form>
  {#if holidays.length > 0}
    <div class="row">
      {#each holidays as day (day)}
        <button
          class="button"
          aria-label={t.app.deleteNamed(fullDay(day))}
          onclick={() => change({ holidays: holidays.filter((other) => other !== day) })}
        >
          {fullDay(day)}<X size={16} />
        </button>
      {/each}
    </div>
  {/if}
</Card>

<Shifts {shop} />
<Downtime {shop} />

<style>
  .days {
    gap: 0 24px;
    margin-block: -8px;
  }
  form {
    align-items: start;
  }
</style>
