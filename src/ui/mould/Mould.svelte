<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { greatest, groupBy, range, sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { namedDay } from '../../messages/format';
  import { mouldsOn } from '../../plan/today/mould';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Soon from '../components/Soon.svelte';
  import DayStrip, { type StripDay } from '../planning/DayStrip.svelte';
  import Handover from '../planning/Handover.svelte';
  import PlannerScreen from '../planning/PlannerScreen.svelte';
  import MouldCard from './MouldCard.svelte';
  import MouldHandOut from './MouldHandOut.svelte';
  import { mouldPlanning as planning } from './planning';

  let { scenario }: { scenario: SavedScenario } = $props();
  const report = $derived(planning.report);
  const all = $derived(report?.lists ?? []);
  const byDay = $derived(groupBy(all, ({ day }) => day));
  /** The first day stands even without lists, as it is the one that is issued. */
  const days = $derived(report ? [...new Set([report.today, ...byDay.keys()])] : []);
  let chosen = $state<Day>();
  const index = $derived(Math.max(0, days.indexOf(chosen ?? '')));
  const lists = $derived(byDay.get(days[index]!) ?? []);
  const places = $derived(greatest(all, ({ number }) => number));
  const mostHours = $derived(greatest(all, ({ hours }) => hours) || 1);

  function pictured(day: Day): StripDay {
    const own = byDay.get(day) ?? [];
    const bars = range(places).map((place) => ({
      fill: (own.find(({ number }) => number === place + 1)?.hours ?? 0) / mostHours,
    }));
    return { day, bars, text: t.mould.moulds(mouldsOn(own)) };
  }
</script>

<PlannerScreen screen="mould" {scenario} {planning}>
  {#snippet handOut()}
    {#if report}<MouldHandOut {scenario} {report} {lists} />{/if}
  {/snippet}
  {#if report}
    <Handover department="mould" {planning} />
    {#if all.length === 0}
      <Empty text={t.mould.none}><GoTo screen="orders" /></Empty>
    {:else}
      {#if days.length > 1}
        <DayStrip days={days.map(pictured)} chosen={index} onchoose={(place) => (chosen = days[place])} />
      {/if}
      <div class="row">
        <h2>{namedDay(days[index]!)}</h2>
        <p class="muted grow">
          {lists.length > 0
            ? t.mould.summary(
                mouldsOn(lists),
                sum(lists, ({ hours }) => hours),
              )
            : t.mould.noneThatDay}
        </p>
      </div>
      {#each lists as list (`${list.day} ${list.place}`)}<Soon><MouldCard {list} /></Soon>{/each}
    {/if}
  {/if}
</PlannerScreen>

<style>
  .row {
    align-items: baseline;
  }
</style>
