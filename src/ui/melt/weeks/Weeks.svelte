<!-- The weeks ahead as one picture: days across, a row for each furnace. Only the weeks in view are drawn. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Virtualizer } from 'virtua/svelte';
  import { greatest, sum } from '../../../foundry/lists';
  import { t } from '../../../messages';
  import { shortDay } from '../../../messages/format';
  import type { ReportedDay } from '../../../planners/melt/report';
  import DayColumn from './DayColumn.svelte';
  import { weeksOf } from './layout';
  import WeeksKey from './WeeksKey.svelte';

  interface Props {
    /** One at least. */
    days: ReportedDay[];
    /** The shop's, in its order. */
    furnaces: string[];
    chosen: number;
    onchoose: (index: number) => void;
    /** Beside the heading. */
    action: Snippet;
  }
  let { days, furnaces: ofShop, chosen, onchoose, action }: Props = $props();
  /** In pixels. */
  const [NARROWEST_DAY, WIDEST_DAY, NARROWEST_BAR, DAY_OFF, WEEK_NAME] = [56, 132, 7, 7, 110];
  let room = $state(0);

  const heats = $derived(days.flatMap((day) => day.heats));
  const furnaces = $derived([...new Set([...ofShop, ...heats.map(({ furnace }) => furnace)])]);
  const rounds = $derived(greatest(heats, ({ round }) => round + 1, 1));
  const weeks = $derived(weeksOf(days));
  const daysOff = $derived(sum(weeks, (week) => week.days.length) - days.length);
  const dayWidth = $derived(
    Math.max(
      NARROWEST_DAY,
      rounds * NARROWEST_BAR + 18,
      Math.min(WIDEST_DAY, Math.floor((room - daysOff * DAY_OFF) / days.length)),
    ),
  );
</script>

<section
  class="card"
  aria-label={t.melt.weeks}
  style:--day="{dayWidth}px"
  style:--off="{DAY_OFF}px"
  style:--rounds={rounds}
  style:--furnaces={furnaces.length}
  style:--furnace="{furnaces.length === 1 ? 76 : furnaces.length < 4 ? 56 : 44}px"
>
  <header class="row">
    <h2>{t.melt.weeks}</h2>
    <p class="grow muted">{t.melt.weeksSummary(days.length, days.at(-1)!.day)}</p>
    {@render action()}
  </header>
  <div class="picture">
    <ul class="small">
      {#each furnaces as furnace (furnace)}<li><span class="two-lines">{furnace}</span></li>{/each}
    </ul>
    <div class="strip scrolls" role="group" aria-label={t.melt.days} bind:clientWidth={room}>
      <Virtualizer data={weeks} getKey={({ monday }) => monday} itemSize={5 * dayWidth} horizontal>
        {#snippet children(week)}
          {@const working = week.days.filter(({ index }) => index !== undefined)}
          <div class="week">
            <strong class="small">
              {#if working.length * dayWidth >= WEEK_NAME}
                {t.history.week(week.monday)}
              {:else if working[0]}
                {shortDay(working[0].day)}
              {/if}
            </strong>
            {#each week.days as { day, index } (day)}
              {#if index === undefined}
                <span class="off"></span>
              {:else if days[index]}
                <DayColumn
                  planned={days[index]}
                  {furnaces}
                  chosen={index === chosen}
                  onchoose={() => onchoose(index)}
                />
              {/if}
            {/each}
          </div>
        {/snippet}
      </Virtualizer>
    </div>
  </div>
  <WeeksKey {heats} hasDaysOff={daysOff > 0} />
</section>

<style>
  section {
    --week: 22px;
    --date: 22px;
    --pointer: polygon(0 0, 100% 0, 50% 100%);
    --washing: repeating-linear-gradient(135deg, var(--muted) 0 1.5px, transparent 1.5px 4px);
  }
  header {
    min-height: var(--touch);
    padding: 0 4px 0 14px;
    row-gap: 0;
  }
  .picture {
    display: grid;
    grid-template-columns: fit-content(18%) minmax(0, 1fr);
    gap: 8px;
    padding: 0 14px;
  }
  ul {
    margin-top: calc(var(--week) + var(--date));
    font-weight: 580;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  li {
    display: flex;
    align-items: center;
    height: var(--furnace);
    padding-top: 6px;
  }
  .strip {
    display: flex;
    overflow-y: hidden;
    overflow-anchor: none;
  }
  .strip > :global(div) {
    min-height: calc(var(--week) + var(--date) + var(--furnaces) * var(--furnace));
  }
  .week {
    position: relative;
    display: flex;
    height: 100%;
    padding-top: var(--week);
  }
  strong {
    position: absolute;
    top: 0;
    left: 5px;
    white-space: nowrap;
  }
  .off {
    flex: none;
    width: var(--off);
    background: var(--page);
  }
</style>
