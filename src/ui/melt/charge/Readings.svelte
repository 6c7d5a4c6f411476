<!-- An analysis against its limits, and beside it what a correction would make of it. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Reading } from '../../../foundry/mix';
  import { limitName } from '../../../foundry/shop/materials';
  import { t } from '../../../messages';
  import { rangeOf, share } from './words';

  /** Every column has the same limits, in the same order. */
  let { columns }: { columns: { name: string; readings: Reading[] }[] } = $props();
</script>

<table>
  <thead>
    <tr>
      <th>{t.charging.limit}</th>
      <th class="figure">{t.charging.limits}</th>
      {#each columns as { name } (name)}<th class="figure">{name}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each columns[0]!.readings as limit, index (index)}
      <tr>
        <td class:sum={limitName(limit).length > 8}>{limitName(limit)}</td>
        <td class="figure muted">{rangeOf(limit)}</td>
        {#each columns as { name, readings } (name)}
          {@const { value, outside } = readings[index]!}
          {@const Arrow = outside === 'low' ? ArrowDown : ArrowUp}
          <td class="figure value" class:bad={outside}>
            {#if outside}<Arrow
                size="0.9em"
                strokeWidth={3}
                role="img"
                aria-label={t.charging.outside[outside]}
              />{/if}
            {share(value)}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  th,
  td {
    padding: 0.15em 6px;
  }
  .figure {
    text-align: right;
    white-space: nowrap;
  }
  .sum {
    font-size: max(var(--small), 0.7em);
    line-height: 1.15;
  }
  .value {
    font-weight: 640;
  }
  .bad {
    background: var(--bad-wash);
  }
  td :global(svg) {
    display: inline;
    vertical-align: -0.1em;
  }
</style>
