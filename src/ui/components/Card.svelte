<!-- A card under a heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    hint?: string;
    /** Its name as a landmark, if it is one. */
    label?: string;
    /** It stands under another heading. */
    minor?: boolean;
    /** It holds rows that reach from edge to edge. */
    list?: boolean;
    /** Beside the heading. */
    actions?: Snippet;
    children?: Snippet;
  }
  let { title, hint, label, minor, list, actions, children }: Props = $props();
</script>

<section class={['card', !list && 'padded stack']} aria-label={label}>
  <header class="row" class:list>
    <div>
      <svelte:element this={minor ? 'h3' : 'h2'}>{title}</svelte:element>
      {#if hint}<p class="small muted">{hint}</p>{/if}
    </div>
    {@render actions?.()}
  </header>
  {@render children?.()}
</section>

<style>
  div {
    flex: 1 1 200px;
    min-width: 0;
    overflow-wrap: break-word;
  }
  .list {
    padding: 12px 14px;
    border-bottom: 1px solid var(--rule);
  }
</style>
