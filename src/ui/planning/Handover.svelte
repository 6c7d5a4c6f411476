<!-- The handover of heats, loads or grinders' lists. -->
<script lang="ts">
  import PinOff from '@lucide/svelte/icons/pin-off';
  import { t } from '../../messages';
  import { sameSpot, ticketsOf, type Ticket } from '../../foundry/tickets';
  import { changesBetween, type Change } from '../../plan/by-hand/changes';
  import { lineName } from '../../planners/by-hand/rules';
  import { unfinished } from '../../planners/by-hand/wishes';
  import { linkTo } from '../shell/route.svelte';
  import { ticketName, type Hand } from './hand.svelte';
  import HandoverCard from './HandoverCard.svelte';
  import { issuePlan } from './issue';

  let { hand }: { hand: Hand } = $props();

  const { department, planning, firstDay } = $derived(hand);
  const issued = $derived(ticketsOf(hand.scenario.issued, department, firstDay));
  const planned = $derived(ticketsOf(hand.tickets, department, firstDay));
  const doneCount = $derived(ticketsOf(hand.scenario.done, department, firstDay).length);
  const carried = $derived(unfinished(hand.scenario, department, firstDay));
  const settled = $derived(!planning.running && !planning.outdated);
  const changes = $derived.by((): (Change | Ticket)[] => {
    if (!settled) return [];
    // New work beside what an earlier day left is no change to it.
    return issued.length > 0
      ? [...changesBetween(issued, planned), ...planned.filter(washesOtherwise)]
      : changesBetween(carried, planned).filter(({ to }) => !to);
  });
  const hasWork = $derived(issued.length + carried.length + planned.length > 0);

  function washesOtherwise(ticket: Ticket): boolean {
    return issued.some((other) => sameSpot(other, ticket) && other.wash?.after !== ticket.wash?.after);
  }

  function describe(change: Change | Ticket): { subject: string; text: string } {
    if ('items' in change)
      return {
        subject: ticketName(change),
        text: change.wash ? t.melt.washFirst(change.wash) : t.melt.noWash,
      };
    const { line, pieces, from, to } = change;
    const words = t.byHand.changes;
    const [was, now] = [from && ticketName(from), to && ticketName(to)];
    return {
      subject: t.planning.pieces(pieces, lineName(hand.lines.get(line))),
      text: was && now ? words.moved(was, now) : now ? words.added(now) : words.dropped(was!),
    };
  }
</script>

{#if !hand.isOld && (hasWork || hand.pinCount > 0)}
  <HandoverCard
    words={{ issue: t.byHand.issue, notIssued: carried.length > 0 ? t.byHand.carried : t.byHand.notIssued }}
    isIssued={issued.length > 0}
    running={planning.running}
    carries={carried.length > 0}
    canIssue={settled && hasWork}
    {changes}
    {describe}
    badge={doneCount > 0 && !planning.outdated ? t.byHand[department].doneToday(doneCount) : undefined}
    onissue={() => issuePlan(department)}
    onafresh={() => planning.start({ tickets: [] })}
  >
    {#snippet actions()}
      {#if hand.pinCount > 0}
        <button class="button quiet" onclick={() => hand.unpinAll()}>
          <PinOff size={16} />{t.byHand.unpinAll(hand.pinCount)}
        </button>
      {/if}
    {/snippet}
    {#snippet onward()}<a class="button" href={linkTo('floor')}>{t.byHand.toFloor}</a>{/snippet}
  </HandoverCard>
{/if}
