<!-- One line of the job in hand. A tap on it shows the steppers for what really became of it. -->
<script lang="ts">
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Diff from '@lucide/svelte/icons/diff';
  import type { Entry } from '../../foundry/floor/job';
  import { faultIn, type Count } from '../../foundry/floor/record';
  import { t } from '../../messages';
  import type { Line } from '../../foundry/order';
  import { castingName, labelOf } from '../../planners/label';
  import BigStepper from './BigStepper.svelte';
  import { rowName } from './row-name';

  interface Props {
    entry: Entry;
    lines: ReadonlyMap<string, Line>;
    /** It is in a heat of another furnace. */
    elsewhere: boolean;
    count: Count;
    limit: number;
    open: boolean;
    ontoggle: () => void;
    oncount: (count: Count) => void;
  }
  let { entry, lines, elsewhere, count, limit, open, ontoggle, oncount }: Props = $props();
  const line = $derived(lines.get(entry.item.line));
  const planned = $derived(entry.item.pieces);
  const name = $derived(line ? castingName(labelOf(line)) : t.floor.lineGone);
  const fault = $derived(faultIn(count, limit));
  const department = $derived(entry.ticket.department);
</script>

<li {@attach (row) => void (open && row.scrollIntoView({ block: 'nearest' }))}>
  <button type="button" aria-expanded={open} onclick={ontoggle}>
    <span class="grow">
      <strong class="two-lines">{t.planning.pieces(count.pieces || 0, name)}</strong>
      <span class="row details">
        {#if line}
          <span class="muted">
            {t.floor.details({
              order: rowName(line, lines),
              alloy: line.order.alloy,
              flask: department === 'mould' || department === 'melt' ? line.order.flask : undefined,
              pourC: department === 'melt' ? line.order.pourC : undefined,
              furnace: elsewhere ? entry.ticket.place : undefined,
            })}
          </span>
        {/if}
        {#if entry.item.shared}<span class="badge accent">{t.melt.shared}</span>{/if}
        {#if line?.hold}<span class="badge bad">{t.orders.held}</span>{/if}
        {#if limit < planned}
          <span class="badge caution">{t.floor.fewerWait(planned, limit)}</span>
        {:else if count.pieces !== planned}
          <span class="badge caution">{t.floor.planned(planned)}</span>
        {/if}
        {#if count.scrap > 0}<span class="badge bad">{t.floor.scrapped(count.scrap)}</span>{/if}
      </span>
    </span>
    <span class="button icon">
      {#if open}<ChevronUp size={30} />{:else}<Diff size={30} />{/if}
    </span>
  </button>
  {#if open}
    <div class="steppers" role="group" aria-label={t.floor.correct(name)}>
      <BigStepper
        label={t.floor.pieces}
        value={count.pieces}
        most={limit}
        onchange={(pieces) => oncount({ pieces, scrap: pieces < count.scrap ? pieces : count.scrap })}
      />
      <BigStepper
        label={t.floor.scrap}
        value={count.scrap}
        most={count.pieces}
        onchange={(scrap) => oncount({ ...count, scrap })}
      />
    </div>
  {/if}
  {#if fault}<p class="bad">{fault}</p>{/if}
</li>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--gap);
    width: 100%;
    padding: 8px 20px;
    outline-offset: -2px;
  }
  strong {
    font-size: var(--far);
    line-height: 1.2;
  }
  .details {
    row-gap: 2px;
    font-size: var(--large);
    overflow-wrap: anywhere;
  }
  .badge {
    flex: 0 1 auto;
    font-size: var(--body);
    white-space: normal;
  }
  .icon {
    width: 60px;
    height: 60px;
    color: var(--muted);
  }
  .steppers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 240px), 1fr));
    gap: var(--gap) 28px;
    padding: 4px 20px 16px;
  }
  p {
    padding: 0 20px 12px;
    font-size: var(--large);
    font-weight: 600;
  }
  @media (max-width: 600px) {
    .details {
      font-size: var(--body);
    }
  }
</style>
