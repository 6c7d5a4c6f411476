<!-- Above the chart's axis and on its scale: the tariff, and the power that the shop and each supply draw. -->
<script lang="ts">
  import { greatest, least } from '../../../foundry/lists';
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
  const xOf = $derived.by(() => {
    const scale = scaleOf(scene);
    return (hours: number): number => Math.max(0, Math.min(scene.width, scale(hours)) - scene.namesWidth);
  });
  const isShown = ({ from, to }: Span): boolean => to > scene.frame.from && from < scene.frame.to;
  const rates = $derived(scene.rates.filter(isShown));
  const lowest = $derived(least(scene.rates, ({ value }) => value));
  const highest = $derived(greatest(scene.rates, ({ value }) => value, lowest));
  const rateText = (value: number): string => score(tariff?.by === 'price' ? value : inUnit(value));

  /** The top of a strip is left free for its label. */
  const yOf = (value: number, bottom: number, top: number): number =>
    HEIGHT - ((value - bottom) / (top - bottom || 1)) * (HEIGHT - ROOM);
  const rateY = (value: number): number => yOf(value, Math.min(0, lowest), Math.max(0, highest));
  const block = ({ from, to }: Span, y: number, base: number): string =>
    `M${xOf(from)} ${base}V${y}H${xOf(to)}V${base}Z`;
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
        {#each rates as rate (rate.from)}
          <path
            d={block(rate, rateY(rate.value), rateY(0))}
            style:fill="var(--{rate.tone < 0 ? 'good' : rate.tone > 0 ? 'accent' : 'muted'})"
            fill-opacity={SHADE * (1 + Math.abs(rate.tone))}
          />
        {/each}
        <path
          class="rate"
          d={rates
            .map(
              ({ from, to, value }, index) => `${index ? 'L' : 'M'}${xOf(from)} ${rateY(value)}H${xOf(to)}`,
            )
            .join('')}
        />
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
    <div>
      {@render name(supply ?? t.power.shop, 'kW')}
      <svg width={scene.width - scene.namesWidth} height={HEIGHT}>
        <path
          class="drawn"
          d={levels
            .filter(isShown)
            .map((level) => block(level, yOf(level.kw, 0, top), HEIGHT))
            .join('')}
        />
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
  }
  .mark {
    stroke-dasharray: 4 3;
  }
  .limit {
    stroke: var(--bad);
  }
</style>
