<script lang="ts">
  import { t } from '../../foundry/messages';
  import { inUnit, kg, number, percent } from '../../foundry/messages/format';
  import { describeBound } from '../../planners/melt/explain';
  import type { MeltReport } from '../../planners/melt/report';
  import type { Proving } from '../planning/proving.svelte';
  import Totals from '../planning/Totals.svelte';

  let { report, searching, proving }: { report: MeltReport; searching: boolean; proving: Proving } = $props();
  // The whole book is poured either way, so its value tells the two plans apart in nothing.
  const wholeBook = $derived(report.question === 'book');
</script>

<Totals
  {report}
  labels={t.melt.totals}
  figures={[
    ['heats', number, wholeBook ? 'lower' : undefined],
    ['kg', kg, 'higher'],
    ['fill', (fill) => percent(fill, 1), 'higher'],
    ...(wholeBook ? [] : [['value', (value: number) => number(inUnit(value)), 'higher'] as const]),
    ['lateLines', number, 'lower'],
  ]}
  plain={t.planning.byDueDate}
  verdict={describeBound(report)}
  {searching}
  {proving}
/>
