<!-- A line’s steps in figures, lot by lot, each with the way to move it. -->
<script lang="ts">
  import Move from '@lucide/svelte/icons/move';
  import { t } from '../../../messages';
  import { orderName } from '../../../planners/label';
  import { duration, kg, momentText } from '../../../messages/format';
  import { stageName } from '../../../foundry/shop/works';
  import { momentAt } from '../../../planners/schedule/clock';
  import type { ScheduleView, ViewLine } from '../../../planners/schedule/view';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Paged from '../../components/Paged.svelte';
  import Swatch from '../../components/Swatch.svelte';
  import type { TaskHand } from '../hand.svelte';

  interface Props {
    view: ScheduleView;
    line: ViewLine;
    hand: TaskHand;
    onclose: () => void;
  }
  let { view, line, hand, onclose }: Props = $props();
</script>

<Dialog title={orderName(line)} {onclose}>
  <Swatch name={line.family} colour={line.colour} />
  <Paged items={line.lots.map((lot, index) => ({ ...view.lots[lot]!, index }))} first={5}>
    {#snippet row(lot)}
      <h3>{t.schedule.lotOf(lot.index + 1, line.lots.length, lot.pieces, lot.kg)}</h3>
      <table class="small">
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
              <td class="figure start">{momentText(momentAt(view.report.origin, task.start))}</td>
              <td class="figure">{duration(task.hours)}</td>
              <td class="change">
                <IconButton
                  icon={Move}
                  label={t.tasks.changeNamed(hand.titleOf(hand.named(task).steps))}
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

<style>
  h3 {
    padding: 10px 0 4px;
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
  @media (max-width: 600px) {
    tr {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto var(--touch);
      align-items: center;
      padding: 4px 0;
    }
    th,
    td {
      padding-block: 0;
    }
    th {
      color: var(--ink);
    }
    .start {
      grid-area: 1 / 2;
    }
    .change {
      grid-area: 1 / 3 / span 2;
    }
  }
</style>
