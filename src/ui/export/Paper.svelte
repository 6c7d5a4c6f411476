<!-- Takes the app's place on paper. Its pages exist only while the browser prints, so they never slow a screen. -->
<script lang="ts">
  import { flushSync, type Snippet } from 'svelte';
  import './paper.css';

  let { children }: { children: Snippet } = $props();
  let printing = $state(false);

  /** The app's frame is one window high, and would cut the pages off. */
  function besideApp(paper: HTMLElement): () => void {
    document.body.append(paper);
    document.documentElement.classList.add('printing');
    return () => {
      paper.remove();
      document.documentElement.classList.remove('printing');
    };
  }
</script>

<svelte:window
  onbeforeprint={() => flushSync(() => (printing = true))}
  onafterprint={() => (printing = false)}
/>

{#if printing}
  <div hidden><div class="paper" {@attach besideApp}>{@render children()}</div></div>
{/if}
