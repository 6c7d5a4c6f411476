<!-- The order that the chart follows: its promise, and on request its steps in figures. It stays in view while the chart is. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../foundry/messages';
  import { duration, kg, momentText } from '../../../foundry/messages/format';
  import { stageName } from '../../../foundry/works';
  import { momentAt } from '../../../planners/shop/clock';
  import { describeDelay } from '../../../planners/shop/explain';
  import type { ScheduleView, ViewLine } from '../../../planners/shop/view';
  import Dialog from '../../components/Dialog.svelte';
  import Paged from '../../components/Paged.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import LineName from '../LineName.svelte';

  let { view, line, onclose }: { view: ScheduleView; line: ViewLine; onclose: () => void } = $props();
  let listing = $state(false);
</script>

<aside aria-label={t.orders.named(line.order)}>
  <LineName {line} />
  <p class="small">
    {t.schedule.promise(line.due, line.planned)}
    {#if line.delay}<span class="badge bad">{t.schedule.daysLate(line.daysLate)}</span><br />{describeDelay(
        line.delay,
      )}{/if}
  </p>
  <button class="button" onclick={() => (listing = true)}>{t.schedule.steps}</button>
  <button class="button quiet icon" aria-label={t.schedule.stopFollowing} onclick={onclose}>
    <X size={20} />
  </button>
</aside>

{#if listing}
  <Dialog title={t.orders.named(line.order)} onclose={() => (listing = false)}>
    <Swatch name={line.family} colour={line.colour} />
    <Paged items={line.lots.map((lot, index) => ({ ...view.lots[lot]!, index }))} first={5}>
      {#snippet row(lot)}
        <table class="small">
          <caption>{t.schedule.lotOf(lot.index + 1, line.lots.length, lot.pieces, lot.kg)}</caption>
          <tbody>
            {#each lot.tasks as task, index (index)}
              <tr>
                <th scope="row">{stageName(task.stage)}</th>
                <td>
                  {task.machines.map((machine) => view.machines[machine]!.name).join(' + ')}
                  {#if task.isBatch}<span class="muted">· {kg(task.kg)}</span>{/if}
                  {#if task.light}<span class="badge caution">{t.schedule.lightBatch}</span>{/if}
                </td>
                <td class="figure">{momentText(momentAt(view.report.origin, task.start))}</td>
                <td class="figure">{duration(task.hours)}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/snippet}
    </Paged>
  </Dialog>
{/if}

<style>
  aside {
    position: sticky;
    bottom: calc(-1 * var(--gutter));
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.6fr) auto auto;
    align-items: center;
    gap: 8px;
    padding: 8px 6px 8px 14px;
    border-top: 2px solid var(--accent);
    border-radius: 0 0 var(--radius) var(--radius);
    background: var(--surface);
  }
  caption {
    padding: 10px 0 4px;
    font-size: var(--body);
    font-weight: 640;
    text-align: left;
  }
  th,
  td {
    padding: 5px 8px 5px 0;
    border: 0;
  }
</style>
