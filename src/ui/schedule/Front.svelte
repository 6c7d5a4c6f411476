<!-- Every schedule of the front as a point: time across, carbon or the electricity bill up, and lateness as its colour. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { t } from '../../messages';
  import { inUnit, kgPerUnit, mass, number, weightUnit } from '../../messages/format';
  import type { Scores } from '../../planners/schedule/problem';
  import type { ScheduleReport } from '../../planners/schedule/report';
  import FrontFigures from './FrontFigures.svelte';
  import { currency, isInMoney, summaryOf, type Point } from './words';

  interface Props {
    report: ScheduleReport;
    shown: Scores;
    onchoose: (scores: Scores) => void;
  }
  let { report, shown, onchoose }: Props = $props();
  const [RIGHT, TOP, BOTTOM] = [14, 10, 36];
  const inMoney = $derived(isInMoney(report));
  const title = $derived(inMoney ? t.power.front : t.schedule.front);
  const left = $derived(inMoney || weightUnit() === 'lb' ? 80 : 58);
  let width = $state(0);
  let height = $state(0);

  const points: Scores[] = $derived(report.schedules);
  const daysOf = (scores: Scores): number => scores.makespan / 24;
  const energyOf = ({ carbon, bill = 0 }: Point): number =>
    inMoney ? bill : inUnit(carbon - report.materialCarbon);

  function extent(figure: (scores: Scores) => number, margin: number): [number, number] {
    const [least, most] = [Math.min(...points.map(figure)), Math.max(...points.map(figure))];
    const room = margin * (most - least || Math.abs(most) || 1);
    return [least - room, most + room];
  }

  const across = $derived(scaleLinear(extent(daysOf, 0.06), [left, width - RIGHT]));
  const up = $derived(scaleLinear(extent(energyOf, 0.08), [height - BOTTOM, TOP]));
  // The root spreads out the nearly punctual schedules, among which the choice lies.
  const lateness = $derived(
    scaleLinear(
      extent(({ penalty }) => Math.sqrt(penalty), 1e-6),
      [0, 100],
    ),
  );
  const colourOf = ({ penalty }: Scores): string =>
    `color-mix(in oklab, var(--bad) ${Math.round(lateness(Math.sqrt(penalty)))}%, var(--calm))`;

  const tickText = (tick: number): string => (inMoney ? number(tick, 1) : mass(tick * kgPerUnit()));

  function choose({ makespan, penalty, carbon }: Scores): void {
    onchoose({ makespan, penalty, carbon });
  }

  /** A finger is wider than a point, so the nearest is meant. */
  function tap({ clientX, clientY, currentTarget }: MouseEvent & { currentTarget: Element }): void {
    const box = currentTarget.getBoundingClientRect();
    const distance = (scores: Scores): number =>
      Math.hypot(across(daysOf(scores)) - clientX + box.left, up(energyOf(scores)) - clientY + box.top);
    choose(points.reduce((nearest, scores) => (distance(scores) < distance(nearest) ? scores : nearest)));
  }

  function step(event: KeyboardEvent): void {
    const next = points[points.indexOf(shown) + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? NaN)];
    if (!next) return;
    event.preventDefault();
    choose(next);
  }
</script>

<section class="card">
  <header>
    <div class="row">
      <h2 class="grow">{title}</h2>
      <p class="scale muted">{t.schedule.moreOnTime}<span></span>{t.schedule.later}</p>
    </div>
    <div class="row hint">
      <p class="small muted grow">
        {t.schedule.frontHint(points.length)}
        {#if report.stopped}<span class="badge caution">{t.planning.stopped}</span>{/if}
      </p>
      <FrontFigures {report} {shown} onchoose={choose} />
    </div>
  </header>
  <div
    class="plot"
    role="slider"
    tabindex="0"
    aria-label={title}
    aria-valuemin={1}
    aria-valuemax={points.length}
    aria-valuenow={Math.max(1, points.indexOf(shown) + 1)}
    aria-valuetext={summaryOf(report, shown)}
    onclick={tap}
    onkeydown={step}
    bind:clientWidth={width}
    bind:clientHeight={height}
  >
    <svg {width} {height} aria-hidden="true">
      {#each up.ticks(3) as tick, index (tick)}
        <line x1={left} x2={width - RIGHT} y1={up(tick)} y2={up(tick)} />
        <text x={left - 6} y={up(tick) + 4} text-anchor="end">
          {index > 0 && tickText(tick) === tickText(up.ticks(3)[index - 1]!) ? '' : tickText(tick)}
        </text>
      {/each}
      {#each across.ticks(4).filter((days) => days === Number(days.toFixed(2))) as days (days)}
        <text x={across(days)} y={height - BOTTOM + 14} text-anchor="middle">{number(days, 2)}</text>
      {/each}
      <text x={width - RIGHT} y={height - 7} text-anchor="end">{t.schedule.timeAxis} →</text>
      <text x="14" y={height - 7}>
        ↑ {inMoney ? t.exporting.withUnit(t.power.bill, currency()) : t.schedule.carbonAxis}
      </text>
      {#each points as scores, index (index)}
        <circle cx={across(daysOf(scores))} cy={up(energyOf(scores))} r="4.5" style:fill={colourOf(scores)} />
      {/each}
      <circle class="chosen" cx={across(daysOf(shown))} cy={up(energyOf(shown))} r="9" />
    </svg>
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-height: 240px;
  }
  header {
    padding: 10px 14px 0;
  }
  h2 {
    font-size: var(--body);
  }
  .plot {
    position: relative;
    flex: 1;
    border-radius: var(--radius);
    outline-offset: -2px;
    cursor: pointer;
  }
  svg {
    position: absolute;
  }
  line {
    stroke: var(--rule);
  }
  text {
    fill: var(--muted);
    font-size: 0.75rem;
  }
  circle {
    stroke: var(--surface);
    stroke-width: 0.75;
  }
  .chosen {
    fill: none;
    stroke: var(--ink);
    stroke-width: 2.5;
  }
  .scale {
    display: flex;
    align-items: center;
    gap: 5px;
    font-size: 0.75rem;
  }
  .scale span {
    width: 36px;
    height: 8px;
    border-radius: 4px;
    background: linear-gradient(to right in oklab, var(--calm), var(--bad));
  }
  .hint {
    position: relative;
    z-index: 1;
  }
</style>
