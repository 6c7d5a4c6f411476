<script lang="ts">
  import { untrack } from 'svelte';
  import { totalsOf } from '../../foundry/floor/history';
  import { t } from '../../messages';
  import { castingName } from '../../planners/label';
  import { kg } from '../../messages/format';
  import { linesByKey } from '../../foundry/order';
  import type { Scenario } from '../../foundry/scenario';
  import { DEPARTMENTS, ticketsOf, type Department, type DoneTicket } from '../../foundry/tickets';
  import Card from '../components/Card.svelte';
  import Empty from '../components/Empty.svelte';
  import Paged from '../components/Paged.svelte';
  import Segments from '../components/Segments.svelte';
  import { toasts } from '../shell/toasts.svelte';
  import Charge from './Charge.svelte';
  import CorrectRecord from './CorrectRecord.svelte';
  import { checkCorrectable, doneTitle, takeBack } from './recording';
  import { rowName } from './row-name';
  import SampleList from './sample/SampleList.svelte';
  import Weeks from './Weeks.svelte';

  let { scenario, first }: { scenario: Scenario; first: Department } = $props();
  let department = $state(untrack(() => first));
  const tickets = $derived(ticketsOf(scenario.done, department));
  let refusal = $state.raw<{ ticket: DoneTicket; text: string }>();
  let correcting = $state.raw<DoneTicket>();
  const lines = $derived(linesByKey(scenario.book));

  function tryToCorrect(ticket: DoneTicket): void {
    const { text, refused } = checkCorrectable(ticket);
    refusal = refused && { ticket, text };
    if (!refused) correcting = ticket;
  }

  function tryToTakeBack(ticket: DoneTicket): void {
    const { text, refused } = takeBack(ticket);
    refusal = refused && { ticket, text };
    if (!refused) toasts.show({ text });
  }
</script>

{#snippet row(ticket: DoneTicket)}
  {@const totals = totalsOf([ticket])}
  <div class="record">
    <div>
      <p class="row title">
        <strong>{doneTitle(ticket)}</strong><Charge {department} charge={ticket.charge} />
      </p>
      <p class="small muted">{t.history.whereAndWhen(ticket.place, ticket.at)}</p>
    </div>
    <ul class="small">
      {#each ticket.items as { line, pieces, order, part, scrap, shared } (line)}
        {@const known = lines.get(line)}
        <li>
          {t.history.item(
            pieces,
            order
              ? t.floor.casting(known ? rowName(known, lines) : order, part)
              : castingName({ line, order, part }),
            scrap,
            !!shared,
          )}
        </li>
      {/each}
    </ul>
    <p class="figure">
      {kg(totals.kg)}
      {#if totals.fill}<span class="clipped small muted">{t.history.fill(totals.fill)}</span>{/if}
    </p>
    <div class="row">
      <button class="button" onclick={() => tryToCorrect(ticket)}>{t.floor.amend}</button>
      <button class="button" onclick={() => tryToTakeBack(ticket)}>{t.floor.takeBack}</button>
    </div>
    {#if ticket.samples?.length}<div class="samples"><SampleList samples={ticket.samples} /></div>{/if}
    {#if refusal?.ticket === ticket}<p class="bad refusal" role="alert">{refusal.text}</p>{/if}
  </div>
{/snippet}

<Segments
  label={t.history.department}
  value={department}
  options={DEPARTMENTS}
  nameOf={(option) => t.history.departments[option]}
  onchoose={(option) => (department = option)}
/>
{#if tickets.length === 0}
  <Empty text={t.history.none[department]} />
{:else}
  <Weeks {tickets} {department} />
  <Card list title={t.history.records}>
    <Paged items={tickets.toReversed()} first={12} {row} />
  </Card>
{/if}

{#if correcting}<CorrectRecord {scenario} ticket={correcting} onclose={() => (correcting = undefined)} />{/if}

<style>
  .record {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr) 80px auto;
    align-items: center;
    gap: 4px 16px;
    padding: 8px 14px;
    overflow-wrap: anywhere;
  }
  .title {
    row-gap: 0;
  }
  .samples,
  .refusal {
    grid-column: 1 / -1;
  }
  @media (max-width: 899px) {
    .record {
      grid-template-columns: minmax(0, 1fr) auto auto;
      grid-auto-flow: dense;
    }
    ul {
      grid-column: 1 / -1;
    }
  }
  @media (max-width: 600px) {
    .record {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .record > .row {
      grid-column: 1 / -1;
    }
  }
</style>
