<!-- One day of the picture: for each furnace, a bar a round, as high as the heat is full. -->
<script lang="ts">
  import { sum } from '../../../foundry/lists';
  import { t } from '../../../messages';
  import { briefWeekday, namedDay } from '../../../messages/format';
  import type { ReportedDay, ReportedHeat } from '../../../planners/melt/report';
  import { rowsOf } from '../day-rows';

  interface Props {
    planned: ReportedDay;
    furnaces: string[];
    chosen: boolean;
    onchoose: () => void;
  }
  let { planned, furnaces, chosen, onchoose }: Props = $props();
  const { day, heats } = $derived(planned);
  const rows = $derived(rowsOf(heats).filter(({ round }) => round !== undefined));
  const isLate = ({ castings }: ReportedHeat): boolean => castings.some(({ late }) => late);
  const label = $derived(
    [
      namedDay(day),
      t.melt.daySummary(
        heats.length,
        sum(heats, ({ kg }) => kg),
      ),
      heats.some(({ wash }) => wash) && t.melt.wash,
      heats.some(isLate) && t.melt.lateWork,
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<button aria-pressed={chosen} onclick={onchoose}>
  <span class="unseen">{label}</span>
  <span class="date small" aria-hidden="true">{briefWeekday(day)} {Number(day.slice(-2))}</span>
  {#each furnaces as furnace (furnace)}
    <span class="furnace">
      {#each rows.filter(({ heat }) => heat.furnace === furnace) as { heat, wash, round }, index (index)}
        <span
          class={wash ? 'wash' : ['heat tinted', isLate(heat) && 'late']}
          style:grid-column={round! + 1}
          style:--colour={heat.colour}
          style:--fill="{(100 * heat.kg) / heat.capacityKg}%"
        ></span>
      {/each}
    </span>
  {/each}
</button>

<style>
  button {
    position: relative;
    display: grid;
    flex: none;
    grid-template: var(--date) / minmax(0, 1fr);
    grid-auto-rows: var(--furnace);
    width: var(--day);
    padding: 0 7px;
    border-radius: var(--radius-small);
    outline-offset: -2px;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  .date {
    align-self: end;
    color: var(--muted);
    text-align: center;
    white-space: nowrap;
  }
  [aria-pressed='true'] .date {
    color: var(--accent);
    font-weight: 660;
  }
  .furnace {
    display: grid;
    grid-template: 1fr / repeat(var(--rounds), minmax(0, 1fr));
    gap: 1px;
    margin: 12px 0 6px;
    border-bottom: 1px solid var(--rule);
  }
  .heat,
  .wash {
    position: relative;
    grid-row: 1;
    border-radius: 1px 1px 3px 3px;
  }
  .heat {
    background: linear-gradient(to top, var(--tint) var(--fill), var(--sunken) 0);
  }
  .wash {
    background: var(--washing);
  }
  .late::before {
    content: '';
    position: absolute;
    top: -9px;
    left: calc(50% - 4px);
    width: 8px;
    height: 7px;
    background: var(--bad);
    clip-path: var(--pointer);
  }
</style>
