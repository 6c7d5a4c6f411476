<script lang="ts">
  import { t } from '../../foundry/messages';
  import { celsius, kg, number, percent } from '../../foundry/messages/format';
  import { describeGap } from '../../planners/gap';
  import type { TreatReport, TreatTotals } from '../../planners/treat/report';
  import Totals, { type Total } from '../planning/Totals.svelte';

  let { report, searching }: { report: TreatReport; searching: boolean } = $props();

  function total(figure: keyof TreatTotals, write: Total['write'], better?: Total['better']): Total {
    return {
      label: t.treat.totals[figure],
      value: report.totals[figure],
      plain: report.plainTotals[figure],
      write,
      better,
    };
  }

  const totals = $derived([
    total('loads', number),
    total('kg', kg, 'higher'),
    total('fill', (fill) => percent(fill, 1), 'higher'),
    total('spreadC', celsius, 'lower'),
    total('dueDays', t.treat.days, 'lower'),
  ]);
</script>

<Totals
  {totals}
  plain={t.planning.byDueDate}
  verdict={describeGap(report)}
  {searching}
  stopped={report.stopped}
/>
