<!-- The lines that the user wants poured today, and what that costs. -->
<script lang="ts">
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import type { Line } from '../../foundry/order';
  import type { MeltReport } from '../../planners/melt/report';
  import Notice from '../components/Notice.svelte';
  import { castingName, labelOf } from '../../planners/label';
  import { askToPourToday } from './planning';

  let { report, book }: { report: MeltReport; book: Line[] } = $props();
  const asked = $derived(book.filter((line) => line.pourToday));
  const names = $derived(asked.map((line) => castingName(labelOf(line))));
  const unmet = $derived(report.leftOut.filter((line) => line.asked).length);
</script>

{#if asked.length > 0}
  <Notice
    text={paragraph(
      [
        t.melt.askedFor(names),
        report.costOfAsking && t.melt.cost(report.costOfAsking),
        unmet > 0 && t.melt.unmet(unmet),
      ].filter((sentence) => typeof sentence === 'string'),
    )}
  >
    <button
      class="button"
      onclick={() =>
        askToPourToday(
          asked.map(({ key }) => key),
          false,
        )}
    >
      {t.planning.takeBack}
    </button>
  </Notice>
{/if}
