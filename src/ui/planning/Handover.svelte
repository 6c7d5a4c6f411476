<!-- Where a plan stands with the floor: issued or not, and what has changed since. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import PinOff from '@lucide/svelte/icons/pin-off';
  import Send from '@lucide/svelte/icons/send';
  import { t } from '../../foundry/messages';
  import { ticketsOf } from '../../foundry/tickets';
  import { changesBetween, type Change } from '../../planners/by-hand/changes';
  import { lineName } from '../../planners/by-hand/rules';
  import { unfinished } from '../../planners/by-hand/wishes';
  import Paged from '../components/Paged.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { ticketName, type Hand } from './hand.svelte';
  import { issuePlan } from './issue';

  let { hand }: { hand: Hand } = $props();

  const { department, planning, firstDay } = $derived(hand);
  const issued = $derived(ticketsOf(hand.scenario.issued, department, firstDay));
  const planned = $derived(ticketsOf(hand.tickets, department, firstDay));
  const doneCount = $derived(ticketsOf(hand.scenario.done, department, firstDay).length);
  const carried = $derived(unfinished(hand.scenario, department, firstDay).length);
  const settled = $derived(!planning.running && !planning.outdated);
  const changes = $derived(settled && issued.length > 0 ? changesBetween(issued, planned) : []);

  function describe({ from, to }: Change): string {
    const words = t.byHand.changes;
    if (from && to) return words.moved(ticketName(from), ticketName(to));
    return to ? words.added(ticketName(to)) : words.dropped(ticketName(from!));
  }
</script>

{#if planning.outdated !== 'old' && issued.length + planned.length + hand.pinCount > 0}
  <section class="card" aria-label={t.byHand.handover}>
    <header class="row" class:differs={changes.length > 0}>
      <p class="grow" role="status">
        {#if changes.length > 0}
          <strong>{t.byHand.differs(changes.length)}</strong>
        {:else if issued.length > 0}
          <span class="good"><CircleCheck size={18} /></span>{t.byHand.issued}
        {:else}
          <span class="muted">{carried > 0 ? t.byHand.carried : t.byHand.notIssued}</span>
        {/if}
        {#if doneCount > 0}<span class="badge good">{t.byHand[department].doneToday(doneCount)}</span>{/if}
      </p>
      {#if hand.pinCount > 0}<button class="button quiet" onclick={() => hand.unpinAll()}>
          <PinOff size={16} />{t.byHand.unpinAll(hand.pinCount)}
        </button>{/if}
      {#if issued.length + carried > 0}
        <button
          class="button quiet"
          disabled={planning.running}
          onclick={() => planning.start({ tickets: [] })}
        >
          {t.byHand.afresh}
        </button>
      {/if}
      {#if issued.length === 0 || changes.length > 0}
        <button
          class="button"
          class:primary={changes.length > 0}
          disabled={!settled || planned.length === 0}
          onclick={() => issuePlan(department)}
        >
          <Send size={16} />{issued.length > 0 ? t.byHand.issueChanges : t.byHand.issue}
        </button>
      {:else}
        <a class="button" href={linkTo('floor')}>{t.byHand.toFloor}</a>
      {/if}
    </header>
    {#if changes.length > 0}
      <Paged items={changes} first={changes.length > 4 ? 3 : 4}>
        {#snippet row(change)}
          <p class="change small">
            <strong class="clipped">
              {t.planning.pieces(change.pieces, lineName(hand.lines.get(change.line)))}
            </strong>
            <span>{describe(change)}</span>
          </p>
        {/snippet}
      </Paged>
    {/if}
  </section>
{/if}

<style>
  section {
    overflow: hidden;
  }
  header {
    column-gap: 4px;
    padding: 4px 4px 4px 14px;
  }
  header p {
    display: flex;
    flex-basis: 220px;
    align-items: center;
    gap: 8px;
  }
  header span {
    display: flex;
  }
  .differs {
    background: var(--caution-wash);
  }
  .change {
    display: grid;
    grid-template-columns: 45% 1fr;
    gap: var(--gap);
    padding: 8px 14px;
  }
</style>
