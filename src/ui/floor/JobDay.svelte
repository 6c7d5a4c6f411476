<!-- When to start a heat or load, and a mark on work that was issued for another day. -->
<script lang="ts">
  import { records } from '../../foundry/floor/records';
  import type { Ticket } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { startText } from '../planning/starts';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';

  let { ticket }: { ticket: Ticket } = $props();
  const day = $derived(ticket.day);
  const isUnfinished = $derived(day < today() && records(workspace.current!, ticket.department));
  /** The time of a day that has passed is no reason to wait. */
  const start = $derived(day < today() ? undefined : startText(ticket));
</script>

{#if start}<strong>{start}</strong>{/if}
{#if day !== today()}
  <span class="badge" class:caution={isUnfinished}>
    {isUnfinished ? t.floor.unfinished(day) : t.floor.ahead(day)}
  </span>
{/if}

<style>
  strong {
    display: block;
    color: var(--accent);
    font-size: var(--start-size, var(--large));
    line-height: 1.25;
  }
  span {
    width: fit-content;
    font-size: var(--body);
    white-space: normal;
  }
</style>
