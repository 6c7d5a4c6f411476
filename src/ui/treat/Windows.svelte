<script lang="ts">
  import { t } from '../../messages';
  import type { TreatReport } from '../../planners/treat/report';
  import Card from '../components/Card.svelte';
  import Paged from '../components/Paged.svelte';
  import Swatch from '../components/Swatch.svelte';
  import { askToRunLight } from './planning';

  let { report }: { report: TreatReport } = $props();
</script>

<div class="cards">
  <Card list title={t.treat.windows} hint={t.treat.windowsHint}>
    <ol class="divided">
      {#each report.windows as window, index (index)}
        <li class="window">
          <span class="muted">{index + 1}</span>
          <span class="grow"><Swatch name={t.treat.window(window)} colour={window.colour} /></span>
          <span class="figure small">{t.planning.lineSummary(window.lines.length, window.kg)}</span>
        </li>
      {/each}
    </ol>
  </Card>
  {#if report.shortfalls.length > 0}
    <Card list title={t.treat.shortfalls}>
      <Paged items={report.shortfalls} first={4}>
        {#snippet row(shortfall)}
          <div class="window shortfall">
            <div class="grow">
              <Swatch name={t.treat.window(shortfall)} colour={shortfall.colour} />
              <p class="small muted">{t.treat.shortfall(shortfall.kg, shortfall.missingKg)}</p>
            </div>
            <button class="button" onclick={() => askToRunLight(shortfall.lines, true)}>
              {t.treat.runAnyway}
            </button>
          </div>
        {/snippet}
      </Paged>
    </Card>
  {/if}
</div>

<style>
  .cards {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 330px), 1fr));
    align-items: start;
  }
  .window {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--touch);
    padding: 6px 14px;
  }
  .shortfall {
    padding-right: 6px;
  }
</style>
