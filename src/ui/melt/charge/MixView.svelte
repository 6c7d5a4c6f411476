<!-- What to weigh out, and the analysis to expect. It takes its type size from where it stands. -->
<script lang="ts">
  import type { Mix } from '../../../foundry/mix';
  import { t } from '../../../messages';
  import { kg, number } from '../../../messages/format';
  import Notice from '../../components/Notice.svelte';
  import Readings from './Readings.svelte';
  import { cautionsOf, unitsOf } from './words';

  let { mix }: { mix: Mix } = $props();
</script>

{#each cautionsOf(mix) as text (text)}<Notice tone="caution" {text} />{/each}
<div class="parts">
  <ol class="divided" aria-label={t.charging.inOrder}>
    {#each mix.items as item, index (item.material)}
      <li>
        <span class="muted">{number(index + 1)}</span>
        <span>{item.material} <small class="muted">{unitsOf(item)}</small></span>
        <strong class="figure">{kg(item.kg)}</strong>
      </li>
    {/each}
  </ol>
  <div class="readings"><Readings columns={[{ name: t.charging.expected, readings: mix.expected }]} /></div>
</div>

<style>
  .parts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 15em), 1fr));
    align-items: start;
    gap: 8px 28px;
  }
  ol {
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: 1.1em minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0.3em;
    padding: 0.25em 0;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  small,
  .readings {
    font-size: max(0.875rem, 0.75em);
  }
</style>
