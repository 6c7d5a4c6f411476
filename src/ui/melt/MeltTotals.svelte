<script lang="ts">
  import { t } from '../../foundry/messages';
  import { kg, number, percent } from '../../foundry/messages/format';
  import { describeBound } from '../../planners/melt/explain';
  import type { MeltReport, MeltTotals } from '../../planners/melt/report';
  import Totals, { type Total } from '../planning/Totals.svelte';

  let { report, searching }: { report: MeltReport; searching: boolean } = $props();

  function total(figure: keyof MeltTotals, write: Total['write'], better?: Total['better']): Total {
    return {
      label: t.melt.totals[figure],
      value: report.totals[figure],
      plain: report.plainTotals[figure],
      write,
      better,
    };
  }

  // The whole book is poured either way, so its weight and value tell the two plans apart in nothing.
  const wholeBook = $derived(report.question === 'book');
  const totals = $derived([
    total('heats', number, wholeBook ? 'lower' : undefined),
    total('kg', kg, 'higher'),
    total('fill', (fill) => percent(fill, 1), 'higher'),
    ...(wholeBook ? [] : [total('value', number, 'higher')]),
    total('lateLines', number, 'lower'),
  ]);
</script>

<Totals
  {totals}
  plain={t.planning.byDueDate}
  verdict={describeBound(report)}
  {searching}
  stopped={report.stopped}
/>
