<!-- Named bars on one scale, each with its figure. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Meter from '../components/Meter.svelte';

  let {
    bars,
  }: {
    bars: { name: string; parts: ComponentProps<typeof Meter>['parts']; figure: string; note?: string }[];
  } = $props();
</script>

<ul>
  {#each bars as { name, parts, figure, note }, index (index)}
    <li>
      <span class="two-lines">{name}</span>
      <Meter {parts} />
      <strong class="figure">{figure}</strong>
      <span class="figure small muted">{note}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    --meter-height: 14px;
    display: grid;
    grid-template-columns: fit-content(40%) minmax(40px, 1fr) auto auto;
    gap: 8px var(--gap);
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  @supports not (grid-template-columns: subgrid) {
    li {
      grid-template-columns: 25% 1fr 60px 120px;
      column-gap: var(--gap);
    }
  }
</style>
