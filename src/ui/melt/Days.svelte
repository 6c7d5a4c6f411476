<!-- The chosen day in full, under a strip of the plan's days where no picture of the weeks shows them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { namedDay } from '../../messages/format';
  import type { MeltReport } from '../../planners/melt/report';
  import Soon from '../components/Soon.svelte';
  import DayStrip from '../planning/DayStrip.svelte';
  import type { Hand } from '../planning/hand.svelte';
  import Flasks from './Flasks.svelte';
  import Rounds from './Rounds.svelte';

  interface Props {
    report: MeltReport;
    /** The chosen day's place in the plan. */
    index: number;
    onchoose: (index: number) => void;
    furnaceCount: number;
    hand?: Hand;
    children: Snippet;
  }
  let { report, index, onchoose, furnaceCount, hand, children }: Props = $props();
  const day = $derived(report.days[index]);
</script>

{#if day}
  {#if report.aim !== 'onTime' && report.days.length > 1}<DayStrip
      days={report.days.map(({ day, heats }) => ({
        day,
        bars: heats.map(({ colour, kg, capacityKg }) => ({ colour, fill: kg / capacityKg })),
        text: t.melt.heats(heats.length),
      }))}
      chosen={index}
      {onchoose}
    />{/if}
  <div class="row heading">
    <h2>{namedDay(day.day)}</h2>
    <p class="muted grow">
      {index === 0 && day.day !== report.today ? `${t.melt.nextWorkingDay} · ` : ''}{t.melt.daySummary(
        day.heats.length,
        sum(day.heats, (heat) => heat.kg),
      )}
    </p>
    {@render children()}
  </div>
  <Rounds planned={day} {hand} {furnaceCount} />
  {#if day.flasks.length > 0}<Soon><Flasks flasks={day.flasks} /></Soon>{/if}
{/if}

<style>
  .heading {
    margin-top: 4px;
    row-gap: 0;
  }
  p {
    flex-basis: 200px;
  }
</style>
