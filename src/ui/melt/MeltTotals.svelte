<script lang="ts">
  import { t } from '../../messages';
  import { inUnit, kg, number, percent } from '../../messages/format';
  import type { Outlook } from '../../plan/outlook/outlook';
  import { describePouring } from '../../plan/today/pours';
  import { describeBound } from '../../planners/melt/report/explain';
  import { allTotalsOf, type MeltReport } from '../../planners/melt/report';
  import type { Proving } from '../planning/proving.svelte';
  import Totals from '../planning/Totals.svelte';

  let {
    report,
    outlook,
    searching,
    proving,
  }: { report: MeltReport; outlook?: Outlook; searching: boolean; proving: Proving } = $props();
  const isWeeks = $derived(report.aim === 'onTime');
  // The whole book is poured either way, so its value tells the two plans apart in nothing.
  const wholeBook = $derived(report.question === 'book');
  const all = $derived(allTotalsOf(report));
  const isDated = $derived(outlook?.dates.some(({ due }) => due) ?? true);
  const late = $derived(isDated ? [['lateLines', number, 'lower'] as const] : []);
  const fill = ['fill', (share: number): string => percent(share, 1), 'higher'] as const;
</script>

<Totals
  report={{ ...all, stopped: report.stopped }}
  labels={t.melt.totals}
  figures={isWeeks
    ? [
        ...late,
        ...(isDated ? [['daysLate', number, 'lower'] as const] : []),
        ['heats', number, 'lower'],
        fill,
        ...(all.totals.washes + all.plainTotals.washes > 0 ? [['washes', number, 'lower'] as const] : []),
      ]
    : [
        ['heats', number, wholeBook ? 'lower' : undefined],
        ['kg', kg, 'higher'],
        fill,
        ...(wholeBook ? [] : [['value', (value: number) => number(inUnit(value)), 'higher'] as const]),
        ...late,
      ]}
  plain={t.planning.byDueDate}
  verdict={isWeeks && outlook ? describePouring(outlook) : describeBound(report)}
  {searching}
  proving={isWeeks ? undefined : proving}
/>
