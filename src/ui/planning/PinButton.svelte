<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { t } from '../../messages';
  import type { Ticket } from '../../foundry/tickets';
  import { ticketName, type Hand } from './hand.svelte';

  let { hand, ticket }: { hand: Hand; ticket: Ticket } = $props();

  const pinned = $derived(hand.isWhole(ticket));
  const label = $derived(t.byHand.pinTicket(ticketName(ticket)));
</script>

<button
  class="button quiet icon"
  aria-label={label}
  title={label}
  aria-pressed={pinned}
  disabled={hand.planning.running}
  onclick={() => hand.pinTicket(ticket, !pinned)}
>
  <Pin size={18} fill={pinned ? 'currentColor' : 'none'} />
</button>

<style>
  button[aria-pressed='true'] {
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
