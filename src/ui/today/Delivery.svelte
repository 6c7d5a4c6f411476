<!-- How well the plan delivers, when, and what holds it back. -->
<script lang="ts">
  import { stageName } from '../../foundry/shop/works';
  import { t } from '../../messages';
  import { percent, shortDay } from '../../messages/format';
  import type { DeliveryTotals, Outlook } from '../../plan/outlook/outlook';
  import Meter from '../components/Meter.svelte';
  import Soon from '../components/Soon.svelte';
  import { linkTo } from '../shell/route.svelte';
  import DeliveryWeeks from './DeliveryWeeks.svelte';
  import { onTimeShare } from './figures';

  let { outlook }: { outlook: Outlook } = $props();
  const { totals, dueFirst, bottleneck, dates } = $derived(outlook);
  const hasDueDays = $derived(dates.some(({ due }) => due));
  const last = $derived(dates.reduce((last, date) => (date.done > last.done ? date : last)));
</script>

{#snippet bar(name: string, of: DeliveryTotals | undefined, colour: string)}
  <dt class="muted">{name}</dt>
  <dd><Meter parts={of ? [{ share: onTimeShare(of), colour }] : []} /></dd>
  <dd class="figure">{of ? percent(onTimeShare(of)) : '…'}</dd>
{/snippet}

<section class="card" aria-label={t.today.delivery}>
  <div class="share stack">
    {#if hasDueDays}
      <div>
        <h2><strong>{percent(onTimeShare(totals))}</strong> {t.today.onTime}</h2>
        <p class="muted">{t.today.tally(totals.lines, totals.lateLines, totals.daysLate)}</p>
      </div>
      <dl class="small">
        {@render bar(t.today.thisPlan, totals, 'var(--good)')}
        {@render bar(t.today.dueFirst, dueFirst, 'var(--outline)')}
      </dl>
      {#if dueFirst}<p class="small muted">{t.today.againstDueFirst(dueFirst.lateLines)}</p>{/if}
    {:else}
      <h2>
        <strong>{shortDay(last.done)}</strong>
        {last.estimate ? t.today.allDoneAbout : t.today.allDone}
      </h2>
      <p class="muted">{t.today.noDueDays}</p>
    {/if}
  </div>
  <div class="weeks"><Soon><DeliveryWeeks {outlook} /></Soon></div>
  {#if bottleneck}
    <div class="bottleneck row">
      <p>
        <strong>{t.today.bottleneck(stageName(bottleneck.stage))}</strong>
        <span class="muted">{t.today.busy(bottleneck.load)}</span>
      </p>
      {#if hasDueDays}<a class="button quiet" href={linkTo('compare', 'limits')}>{t.today.whatHelps}</a>{/if}
    </div>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    column-gap: var(--gap);
  }
  .share,
  .weeks {
    padding: 14px;
  }
  /* The chart's height, so that nothing moves when it is drawn. */
  .weeks {
    min-height: 182px;
  }
  .share {
    gap: 10px;
  }
  h2 strong {
    margin-right: 4px;
    font-size: var(--far-title);
    font-variant-numeric: tabular-nums;
    font-weight: 680;
    letter-spacing: -0.03em;
    line-height: 1.1;
  }
  dl {
    --meter-height: 12px;
    display: grid;
    grid-template-columns: auto 1fr minmax(4ch, auto);
    align-items: center;
    gap: 4px 10px;
  }
  .bottleneck {
    grid-column: 1 / -1;
    row-gap: 0;
    padding: 0 14px;
    border-top: 1px solid var(--rule);
  }
  .bottleneck p {
    flex: 1 1 240px;
    padding-block: 8px;
  }
  .bottleneck a {
    margin-inline: -10px;
    color: var(--accent);
  }
  @media (max-width: 699px) {
    section {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
