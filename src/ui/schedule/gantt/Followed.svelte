<!-- The order that the chart follows: its promise, and on request its steps in figures. It stays in view while the chart is. -->
<script lang="ts">
  import Move from '@lucide/svelte/icons/move';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../foundry/messages';
  import { duration, kg, momentText } from '../../../foundry/messages/format';
  import { stageName } from '../../../foundry/shop/works';
  import { momentAt } from '../../../planners/shop/clock';
  import { describeDelay } from '../../../planners/shop/explain';
  import type { ScheduleView, ViewLine, ViewTask } from '../../../planners/shop/view';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Paged from '../../components/Paged.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import LineName from '../../planning/LineName.svelte';
  import type { TaskHand } from '../hand.svelte';

  interface Props {
    view: ScheduleView;
    line: ViewLine;
    hand: TaskHand;
    selected?: ViewTask;
    onclose: () => void;
  }
  let { view, line, hand, selected, onclose }: Props = $props();
  let listing = $state(false);
</script>

<aside aria-label={t.orders.named(line.order)}>
  <LineName {line} dated />
  <p class="small">
    {t.schedule.promise(line.due, line.planned)}
    {#if line.delay}<span class="badge bad">{t.schedule.daysLate(line.daysLate)}</span><br />{describeDelay(
        line.delay,
      )}{/if}
  </p>
  <div class="row">
    {#if selected}<button class="button" onclick={() => hand.pick(selected)}>
        <Move size={16} />{t.tasks.change}
      </button>{/if}
    <button class="button" onclick={() => (listing = true)}>{t.schedule.steps}</button>
  </div>
  <IconButton icon={X} size={20} label={t.schedule.stopFollowing} onclick={onclose} />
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
                  {#if task.heat !== undefined}<span class="badge">{t.tasks.heatTitle(task.heat)}</span>{/if}
                  {#if hand.pinned.has(task)}<span class="badge">{t.tasks.pinned}</span>{/if}
                </td>
                <td class="figure">{momentText(momentAt(view.report.origin, task.start))}</td>
                <td class="figure">{duration(task.hours)}</td>
                <td class="change">
                  <IconButton
                    icon={Move}
                    label={t.tasks.changeNamed(hand.titleOf(hand.named.get(task)!.steps))}
                    onclick={() => hand.pick(task)}
                  />
                </td>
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
  .change {
    width: var(--touch);
    padding: 0;
  }
  .row {
    justify-content: end;
    gap: 8px;
  }
  @media (max-width: 900px) {
    aside {
      grid-template-columns: minmax(0, 1fr) auto auto;
      row-gap: 2px;
    }
    aside > p {
      grid-area: 2 / 1 / auto / -1;
    }
  }
  @media (max-width: 600px) {
    aside > .row {
      grid-area: 3 / 1 / auto / -1;
    }
  }
</style>
