<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { madeOn } from '../../planners/by-hand/report';
  import type { GrindReport } from '../../planners/grind/report';
  import { grindTables } from '../../sheets/export/grind';
  import type { SavedScenario } from '../../store/saved';
  import HandOut from '../export/HandOut.svelte';
  import { originOf } from '../export/origin';
  import { MOST_PAGES, pagesFor } from '../export/pages';
  import GrinderPages from './GrinderPages.svelte';
  import { grindPlanning as planning } from './planning';

  let { scenario, report }: { scenario: SavedScenario; report: GrindReport } = $props();
  const origin = $derived(originOf(scenario, planning, report));
  const busy = $derived(report.grinders.filter(({ lots }) => lots.length > 0));
  const allPages = $derived(sum(busy, ({ lots }) => pagesFor(lots.length)));
  const pagesEach = $derived(allPages > MOST_PAGES ? Math.floor(MOST_PAGES / busy.length) : Infinity);
</script>

<HandOut
  {scenario}
  {origin}
  searching={planning.running}
  words={{ ...t.grind.handout, file: t.grind.handout.file(report.today) }}
  tables={() => grindTables(report, origin)}
  pageCount={sum(busy, ({ lots }) => Math.min(pagesEach, pagesFor(lots.length)))}
>
  {#snippet choice()}
    {#if allPages > MOST_PAGES}<p>{t.grind.tooManyPages(allPages, pagesEach)}</p>{/if}
  {/snippet}
  {#snippet pages()}
    {#each busy as grinder (grinder.name)}
      <GrinderPages {grinder} {origin} day={report.today} made={madeOn(report)} mostPages={pagesEach} />
    {/each}
  {/snippet}
</HandOut>
