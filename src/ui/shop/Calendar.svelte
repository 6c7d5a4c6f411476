<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isDay, type Calendar } from '../../foundry/calendar';
  import { t } from '../../foundry/messages';
  import { fullDay, weekdayName } from '../../foundry/messages/format';
  import Field from '../components/Field.svelte';
  import { allValid } from '../components/validity';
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

  function addHoliday(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    if (allValid(event.currentTarget) && !holidays.includes(holiday))
      change({ holidays: [...holidays, holiday].sort() });
  }
</script>

<section class="card padded">
  <h2>{t.shop.workingDays}</h2>
  <div class="row days">
    {#each WEEKDAYS as weekday (weekday)}
      {@const works = workingDays.includes(weekday)}
      <label class="tick">
        <input
          type="checkbox"
          checked={works}
          disabled={works && workingDays.length === 1}
          onchange={() => toggle(weekday)}
        />{weekdayName(weekday)}
      </label>
    {/each}
  </div>
</section>

<section class="card padded stack">
  <h2>{t.shop.holidays}</h2>
  <form class="row" novalidate onsubmit={addHoliday}>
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
</section>

<Shifts {shop} />
<Downtime {shop} />

<style>
  .days {
    gap: 0 24px;
  }
  form {
    align-items: start;
  }
</style>
