<!-- Draws its contents once a frame has time for them, so that a slow tablet never stalls on a whole screen. -->
<script lang="ts" module>
  import { flushSync } from 'svelte';

  const FRAME_BUDGET_MS = 8;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from the queue
  const waiting = new Set<() => void>();
  let isScheduled = false;

  function schedule(): void {
    if (isScheduled || waiting.size === 0) return;
    isScheduled = true;
    // After the frame, not in it: building and laying out are then separate tasks.
    requestAnimationFrame(() => setTimeout(showSome));
  }

  function showSome(): void {
    const began = performance.now();
    for (const show of waiting) {
      waiting.delete(show);
      flushSync(show);
      if (performance.now() - began > FRAME_BUDGET_MS) break;
    }
    isScheduled = false;
    schedule();
  }
</script>

<script lang="ts">
  import { onMount, type Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
  let shown = $state(false);

  onMount(() => {
    const show = (): void => void (shown = true);
    waiting.add(show);
    schedule();
    return () => waiting.delete(show);
  });
</script>

{#if shown}{@render children()}{:else}<span hidden data-pending></span>{/if}
