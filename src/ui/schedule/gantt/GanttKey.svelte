<script lang="ts">
  import { t } from '../../../messages';
  import { stageName } from '../../../foundry/shop/works';
  import type { ScheduleView } from '../../../planners/schedule/view';
  import Key from '../../components/Key.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import type { LaneKind } from './lanes';

  let { view, kind, hasPins }: { view: ScheduleView; kind: LaneKind; hasPins: boolean } = $props();
  const MOST_NAMED = 8;
  const by = $derived(view.report.tariff?.by);
  const shade = (token: string): string => `color-mix(in srgb, var(--${token}) 30%, var(--surface))`;
  const colours = $derived(
    kind === 'order'
      ? view.stages.map(({ stage }, colour) => [stageName(stage), colour] as const)
      : [...new Map(view.lines.map(({ family, colour }) => [family, colour]))],
  );
</script>

<div class="row small muted">
  <Key
    entries={[
      { name: t.schedule.key.off, colour: 'var(--sunken)' },
      ...(by
        ? [
            { name: t.power.low[by], colour: shade('good') },
            { name: t.power.high[by], colour: shade('accent') },
          ]
        : []),
      { name: t.schedule.key.late, colour: 'var(--bad)' },
      ...(kind === 'machine' && view.machines.some(({ washes }) => washes?.length)
        ? [{ name: t.tasks.key.wash, colour: 'var(--ink)' }]
        : []),
      ...(kind === 'machine' && view.machines.some(({ poured }) => poured.length > 0)
        ? [{ name: t.tasks.key.begun, colour: 'var(--good)' }]
        : []),
    ]}
  />
  <span>{t.schedule.key.batch}</span>
  {#if hasPins}<span>{t.tasks.key.pinned}</span>{/if}
  {#if kind === 'order'}<span>{t.schedule.key.due}</span>{/if}
  {#if kind === 'order' || colours.length <= MOST_NAMED}
    {#each colours as [name, colour] (name)}<Swatch {name} {colour} />{/each}
  {:else}
    <span>{t.schedule.key.families}</span>
  {/if}
</div>

<style>
  div {
    gap: 2px 14px;
    padding: 8px 12px;
    border-top: 1px solid var(--rule);
  }
</style>
