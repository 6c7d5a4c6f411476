<script lang="ts">
  import { t } from '../../messages';
  import type { FlaskUse } from '../../planners/melt/report';
  import Key from '../components/Key.svelte';
  import Meter from '../components/Meter.svelte';

  let { flasks }: { flasks: FlaskUse[] } = $props();
  const [USED, COOLING] = ['var(--accent)', 'var(--outline)'];
</script>

<section class="card padded stack">
  <div class="row">
    <h3 class="grow">{t.shop.sections.flasks}</h3>
    {#if flasks.some(({ cooling }) => cooling > 0)}
      <Key
        entries={[
          { name: t.melt.flasksUsed, colour: USED },
          { name: t.melt.flasksCooling, colour: COOLING },
        ]}
      />
    {/if}
  </div>
  <ul>
    {#each flasks as { type, used, cooling, stock } (type)}
      <li>
        <p>
          <strong class="clipped">{type}</strong><span class="figure small muted">
            {t.melt.flaskUse(used + cooling, stock)}
          </span>
        </p>
        <Meter
          parts={stock
            ? [
                { share: used / stock, colour: USED },
                { share: cooling / stock, colour: COOLING },
              ]
            : []}
        />
      </li>
    {/each}
  </ul>
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
    gap: var(--gap) 20px;
  }
  p {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 8px;
    margin-bottom: 4px;
  }
</style>
