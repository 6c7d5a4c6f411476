<!-- Marks work that was issued for another day. -->
<script lang="ts">
  import { records } from '../../foundry/floor/records';
  import type { Ticket } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';

  let { ticket }: { ticket: Ticket } = $props();
  const day = $derived(ticket.day);
  const isUnfinished = $derived(day < today() && records(workspace.current!, ticket.department));
</script>

{#if day !== today()}
  <span class="badge" class:caution={isUnfinished}>
    {isUnfinished ? t.floor.unfinished(day) : t.floor.ahead(day)}
  </span>
{/if}

<style>
  span {
    width: fit-content;
    font-size: var(--body);
    white-space: normal;
  }
</style>
