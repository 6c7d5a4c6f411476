<!-- The handover of one department's first day. -->
<script lang="ts">
  import PinOff from '@lucide/svelte/icons/pin-off';
  import { t } from '../../messages';
  import { linesByKey } from '../../foundry/order';
  import { ticketsOf, type Department, type Ticket } from '../../foundry/tickets';
  import { changesBetween, type Change } from '../../plan/by-hand/changes';
  import { issueDayOf, startsOtherwise, ticketsIn, washesOtherwise } from '../../plan/issue';
  import { lineName } from '../../planners/by-hand/rules';
  import { unfinished, withoutLapsed } from '../../planners/by-hand/wishes';
  import { linkTo } from '../shell/route.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { isOld, ticketName, type DepartmentPlanning, type Hand } from './hand.svelte';
  import HandoverCard from './HandoverCard.svelte';
  import { issuePlan } from './issue';
  import { startText } from './starts';

  /** `planning` has a report. `hand` is given where work can be pinned. */
  let { department, planning, hand }: { department: Department; planning: DepartmentPlanning; hand?: Hand } =
    $props();

  const scenario = $derived(workspace.current!);
  const lines = $derived(linesByKey(scenario.book));
  const firstDay = $derived(issueDayOf(planning.report!));
  const pinCount = $derived(hand?.pinCount ?? 0);
  const issued = $derived(ticketsOf(scenario.issued, department, firstDay));
  const planned = $derived(ticketsIn(planning.report!));
  const doneCount = $derived(ticketsOf(scenario.done, department, firstDay).length);
  const carried = $derived(unfinished(withoutLapsed(scenario, department, firstDay), department, firstDay));
  const settled = $derived(!planning.running && !planning.outdated);
  const changes = $derived.by((): (Change | Ticket)[] => {
    if (!settled) return [];
    // New work beside what an earlier day left is no change to it.
    return issued.length > 0
      ? [
          ...changesBetween(issued, planned),
          ...planned.filter((ticket) => washesOtherwise(ticket, issued) || startsOtherwise(ticket, issued)),
        ]
      : changesBetween(carried, planned).filter(({ to }) => !to);
  });
  const hasWork = $derived(issued.length + carried.length + planned.length > 0);

  function describe(change: Change | Ticket): { subject: string; text: string } {
    if ('items' in change)
      return {
        subject: ticketName(change),
        text: [
          washesOtherwise(change, issued) && (change.wash ? t.melt.washFirst(change.wash) : t.melt.noWash),
          startsOtherwise(change, issued) && startText(change),
        ]
          .filter(Boolean)
          .join(' · '),
      };
    const { line, pieces, from, to } = change;
    const words = t.byHand.changes;
    const [was, now] = [from && ticketName(from), to && ticketName(to)];
    return {
      subject: t.planning.pieces(pieces, lineName(lines.get(line))),
      text: was && now ? words.moved(was, now) : now ? words.added(now) : words.dropped(was!),
    };
  }
</script>

{#if !isOld(planning) && (hasWork || pinCount > 0)}
  <HandoverCard
    words={{ issue: t.byHand.issue, notIssued: carried.length > 0 ? t.byHand.carried : t.byHand.notIssued }}
    isIssued={issued.length > 0}
    running={planning.running}
    carries={carried.length > 0}
    canIssue={settled && hasWork}
    {changes}
    {describe}
    badge={doneCount > 0 && !planning.outdated && department !== 'mould'
      ? t.byHand[department].doneToday(doneCount)
      : undefined}
    onissue={() => issuePlan(department)}
    onafresh={() => planning.start({ tickets: [] })}
  >
    {#snippet actions()}
      {#if hand && pinCount > 0}
        <button class="button quiet" onclick={() => hand.unpinAll()}>
          <PinOff size={16} />{t.byHand.unpinAll(pinCount)}
        </button>
      {/if}
    {/snippet}
    {#snippet onward()}<a class="button" href={linkTo('floor')}>{t.byHand.toFloor}</a>{/snippet}
  </HandoverCard>
{/if}
