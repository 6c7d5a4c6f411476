<!-- Marks work that was issued for another day. -->
<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { today } from '../shell/today.svelte';

  let { day }: { day: Day } = $props();
</script>

{#if day !== today()}
  <span class="badge" class:caution={day < today()}>
    {day < today() ? t.floor.unfinished(day) : t.floor.ahead(day)}
  </span>
{/if}

<style>
  span {
    width: fit-content;
    font-size: var(--body);
    white-space: normal;
  }
</style>
