<!-- The waiting work along one temperature axis, a row for each cooling method, with each load's range beneath it. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { greatest, groupBy, sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { celsius, mass } from '../../messages/format';
  import type { Queue, TreatReport } from '../../planners/treat/report';
  import Key from '../components/Key.svelte';
  import Swatch from '../components/Swatch.svelte';

  let { report }: { report: TreatReport } = $props();
  const [MARGIN, PILE_HEIGHT, PILE_WIDTH, BRACKET_HEIGHT] = [30, 56, 14, 15];
  const MOST_NUMBERS = 4;
  let width = $state(0);

  const temperatures = $derived(report.queues.flatMap(({ piles }) => [piles[0]!.soakC, piles.at(-1)!.soakC]));
  const across = $derived(
    scaleLinear([Math.min(...temperatures) - 15, Math.max(...temperatures) + 15], [MARGIN, width - MARGIN]),
  );
  const ticks = $derived(across.ticks(width / 120));

  /** Piles that would overlap are drawn as one. */
  function columnsOf({ piles }: Queue): { x: number; kg: number; loadedKg: number }[] {
    return [...groupBy(piles, ({ soakC }) => Math.round(across(soakC) / PILE_WIDTH)).values()].map(
      (near) => ({
        x: across(near[0]!.soakC),
        kg: sum(near, (pile) => pile.kg),
        loadedKg: sum(near, (pile) => pile.loadedKg),
      }),
    );
  }

  function bracketsOf({ cooling }: Queue): { from: number; to: number; label: string; tier: number }[] {
    const loads = report.loads.filter((load) => load.cooling === cooling);
    const brackets = [...groupBy(loads, ({ lowC, highC }) => `${lowC} ${highC}`).values()].map((same) => ({
      from: across(same[0]!.lowC) - PILE_WIDTH / 2,
      to: across(same[0]!.highC) + PILE_WIDTH / 2,
      label:
        same
          .slice(0, MOST_NUMBERS)
          .map(({ number }) => number)
          .join(', ') + (same.length > MOST_NUMBERS ? ' …' : ''),
    }));
    // Each goes on the highest tier where it and its label are clear of the last.
    const tierEnds: number[] = [];
    return brackets
      .sort((a, b) => a.from - b.from)
      .map((bracket) => {
        const free = tierEnds.findIndex((end) => end < bracket.from - 12 - 7 * bracket.label.length);
        const tier = free < 0 ? tierEnds.length : free;
        tierEnds[tier] = bracket.to;
        return { ...bracket, tier };
      });
  }

  const rows = $derived(
    report.queues.map((queue) => ({ ...queue, columns: columnsOf(queue), brackets: bracketsOf(queue) })),
  );
  const mostKg = $derived(greatest(rows, ({ columns }) => greatest(columns, (column) => column.kg)));
  const heightOf = (weightKg: number): number => weightKg && Math.max(2, (PILE_HEIGHT * weightKg) / mostKg);
</script>

<section class="card padded">
  <h2>{t.treat.chart}</h2>
  <p class="small muted">{t.treat.chartHint}</p>
  <div class="chart">
    {#each rows as { cooling, colour, piles, columns, brackets } (cooling)}
      {@const floor = PILE_HEIGHT + 8}
      {@const height = floor + 6 + BRACKET_HEIGHT * greatest(brackets, ({ tier }) => tier + 1)}
      <div class="name">
        <Swatch name={t.treat.cooling(cooling)} {colour} />
        <p class="small muted">{mass(sum(piles, (pile) => pile.kg))}</p>
      </div>
      <svg class="tinted" style:--colour={colour} {height} aria-hidden="true">
        {#each ticks as tick (tick)}<line x1={across(tick)} x2={across(tick)} y2={height} />{/each}
        <line class="floor" x2={width} y1={floor} y2={floor} />
        {#each columns as column (column.x)}
          {#each [['waiting', column.kg], ['loaded', column.loadedKg]] as const as [part, weightKg] (part)}
            <rect
              class={part}
              x={column.x - PILE_WIDTH / 2}
              y={floor - heightOf(weightKg)}
              width={PILE_WIDTH}
              height={heightOf(weightKg)}
              rx="1.5"
            />
          {/each}
        {/each}
        {#each brackets as { from, to, label, tier }, index (index)}
          {@const y = floor + 5 + BRACKET_HEIGHT * tier}
          <path d="M{from} {y}v6H{to}v-6" />
          <text class="load" x={from - 5} y={y + 9} text-anchor="end">{label}</text>
        {/each}
      </svg>
    {/each}
    <div class="axis" bind:clientWidth={width}>
      <svg height="20" aria-hidden="true">
        {#each ticks as tick (tick)}<text x={across(tick)} y="15" text-anchor="middle">
            {celsius(tick)}
          </text>{/each}
      </svg>
    </div>
  </div>
  <div class="row small muted">
    <Key entries={[{ name: t.treat.waiting, colour: 'var(--outline)' }]} /><span>{t.treat.loaded}</span><span>
      {t.treat.bracket}
    </span>
  </div>
  <details>
    <summary class="small">{t.planning.figures}</summary>
    {#each report.queues as { cooling, piles } (cooling)}
      <h3>{t.treat.cooling(cooling)}</h3>
      <ul class="small">
        {#each piles as pile (pile.soakC)}<li>{t.treat.pile(pile.soakC, pile.kg, pile.loadedKg)}</li>{/each}
      </ul>
    {/each}
  </details>
</section>

<style>
  section {
    padding-bottom: 4px;
  }
  .chart {
    display: grid;
    grid-template-columns: fit-content(25%) minmax(0, 1fr);
    gap: 0 8px;
    margin: 8px 0;
  }
  .name {
    min-width: 0;
    padding-top: 14px;
  }
  svg {
    display: block;
    width: 100%;
  }
  .axis {
    grid-column: 2;
  }
  line {
    stroke: var(--rule);
  }
  .floor {
    stroke: var(--outline);
  }
  .waiting {
    fill: var(--outline);
  }
  .loaded {
    fill: var(--tint);
  }
  path {
    fill: none;
    stroke: var(--tint);
    stroke-width: 2;
  }
  text {
    fill: var(--muted);
    font-size: 0.75rem;
  }
  .load {
    fill: var(--ink);
    font-weight: 640;
  }
  details ul {
    margin-bottom: var(--gap);
  }
</style>
