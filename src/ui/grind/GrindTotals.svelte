<script lang="ts">
  import { t } from '../../foundry/messages';
  import { number, percent, score } from '../../foundry/messages/format';
  import { describeBound } from '../../planners/grind/explain';
  import type { GrindReport } from '../../planners/grind/report';
  import Totals, { type Total } from '../planning/Totals.svelte';

  let { report, searching }: { report: GrindReport; searching: boolean } = $props();

  function total(figure: keyof typeof t.grind.totals, write: Total['write'], better: Total['better']): Total {
    return {
      label: t.grind.totals[figure],
      value: report.totals[figure],
      plain: report.plainTotals[figure],
      write,
      better,
    };
  }

  const totals = $derived([
    total('pieces', number, 'higher'),
    total('effortGap', t.grind.points, 'lower'),
    total('pieceGap', number, 'lower'),
    total('spread', score, 'lower'),
    total('skilledShare', percent, 'lower'),
  ]);
</script>

<Totals
  {totals}
  plain={t.grind.roundRobin}
  verdict={describeBound(report)}
  {searching}
  stopped={report.stopped}
/>
