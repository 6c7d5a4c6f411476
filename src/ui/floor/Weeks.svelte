<!-- A bar for each week, the latest first: the fill of furnaces, or the pieces moulded or ground. -->
<script lang="ts">
  import { weeksOf, type Week } from '../../foundry/floor/history';
  import { greatest } from '../../foundry/lists';
  import { t } from '../../messages';
  import { number, percent } from '../../messages/format';
  import { isList, type Department, type DoneTicket } from '../../foundry/tickets';
  import Card from '../components/Card.svelte';
  import Meter from '../components/Meter.svelte';
  import Paged from '../components/Paged.svelte';

  let { tickets, department }: { tickets: DoneTicket[]; department: Department } = $props();
  const weeks = $derived(weeksOf(tickets).reverse());
  const mostPieces = $derived(greatest(weeks, ({ pieces }) => pieces, 1));
  const byPieces = $derived(isList(department));
</script>

{#snippet row({ monday, fill, pieces, scrap, kg, tickets }: Week)}
  <div class="week">
    <span>{t.history.week(monday)}</span>
    <Meter parts={[{ share: byPieces ? pieces / mostPieces : (fill ?? 0), colour: 'var(--accent)' }]} />
    <strong class="figure">{byPieces ? number(pieces) : fill === undefined ? '' : percent(fill, 1)}</strong>
    <span class="small muted totals">
      {t.history.totals(t.history.tickets[department](tickets), kg, pieces, scrap)}
    </span>
  </div>
{/snippet}

<Card list title={t.history.charts[department]}>
  <Paged items={weeks} first={6} {row} />
</Card>

<style>
  .week {
    --meter-height: 16px;
    display: grid;
    grid-template-columns: 130px minmax(0, 1fr) 56px;
    align-items: center;
    gap: 0 var(--gap);
    padding: 8px 14px;
  }
  .totals {
    grid-column: 2 / -1;
  }
  @media (max-width: 600px) {
    .week {
      grid-template-columns: minmax(0, 1fr) 56px;
    }
    .week > span:first-child,
    .totals {
      grid-column: 1 / -1;
    }
  }
</style>
