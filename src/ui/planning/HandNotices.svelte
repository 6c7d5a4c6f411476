<!-- Pins that conflict, and the lines on hold. -->
<script lang="ts">
  import { t } from '../../messages';

  import type { Conflict } from '../../planners/by-hand/seat';
  import { lineName } from '../../planners/by-hand/rules';
  import Notice from '../components/Notice.svelte';
  import CastingDialog from './CastingDialog.svelte';
  import { ticketName, type Hand } from './hand.svelte';

  let { hand }: { hand: Hand } = $props();

  const MOST_SHOWN = 5;
  const { department } = $derived(hand);
  const book = $derived(hand.scenario.book);
  const ticketOf = (conflict: Conflict): Parameters<Hand['isDone']>[0] => ({
    ...conflict,
    department,
    items: [],
  });
  const conflicts = $derived(
    hand.planning.report?.conflicts.filter((conflict) => hand.isPinned(ticketOf(conflict), conflict.line)) ??
      [],
  );
  const held = $derived(book.filter(({ hold }) => hold));
</script>

{#each conflicts.slice(0, MOST_SHOWN) as conflict, index (index)}
  {@const { pieces, casting, day, fault, seated } = conflict}
  <Notice
    tone="bad"
    text={t.byHand.conflict(
      t.planning.pieces(pieces, casting),
      ticketName(ticketOf(conflict)),
      day === hand.firstDay ? undefined : day,
      fault,
      seated,
    )}
  >
    <button class="button" onclick={() => hand.pinCasting(ticketOf(conflict), conflict.line, false)}>
      {t.byHand.unpin}
    </button>
  </Notice>
{/each}
{#if conflicts.length > MOST_SHOWN}<Notice
    tone="bad"
    text={t.byHand.moreConflicts(conflicts.length - MOST_SHOWN)}
  />{/if}
{#if held.length > 0}
  <Notice text={t.byHand.heldLines(held.map(lineName))}>
    <button
      class="button"
      onclick={() =>
        hand.hold(
          held.map(({ key }) => key),
          false,
        )}
    >
      {t.byHand.release}
    </button>
  </Notice>
{/if}
{#if hand.picked}{#key hand.picked}<CastingDialog {hand} picked={hand.picked} />{/key}{/if}
