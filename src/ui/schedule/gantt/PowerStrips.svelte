<!-- Above the chart's axis and on its scale: the tariff, and the power that the shop and each supply draw. -->
<script lang="ts">
  import { greatest, groupBy, least } from '../../../foundry/lists';
  import { t } from '../../../messages';
  import { inUnit, score, weightUnit } from '../../../messages/format';
  import { powerCurvesOf } from '../../../planners/schedule/electricity';
  import type { ScheduleView } from '../../../planners/schedule/view';
  import { currency } from '../words';
  import { scaleOf, SHADE, type Scene } from './draw';

  let { view, scene }: { view: ScheduleView; scene: Scene } = $props();
  const [HEIGHT, ROOM] = [54, 17];
  type Span = { from: number; to: number };

  const tariff = $derived(view.report.tariff);
  const curves = $derived(powerCurvesOf(view));
  const rates = $derived(scene.rates);
  const xOf = $derived((hours: number): number => scaleOf(scene)(hours) - scene.namesWidth);
  /** The curves are drawn once, in hours, and panning or zooming changes only this. */
  const transform = $derived(`translate(${xOf(0)}) scale(${xOf(1) - xOf(0)} 1)`);
  const lowest = $derived(least(rates, ({ value }) => value));
  const highest = $derived(greatest(rates, ({ value }) => value, lowest));
  const rateText = (value: number): string => score(tariff?.by === 'price' ? value : inUnit(value));

  /** The top of a strip is left free for its label. */
  const yOf = (value: number, bottom: number, top: number): number =>
    HEIGHT - ((value - bottom) / (top - bottom || 1)) * (HEIGHT - ROOM);
  const rateY = (value: number): number => yOf(value, Math.min(0, lowest), Math.max(0, highest));

  /** The area between `base` and steps that come in order. Neighbours share one outline. */
  function area<Step extends Span>(steps: Step[], heightOf: (step: Step) => number, base: number): string {
    const outline = steps.map((step, index) => {
      const opening = steps[index - 1]?.to === step.from ? '' : `M${step.from} ${base}`;
      const closing = steps[index + 1]?.from === step.to ? '' : `V${base}Z`;
      return `${opening}V${heightOf(step)}H${step.to}${closing}`;
    });
    return outline.join('');
  }

  /** A price file has a tone for every hour, and the eye tells only so many apart. */
  const TONES = 16;
  const byTone = $derived([
    ...groupBy(rates, ({ tone }) => (Math.sign(tone) * Math.ceil(TONES * Math.abs(tone))) / TONES),
  ]);
  const rateLine = $derived(
    rates.map(({ from, to, value }, index) => `${index ? 'L' : 'M'}${from} ${rateY(value)}H${to}`).join(''),
  );
</script>

{#snippet name(title: string, note: string)}
  <p style:width="{scene.namesWidth}px">
    <span class="clipped">{title}</span><span class="muted clipped">{note}</span>
  </p>
{/snippet}

{#if scene.width > 0}
  {#if tariff}
    {@const unit = `${tariff.by === 'price' ? currency() : weightUnit()}/kWh`}
    <div>
      {@render name(t.power.rate[tariff.by], unit)}
      <svg width={scene.width - scene.namesWidth} height={HEIGHT}>
        <g {transform}>
          {#each byTone as [tone, steps] (tone)}
            {@const d = area(steps, ({ value }) => rateY(value), rateY(0))}
            <path
              {d}
              style:fill="var(--{tone < 0 ? 'good' : tone > 0 ? 'accent' : 'muted'})"
              fill-opacity={SHADE * (1 + Math.abs(tone))}
            />
          {/each}
          <path class="rate" d={rateLine} />
        </g>
        <text x="6" y="12">
          {t.power.range(rateText(lowest), rateText(highest))}
          {#if tariff.typicalFrom !== undefined && tariff.typicalFrom <= scene.frame.from}
            · {t.power.typicalWeek}
          {/if}
        </text>
        {#if tariff.typicalFrom !== undefined && tariff.typicalFrom > scene.frame.from && tariff.typicalFrom < scene.frame.to}
          {@const x = xOf(tariff.typicalFrom)}
          <path class="mark" d="M{x} 0V{HEIGHT}" />
          <text x={Math.max(110, x + 5)} y="12">{t.power.typicalWeek} →</text>
        {/if}
      </svg>
    </div>
  {/if}
  {#each curves as { name: supply, limitKw, peakKw, levels }, index (index)}
    {@const top = Math.max(peakKw, limitKw ?? 0)}
    {@const d = area(levels, ({ kw }) => yOf(kw, 0, top), HEIGHT)}
    <div>
      {@render name(supply ?? t.power.shop, 'kW')}
      <svg width={scene.width - scene.namesWidth} height={HEIGHT}>
        <path class="drawn" {d} {transform} />
        {#if limitKw !== undefined}
          <path class="mark limit" d="M0 {yOf(limitKw, 0, top)}H{scene.width}" />
        {/if}
        <text x="6" y="12">
          {t.power.peak(peakKw)}
          {#if limitKw !== undefined}· <tspan>{t.power.limit(limitKw)}</tspan>{/if}
        </text>
      </svg>
    </div>
  {/each}
{/if}

<style>
  div {
    display: flex;
    overflow: hidden;
    border-bottom: 1px solid var(--rule);
    font-size: 12px;
  }
  p {
    display: grid;
    flex: none;
    align-content: center;
    padding: 0 6px 0 12px;
    border-right: 1px solid var(--rule);
  }
  svg {
    flex: none;
  }
  text {
    fill: var(--muted);
  }
  tspan {
    fill: var(--bad);
  }
  .drawn {
    fill: var(--calm);
  }
  .rate,
  .mark {
    fill: none;
    stroke: var(--muted);
    vector-effect: non-scaling-stroke;
  }
  .mark {
    stroke-dasharray: 4 3;
  }
  .limit {
    stroke: var(--bad);
  }
</style>
