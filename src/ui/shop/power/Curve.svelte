<!-- Steps over the 24 hours of a day. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { greatest, least, range } from '../../../foundry/lists';
  import { t } from '../../../messages';
  import { number } from '../../../messages/format';
  import { timeOf } from '../time-of-day';

  interface Props {
    label: string;
    colour: string;
    steps: { from: number; value: number }[];
  }
  let { label, colour, steps }: Props = $props();
  const [HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [150, 48, 20, 8, 24];
  let width = $state(600);

  const lowest = $derived(least(steps, ({ value }) => value));
  const highest = $derived(greatest(steps, ({ value }) => value, lowest));
  const x = $derived(scaleLinear([0, 24], [LEFT, width - RIGHT]));
  const y = $derived(
    scaleLinear([Math.min(0, lowest), Math.max(0.01, highest)], [HEIGHT - BOTTOM, TOP]).nice(3),
  );
  const line = $derived(
    steps.map(({ value }, index) => `V${y(value)}H${x(steps[index + 1]?.from ?? 24)}`).join(''),
  );
  const every = $derived(width < 500 ? 6 : 3);
  const caption = $derived(t.tariff.curve(label, number(lowest, 3), number(highest, 3)));
</script>

<figure bind:clientWidth={width} style:color={colour}>
  <figcaption class="small muted">{caption}</figcaption>
  <svg width="100%" height={HEIGHT} aria-hidden="true">
    {#each y.ticks(3) as tick (tick)}
      <line x1={x(0)} x2={x(24)} y1={y(tick)} y2={y(tick)} />
      <text x={LEFT - 8} y={y(tick) + 4} text-anchor="end">{number(tick, 3)}</text>
    {/each}
    {#each range(24 / every + 1) as index (index)}
      <text x={x(every * index)} y={HEIGHT - 4} text-anchor="middle">{timeOf(every * index)}</text>
    {/each}
    <path class="area" d="M{x(0)},{y(0)}{line}V{y(0)}Z" />
    <path d="M{x(0)},{y(steps[0]?.value ?? 0)}{line}" />
  </svg>
</figure>

<style>
  svg {
    display: block;
    margin-top: 4px;
  }
  line {
    stroke: var(--rule);
  }
  text {
    fill: var(--muted);
    font-size: 0.75rem;
    font-variant-numeric: tabular-nums;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .area {
    fill: currentColor;
    fill-opacity: 0.14;
    stroke: none;
  }
</style>
