<!-- The work that follows. A tap takes a job in hand out of turn. -->
<script lang="ts">
  import { chargeOf, type Job } from '../../foundry/floor/job';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { kg } from '../../messages/format';
  import type { Line } from '../../foundry/order';
  import type { Shop } from '../../foundry/shop';
  import { isList, type TicketItem } from '../../foundry/tickets';
  import { castingName, labelOf } from '../../planners/label';
  import Paged from '../components/Paged.svelte';
  import Charge from './Charge.svelte';
  import JobDay from './JobDay.svelte';
  import { chargeTitle } from './recording';
  import { rowName } from './row-name';

  interface Props {
    jobs: Job[];
    lines: ReadonlyMap<string, Line>;
    shop: Shop;
    onchoose: (job: Job) => void;
  }
  let { jobs, lines, shop, onchoose }: Props = $props();

  function itemText({ line: key, pieces }: TicketItem): string {
    const line = lines.get(key);
    return t.planning.pieces(pieces, line ? castingName(labelOf(line)) : t.floor.lineGone);
  }
</script>

{#snippet row(job: Job)}
  {@const [ticket] = job}
  {@const listed = isList(ticket.department)}
  <button class:first={job === jobs[0]} onclick={() => onchoose(job)}>
    <strong class="two-lines" class:title={!listed}>
      {listed ? itemText(ticket.items[0]!) : chargeTitle(ticket)}
    </strong>
    {#if listed}
      {@const line = lines.get(ticket.items[0]!.line)}
      <span class="muted two-lines">{line && rowName(line, lines)}</span>
    {:else}
      <span class="row charge">
        <Charge department={ticket.department} charge={chargeOf(ticket, lines, shop)} />
        <span>{kg(sum(ticket.items, (item) => item.kg))}</span>
      </span>
      {#if ticket.wash}<span class="wash">{t.floor.wash()}</span>{/if}
      {#if job === jobs[0]}<span class="muted two-lines">{ticket.items.map(itemText).join(' · ')}</span>{/if}
    {/if}
    <JobDay {ticket} />
  </button>
{/snippet}

<section class="card" aria-label={t.floor.next}>
  <h2 class="muted">{t.floor.next}</h2>
  {#if jobs.length > 0}<Paged items={jobs} first={20} {row} />{:else}<p class="muted">{t.floor.last}</p>{/if}
</section>

<style>
  section {
    --swatch: 0.8em;
    overflow-y: auto;
    font-size: var(--large);
  }
  h2 {
    padding: 12px 16px 0;
  }
  p,
  button {
    padding: 8px 16px 12px;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    width: 100%;
    min-height: 76px;
    outline-offset: -2px;
  }
  button:active {
    background: var(--sunken);
  }
  strong {
    font-size: var(--title);
    line-height: 1.2;
  }
  .wash {
    color: var(--caution);
    font-weight: 640;
  }
  .charge {
    row-gap: 0;
  }
  /* Alloys differ at their ends, so a long one wraps and is not cut off. */
  .charge :global(.clipped) {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .first strong,
  .first .charge {
    font-size: var(--far-small);
    font-weight: 600;
  }
  .first .title {
    font-size: var(--far);
    font-weight: 700;
  }
</style>
