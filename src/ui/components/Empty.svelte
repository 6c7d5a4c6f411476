<!-- Stands where there is nothing to show, with the way on. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <p class="muted">{text}</p>
  {#if children}<span class="row">{@render children()}</span>{/if}
</div>

<style>
  div {
    align-items: center;
    padding: 48px 16px;
    text-align: center;
  }
  p {
    max-width: 48ch;
    font-size: var(--large);
  }
  span {
    justify-content: center;
  }
</style>
