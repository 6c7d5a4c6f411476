<!-- Draws its contents once a frame has time for them, so that a slow tablet never stalls on a whole screen. -->
<script lang="ts" module>
  import { flushSync } from 'svelte';

  const FRAME_BUDGET_MS = 8;

  let waiting: { show: () => void; last: boolean }[] = [];
  let isScheduled = false;

  function schedule(): void {
    if (isScheduled || waiting.length === 0) return;
    isScheduled = true;
    // After the frame, not in it: building and laying out are then separate tasks.
    requestAnimationFrame(() => setTimeout(showSome));
  }

  function showSome(): void {
    const began = performance.now();
    while (waiting.length > 0 && performance.now() - began <= FRAME_BUDGET_MS) {
      const part = waiting.find(({ last }) => !last) ?? waiting[0]!;
      waiting = waiting.filter((other) => other !== part);
      flushSync(part.show);
    }
    isScheduled = false;
    schedule();
  }
</script>

<script lang="ts">
  import { onMount, type Snippet } from 'svelte';

  interface Props {
    /** For a part that nobody is waiting to read. */
    last?: boolean;
    children: Snippet;
  }
  let { last = false, children }: Props = $props();
  let shown = $state(false);

  onMount(() => {
    const part = { show: (): void => void (shown = true), last };
    waiting.push(part);
    schedule();
    return () => (waiting = waiting.filter((other) => other !== part));
  });
</script>

{#if shown}{@render children()}{:else}<span hidden data-pending></span>{/if}
